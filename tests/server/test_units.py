import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from archipel.server.units import Units

texts = st.text("ab é€😀\n", max_size=12)


@pytest.mark.parametrize(
    ("encoding", "codec", "size"), [("utf-8", "utf-8", 1), ("utf-16", "utf-16-le", 2), ("utf-32", "utf-32-le", 4)]
)
@settings(derandomize=True, deadline=None)
@given(text=texts)
def test_units_count_as_the_codec_does(encoding, codec, size, text):
    units = Units(text, encoding)
    for offset in range(len(text) + 1):
        counted = len(text[:offset].encode(codec)) // size
        assert (units.from_offset(offset), units.to_offset(counted)) == (counted, offset)


def test_the_middle_of_an_emoji_is_its_start():
    assert Units("a😀b").to_offset(2) == 1
