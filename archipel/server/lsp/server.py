"""Follows an editor's buffers, and has each checked when typing pauses.

The editor sends whole texts, which cannot drift from the buffer as a series of edits can. That costs little: the
checker remembers paragraphs and sentences, and examines only those that changed.
"""

import asyncio
import contextlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from importlib.metadata import version
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from archipel.core.errors import ArchipelError
from archipel.dictionary.learnt_words import mark_learnt
from archipel.dictionary.own_words import add_word
from archipel.documents.formats import TEXT_FORMATS
from archipel.engine.deepening import Deepening, JudgeProcess
from archipel.profiles import Options, ignore_rule
from archipel.profiles.explanations import catalogue_for
from archipel.resources.catalogue import catalogue_of
from archipel.resources.error_wording import worded
from archipel.server.lsp import messages
from archipel.server.lsp.progress import Sign
from archipel.server.lsp.review import Review
from archipel.server.wording import say

PAUSE_SECONDS = 0.15
# By the protocol's language identifier, for a buffer whose name doesn't tell its format.
_SUFFIXES = {"markdown": ".md", "latex": ".tex", "tex": ".tex", "html": ".html"}


@dataclass
class Buffer:
    uri: str
    path: Path | None
    name: str
    review: Review
    deepening: Deepening
    answered_no: set[str] = field(default_factory=set)  # questions, which quote the words that they are about
    checking: "asyncio.Task[None] | None" = None
    is_stale: bool = False


class Server(LanguageServer):
    def __init__(self, options: Options) -> None:
        super().__init__("archipel", version("archipel"), types.TextDocumentSyncKind.Full)
        self.options = options
        self.buffers: dict[str, Buffer] = {}
        self.judge = JudgeProcess(lambda message: self._from_thread(self._tell, message))
        self._sign = Sign(self)

    def open(self, uri: str, path: Path | None, name: str) -> None:
        self._loop = asyncio.get_running_loop()
        deepening = Deepening(self.judge, lambda: self._from_thread(self._take_deep_findings, uri))
        self.buffers[uri] = Buffer(uri, path, name, Review(self.workspace.position_encoding or "utf-16"), deepening)
        self.check_soon(self.buffers[uri])

    def check_soon(self, *buffers: Buffer) -> None:
        for buffer in buffers:
            buffer.is_stale = True
            if buffer.checking is None or buffer.checking.done():
                buffer.checking = asyncio.create_task(self._check(buffer))

    async def review_of(self, uri: str) -> Review | None:
        """Waits for the check under way, so that no fix is offered for an older text."""
        buffer = self.buffers.get(uri)
        if buffer and buffer.checking:
            await asyncio.shield(buffer.checking)
        return buffer.review if buffer and self.buffers.get(uri) is buffer else None

    def publish(self, buffer: Buffer, review: Review, text_version: int | None) -> None:
        """The one place from which an editor learns of findings."""
        unanswered = [finding for finding in review.findings if finding.question not in buffer.answered_no]
        buffer.review = replace(review, findings=unanswered)
        found = messages.diagnostics(buffer.review, buffer.name)
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(buffer.uri, found, text_version))
        if judged := [one for one in self.buffers.values() if one.deepening.is_busy]:
            self._sign.show(say(judged[0].review.settings, "deep-running"))
        else:
            self._sign.hide()

    def carry_out(self, uri: str, command: Callable[[Buffer], object]) -> None:
        """Word lists and profiles are shared, so every buffer is checked again."""
        try:
            if uri in self.buffers:
                command(self.buffers[uri])
        except ArchipelError as error:
            message = worded(error, catalogue_for(self.options.flags, self.options.profile, self.buffers[uri].path))
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, message))
        self.check_soon(*self.buffers.values())

    def _from_thread(self, call: Callable[[str], None], argument: str) -> None:
        with contextlib.suppress(RuntimeError):  # the server has ended
            self._loop.call_soon_threadsafe(call, argument)

    def _take_deep_findings(self, uri: str) -> None:
        """After the check under way, which a stream of them would otherwise keep from ever being published."""
        if (buffer := self.buffers.get(uri)) and buffer.checking:
            buffer.checking.add_done_callback(lambda _: self.check_soon(buffer))

    def _tell(self, message: str) -> None:
        kind, told = types.MessageType.Info, worded(message, catalogue_for(self.options.flags, self.options.profile))
        for settings in (buffer.review.settings for buffer in self.buffers.values()):
            if message == self.judge.failure(settings):
                reason = worded(message, catalogue_of(settings))
                kind, told = types.MessageType.Warning, say(settings, "deep-failure", reason=reason)
        self.window_show_message(types.ShowMessageParams(kind, told))

    async def _check(self, buffer: Buffer) -> None:
        while buffer.is_stale:
            await asyncio.sleep(PAUSE_SECONDS)
            if self.buffers.get(buffer.uri) is not buffer:
                return
            buffer.is_stale = False
            document = self.workspace.get_text_document(buffer.uri)
            arguments = document.source, buffer.name, buffer.path, self.options, buffer.deepening
            review = await asyncio.to_thread(buffer.review.renewed, *arguments)
            if not buffer.is_stale and self.buffers.get(buffer.uri) is buffer:
                self.publish(buffer, review, document.version)


