"""Reads text in the encodings that Windows and spreadsheets save."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening import limits

_BLOCK_LETTERS = 8_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# An accented letter, dash or quote in UTF-8, which no text in Windows-1252 would spell.
_UTF_8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]")
FALLBACK_ENCODING = "cp1252"


def marked_encoding(opening: bytes) -> str | None:
    """What a byte-order mark says, or the zero bytes that UTF-16 has beside plain letters."""
    for mark, encoding in _MARKS:
        if opening.startswith(mark):
            return encoding
    sample = opening[:400]
    for zeros, letters, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        if sample[zeros::2].count(0) > len(sample) / 4 and 0 not in sample[letters::2]:
            return encoding
    return None


def encoding_of(path: Path, given: str | None) -> str:
    with path.open("rb") as stream:
        if known := marked_encoding(stream.read(400)) or given:
            return known
        stream.seek(0)
        decoder, has_utf_8 = codecs.getincrementaldecoder("utf-8")(), False
        try:
            while block := stream.read(1 << 20):
                has_utf_8 |= not block.isascii() and bool(_UTF_8_LETTER.search(block))
                decoder.decode(block)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            if has_utf_8:
                raise UnreadableError("it mixes UTF-8 with another encoding.") from None
            return FALLBACK_ENCODING
    return "utf-8"


def text_blocks(path: Path, encoding: str) -> Iterator[str]:
    """Whole lines, a few megabytes at a time, each ended by '\\n' whatever ended it in the file."""
    lines_read = 0
    try:
        with path.open(encoding=encoding) as stream:
            while block := stream.read(_BLOCK_LETTERS):
                rest = stream.readline(limits.LINE_BYTES + 1)
                block += rest
                if "\0" in block:
                    line = lines_read + block.count("\n", 0, block.index("\0")) + 1
                    raise UnreadableError("this is not text: it holds a zero byte.", line)
                lines_read += block.count("\n")
                if len(rest) > limits.LINE_BYTES:
                    raise line_too_long(lines_read + 1)
                block = block.replace("\ufeff", "").removesuffix("\x1a")
                yield block if block.endswith("\n") else block + "\n"
    except UnicodeError:
        raise UnreadableError(f"this is not text in {encoding}. Name it with --encoding.") from None


def line_too_long(line: int) -> UnreadableError:
    return UnreadableError(f"it is longer than the limit of {limits.LINE_BYTES:,} bytes.", line)
