"""Fuzz targets: python tests/fuzz/targets.py rules|text|markup -max_total_time=120 (needs `pip install atheris`).

Each turns bytes into a choice among pieces that mean something to its parser, and fails if a promise is broken.
"""

import json
import os
import sys
import tempfile
from functools import cache
from itertools import count
from pathlib import Path

WORDS = "the a he she they is was has go goes went to not n't and of dog dogs very big John I i do".split()  # noqa: SIM905
ARCS = [
    *WORDS,
    *["NOUN", "VERB", "DET", "PRON", "NP", "VG", "PP", "UNIT", "ANY", "START", "END", "NP|PRON", "don't", '","', '"."'],
    *["VERB[form=past]", "[any-reading NOUN]", "[!human]", "NP[number=plur]", "NP[first.word=the]", "VG[finite]"],
    *["[in=NP]", "[clause-start]", "[space=none]", "[spelled=*s]", "[mine]", "[mine|clause-start]", "<own>", "$one"],
    *["[in=NP clause-start]", "NP[number=plur role=subject]", "[any-reading VERB form!=base]"],
]
DEBRIS = [*"()[]{}<>|@:?*+!=\"'$.,#\\-\n\té\x00", "{0}", "{3,1}", "{999}", "x:", "before(", "word=", "first.", "$two"]
REPEATS = ["", "", "", "", "?", "*", "+", "*?", "{2}", "{0,2}"]
OPENINGS = ["(", "(", "before(", "after(", "not-before(", "not-after("]
REFERENCES = ["x", "x", "y", "x.head", "y.first", "x.last", "x.NP", "y.VG", "x..y", "y..x", "x.NP.first"]
SETTINGS = ["", "", "form=past", "number=plur", "agree=y", "like=y", "lemma=be", "as=ADV", "shape=upper", "replace=a>"]
CONTEXTS = ["followed-by", "preceded-by", "later", "earlier", "sentence-has"]
SENTENCES = "The very big dog of John goes, and they don't go. I was not to do a thing! He has the dogs\n\nhe went"
PIECES = [
    *WORDS,
    *"  \n\r\t.,;:!?\"'’“”«»()[]-–—/@#%&*_…\xa0\xad\u200b\u0301\u2028\ufeff\ufffc\x00\ud800éİßŉ²٣中😀",
    *["\n\n", "...", "'s", "'ll", "Mr.", "e.g.", "U.S.", "3.5", "1st", "10h30", "http://", "www.", ".com", "- ", "1. "],
    *["Dear Sir,", "Yours,", "recieve", "informations", "goed", "alot", "an", "more", "have", "been", "x" * 90],
]
MARKUP = {
    "a.txt": "[archipel: off]|[archipel: on]|[archipel: ignore x]|[|\f",
    "a.md": "*|**|_|`|```|[|](u)|![|[^1]|[^1]: |\n> |\n- |\n# |\n---\n|\n    |<b>|<!--|-->|$|$$|&amp;|\\|<http://a>|~~",
    "a.html": "<p>|</p>|<b>|</b>|<br>|<li>|<pre>|<code>|<script>|<!--|-->|<![CDATA[|<?|<|>|&|&amp;|&#|<a b='|'>",
    "a.tex": r"\emph{|{|}|$|$$|\[|\]|%|\\|\|\'|~|``|''|\item|\begin{|\end{|itemize}|verbatim}|\verb|\footnote{|\cite[",
}
_numbers = count()


class Dice:
    """Draws from the fuzzer's bytes, and always the first choice once they run out."""

    def __init__(self, data):
        self._bytes = iter(data)

    def below(self, limit):
        return next(self._bytes, 0) % limit

    def pick(self, choices):
        return choices[self.below(len(choices))]

    def damaged(self, text):
        if self.below(16) < 15:
            return text
        at = self.below(len(text) + 1)
        return text[:at] + self.pick(DEBRIS) + text[at + self.below(3) :]

    def item(self, depth=0):
        if depth > 3 or self.below(5) < 4:
            return self.pick(ARCS) + self.pick(REPEATS)
        return f"{self.pick(OPENINGS)}{self.pattern(depth + 1)}{self.pick(['', ' | ' + self.item(depth + 1)])})"

    def pattern(self, depth=0):
        return self.damaged(" ".join(self.item(depth) for _ in range(1 + self.below(2))))

    def template(self):
        parts = [f"{{{self.pick(REFERENCES)} {self.pick(SETTINGS)}}}", self.pick(WORDS), "", ",", "$one"]
        return self.damaged(" ".join(self.pick(parts) for _ in range(1 + self.below(2))))

    def condition(self):
        one, other = self.pick(REFERENCES), self.pick(REFERENCES)
        tests = [{self.pick(CONTEXTS): self.pattern()}, {self.pick(["is", "contains"]): {one: self.pattern()}}]
        tests += [{self.pick(["agree", "disagree", "same-lemma"]): [one, other]}, {"matched": one}]
        return {"why": "so", **self.pick(tests)}


@cache
def _checker(lang):
    from archipel import Checker

    return Checker(lang)


