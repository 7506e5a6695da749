"""Checks plain texts with Harper, as it comes: python benchmarks/harper_check.py REPORT.json FILE...

The report is a file because Harper prints lines of its own.
"""

import json
import sys
import time
from pathlib import Path

import harper


def main(report: Path, *files: Path) -> None:
    linter, rows = harper.Linter(), []
    for file in files:
        start = time.process_time()
        lints = linter.lint(file.read_text(encoding="utf-8"), language=harper.Language.PLAINTEXT)
        findings = [[lint.span.start, lint.span.end, [s.replacement_text for s in lint.suggestions]] for lint in lints]
        rows.append({"path": str(file), "findings": findings, "seconds": time.process_time() - start})
    report.write_text(json.dumps(rows), encoding="utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
