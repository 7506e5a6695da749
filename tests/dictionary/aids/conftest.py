import pytest

from archipel.dictionary import Dictionary
from archipel.settings import Settings


@pytest.fixture(scope="session")
def ask():
    dictionary = Dictionary("en")
    return lambda aid, query, **settings: aid(query, dictionary, Settings(**{"l1": "fr", **settings}))
