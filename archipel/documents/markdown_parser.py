"""markdown-it, set up so that the place of every inline token can be worked out.

Its inline tokens have no positions. Text and emphasis marks are as long as they look; every other rule is wrapped to
note where its token ends.
"""

import re
from functools import cache

from markdown_it import MarkdownIt, rules_inline
from markdown_it.parser_inline import RuleFuncInlineType
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

MAX_NESTING = 32  # markdown-it drops what lies deeper, in silence

# What Pandoc, GitHub and site generators add to CommonMark. No pattern runs past the next opener of its own kind.
_EXTENSION = re.compile(
    r"""(?P<opaque>
        \$\$ [^$]++ \$\$
      | \$ (?![\s$]) (?:[^$\\]|\\.)++ (?<!\s) \$ (?!\d)     # not the prices in "$5 or $6"
      | \\\( (?:[^\\]|\\[^()])*+ \\\)
      | \[ (?=[^][@]*+(?<!\w)@\w) [^][]*+ \] (?![(\[])       # [see @key, p. 3]
      | (?<![\w.]) @ \w (?:[\w:./-]*\w)?
      | \[\[ [^][]++ \]\]
      | \{\{ [^{}]*+ \}\}
    ) | (?P<invisible>
        \[\^ [^][\s]++ \]                                    # a footnote's mark
      | \{ [\#.%] [^{}]*+ \}                                 # attributes, template tags
      | \A \[ (?:[\ xX]|![A-Z]+) \] (?=\s)                   # a task's box, an alert's label
      | (?<![^\n]) ::: [^\n]*+
    )""",
    re.VERBOSE | re.DOTALL,
)


@cache
def parser() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING}).enable(["table", "strikethrough"])
    markdown.use(dollarmath_plugin, allow_blank_lines=False)
    markdown.use(footnote_plugin, inline=False, move_to_end=False)
    markdown.disable(["text_join", "math_inline", "footnote_ref"])
    rules = markdown.inline.ruler
    rules.before("escape", "extension", _noting_end(_extension))
    rules.at("backticks", _noting_end(rules_inline.backtick))
    for name in ("newline", "escape", "link", "image", "autolink", "html_inline", "entity"):
        rules.at(name, _noting_end(getattr(rules_inline, name)))
    markdown.parse("Rules are compiled on *first* use, which threads must not share.")
    return markdown


def _extension(state: StateInline, silent: bool) -> bool:
    # Not while a link's label is measured: a token that starts with "[" would pass for a link within a link.
    if silent and state.src[state.pos] == "[":
        return False
    found = _EXTENSION.match(state.src, state.pos, state.posMax)
    if not found:
        return False
    if not silent:
        state.push(found.lastgroup or "", "", 0)
    state.pos = found.end()
    return True


def _noting_end(rule: RuleFuncInlineType) -> RuleFuncInlineType:
    def noting(state: StateInline, silent: bool) -> bool:
        count, start = len(state.tokens), state.pos
        if not rule(state, silent):
            return False
        if len(state.tokens) > count:
            state.tokens[-1].meta["end"] = state.pos
            if state.tokens[-1].type == "link_close":
                opener = next(token for token in state.tokens[count:] if token.type == "link_open")
                opener.meta["text_is_label"] = _text_is_label(state.src[start : state.pos])
        return True

    return noting


def _text_is_label(link: str) -> bool:
    """[text] and [text][] find their address by their text, so a fix there would break the link."""
    return link.endswith("[]") or (link.endswith("]") and "][" not in link)
