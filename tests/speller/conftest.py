import pytest

from archipel import Checker


@pytest.fixture(scope="session")
def speller(session_home):
    """Gives the speller's own findings in a text, with any settings."""
    checker = Checker(only=["spelling"])

    def findings(text, **settings):
        changed = checker.changed(**settings) if settings else checker
        return [found for found in changed.check(text) if found.rule not in changed.workbench.automata]

    return findings
