"""The small sign, in an editor's status line, that some work is going on."""

from uuid import uuid4

from lsprotocol import types
from pygls.lsp.server import LanguageServer


class Sign:
    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self._wanted: str | None = None  # a token
        self._shown: str | None = None

    def show(self, title: str) -> None:
        window = self._server.client_capabilities.window
        if self._wanted or not (window and window.work_done_progress):
            return
        token = self._wanted = str(uuid4())

        def begin(_answer: object) -> None:
            if self._wanted == token:
                self._shown = token
                self._server.work_done_progress.begin(token, types.WorkDoneProgressBegin(title))

        self._server.window_work_done_progress_create(types.WorkDoneProgressCreateParams(token), begin)

    def hide(self) -> None:
        if self._shown:
            self._server.work_done_progress.end(self._shown, types.WorkDoneProgressEnd())
        self._wanted = self._shown = None