def rule_file(dice):
    match = dice.damaged(f"{dice.pick(['', dice.item()])} x:@{dice.pick(ARCS)} y:({dice.item()})")
    spec = {"id": "fuzzed", "match": match, "table": {"columns": ["one"], "rows": [["the"], [dice.pattern()]]}}
    spec[dice.pick(["unless", "if"])] = [dice.condition() for _ in range(dice.below(2))]
    file = {"patterns": {"own": dice.pick(["NP", "<own>", "@a"][: 1 + dice.below(64) // 21])}, "automata": [spec]}
    file["classes"] = {"mine": "dog go"}
    if dice.below(4) == 3:
        file["pass"] = "Builds."
        spec |= {"examples": ["[a]"], "span": dice.pick(REFERENCES), "head": dice.pick(REFERENCES)}
        spec |= dice.pick([{"build": "NP"}, {"build": "PP"}, {"set": {"number": "{y}"}}])
    else:
        file |= {"group": "fuzzed", "type": "agreement", "topic": "articles"}
        spec |= {"message": {"en": dice.template()}, "wrong": ["[a → b]"], "right": ["b"]}
        spec["fix"] = dice.pick([dice.template(), {dice.pick(REFERENCES): dice.template(), "y": dice.template()}])
        spec["underline"] = dice.pick(REFERENCES)
    if dice.below(8) == 7:
        target = dice.pick([spec, file, spec["table"]])
        target[dice.pick(list(target))] = dice.pick(["", [], {}, [[]], [{}], {"a": []}, ["a"], "a", {"a": "b"}])
    return dice.damaged(json.dumps(file, ensure_ascii=False))


def rules(data, folder):
    """A rule file is refused in one line, or it runs; and the index hides none of its matches."""
    from archipel import ArchipelError
    from archipel.automata.detector import Detector
    from archipel.automata.loader import load_file
    from archipel.chunker.chunker import Chunker
    from archipel.chunker.noun_phrases import NounPhraseModel

    path = folder / f"{next(_numbers)}.yaml"
    path.write_text(rule_file(Dice(data)), encoding="utf-8")
    vocabulary = _checker("en").workbench.vocabulary
    try:
        (automaton,) = load_file(path, vocabulary)
    except ArchipelError as error:
        assert str(error).startswith(str(path)) and "\n" not in str(error)
        return
    sentences = _checker("en").analyse(SENTENCES)
    if "group" not in automaton.spec:
        Chunker(vocabulary, NounPhraseModel(vocabulary.folder), [[automaton]]).chunk(sentences)
        return
    detector = Detector([automaton], vocabulary, vocabulary.dictionary, None)
    for sentence in sentences:
        assert {(rule, match.anchor) for rule, match in detector.matches(sentence)} == _anchors(automaton, sentence)
        for candidate in detector.propose([sentence])[0]:
            assert 0 <= candidate.start < candidate.end <= sentence.end - sentence.start


def _anchors(automaton, sentence):
    """Where the automaton matches, found without the index."""
    found = set()
    for rule, machine in map(automaton.pattern, automaton.signatures):
        kind = machine.anchor.island
        for node in [island for island in sentence.islands if island.kind == kind] if kind else sentence.tokens:
            if (match := machine.match(node, sentence)) and not rule.obstacle(match):
                found.add((rule, node))
    return found


def text(data, _folder):
    """Tokens are in order and leave out no letter; findings are in order and change something."""
    dice = Dice(data)
    checker = _checker(dice.pick(["en", "en", "en", "fr"]))
    cases, gaps = [str, str, str.upper, str.capitalize], [" ", " ", ""]
    written = "".join(dice.pick(cases)(dice.pick(PIECES)) + dice.pick(gaps) for _ in range(len(data) // 3))
    end = 0
    for sentence in checker.sentences(written):
        for token in sentence.tokens:
            assert token.text and end <= token.start < token.end, ascii(written)
            assert not any(map(str.isalpha, written[end : token.start])), ascii(written)
            end = token.end
    assert not any(map(str.isalpha, written[end:])), ascii(written)
    end = 0
    for finding in checker.check(written):
        assert end <= finding.start < finding.end <= len(written), ascii(written)
        assert finding.message and finding.text not in finding.suggestions, ascii(written)
        end = finding.end


def markup(data, _folder):
    """A file is refused in one line, or its findings point into it, and its sure fixes can be written."""
    from archipel import ArchipelError
    from archipel.documents import parse_document

    dice = Dice(data)
    name = dice.pick(list(MARKUP))
    kinds = [
        MARKUP[name].split("|"),
        [" ", " ", "\n", "\r\n", "\n\n"],
        ["a apple", "recieve", "he go", "the the"],
        PIECES,
    ]
    source = "".join(dice.pick(dice.pick([kinds[0], *kinds])) for _ in range(len(data) // 3)).encode(errors="ignore")
    try:
        document = parse_document(source, name)
    except ArchipelError as error:
        assert str(error).startswith(name) and "\n" not in str(error), source
        return
    assert document.fixed([]) == source
    end = 0
    for finding in document.check(_checker("en")):
        assert end <= finding.start and document.source[finding.start : finding.end] == finding.text, source
        end = finding.end
    parse_document(document.fixed(document.sure_fixes(_checker("en"))), name)


if __name__ == "__main__":
    import atheris

    with atheris.instrument_imports(include=["archipel"]), tempfile.TemporaryDirectory() as scratch:
        target = {"rules": rules, "text": text, "markup": markup}[sys.argv.pop(1)]
        for lang in ("en", "fr"):
            _checker(lang)
        os.environ["ARCHIPEL_HOME"] = scratch  # keeps thousands of compiled rule files out of the user's cache
        atheris.Setup([*sys.argv, "-max_len=200", "-len_control=0"], lambda data: target(data, Path(scratch)))
        atheris.Fuzz()
