import csv
import io
from pathlib import Path

import pytest

ESSAYS = {
    "Odile_pets_2026-01-10.txt": "He eat fish every day. I like the zebra becuase it is quiet. We made a photo.",
    "Odile_towns_2026-02-10.txt": "The town is quiet. My friend Bastien lives there.",
    "Bastien_pets_2026-01-10.txt": "My friend Odile has a freind in Wales.",
}


@pytest.fixture
def write(archipel):
    def write_file(name, text):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")

    return write_file


@pytest.fixture
def essays(write):
    """A folder with a profile that keeps the findings to three: freind, then eat and becuase."""
    for name, text in ESSAYS.items():
        write(f"essays/{name}", text)
    write("essays/archipel.yaml", "only: [agreement, spelling]\n")


@pytest.fixture
def teacher(archipel, essays):
    """Runs `archipel class` on a class that holds the essays."""
    assert archipel("class", "add", "essays").status == 0
    return lambda *arguments, **more: archipel("class", *arguments, **more)


@pytest.fixture
def rows(archipel):
    """The exported findings, cut down to some columns."""

    def exported(*columns, flags=()):
        table = csv.DictReader(io.StringIO(archipel("class", "export", *flags).out.removeprefix("\ufeff")))
        return [tuple(row[column] for column in columns) for row in table]

    return exported
