"""The answer to a request that fails, in the language that its explanations would have had."""

from collections.abc import Mapping
from typing import Any

from starlette.responses import PlainTextResponse, Response

from archipel.profiles import Options
from archipel.profiles.explanations import catalogue_for
from archipel.resources.error_wording import worded
from archipel.server.web.checkers import code_of


def refusal(
    reason: str | Exception,
    status: int,
    options: Options,
    fields: Mapping[str, Any],
    headers: Mapping[str, str] | None = None,
) -> Response:
    """In plain text that starts with "Error: ", which is how LanguageTool's clients know an error."""
    flags = options.flags | ({"explain_in": fields["explainIn"]} if fields.get("explainIn") else {})
    catalogue = catalogue_for(flags, options.profile, client=code_of(str(fields.get("motherTongue", ""))))
    return PlainTextResponse(f"Error: {worded(reason, catalogue)}".encode(errors="replace"), status, headers)
