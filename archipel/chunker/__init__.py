"""Finds the islands of a tagged sentence and fills their registers."""
