"""Takes the picture of the page, with Chromium: python docs/page_picture.py"""

import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]
SERVE = [sys.executable, "-m", "archipel", "serve", "--port", "0"]

with subprocess.Popen(SERVE, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
    try:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page(locale="en-GB", viewport={"width": 1200, "height": 780})
        page.goto(server.stdout.readline().split()[-1])
        page.click("#card button")
        page.wait_for_selector("mark")
        page.mouse.move(0, 0)
        page.screenshot(path=Path(__file__).with_name("page.png"))
    finally:
        server.terminate()
