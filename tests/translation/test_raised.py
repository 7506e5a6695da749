import ast
import re
from collections import defaultdict

import pytest

from archipel.translation.raised import PACKAGE, calls, phrases, takes_phrase

# Python's own errors are for programmers, or are caught and reworded.
NOT_SHOWN = {"AttributeError", "KeyError", "ModuleNotFoundError", "RuntimeError", "TypeError", "ValueError"}
# Which argument a user reads.
SHOWN = dict.fromkeys(
    ["BadParameter", "known_name", "missing_extra", "notify", "require", "_require", "unknown_name"], 0
)
SHOWN |= {"HTTPException": 1, "placed": 1, "refuse_past": 3}


def is_bare(node):
    match node:
        case ast.Constant(str(text)):
            return bool(re.search("[a-z]", re.sub(r"\{\w+\}", "", text)))
        case ast.JoinedStr() | ast.BinOp() | ast.BoolOp():
            return any(map(is_bare, ast.iter_child_nodes(node)))
        case ast.IfExp():
            return is_bare(node.body) or is_bare(node.orelse)
    return False


def shows_bare_text(name, call):
    if name in SHOWN:
        return any(map(is_bare, call.args[SHOWN[name] :][:1]))
    if not takes_phrase(name) or name in NOT_SHOWN:
        return False
    if len(call.args) == 2:  # only plain literals can be found for translation
        return not all(isinstance(part, ast.Constant) for part in call.args) and any(map(is_bare, call.args))
    return any(map(is_bare, call.args))


def test_no_error_is_raised_with_text_that_has_no_id():
    bare = [f"{path.relative_to(PACKAGE)}:{call.lineno}" for path, name, call in calls() if shows_bare_text(name, call)]
    assert not bare, 'write ArchipelError("an-id", "{path}: the English", path=path), or use a Phrase'


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('ArchipelError(f"{path}: is empty")', True),
        ('RuleError("is empty" if empty else other)', True),
        ('ArchipelError("empty", f"{path}: is empty")', True),
        ('unknown_name("colour", name, valid)', True),
        ('ArchipelError("empty", "{path}: is empty", path=path)', False),
        ('placed(f"{path}:{line}", error)', False),
    ],
)
def test_bare_text_is_told_from_a_phrase(source, expected):
    call = ast.parse(source, mode="eval").body
    assert shows_bare_text(call.func.id, call) is expected


def test_an_id_has_one_english_text():
    texts = defaultdict(set)
    for name, english in phrases():
        texts[name].add(english)
    assert texts["read-only"] == {"{path}: the file is read-only"}
    assert not {name: found for name, found in texts.items() if len(found) > 1}


def test_each_phrase_is_given_the_values_of_its_blanks():
    for path, name, call in calls():
        if takes_phrase(name) and len(call.args) == 2 and isinstance(english := call.args[1], ast.Constant):
            blanks = set(re.findall(r"(?<!\{)\{(\w+)[!:}]", english.value))
            assert blanks == {value.arg for value in call.keywords}, f"{path}:{call.lineno}"
