from functools import cache

import pytest

from archipel import Checker
from archipel.resources.data_files import yaml_files
from archipel.resources.packs import SHIPPED

checker_for = cache(Checker)


def pytest_generate_tests(metafunc):
    """A test that takes `rule_file` runs once for each shipped file of automata."""
    if "rule_file" in metafunc.fixturenames:
        folders = [
            folder for where in ("*/islands", "*/rules", "*/l1/*/rules") for folder in sorted(SHIPPED.glob(where))
        ]
        names = [path.relative_to(SHIPPED).as_posix() for folder in folders for path in yaml_files(folder)]
        metafunc.parametrize("rule_file", names)


@pytest.fixture
def its_checker(rule_file):
    lang, folder, *rest = rule_file.split("/")
    return checker_for(lang, rest[0] if folder == "l1" else None)


@pytest.fixture
def its_automata(its_checker, rule_file):
    automata = [one for one in its_checker.workbench.automata.values() if one.path == str(SHIPPED / rule_file)]
    assert automata
    return automata


@pytest.fixture
def its_detectors(its_automata):
    return [automaton for automaton in its_automata if "group" in automaton.spec]
