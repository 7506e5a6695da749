"""Templates for fixes and messages: text with `{capture}` in it, which may be inflected, as in `{verb form=past}`."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from archipel.automata.agreement import bundles
from archipel.automata.frame_queries import FRAME_SETTINGS, Replacement
from archipel.automata.matcher import Match, Span
from archipel.automata.references import References
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.sentence import CLAUSE, Sentence, Token
from archipel.dictionary import Lexicon

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_CASINGS: dict[str, Callable[[str], str]] = {
    "lower": str.lower,
    "upper": str.upper,
    "capital": lambda text: text[:1].upper() + text[1:],
}
_OPTIONS = ("lemma", "agree", "like", "as", "from", "map", "replace", "shape", "one-word")


@dataclass
class Placeholder:
    reference: str
    features: set[str] = field(default_factory=set)
    options: dict[str, str] = field(default_factory=dict)
    replacement: Replacement | None = None


class Template:
    def __init__(self, text: str, references: References, vocabulary: Vocabulary, maps: dict[str, dict[str, str]]):
        self._vocabulary = vocabulary
        self._maps = maps
        pieces = _PLACEHOLDER.split(text)
        if any("{" in piece or "}" in piece for piece in pieces[::2]):
            raise RuleError("open-brace", "a brace is not closed in {text!r}", text=text)
        self._parts = [self._placeholder(p, references) if n % 2 else p for n, p in enumerate(pieces) if n % 2 or p]

    @property
    def sets_case(self) -> bool:
        first = self._parts[0] if self._parts else ""
        return isinstance(first, Placeholder) and "shape" in first.options

    def _placeholder(self, text: str, references: References) -> Placeholder:
        vocabulary = self._vocabulary
        reference, *settings = text.split() or [""]
        placeholder = Placeholder(references.check(reference))
        valid: dict[str, Iterable[str]]
        valid = {"as": vocabulary.categories, "from": vocabulary.categories, "map": self._maps, "shape": _CASINGS}
        valid["one-word"] = ["yes"]
        for setting in settings:
            key, _, value = setting.partition("=")
            require(
                Phrase("what-capture-setting", "setting of a capture"),
                key,
                [*vocabulary.features, *_OPTIONS, *FRAME_SETTINGS],
            )
            if key in vocabulary.features:
                placeholder.features.add(
                    f"{key}={require(Phrase('what-value', 'value of {key}', key=key), value, vocabulary.features[key])}"
                )
                continue
            if key in ("agree", "like"):
                references.check(value)
            elif key == "replace" and not re.fullmatch(r"[^>]+>[^>]*", value):
                raise RuleError("takes-letters", "`replace` takes the old letters and the new, as in replace=h>:")
            elif key in valid:
                require(Phrase("what-value", "value of {key}", key=key), value, valid[key])
            placeholder.options[key] = value
        if placeholder.options.keys() & FRAME_SETTINGS:
            placeholder.replacement = Replacement(reference, placeholder.options, references, vocabulary)
        return placeholder

    def render(self, match: Match, lexicon: Lexicon, *, as_fix: bool) -> str | None:
        """None if a form that it asks for does not exist; a message falls back on the writer's word."""
        text = ""
        for part in self._parts:
            if isinstance(part, str):
                # An optional capture that matched nothing leaves no double space.
                text += part.lstrip(" ") if text[-1:] in ("", " ") else part
            elif span := match.span(part.reference):
                words = self._words(part, span, match, lexicon, as_fix)
                if words is None and as_fix:
                    return None
                text += words if words is not None else match.text(span)
        return text.strip(" ") if as_fix else " ".join(text.split(None)) if "\n" in text or "\r" in text else text

    def _words(self, placeholder: Placeholder, span: Span, match: Match, lexicon: Lexicon, as_fix: bool) -> str | None:
        if placeholder.replacement:
            return placeholder.replacement.text(match)
        sentence, head = match.sentence, span.head
        source, opening = sentence.source, sentence.tokens[span.first]
        text = match.text(span)
        if placeholder.features or placeholder.options.keys() - {"shape"}:
            form = self._form(placeholder, head, match, lexicon)
            if form is None:
                return None
            if head.text[:1].isupper() and _lowers(head, lexicon):
                form = form[:1].upper() + form[1:]
            text = source[opening.start : head.start] + form + source[head.end : sentence.tokens[span.last].end]
        if casing := placeholder.options.get("shape"):
            return _CASINGS[casing](text)
        if as_fix and has_opening_capital(opening, sentence, lexicon) and _lowers(opening, lexicon):
            return text[:1].lower() + text[1:]
        return text

    def _form(self, placeholder: Placeholder, head: Token, match: Match, lexicon: Lexicon) -> str | None:
        vocabulary, options = self._vocabulary, placeholder.options
        form: str | None = head.read_as or head.text
        assert form
        form = form.lower() if _lowers(head, lexicon) else form
        category = options.get("from", head.word.category)
        if "replace" in options:
            old, _, new = options["replace"].partition(">")
            form = form.replace(old, new)
        if "map" in options:
            form = self._maps[options["map"]].get(form.lower())
        if form and "as" in options:
            form, category = next(iter(lexicon.derive(form, category, options["as"])), None), options["as"]
        wanted = set()
        if "agree" in options and (other := match.span(options["agree"])):
            wanted = set().union(*bundles(other.node, vocabulary.language["agreement"], vocabulary)[0].values())
        if "like" in options and (other := match.span(options["like"])) and other.head.word.readings:
            wanted |= other.head.word.readings[0].features
        if "lemma" in options and not wanted and not placeholder.features:
            wanted = self._governed_form(head)
        named = {feature.partition("=")[0] for feature in placeholder.features}
        wanted = {feature for feature in wanted if feature.partition("=")[0] not in named} | placeholder.features
        if form and (wanted or "lemma" in options):
            inflected = lexicon.inflect(form, category, frozenset(wanted), options.get("lemma"))
            if inflected or "one-word" in options:
                return inflected
            return self._with_helper(form, category, placeholder, lexicon)
        return form

    def _with_helper(self, form: str, category: str, placeholder: Placeholder, lexicon: Lexicon) -> str | None:
        """A form that this word lacks, made with a helping word, as in "more expensive"."""
        for way in self._vocabulary.language.get("helped-forms", ()):
            if placeholder.features == {way["for"]} and category in way["of"]:
                plain = lexicon.inflect(form, category, frozenset([way["from"]]), placeholder.options.get("lemma"))
                return plain and f"{way['write']} {plain}"
        return None

    def _governed_form(self, head: Token) -> set[str]:
        """After an auxiliary a word has its form that does not agree, even if it is spelt like one that does."""
        if not any(i.head is head and i.first < head.index and i.kind != CLAUSE for i in head.closes):
            return set()
        features = {feature for reading in head.word.readings for feature in reading.features}
        forms = features.intersection(self._vocabulary.language.get("not-agreeing", ()))
        return forms if len(forms) == 1 else set()


def _lowers(token: Token, lexicon: Lexicon) -> bool:
    """Whether the word is written in lower case inside a sentence."""
    lower = (token.read_as or token.text).lower()
    readings = lexicon.readings(lower)
    return token.word.category != "PROPN" and any(reading.category == token.word.category for reading in readings)


def has_opening_capital(token: Token, sentence: Sentence, lexicon: Lexicon) -> bool:
    """Whether the token has a capital because it opens a sentence or a quotation."""
    if not token.text[:1].isupper():
        return False
    before = sentence.tokens[: token.index]
    if all(other.kind == "punctuation" for other in before):
        return True
    return before[-1].kind == "punctuation" and before[-1].text != "," and _lowers(token, lexicon)
