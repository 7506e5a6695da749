"""Compiles the rules and the other data files while the package is built, so that its first run need not."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

TARGET = "archipel/compiled"


class CompileData(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        # From a copy, where no entry of an earlier build can stand in for one of this build.
        source, compiled = Path(self._scratch.name, "source"), Path(self._scratch.name, "compiled")
        shutil.copytree(Path(self.root, "archipel"), source / "archipel", ignore=shutil.ignore_patterns("compiled"))
        environment = os.environ | {"ARCHIPEL_HOME": str(source / "home")}
        command = [sys.executable, "-m", "archipel.cli.precompile", str(compiled)]
        if subprocess.run(command, cwd=source, env=environment, check=False).returncode:
            self.app.display_warning("The rules could not be compiled now; the first check will do it.")
        elif version == "editable":
            shutil.copytree(compiled, Path(self.root, TARGET), dirs_exist_ok=True)
        else:
            build_data["force_include"][str(compiled)] = TARGET

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
