import pytest

from archipel import ArchipelError, Checker


@pytest.fixture(scope="session")
def deep(session_home):
    pytest.importorskip("onnxruntime", reason='deep mode needs `pip install ".[deep]"`')
    return Checker(deep=True)


@pytest.fixture
def refusal():
    def message(**options):
        with pytest.raises(ArchipelError) as error:
            Checker(deep=True, **options).check("We sat down there.")
        return str(error.value)

    return message
