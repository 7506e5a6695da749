"""Going through the findings one by one."""

from collections.abc import Callable
from functools import partial

from archipel.core.finding import Finding
from archipel.dictionary.own_words import add_word
from archipel.interaction.correction import word_to_add
from archipel.interaction.desk import Desk
from archipel.interaction.views.page import PageView
from archipel.interaction.views.preview import in_context
from archipel.interaction.views.view import Command, Line, Mark, Prompt, View, paragraphs
from archipel.interaction.views.writing import Writing

MOST_SUGGESTIONS = 4


class Review(PageView):
    def __init__(self, desk: Desk[View]) -> None:
        super().__init__(desk)
        self._finished = False  # the cursor may then rest on a skipped finding without bringing it up
        self._explained: Finding | None = None

    def finding(self) -> Finding | None:
        return None if self._finished else super().finding()

    def moved(self) -> None:
        self._finished = False

    def resume(self) -> None:
        if not self.finding():
            self._go_on(self.desk.cursor)

    def hold_still(self) -> bool:
        # Nor may a new finding turn up at the cursor, where a key that was meant for something else would accept it.
        self._finished = self.finding() is None
        return not self._finished

    def heading(self) -> tuple[str, str]:
        if finding := self.finding():
            return finding.level, self.desk.texts(f"{finding.level}-title")
        is_finished = not self.desk.correction.pending and not self.desk.deep.is_running
        return "title", self.desk.texts("finished-title" if is_finished else "reading-title")

    def body(self) -> list[Line]:
        texts, finding, correction = self.desk.texts, self.finding(), self.desk.correction
        if finding is None:
            if correction.pending:
                return paragraphs(texts("deep-found" if self._finished else "reading"))
            skipped = [texts.count("skipped", len(correction.findings))] if correction.findings else []
            return paragraphs(
                "\n".join([texts("deep-unfinished" if self.desk.deep.is_running else "finished"), *skipped])
            )
        if finding.question is None:
            return paragraphs(finding.message)
        explanation = (finding.question_help or finding.message) if finding == self._explained else ""
        return paragraphs(finding.question, "strong") + paragraphs(explanation)

    def marks(self) -> list[Mark]:
        finding = self.finding()
        return super().marks() + ([Mark(finding.start, finding.end, "current")] if finding else [])

    def lead(self) -> str:
        finding = self.finding()
        return self.desk.texts("change-to") if finding and finding.suggestions and not finding.question else ""

    def choices(self) -> list[Command]:
        finding = self.finding()
        if finding is None:
            if self.desk.correction.pending:
                return [self.command("next", self.resume)]
            return [self.command("wait", self._wait)] if self.desk.plain and self.desk.deep.is_running else []
        if finding.question:
            yes, no = (self.command(name, partial(self._answer, finding, name == "yes")) for name in ("yes", "no"))
            explain = self.command("dont-know", partial(self._explain, finding))
            return [yes, no] if finding == self._explained else [yes, no, explain]
        if not finding.suggestions:
            own = self.command("own-only", partial(self._ask_fix, finding))
            return [own if self.desk.plain else own._replace(keys=("enter", *own.keys))]
        return [self._suggestion(finding, place) for place in range(min(len(finding.suggestions), MOST_SUGGESTIONS))]

    def commands(self) -> list[list[Command]]:
        finding = self.finding()
        moves = [self.command("skip", partial(self._skip, finding))] if finding else []
        if self.desk.correction.findings:
            moves.append(self.command("back", self._back))
        return [
            moves + (self._finding_commands(finding) if finding else []),
            [self.command("edit", self.edit), *self.general_commands()],
            self.tool_commands(),
        ]

    def paste(self, text: str) -> None:
        writing = Writing(self.desk)
        writing.open()
        writing.paste(text)

    def edit(self) -> None:
        desk, finding = self.desk, self.finding()
        if not desk.plain or not finding:
            Writing(desk).open()
            return
        start, end = desk.sentence_at(finding.start, finding.end)

        def rewrite(new: str) -> None:
            desk.correction.rewrite(start, end, new)
            self._go_on(start)

        Prompt(desk, desk.texts("sentence-title"), desk.texts("ask-sentence"), desk.text[start:end], rewrite).open()

    def _suggestion(self, finding: Finding, place: int) -> Command:
        suggestion, number = finding.suggestions[place], str(place + 1)
        reach = 80 if len(finding.suggestions) == 1 else 24
        label = in_context(self.desk, finding.start, finding.end, ("fix", suggestion), reach)
        if not suggestion.strip() and finding.text.strip():
            label = [("fix", self.desk.texts("delete", text=finding.text.strip()))]
        keys = ("enter", number) if place == 0 and not self.desk.plain else (number,)
        return Command("accept", keys, label, partial(self._accept, finding, suggestion))

    def _finding_commands(self, finding: Finding) -> list[Command]:
        commands = []
        if finding.question is None:
            if finding.suggestions:
                commands.append(self.command("own", partial(self._ask_fix, finding)))
            if (count := len(self.desk.correction.repeats(finding))) > 1:
                commands.append(self.command("everywhere", partial(self._ask_everywhere, finding, count), count=count))
        if word := word_to_add(finding):
            commands.append(self.command("add-word", partial(self._add_word, finding, word)))
        return [*commands, self.command("ignore", partial(self._ignore, finding))]

    def _go_on(self, offset: int) -> None:
        """To the first pending finding from `offset` on, or else from the top."""
        pending = self.desk.correction.pending
        self._finished = not pending
        if pending:
            self.desk.cursor = next((one for one in pending if one.end > offset), pending[0]).start

    def _go_on_in_sentence(self, finding: Finding) -> None:
        """A fix can bring to light an error earlier in its sentence."""
        self.desk.cursor = min(finding.start, len(self.desk.text))
        self._go_on(self.desk.sentence_at(self.desk.cursor, self.desk.cursor)[0])

    def _wait(self) -> None:
        """A dialogue shows nothing new until the writer has answered."""
        desk = self.desk
        while desk.deep.is_running and not desk.correction.pending and not desk.deep_notice:
            desk.deep.wait_for_news()
            desk.catch_up()
        self.resume()

    def _back(self) -> None:
        findings = self.desk.correction.findings
        limit = len(self.desk.text) if self._finished else self.desk.cursor
        self.desk.cursor = next((one for one in reversed(findings) if one.end <= limit), findings[-1]).start
        self._finished = False

    def _accept(self, finding: Finding, replacement: str) -> None:
        self.desk.correction.accept(finding, replacement)
        if replacement != finding.text:
            self.desk.say("replaced" if replacement.strip() else "deleted", old=finding.text.strip(), new=replacement)
        self._go_on_in_sentence(finding)

    def _ask_fix(self, finding: Finding) -> None:
        self._prompt("own-title", "ask-fix", finding, finding.text, partial(self._accept, finding))

    def _ask_everywhere(self, finding: Finding, count: int) -> None:
        def replace(replacement: str) -> None:
            self.desk.correction.replace_everywhere(finding, replacement)
            self.desk.say("replaced-everywhere", old=finding.text, new=replacement, count=count)
            self._go_on_in_sentence(finding)

        self._prompt("everywhere-title", "ask-everywhere", finding, (finding.suggestions or [finding.text])[0], replace)

    def _prompt(self, title: str, ask: str, finding: Finding, value: str, then: Callable[[str], None]) -> None:
        message = f"{finding.message}\n{self.desk.texts(ask, text=finding.text)}"
        Prompt(self.desk, self.desk.texts(title), message, value, then).open()

    def _answer(self, finding: Finding, yes: bool) -> None:
        self.desk.correction.answer(finding, yes)
        if not self.finding():
            self.desk.say("thanks")
            self._go_on(finding.end)

    def _explain(self, finding: Finding) -> None:
        self._explained = finding

    def _skip(self, finding: Finding) -> None:
        self.desk.correction.skip(finding)
        self._go_on(finding.end)

    def _ignore(self, finding: Finding) -> None:
        self.desk.correction.ignore_rule(finding)
        self.desk.say("ignored", rule=finding.rule)
        self._go_on(finding.end)

    def _add_word(self, finding: Finding, word: str) -> None:
        correction = self.desk.correction
        self.desk.ask_for_patience()  # the whole text is checked afresh
        add_word(word, lang=correction.checker.settings.lang)
        correction.know_word(word)
        self.desk.say("word-added", word=word)
        self._go_on(finding.end)
