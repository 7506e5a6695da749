"""The dialogues that keep work from being lost: saving, leaving, and recovering."""

import unicodedata
from pathlib import Path

from archipel.core.errors import ArchipelError
from archipel.interaction.correction import ChangeRefusedError
from archipel.interaction.desk import Desk
from archipel.interaction.journal import Journal, Unsaved
from archipel.interaction.saving import PLAIN_TEXT, ChangedOnDiskError, free_path
from archipel.interaction.views.view import Action, Choice, Prompt, View
from archipel.resources.atomic_write import write_atomically


def _nothing() -> None:
    pass


def save(desk: Desk[View], then: Action = _nothing) -> None:
    """`then` follows only if the text was saved."""
    path = desk.file.path
    if path is None:
        _ask_name(desk, desk.texts("ask-name"), then)
    elif not desk.unsaved and path.exists():
        desk.say("nothing-to-save")
        then()
    else:
        try:
            data = desk.correction.data()
        except ArchipelError as error:  # each change fitted the markup, but not all of them together
            desk.say("saved-as-plain-text", reason=desk.worded(error), name=_keep_as_plain_text(desk, desk.text))
            return
        try:
            desk.file.save(data)
        except ChangedOnDiskError:
            _ask_name(desk, desk.texts("changed-on-disk", name=desk.name), then)
        except ArchipelError as error:
            _ask_name(desk, desk.texts("cannot-save", reason=desk.worded(error)), then)
        else:
            _saved(desk, then)


def leave(desk: Desk[View]) -> None:
    def end() -> None:
        desk.journal.discard()
        desk.views.clear()

    if desk.unsaved:
        options = [("save-and-quit", lambda: save(desk, end)), ("quit-unsaved", end), ("cancel", _nothing)]
        Choice(desk, desk.texts("quit-title"), desk.texts("unsaved", name=desk.name), options).open()
    else:
        end()


def offer_recovery(desk: Desk[View], otherwise: Action) -> None:
    """Offer what an earlier run left unsaved. `otherwise` follows unless it is brought back."""
    journal = Journal.left_behind(desk.file.path)
    unsaved = journal.read() if journal else None
    if journal is None:
        otherwise()
        return

    def forget() -> None:
        journal.discard()
        offer_recovery(desk, otherwise)

    if unsaved is None or unsaved.text == desk.text:
        forget()
        return

    def later() -> None:
        journal.release()
        otherwise()

    def recover() -> None:
        _recover(desk, unsaved)
        journal.discard()

    fits = _fits(desk, unsaved)
    message = desk.texts("recover" if fits else "recover-changed", name=desk.name)
    options = [("recover" if fits else "recover-copy", recover), ("forget", forget), ("cancel", later)]
    Choice(desk, desk.texts("recover-title"), message, options).open()


def _fits(desk: Desk[View], unsaved: Unsaved) -> bool:
    """Whether the file is as the editor last saw it. Saving gives typed spaces and accents the file's own form."""
    return unicodedata.normalize("NFC", unsaved.saved_text).split() == unicodedata.normalize("NFC", desk.text).split()


def _recover(desk: Desk[View], unsaved: Unsaved) -> None:
    """Into the text if the changes still fit it, and otherwise into a file of their own."""
    if _fits(desk, unsaved):
        try:
            desk.correction.rewrite(0, len(desk.text), unsaved.text)
        except ChangeRefusedError:
            pass
        else:
            desk.journal.record(desk.file.path, desk.saved_text, desk.text)
            desk.cursor = 0
            desk.views[-1].moved()
            desk.views[-1].resume()
            desk.say("recovered")
            return
    desk.say("recovered-copy", name=_keep_as_plain_text(desk, unsaved.text))


def _keep_as_plain_text(desk: Desk[View], text: str) -> str:
    copy = _free_copy(desk, "recovered-name", PLAIN_TEXT)
    write_atomically(copy, text.encode(errors="replace"), new_mode=0o600)
    return copy.name


def _ask_name(desk: Desk[View], message: str, then: Action) -> None:
    def save_as(typed: str) -> None:
        if not typed.strip():
            _ask_name(desk, message, then)
            return
        path = desk.file.name_for(typed.strip())
        try:
            desk.file.save_as(path, desk.correction.data())
        except FileExistsError:
            _ask_name(desk, desk.texts("name-taken", name=path.name), then)
        except ArchipelError as error:
            _ask_name(desk, desk.texts("cannot-save", reason=desk.worded(error)), then)
        else:
            _saved(desk, then)

    offered = _free_copy(desk, "copy-name", desk.file.path.suffix if desk.file.path else PLAIN_TEXT)
    Prompt(desk, desk.texts("save-title"), message, offered.name, save_as).open()


def _free_copy(desk: Desk[View], naming: str, suffix: str) -> Path:
    if path := desk.file.path:
        return free_path(path.parent, desk.texts(naming, stem=path.stem), suffix)
    return free_path(Path(), desk.texts("new-name"), suffix)


def _saved(desk: Desk[View], then: Action) -> None:
    desk.mark_saved()
    desk.say("saved", name=desk.file.path)
    then()
