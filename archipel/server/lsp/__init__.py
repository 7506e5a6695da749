"""The language server: diagnostics, code actions and hovers for editors."""
