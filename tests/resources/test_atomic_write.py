import os

import pytest

from archipel.core.errors import ArchipelError
from archipel.resources.atomic_write import write_atomically


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_atomically(pipe, b"text")
        assert reader.read() == b"text"
    assert pipe.is_fifo()


def test_a_folder_is_refused_by_name(tmp_path):
    with pytest.raises(ArchipelError, match=f"{tmp_path.name}: cannot write"):
        write_atomically(tmp_path, b"text")


def test_a_link_to_itself_becomes_the_file(tmp_path):
    link = tmp_path / "link"
    link.symlink_to(link)
    write_atomically(link, b"text")
    assert link.read_bytes() == b"text"
