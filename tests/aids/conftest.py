import pytest

from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.resources.packs import find_language


@pytest.fixture(scope="session")
def ask():
    dictionary = Dictionary(find_language("en"))
    return lambda aid, query, **settings: aid(query, dictionary, Settings(**{"l1": "fr", **settings}))
