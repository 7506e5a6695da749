import pytest
import yaml

from archipel import Checker
from archipel.core.edits import apply

FILLER = {
    "id": "trial",
    "group": "trials",
    "type": "agreement",
    "topic": "articles",
    "message": {"en": "Wrong."},
    "wrong": ["[a → b]"],
    "right": ["b"],
}


class Trial:
    """A checker with one automaton switched on."""

    def __init__(self, path):
        self.path = path
        self.checker = Checker(rules=[path], only=["trials"])

    def spans(self, text):
        return [finding.text for finding in self.checker.check(text)]

    def fixed(self, text):
        return apply(text, [(f.start, f.end, f.suggestions[0]) for f in self.checker.check(text)])


@pytest.fixture
def automaton(tmp_path):
    def make(match, file=None, **keys):
        path = tmp_path / f"trial-{len(list(tmp_path.iterdir()))}.yml"
        spec = FILLER | {"match": match} | {key.strip("_").replace("_", "-"): value for key, value in keys.items()}
        path.write_text(yaml.safe_dump({**(file or {}), "automata": [spec]}), encoding="utf-8")
        return Trial(path)

    return make
