"""Decides, by the language's capitals.yaml, whether a small letter stands for a word that always has a capital."""

from archipel.automata.search import Pattern
from archipel.automata.vocabulary import Vocabulary
from archipel.core.sentence import Sentence, Token


class Capitals:
    def __init__(self, cases: list[dict[str, str]], vocabulary: Vocabulary) -> None:
        self._cases = [(Pattern(vocabulary, case["match"]), case["level"]) for case in cases]

    def level(self, sentence: Sentence, token: Token) -> str | None:
        """That of the first case that fits. None if the letter is something else, such as a variable."""
        before = sentence.tokens[token.index - 1]
        if token.index and before.word.category == "X" and before.end == token.start:
            return None
        level = next((level for pattern, level in self._cases if pattern.at(token, sentence)), "none")
        return None if level == "none" else level
