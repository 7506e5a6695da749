"""Trains the tagger, the noun-phrase model, the speller and the judge's head."""
