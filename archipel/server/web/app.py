"""The routes, and the server that runs them."""

import asyncio
import json
import re
import socket
from collections.abc import Awaitable, Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

import uvicorn
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from archipel.core.errors import ArchipelError, Phrase
from archipel.profiles import Options
from archipel.server.web import deep, languagetool, page
from archipel.server.web.annotated import parse_json
from archipel.server.web.guard import EXTENSIONS, Guard, read_body
from archipel.server.web.refusals import refusal

STATIC = Path(__file__).parent / "static"
# Python runs one thread at a time. A few keep a long text from holding up the short ones; more would only take memory.
THREADS = 4
MAX_PARAMETERS = 100
# LibreOffice 7.4 does not escape its text, so & would cut it short and % would shift its offsets. Spaces show it.
_UNESCAPED = re.compile(r"text=(?P<text>.*)&language=(?P<language>[\w-]+)", re.DOTALL)

Reader = Callable[[Request], Awaitable[Any]]


def application(options: Options, hosts: Collection[str] = (), origins: Collection[str] = ()) -> Starlette:
    def route(path: str, methods: list[str], work: Callable[..., object], read: Reader | None = None) -> Route:
        threads = ThreadPoolExecutor(THREADS)  # its own, so that no quick answer waits behind the judge

        async def endpoint(request: Request) -> Response:
            arguments = [await read(request)] if read else []
            request.state.fields = arguments[0] if arguments else {}
            answer = await asyncio.wrap_future(threads.submit(work, options, *arguments))
            return Response(json.dumps(answer), media_type="application/json")

        return Route(path, endpoint, methods=methods)

    def refuse(request: Request, error: Exception) -> Response:
        fields = getattr(request.state, "fields", {})
        if isinstance(error, HTTPException):
            return refusal(error.detail, error.status_code, options, fields, error.headers)
        return refusal(error, 400, options, fields)

    routes = [
        route("/v2/check", ["GET", "POST"], languagetool.check, _form),
        route("/v2/languages", ["GET", "POST"], lambda _: languagetool.language_list(options.packs())),
        route("/page/setup", ["GET"], page.setup),
        route("/page/step", ["POST"], page.step, _json),
        route("/page/judge", ["POST"], page.judge, _json),
        route("/page/lesson", ["POST"], page.lesson, _json),
        Route("/", lambda _: FileResponse(STATIC / "index.html")),
        Mount("/static", StaticFiles(directory=STATIC)),
    ]
    cors = Middleware(
        CORSMiddleware,
        allow_origins=origins,
        allow_origin_regex=EXTENSIONS,
        allow_methods=["GET", "POST"],
        allow_headers=["*"],
        allow_private_network=True,
    )
    handlers = dict.fromkeys((ArchipelError, HTTPException), refuse)
    return Starlette(
        routes=routes, middleware=[Middleware(Guard, hosts, origins, options), cors], exception_handlers=handlers
    )


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        reason = OSError(error.errno, str(error.strerror).partition(" (while")[0])
        raise ArchipelError(
            "cannot-listen",
            "cannot listen on {host}, port {port}: {reason}; try another --port or --host",
            host=host,
            port=port,
            reason=reason,
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # else an answer's body lags behind its head
    return listener


def run(app: Starlette, listener: socket.socket) -> None:
    # An access log would hold the text of every GET.
    config = uvicorn.Config(
        app, access_log=False, log_level="error", lifespan="off", ws="none", proxy_headers=False, server_header=False
    )
    config.timeout_graceful_shutdown = 3
    _Server(config).run([listener])


class _Server(uvicorn.Server):
    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        deep.JUDGE.close()  # the requests that wait for it end with their quick findings
        await super().shutdown(sockets)


async def _form(request: Request) -> dict[str, str]:
    if request.headers.get("content-type", "").startswith(("multipart/", "application/json")):
        raise HTTPException(415, Phrase("not-a-form", "send the parameters as application/x-www-form-urlencoded"))
    body = await read_body(request)
    try:
        may_be_libreoffice = request.headers.get("user-agent", "LibreOffice").startswith("LibreOffice")
        if may_be_libreoffice and b" " in body and (unescaped := _UNESCAPED.fullmatch(body.decode())):
            return unescaped.groupdict()
        data = request.scope["query_string"] + b"&" + body
        return dict(parse_qsl(data.decode(), keep_blank_values=True, errors="strict", max_num_fields=MAX_PARAMETERS))
    except UnicodeDecodeError:
        raise ArchipelError("parameters-not-utf8", "the parameters must be in UTF-8") from None
    except ValueError:
        raise ArchipelError(
            "too-many-parameters", "a request may hold at most {most} parameters", most=MAX_PARAMETERS
        ) from None


async def _json(request: Request) -> dict[str, Any]:
    return parse_json(await read_body(request), Phrase("the-request", "the request"))
