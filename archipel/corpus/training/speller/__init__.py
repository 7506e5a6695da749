"""Builds a language's speller, and fits its weights on listed and made misspellings."""
