import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.skipif(not shutil.which("nvim"), reason="Neovim is not installed")
def test_neovim_applies_quick_fixes_after_emoji(tmp_path):
    essay = tmp_path / "essay.md"
    essay.write_text("# Café\n\nFun 😀😀! He **eat** fish and `realy`. It is realy good.\n", encoding="utf-8")
    shutil.copy(Path(__file__).with_name("neovim.lua"), tmp_path)
    folders = dict.fromkeys(("XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME"), str(tmp_path))
    result = subprocess.run(
        ["nvim", "--headless", "--clean", "-n", essay.name, "+luafile neovim.lua", "+quitall!"],
        cwd=tmp_path,
        env=os.environ | folders | {"PYTHON": sys.executable},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=180,
    )
    corrected = "# Café\n\nFun 😀😀! He **eats** fish and `realy`. It is really good.\nShe likes 🐟.\n"
    assert essay.read_text(encoding="utf-8") == corrected, result.stderr
