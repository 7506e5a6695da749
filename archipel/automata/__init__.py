"""The rule language: YAML files are loaded, compiled to anchored automata, matched, and turned into findings."""
