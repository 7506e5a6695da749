import pytest


@pytest.mark.parametrize(
    ("pattern", "text", "spans"),
    [
        ("@cat|dog", "The Cat saw a dog.", ["Cat", "dog"]),
        ("@VERB[lemma=go form=past]", "We go where they went.", ["went"]),
        ("@NOUN[human]", "The teacher has a bike.", ["teacher"]),
        ("@NOUN[!human]", "The teacher has a bike.", ["bike"]),
        ("@don't", "I don’t know.", ["don’t"]),
        ('ANY @","', "Well, we left.", ["Well,"]),
        ('@""" ANY', 'She said "stop.', ['"stop']),
        ("the ADJ{1,2} @NOUN", "The big red bus hit the wall.", ["The big red bus"]),
        ("@NP[number=plur]", "The old dogs bit a man.", ["The old dogs"]),
        ("@NP[first.word=a]", "The old dogs bit a man.", ["a man"]),
        ("@[starts=NP]", "The old dogs bit a man.", ["The", "a"]),
        ("START @ANY", "Dogs bark. Cats purr.", ["Dogs", "Cats"]),
        ("@NOUN not-before(VERB)", "The dog has a bone.", ["bone"]),
        ("after(a) @NOUN", "The dog has a bone.", ["bone"]),
        ("@[spelled=un*y]", "He is unhappy and unkind.", ["unhappy"]),
        ("@(in the end | at last)", "At last it stopped, in the end.", ["At last", "in the end"]),
        ("@VERB[any-reading word=plans]", "The plans are good.", ["plans"]),
        ("@VERB[word=plans]", "The plans are good.", []),
        ("@he ANY*? VERB", "He often says she sings.", ["He often says"]),
        ("@he ANY* VERB", "He often says she sings.", ["He often says she sings"]),
    ],
)
def test_a_pattern_matches(automaton, pattern, text, spans):
    assert automaton(pattern).spans(text) == spans


def test_a_file_names_patterns_and_classes(automaton):
    file = {"patterns": {"pet": "the [furry]"}, "classes": {"furry": "cat dog"}}
    assert automaton("@<pet>", file).spans("The cats saw the bird and the dog.") == ["The cats", "the dog"]


def test_a_barrier_stops_the_search_for_context(automaton):
    trial = automaton("@left", if_=[{"earlier": "because", "barrier": '","'}])
    assert trial.spans("I cried because she left.") == ["left"]
    assert trial.spans("Because I cried, she left.") == []


def test_an_exception_can_look_inside_a_capture(automaton):
    trial = automaton("thing:@NP", unless=[{"why": "it has an adjective", "contains": {"thing": "ADJ"}}])
    assert trial.spans("The old dog has a bone.") == ["a bone"]


def test_words_disagree_only_if_no_readings_agree(automaton):
    trial = automaton("one:@NP other:VERB", if_=[{"disagree": ["one", "other"]}])
    assert trial.spans("He put it down. The sheep are here. The sheep is here. You were late.") == []
    assert trial.spans("He were late. I is late.") == ["He were", "I is"]


def test_each_row_of_a_table_has_its_own_words(automaton):
    table = {"columns": ["verb", "wrong", "right"], "rows": [["rely", "of", "on|upon"], ["look", "out of", "at"]]}
    trial = automaton("@VERB[lemma=$verb] bad:$wrong", table=table, underline="bad", fix="$right")
    found = trial.checker.check("She relies of us. We looked out of it. We looked of it.")
    assert [(finding.text, finding.suggestions) for finding in found] == [("of", ["on", "upon"]), ("out of", ["at"])]


def test_a_pass_of_ones_own_builds_islands_for_later_automata(automaton, tmp_path):
    from archipel import Checker

    (tmp_path / "pass.yaml").write_text(
        "pass: titles\nautomata:\n  - {id: own, match: '@captain ANY', build: UNIT, set: {acts-as: INTJ}, "
        "examples: ['[captain Lee]']}"
    )
    trial = automaton("@UNIT[acts-as=INTJ first.word=captain]")
    assert trial.spans("I met captain Lee.") == []
    assert [f.text for f in Checker(rules=tmp_path, only="trials").check("I met captain Lee.")] == ["captain Lee"]
