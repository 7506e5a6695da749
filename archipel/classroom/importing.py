"""Adds essays to a class, and checks them again.

Essays are checked with no lock held, and written a few at a time, each lot in one transaction. So an interrupted run
leaves whole essays only, the next one goes on from there, and two at once take turns.
"""

import functools
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from archipel.classroom.essay import Essay, Label, name_key
from archipel.classroom.labels import Labeller, full_path
from archipel.classroom.marking import Runner, checked, moved_decisions, repeated, with_decisions
from archipel.classroom.store import Entry, Store, digest
from archipel.core.errors import ArchipelError, Phrase
from archipel.documents import read_document
from archipel.profiles import Options

SECONDS_PER_LOT = 0.5
Complain = Callable[[ArchipelError], None]


def add(
    store: Store,
    files: list[Path],
    labeller: Labeller,
    options: Options,
    run: Runner,
    complain: Complain,
    replace: bool,
) -> Counter[str]:
    """Counts the essays that were "added", "replaced", "relabelled" or already "known"."""
    known = {(entry.path, entry.digest) for entry in store.entries()}
    work = functools.partial(_read, options, labeller, known)
    outcomes: Counter[str] = Counter()
    placed: set[int] = set()
    for lot in _lots(run(work, files, sum(file.stat().st_size for file in files if file.is_file())), complain):
        with store.writing():
            for essay in lot:
                try:
                    outcomes[_place(store, essay, labeller.may_relabel(replace), replace, placed)] += 1
                    placed.add(essay.id)
                except ArchipelError as error:
                    complain(error)
    return outcomes


def recheck(store: Store, essays: list[Essay], options: Options, run: Runner, complain: Complain) -> Counter[str]:
    """Counts the "essays", the findings that are "new" or "gone", and the decisions "kept"."""
    counts: Counter[str] = Counter()
    for lot in _lots(run(functools.partial(checked, options), essays, sum(len(e.text) for e in essays)), complain):
        with store.writing():
            for essay in lot:
                if stored := store.essay(essay.id):  # read again, as a review may be going on
                    essay.marks = with_decisions(essay.marks, stored.marks)
                    store.replace_marks(essay)
                    same = len({(old.start, old.end, old.rule) for old, _ in repeated(stored.marks, essay.marks)})
                    kept = sum(mark.verdict is not None for mark in essay.marks)
                    counts.update(essays=1, new=len(essay.marks) - same, gone=len(stored.marks) - same, kept=kept)
    return counts


def _lots(results: Iterable[Essay | ArchipelError], complain: Complain) -> Iterator[list[Essay]]:
    lot: list[Essay] = []
    due = time.monotonic() + SECONDS_PER_LOT
    for result in results:
        if isinstance(result, ArchipelError):
            complain(result)
        else:
            lot.append(result)
        if time.monotonic() >= due:
            yield lot
            lot, due = [], time.monotonic() + SECONDS_PER_LOT
    yield lot


def _read(options: Options, labeller: Labeller, known: set[tuple[str, str]], file: Path) -> Essay:
    """An essay that the class has already is left unchecked, and so has no language."""
    document = read_document(file)
    if not document.prose.strip():
        raise ArchipelError("no-text", "{file}: holds no text", file=file)
    label = labeller.label(file)._asdict()
    essay = Essay(**label, path=full_path(file), text=document.prose, fragments=list(document.fragments))
    return essay if (essay.path, digest(essay.text)) in known else checked(options, essay)


def _place(store: Store, essay: Essay, may_relabel: bool, replace: bool, placed: set[int]) -> str:
    """Stores the essay and sets its id. `placed` holds the essays of this run, which never replace one another."""
    label, text_digest = Label(essay.pupil, essay.assignment, essay.date), digest(essay.text)
    near = store.entries_near(essay.pupil, text_digest)
    rival = next((entry for entry in near if _same(entry.label, label)), None)
    twins = [entry for entry in near if entry.digest == text_digest]
    twin = next((entry for entry in twins if entry.path == essay.path), None)
    if twin and not may_relabel:
        essay.id = twin.id
        return "known"
    if may_relabel:
        store.respell(essay.pupil)
    twin = twin or next((entry for entry in twins if _same(entry.label, label, dated=False)), None)
    if twin and rival in (None, twin):
        label = label._replace(date=label.date or twin.label.date)
        if twin.path != essay.path or not _same(twin.label, label):
            store.relabel(twin.id, label, essay.path)
        essay.id = twin.id
        return "known" if _same(twin.label, label) else "relabelled"
    rival = rival or next((e for e in near if e.path == essay.path and _same(e.label, label, dated=False)), None)
    if rival and (twin or not replace or rival.id in placed):
        raise _conflict(essay, rival, can_replace=not twin and rival.id not in placed)
    if not essay.lang:
        raise ArchipelError(
            "removed-meanwhile", "{path}: was removed from the class during this import; add it again", path=essay.path
        )
    if rival and (old := store.essay(rival.id)):
        essay.marks = with_decisions(essay.marks, moved_decisions(old, essay.text))
        store.delete(rival.id)
    store.insert(essay)
    return "replaced" if rival else "added"


def _same(one: Label, other: Label, dated: bool = True) -> bool:
    names_agree = all(name_key(a) == name_key(b) for a, b in zip(one[:2], other[:2], strict=True))
    return names_agree and (not dated or one.date == other.date)


def _conflict(essay: Essay, rival: Entry, can_replace: bool) -> ArchipelError:
    origin = "" if rival.path == essay.path else Phrase("rival-origin", ", from {path}", path=rival.path)
    way_out = Phrase("rival-replace", "give --replace to take this one, or ") if can_replace else ""
    return ArchipelError(
        "rival-essay",
        "{path}: {pupil} already has another text for {assignment!r}{origin}; {way_out}give it another date "
        "or assignment",
        path=essay.path,
        pupil=essay.pupil,
        assignment=essay.assignment,
        origin=origin,
        way_out=way_out,
    )
