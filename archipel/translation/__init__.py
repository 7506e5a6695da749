"""Keeps the catalogues in step with the English that they translate."""
