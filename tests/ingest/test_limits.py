"""Past a limit, a file is refused before it can fill the memory."""

import gzip
import io
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from tests.support.parsing import parse

MEMORY_CAP_BYTES = 1_500_000_000
CAPPED = (
    f"import resource; resource.setrlimit(resource.RLIMIT_DATA, ({MEMORY_CAP_BYTES},) * 2);"
    "from bidtrace.cli import main; main()"
)


def zipped(name: str, content: bytes) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return stream.getvalue()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux caps a process's memory so")
def test_each_limit_refuses_under_a_memory_cap(home, tmp_path):
    folder = tmp_path / "in"
    folder.mkdir()
    nested = b"party_id\nP\n"
    for name in ("parties.csv", "a.zip", "b.zip", "c.zip"):
        nested = zipped(name, nested)
    cases = {
        "bomb.csv.gz": (gzip.compress(b"\n" * 10_000_000) * 200, "expands past the limit"),
        "bomb.zip": (zipped("bids.csv", b"\n" * 60_000_000), "expands past the limit"),
        "nested.zip": (nested, "nested deeper than the limit"),
        "long.csv": (b"x" * 30_000_000, "line 1: it is longer than the limit"),
        "wide.csv": ((b"," * 9_000 + b"\n") * 3_000, "line 1: it has more than the limit of 500"),
        "huge.csv": (b"", "larger than the limit"),
    }
    for name, (content, _) in cases.items():
        (folder / name).write_bytes(content)
    with (folder / "huge.csv").open("r+b") as sparse:
        sparse.truncate(5_000_000_000)

    command = [sys.executable, "-c", CAPPED, "load", folder, "--home", home.root]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)

    assert done.returncode == 2, done.stderr
    for name, (_, cause) in cases.items():
        assert any(name in line and cause in line for line in done.stderr.splitlines()), name


def test_a_formula_that_was_never_calculated_is_not_read_as_blank():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["party_id", "affiliate_group"])
    book.active.append(["P", "=A2"])
    book.save(stream)
    assert "never calculated" in parse("parties.xlsx", stream.getvalue()).faults


@pytest.mark.parametrize(
    "content",
    [
        zipped("bids.csv", b"generator_id\n" * 99)[:-30],
        gzip.compress(b"generator_id\n" * 99)[:-9],
        zipped("[Content_Types].xml", b"<Types"),
        b"PAR1 and no more",
        b"\xd0\xcf\x11\xe0 and no more",
    ],
    ids=["zip", "gzip", "xlsx", "parquet", "xls"],
)
def test_a_damaged_file_is_called_damaged(content):
    assert "damaged" in parse("bids.csv", content).faults
