"""Cuts a text into paragraphs, sentences and tokens, with exact offsets and in linear time."""

from archipel.segmenter.sentences import MAX_TOKENS, Segmenter

__all__ = ["MAX_TOKENS", "Segmenter"]
