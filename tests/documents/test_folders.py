import os
from pathlib import Path

import pytest

from archipel.core.errors import ArchipelError
from archipel.documents import read_document, walk
from archipel.documents.limits import MAX_TEXT


@pytest.fixture
def tree(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def tree(names):
        for name in names.split():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).touch()

    return tree


def walked(*paths, **options):
    return " ".join(path.as_posix() for path in walk(paths, **options))


def test_a_folder_gives_its_documents_by_name_without_hidden_ones(tree):
    tree("b.md a/z.TXT c.docx ~$c.docx .d.txt .e/f.txt g.png h.pdf")
    assert walked(".") == "a/z.TXT b.md c.docx"
    assert walked(".", with_refused=True) == "a/z.TXT b.md c.docx h.pdf"


def test_ignore_files_count_from_the_top_of_the_repository(tree):
    tree(".git/HEAD docs/a.md docs/build/b.md docs/c.txt docs/keep.txt docs/draft.md")
    Path(".gitignore").write_text("build/\n*.txt\n!\n[z-a]\n")
    Path("docs/.archipelignore").write_text("!keep.txt\n/draft.md\n")
    assert walked("docs") == "docs/a.md docs/keep.txt"


def test_a_named_file_is_always_given_but_only_once(tree):
    tree(".a.txt b.txt")
    assert walked(".a.txt", "b.txt", ".", "missing.txt") == ".a.txt b.txt missing.txt"


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs pipes and links")
def test_a_loop_of_links_and_a_pipe_are_passed_over(tree):
    tree("a/b.txt")
    Path("a/up").symlink_to("..")
    os.mkfifo("a/pipe.txt")
    assert walked(".") == "a/b.txt"


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(ArchipelError, match=r"missing\.txt: No such file"):
        read_document(tmp_path / "missing.txt")


def test_a_file_past_the_limit_is_refused(tmp_path):
    with (tmp_path / "big.txt").open("wb") as file:
        file.truncate(MAX_TEXT + 1)
    with pytest.raises(ArchipelError, match="limit of 20 MB"):
        read_document(tmp_path / "big.txt")
