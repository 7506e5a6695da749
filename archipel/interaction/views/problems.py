"""Problem words, all marked at once and explained one by one. They are no errors, so no fix is proposed."""

from functools import partial

from archipel.core.problem_word import ProblemWord
from archipel.dictionary.learnt_words import mark_learnt
from archipel.interaction.desk import Desk
from archipel.interaction.views import files
from archipel.interaction.views.aids import aid_commands
from archipel.interaction.views.view import Command, Line, Mark, Prompt, Reader, View, paragraphs


class Problems(View):
    moves_cursor = True
    changes_findings = True
    style = "problem"

    def __init__(self, desk: Desk[View]) -> None:
        super().__init__(desk)
        self.words = desk.correction.checker.problem_words(desk.text)

    def open(self) -> None:
        if self.words:
            super().open()
            self._go(self.desk.cursor)
        else:
            self.desk.say("no-problem-words")

    def word(self) -> ProblemWord | None:
        return next((word for word in self.words if word.start <= self.desk.cursor < word.end), None)

    def heading(self) -> tuple[str, str]:
        word = self.word()
        place = self.words.index(word) + 1 if word else "-"
        return self.style, self.desk.texts("problems-title", place=place, count=len(self.words))

    def body(self) -> list[Line]:
        word = self.word()
        gloss: list[Line] = [[("strong", word.text), ("", f": {word.gloss}")], []] if word else []
        return gloss + paragraphs(self.desk.texts("problems-note"), "quiet")

    def marks(self) -> list[Mark]:
        current = [Mark(word.start, word.end, "current")] if (word := self.word()) else []
        return [Mark(word.start, word.end, "problem") for word in self.words] + current

    def commands(self) -> list[list[Command]]:
        desk, word = self.desk, self.word()
        row = [self.command("next-word", lambda: self._go(word.end if word else desk.cursor))]
        row.append(self.command("back", self._back))
        if word:
            row.insert(0, self.command("explain", Reader(desk, word.text, word.explanation).open))
            row.append(self.command("other-word", partial(self._ask_other, word)))
            row.append(self.command("learnt", partial(self._learn, word)))
        lookup = aid_commands(self)[0]
        return [row, [self.command("close", self.close), lookup, self.command("quit", partial(files.leave, desk))]]

    def _go(self, offset: int) -> None:
        self.desk.cursor = next((word for word in self.words if word.end > offset), self.words[0]).start

    def _back(self) -> None:
        self.desk.cursor = next((w for w in reversed(self.words) if w.end <= self.desk.cursor), self.words[-1]).start

    def _learn(self, word: ProblemWord) -> None:
        mark_learnt(word.id, self.desk.correction.checker.settings.lang)
        self._find_again(word.start)
        self.desk.say("learnt", word=word.text)

    def _ask_other(self, word: ProblemWord) -> None:
        def replace(new: str) -> None:
            self.desk.correction.rewrite(word.start, word.end, new)
            self._find_again(word.start + len(new))

        message = f"{word.text}: {word.gloss}\n{self.desk.texts('ask-fix', text=word.text)}"
        Prompt(self.desk, self.desk.texts("own-title"), message, word.text, replace).open()

    def _find_again(self, offset: int) -> None:
        self.words = self.desk.correction.checker.problem_words(self.desk.text)
        self.desk.cursor = offset
        if self.words:
            self._go(offset)
        else:
            self.close()
