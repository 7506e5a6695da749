"""Trains the spotter: corrected texts become labelled sentences, which tune a cut-down language model."""
