"""Makes class-report.png from the sample class, with Chromium: python docs/class_picture.py"""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from archipel.cli.main import run

DOCS = Path(__file__).parent
# The first sheet, and the first pupil's two, side by side.
LAYOUT = """
body { display: flex; gap: 20px; padding: 20px; }
nav, .sheet { display: none; }
.sheet:first-of-type, #pupil-1, #pupil-1 + .sheet {
  display: block; flex: 1; height: 1040px; margin: 0; overflow: hidden;
}
"""

with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
    report, shared = Path(folder, "report.html"), ["--db", f"{folder}/class.sqlite", "--explain-in", "en"]
    run(["class", "add", str(DOCS.parent / "examples" / "class"), *shared])
    run(["class", "report", "-o", str(report), *shared])
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
    page = browser.new_page(viewport={"width": 2480, "height": 1080}, device_scale_factor=0.75)
    page.goto(report.as_uri())
    page.add_style_tag(content=LAYOUT)
    page.screenshot(path=DOCS / "class-report.png")
