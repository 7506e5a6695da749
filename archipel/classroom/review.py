"""What a teacher can say about an essay. Each decision is saved at once."""

from archipel.classroom.concordance import word_spans
from archipel.classroom.essay import CONFIRMED, REJECTED, Essay, Mark, bare
from archipel.classroom.store import Store
from archipel.classroom.wording import Wording
from archipel.core.errors import ArchipelError


class Review:
    """A refusal is an `ArchipelError` in the teacher's language."""

    def __init__(self, store: Store, essay: Essay, say: Wording) -> None:
        self.essay = essay
        self.kinds = say.kinds(essay.lang)
        self._store = store
        self._say = say

    def confirm(self, mark: Mark, *, kind: str | None = None, fix: str | None = None) -> None:
        if fix == self.essay.text[mark.start : mark.end]:
            raise ArchipelError(self._say("same-words"))
        mark.verdict = CONFIRMED
        mark.own_kind = kind or mark.own_kind
        mark.own_fix = mark.own_fix if fix is None else fix
        self._store.decide(self.essay, mark)

    def reject(self, mark: Mark) -> None:
        mark.verdict = REJECTED
        self._store.decide(self.essay, mark)

    def finish(self) -> None:
        self._store.note_read_through(self.essay)

    def kind_named(self, answer: str) -> str:
        """By its number, or by its name or title, or the beginning of one."""
        names = {kind: (str(n), kind, bare(title)) for n, (kind, title) in enumerate(self.kinds.items(), 1)}
        answer = bare(answer)
        fitting = [kind for kind in names if answer in names[kind]]
        fitting = fitting or [kind for kind in names if any(name.startswith(answer) for name in names[kind][1:])]
        if len(fitting) != 1:
            raise ArchipelError(self._say("no-such-kind", answer=answer))
        return fitting[0]

    def places_of(self, words: str) -> list[tuple[int, int]]:
        if places := word_spans(self.essay.text, words):
            return places
        raise ArchipelError(self._say("no-such-words", words=words))

    def add_missed(self, start: int, end: int, kind: str, fix: str | None) -> Mark:
        """Words that were typed only to find the place, and that the fix repeats, are left out of the mark."""
        if fix == self.essay.text[start:end]:
            raise ArchipelError(self._say("same-words"))
        if fix:
            start, end, fix = _narrowed(self.essay.text, start, end, fix)
        mark = Mark(start, end, kind)
        if any(other.counts and other.overlaps(mark) for other in self.essay.marks):
            raise ArchipelError(self._say("already-marked"))
        self.confirm(mark, kind=kind, fix=fix)
        self.essay.marks = sorted([*self.essay.marks, mark], key=lambda one: one.start)
        return mark


def _narrowed(text: str, start: int, end: int, fix: str) -> tuple[int, int, str]:
    old, new = text[start:end].split(" "), fix.split(" ")
    while min(len(old), len(new)) > 1 and old[0] == new[0]:
        start += len(old.pop(0)) + 1
        del new[0]
    while min(len(old), len(new)) > 1 and old[-1] == new[-1]:
        end -= len(old.pop()) + 1
        del new[-1]
    return start, end, " ".join(new)
