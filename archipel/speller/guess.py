"""A word that the writer may have meant, and the names of the rules that the engine itself can report."""

from dataclasses import dataclass, field

Features = dict[str, float]

SLIP = "spelling-slip"
DOUBLE_LETTER = "spelling-double-letter"
ACCENT = "spelling-accent"
BY_EAR = "spelling-by-ear"
SIMILAR_WORD = "spelling-similar-word"
UNKNOWN_WORD = "spelling-unknown-word"
IRREGULAR_FORM = "spelling-irregular-form"
ENDING = "spelling-ending"
LONG_COMPARISON = "spelling-long-comparison"
PREFIX = "spelling-prefix"
SUFFIX = "spelling-suffix"
FUSED_WORDS = "spelling-fused-words"
APOSTROPHE = "spelling-apostrophe"
POSSESSIVE = "spelling-possessive"
CAPITAL = "spelling-capital"
CAPITAL_PRONOUN = "spelling-capital-pronoun"
REAL_WORD = "spelling-real-word"
OTHER_DIALECT = "spelling-other-dialect"


@dataclass(slots=True)
class Guess:
    text: str
    zipf: float
    sounds: list[str]
    classes: list[int]  # numbers in the context model, the likeliest first
    rule: str | None = None  # set by a method that knows what went wrong
    stem: str = ""  # the word that the writer built on
    category: str | None = None  # set if the method holds for this category alone
    features: Features = field(default_factory=dict)  # those that need no context
    score: float = 0.0  # of those features
