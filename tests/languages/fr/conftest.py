import pytest

from archipel import Checker


@pytest.fixture(scope="session")
def french():
    return Checker("fr")
