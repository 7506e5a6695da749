"""Multi-word units: runs of tokens that act as one word of a category."""

from collections.abc import Sequence

from archipel.core.sentence import Token


class Units:
    def __init__(self, *lists: dict[str, list[str]]) -> None:
        """Each gives phrases by their category."""
        self._by_first_word: dict[str, list[tuple[list[str], str]]] = {}
        units = [(phrase.split(), category) for each in lists for category in each for phrase in each[category]]
        for words, category in sorted(units, key=lambda unit: -len(unit[0])):
            self._by_first_word.setdefault(words[0], []).append((words, category))

    def find(self, tokens: Sequence[Token]) -> list[tuple[int, int, str]]:
        """(first, last, category) from left to right; the longest unit wins, and none overlap."""
        texts = [(token.read_as or token.text).lower() for token in tokens]
        found: list[tuple[int, int, str]] = []
        for first, text in enumerate(texts):
            if text in self._by_first_word and not (found and first <= found[-1][1]):
                for words, category in self._by_first_word[text]:
                    if texts[first : first + len(words)] == words:
                        found.append((first, first + len(words) - 1, category))
                        break
        return found
