"""A table is read as people type it, and as spreadsheets save it."""

import pytest

from inpaintbench import InpaintbenchError
from inpaintbench.files.typed_tables import read_typed


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "a.csv").write_bytes(text.encode(encoding))
        return read_typed(tmp_path / "a.csv", ["name", "value"], ["value"])

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "name,value\nZoë,31.25",
        "name;value\r\nZoë;31,25\r\n;\r\n",
        "sep=;\nValue;Name\n31,25;Zoë\n",
        "name\tvalue\tRemarks\n# From page 4\n Zoë \t31.25\tin bold\n",
        'name, value\n\n"Zoë", "31,25"\n',
    ],
)
def test_each_dialect_gives_the_same_row(read, text, encoding):
    assert read(text, encoding) == [{"name": "Zoë", "value": "31.25"}]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "its first line must be name,value"),
        ("name,value,value\na,1,2", "two columns called value"),
        ("name,value\na,31,25", "row 2 has too many cells"),
        ("name,value,\na,31,25", "row 2 has too many cells"),
        ('name,value\na,"1,234"', "write 1.234 or 1234"),
        ("name,value\na,1\nb,n/a", "row 3 has 'n/a' for a number"),
        ("name,value\n,1", "row 2 has no name"),
    ],
)
def test_what_is_unclear_is_refused_with_its_row(read, text, message):
    with pytest.raises(InpaintbenchError, match=message):
        read(text)