def language_server(options: Options) -> Server:
    server = Server(options)
    _follow_buffers(server)
    _answer_requests(server)
    _take_commands(server)
    return server


def _follow_buffers(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def opened(params: types.DidOpenTextDocumentParams) -> None:
        uri = params.text_document.uri
        path = Path(file) if uri.startswith("file:") and (file := to_fs_path(uri)) else None
        name = path.name if path else "untitled"
        if Path(name).suffix.lower() not in TEXT_FORMATS:
            name += _SUFFIXES.get(params.text_document.language_id, "")
        server.open(uri, path, name)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def changed(params: types.DidChangeTextDocumentParams) -> None:
        if buffer := server.buffers.get(params.text_document.uri):
            server.check_soon(buffer)

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def saved(_params: types.DidSaveTextDocumentParams) -> None:
        server.check_soon(*server.buffers.values())  # a profile or a word list may have changed

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        if buffer := server.buffers.pop(params.text_document.uri, None):
            buffer.deepening.drop()
            server.publish(buffer, Review(buffer.review.encoding), None)


def _answer_requests(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix]))
    async def code_actions(params: types.CodeActionParams) -> list[types.CodeAction]:
        review = await server.review_of(params.text_document.uri)
        if not review or (params.context.only and types.CodeActionKind.QuickFix not in params.context.only):
            return []
        return list(messages.code_actions(review, params.text_document.uri, params.range))

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    async def hover(params: types.HoverParams) -> types.Hover | None:
        review = await server.review_of(params.text_document.uri)
        return messages.hover(review, params.position) if review else None


def _take_commands(server: Server) -> None:
    @server.command(messages.ADD_WORD)
    def add(uri: str, word: str) -> None:
        server.carry_out(uri, lambda buffer: add_word(word, lang=buffer.review.settings.lang))

    @server.command(messages.LEARN_WORD)
    def learn(uri: str, word: str) -> None:
        server.carry_out(uri, lambda buffer: mark_learnt(word, buffer.review.settings.lang))

    @server.command(messages.ANSWER_NO)
    def answer_no(uri: str, question: str) -> None:
        server.carry_out(uri, lambda buffer: buffer.answered_no.add(question))

    @server.command(messages.IGNORE_RULE)
    def ignore(uri: str, rule: str) -> None:
        def switch_off(buffer: Buffer) -> None:
            # An unknown name in a profile would stop every later check.
            server.options.checker(buffer.path, buffer.review.text).changed(disable=[rule])
            profile = ignore_rule(server.options, rule, buffer.path)
            message = say(buffer.review.settings, "rule-ignored", rule=rule, path=profile)
            server.window_show_message(types.ShowMessageParams(types.MessageType.Info, message))

        server.carry_out(uri, switch_off)
