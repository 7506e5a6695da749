"""Answers the programs that people write in: `lsp` for editors, `web` for word processors and browsers."""
