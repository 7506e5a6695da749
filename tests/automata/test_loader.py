import pytest

from archipel import ArchipelError, Checker

GOOD = """\
group: trials
automata:
  - id: trial
    type: agreement
    topic: articles
    match: "word:@NOUN[human]"
    unless:
      - why: a title
        followed-by: PROPN
    fix: "{word number=plur}"
    message: {en: "{word} is wrong."}
    wrong: ["Two [boy → boys] came."]
    right: [Two cats came.]
"""


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("@NOUN", "@NOUNS", 6, "nearest: 'NOUN'"),
        ("[human]", "[humen]", 6, "nearest: 'human'"),
        ("[human]", "[numbr=sing]", 6, "nearest: 'number'"),
        ("[human]", "[number=plural]", 6, "nearest: 'plur'"),
        ("[human]", "[human !human]", 6, "can never match"),
        ("[human]", "[VERB]", 6, "can never match"),
        ("[human]", "[word=don't]", 6, "can never match"),
        ("[human]", "{3,1}", 6, "can never match"),
        ("[human]", "[human] START", 6, "can never match"),
        ("[human]", "[human", 6, "cannot read"),
        ("[human]", " (ADJ?)*", 6, "cannot be repeated"),
        ("[human]", " (((ADJ{99}){99}){99})", 6, "too large"),
        ("[human]", " @ADJ", 6, "stands once"),
        ("[human]", " <subjet>", 6, "nearest: 'subject'"),
        ("[human]", " " + "(" * 500, 6, "nested too deeply"),
        ("@NOUN", "NOUN", 6, "no anchor"),
        ("[human]", "?", 6, "no anchor"),
        ("followed-by", "folowed-by", 8, "nearest: 'followed-by'"),
        ("why: a title\n        ", "", 8, "says `why`"),
        ("{word number", "{wrod number", 10, "nearest: 'word'"),
        ('"{word number=plur}"', "{word number=plur}", 10, "needs quotes"),
        ("{word} is", "{word is", 11, "brace"),
        ("    fix:", "    fixe:", 10, "nearest: 'fix'"),
        ("topic: articles", "topic: article", 5, "nearest: 'articles'"),
        ("    right: [Two cats came.]\n", "", 3, "`right` is missing"),
        ("[boy → boys]", "boy", 12, "needs one mark"),
        ("    type: agreement\n", "    type: agreement\n    type: tense\n", 5, "stands twice"),
        ("  - id", "\t- id", 3, "not valid YAML"),
        ("group:", "version: 2\ngroup:", 1, "version 2"),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_line(tmp_path, old, new, line, said):
    path = tmp_path / "mine.yaml"
    path.write_text(GOOD.replace(old, new), encoding="utf-8")
    with pytest.raises(ArchipelError) as error:
        Checker(rules=tmp_path)
    assert str(error.value).startswith(f"{path}:{line}: ")
    assert said in str(error.value)


def test_a_changed_file_is_read_again(tmp_path):
    path = tmp_path / "mine.yaml"
    for text, spans in [(GOOD, ["boy"]), (GOOD.replace("[human]", "[animal]"), ["cat"])]:
        path.write_text(text, encoding="utf-8")
        assert [f.text for f in Checker(rules=path, only="trials").check("The boy has a cat.")] == spans


def test_yaml_booleans_stay_words(automaton, tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text(GOOD.replace("followed-by: PROPN", "followed-by: on"), encoding="utf-8")
    assert [f.text for f in Checker(rules=path, only="trials").check("The boy on the bus saw a girl.")] == ["girl"]


def test_the_first_version_of_the_format_still_loads(request):
    sample = request.config.rootpath / "tests" / "formats" / "automata-v1.yaml"
    found = Checker(rules=sample, only="sample").check("She fancy tea. We rely of luck, for sure.")
    assert [(finding.rule, finding.suggestions) for finding in found] == [
        ("sample-agreement", ["fancies"]),
        ("sample-table", ["on", "upon"]),
    ]
