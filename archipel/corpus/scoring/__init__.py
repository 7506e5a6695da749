"""Scores the models on treebanks, and the automata on corrected texts."""
