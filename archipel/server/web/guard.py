"""Who may use the server, and how much they may send.

Any site that the user visits can send requests to this machine. The Origin header gives those away. A site can also
point its own name at this machine and so become the same origin; the Host header gives that away.
"""

import ipaddress
import logging
import re
import traceback
from collections.abc import Collection

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from archipel.core.errors import Phrase
from archipel.profiles import Options
from archipel.server.web.refusals import refusal

MAX_REQUEST = 2_000_000  # bytes
MAX_TEXT = 200_000  # characters
EXTENSIONS = r"(?:chrome|moz|safari-web)-extension://[\w.-]+"

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d+)?")
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    def __init__(
        self, app: ASGIApp, hosts: Collection[str], origins: Collection[str], options: Options | None = None
    ) -> None:
        self._options = options or Options()
        self._app = app
        self._hosts = {"localhost", *(host.lower() for host in hosts)}
        self._origins = origins

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if reason := self._refusal(Headers(scope=scope)):
            await refusal(reason, 403, self._options, {})(scope, receive, send_with_headers)
            return
        try:
            await self._app(scope, receive, send_with_headers)
        except ClientDisconnect:
            pass
        except Exception as error:
            # An exception's message may quote the text, so only its type and its place are logged.
            frames = "".join(traceback.format_tb(error.__traceback__))
            logging.getLogger(__name__).error("A request failed with %s:\n%s", type(error).__name__, frames)
            failure = Phrase("request-failed", "Archipel failed on this request")
            await refusal(failure, 500, self._options, {})(scope, receive, send_with_headers)

    def _refusal(self, headers: Headers) -> str | None:
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        name = _HOST.fullmatch(host)
        if not name or not self._answers_to(name[1] or name[2]):
            return Phrase("foreign-host", "this server does not answer to that host name; start it with --allow-host")
        own = None, f"http://{host}", f"https://{host}"
        if origin in (*own, *self._origins) or "*" in self._origins or re.fullmatch(EXTENSIONS, origin or ""):
            return None
        return Phrase("foreign-origin", "pages of that origin may not use this server; start it with --allow-origin")

    def _answers_to(self, name: str) -> bool:
        try:
            address = ipaddress.ip_address(name)
        except ValueError:
            return name in self._hosts
        # Nobody can point an address elsewhere, so a server on every interface accepts them all.
        return address.is_loopback or not self._hosts.isdisjoint({name, "0.0.0.0", "::"})


async def read_body(request: Request) -> bytes:
    """Stops at the limit, whatever length the request declares."""
    too_large = HTTPException(
        413, Phrase("request-too-large", "a request may hold at most {most:,} bytes", most=MAX_REQUEST)
    )
    if int(request.headers.get("content-length", 0)) > MAX_REQUEST:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_REQUEST:
            raise too_large
    return bytes(body)


def refuse_if_long(text: str) -> None:
    if len(text) > MAX_TEXT:
        raise HTTPException(
            413, Phrase("text-too-long", "a text may hold at most {most:,} characters; send it in parts", most=MAX_TEXT)
        )
