"""Every row of every table can fire: a sentence is generated from the row's pattern, and checked as any text is."""

import random
from functools import cache
from pathlib import Path

from archipel.automata import syntax
from archipel.automata.arcs import Arc
from archipel.automata.examples import parse_example
from archipel.automata.tables import in_pattern
from archipel.resources.data_files import read_yaml

TRIES = 400
# Words and phrases for the arcs that name none, besides those of the automaton's own examples.
FILLERS = {
    "en": """I saw the old house. She has a very good idea. We are happy today. They will visit my friend in Paris.
        He was working at school on Monday. You can eat two apples and some bread. It is cold, but people like it.
        The children have bought this book for three days. Tom really wants to help us. Is the water better than milk?
        Many students were invited to an exam in May 2020 at 5 o'clock. Our teacher gave them the best advice quickly.
        If he does not come, who said that these shops opened last week? I don't know what happened
        there after six hours.""",
    "fr": "Il a vu la vieille maison. Nous sommes très contents de ces livres. Elle va manger un bon gâteau à Paris.",
}
BEFORE = {
    "en": [
        "",
        "We",
        "It is",
        "They saw",
        "I want to",
        "He has",
        "The",
        "She likes the",
        "We met",
        "I have a",
        "This is a",
    ],
    "fr": ["", "Il", "Elle a", "Il voit", "C'est", "Il veut"],
}
AFTER = {
    "en": ["", "it", "today", "is good", "the house", "us", "to go", "people"],
    "fr": ["", "ici", "est là", "la maison"],
}
FRONTS = {"NP": ["", "the", "a", "my"], "VG": ["", "", "have", "is", "will"], "PP": ["in the", "of", "for a"]}


class Writer:
    """Writes words that a pattern may match. It does not heed what a pattern forbids: the check that follows does."""

    def __init__(self, checker, automaton, scope):
        self._dictionary, self._scope, self._spec = checker.dictionary, scope, automaton.spec
        self._lang = checker.settings.lang
        self.examples = [parse_example(example).text for example in automaton.spec["wrong"]]
        self._sentences = checker.analyse("\n\n".join([*self.examples, *automaton.spec["right"], FILLERS[self._lang]]))
        self._fitting = cache(self._fitting)
        self.settings = []  # what stands around the match in each example

    def sentence(self, row, chance):
        patterns = self._spec["match"] if isinstance(self._spec["match"], list) else [self._spec["match"]]
        words = self._words(self._scope.parse(in_pattern(chance.choice(patterns), row)), chance)
        before, after = chance.choice(BEFORE[self._lang]), chance.choice(AFTER[self._lang]) + chance.choice("...?")
        if self.settings:
            before = chance.choice([before, chance.choice(self.settings)[0]])
            after = chance.choice([after, chance.choice(self.settings)[1]])
        for condition in in_pattern(self._spec.get("if", []), row):
            for key in condition.keys() & {"followed-by", "later", "preceded-by", "earlier", "sentence-has"}:
                more = self._words(self._scope.parse(condition[key]), chance)
                if chance.random() < 0.7:
                    words = f"{more} {words}" if key in ("preceded-by", "earlier") else f"{words} {more}"
        text = " ".join(f"{before} {words} {after}".split())
        for clinging in (",", ".", "?", "!", "'s", "n't"):
            text = text.replace(f" {clinging}", clinging)
        return text[:1].upper() + text[1:] if chance.random() < 0.8 else text

    def _words(self, tree, chance):
        written = []
        self._write(tree, chance, written)
        return " ".join(written)

    def _write(self, tree, chance, written):
        match tree:
            case Arc():
                written += chance.choice(self._fitting(tree) or [""]).split()
            case syntax.Sequence():
                for item in tree.items:
                    self._write(item, chance, written)
            case syntax.Choice():
                self._write(chance.choice(tree.items), chance, written)
            case syntax.Repeat():
                for _ in range(tree.least or chance.random() < 0.2):
                    self._write(tree.item, chance, written)
            case syntax.Look() if tree.negated or chance.random() < 0.3:
                pass
            case syntax.Look(forward=False):
                behind = self._words(tree.item, chance).split()
                written[:0] = behind[: max(len(behind) - len(written), 0)]
            case _:
                self._write(tree.item, chance, written)

    def _fitting(self, arc):
        named = [
            fact.partition("=")[2] for facts in arc.wanted for fact in facts if fact.startswith(("word=", "lemma="))
        ]
        categories = self._scope.vocabulary.categories
        spellings = {cased for name in named for cased in (name, name.capitalize())}
        forms = {form for name in spellings for each in categories for form, _ in self._dictionary.paradigm(name, each)}
        fitting = {form for form in {*forms, *named} for each in categories if self._can_be(arc, form, each)}
        phrases = sorted(f"{front} {form}" for form in fitting for front in FRONTS.get(arc.island, [""]))
        for sentence in self._sentences:
            tokens = sentence.tokens
            nodes = [island for island in sentence.islands if island.kind == arc.island] if arc.island else tokens
            spans = [(n.first, n.last) if arc.island else (n.index, n.index) for n in nodes if arc.accepts(n, tokens)]
            phrases += [sentence.text_of(*span) if span[0] else sentence.text_of(*span).lower() for span in spans]
        return (
            list(dict.fromkeys(phrases)) or [form for form in self._common() if self._in_any_category(arc, form)][:20]
        )

    def _can_be(self, arc, form, category):
        readings = self._dictionary.readings(form)
        is_listed = not readings or category in {reading.category for reading in readings}
        return is_listed and arc.accepts_word(self._dictionary.word(form, category))

    def _in_any_category(self, arc, form):
        return any(self._can_be(arc, form, reading.category) for reading in self._dictionary.readings(form))

    def _common(self):
        return common_forms(self._dictionary)


@cache
def common_forms(dictionary):
    forms = [form for form in dictionary.forms() if dictionary.frequency(form) >= 4.2]
    return sorted(forms, key=lambda form: (-dictionary.frequency(form), form))


def rows_that_never_fire(checker, automaton):
    workbench, file = checker.workbench, read_yaml(Path(automaton.path))
    classes = {
        name: words if isinstance(words, str) else " ".join(words) for name, words in file.get("classes", {}).items()
    }
    writer = Writer(checker, automaton, syntax.Scope(workbench.vocabulary, file.get("patterns", {}), classes))
    detector = checker._pipeline.detector_of([automaton])
    waiting = {automaton.rule(number): random.Random(str(row)) for number, row in enumerate(automaton.rows)}
    texts = writer.examples
    for _ in range(TRIES):
        for sentence in checker.analyse("\n\n".join(texts)):
            for rule, match in detector.matches(sentence):
                if detector.candidate(rule, match) and waiting.pop(rule, None) and texts is writer.examples:
                    source, first, last = sentence.source, sentence.tokens[match.first], sentence.tokens[match.last]
                    writer.settings.append((source[sentence.start : first.start], source[last.end : sentence.end]))
        texts = [writer.sentence(rule.row, chance) for rule, chance in waiting.items()]
        if not texts:
            break
    return [f"{automaton.id}: {list(rule.row.values())}" for rule in waiting]


def test_each_row_of_a_table_fires_on_a_generated_sentence_or_an_example(its_checker, its_detectors):
    tables = [automaton for automaton in its_detectors if automaton.rows[0]]
    dead = [row for automaton in tables for row in rows_that_never_fire(its_checker, automaton)]
    assert not dead, "\n".join(["mend these rows, or give each a `wrong` example:", *dead])
