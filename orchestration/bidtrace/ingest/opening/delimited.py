"""Splits CSV and its relatives into cells, keeping each row's line."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.faults import JSON_IS_NOT_READ, NotDataError, UnreadableError
from bidtrace.ingest.opening import limits
from bidtrace.ingest.opening.decoding import line_too_long
from bidtrace.ingest.opening.grid import Grid, block_of, blocks_of, joined, too_wide

_DELIMITERS = ",;\t|"
_LINES_SAMPLED = 100
_QUOTED = re.compile(r'"[^"]*"')
_JSON = re.compile(r'\s*(\[\s*)*\{\s*["}]|\s*\[\s*(\[|"|\]\s*$)')
_WEB_PAGE = re.compile(r"\s*<(!doctype|html|\?xml|head|body)", re.IGNORECASE)


def read_delimited(blocks: Iterator[str]) -> Grid:
    first = next(blocks, "\n")
    if _WEB_PAGE.match(first):
        raise UnreadableError("this is a web page, not data. The download may have failed.")
    if _JSON.match(first):
        raise NotDataError(JSON_IS_NOT_READ)
    delimiter = _delimiter(first)
    return Grid(joined(_split(chain([first], blocks), delimiter)), delimiter)


def _delimiter(text: str) -> str:
    """The one on the most lines: a header has no decimal commas, and a title may have anything."""
    lines = _QUOTED.sub("", text[: limits.LINE_BYTES]).split("\n")
    lines = [line for line in lines if line and not line.startswith("# ")][:_LINES_SAMPLED]

    def presence(delimiter: str) -> tuple[int, int]:
        counts = [line.count(delimiter) for line in lines]
        return len(counts) - counts.count(0), sum(counts)

    return max(_DELIMITERS, key=presence)


def _split(blocks: Iterator[str], delimiter: str) -> Iterator[pa.Table]:
    """Arrow splits plain lines. From the first quote that matters, the csv module takes over."""
    mark = rf"\x{ord(delimiter):02x}"
    cell = f'(?: *"[^"{mark}]*" *|[^"{mark}]*)'
    first_line = 1
    for text in blocks:
        lines = _lines(text, first_line)
        if '"' in text:
            if not pc.all(pc.match_substring_regex(lines, f"^{cell}(?:{mark}{cell})*$")).as_py():
                yield from blocks_of(_records(chain([text], blocks), delimiter, first_line))
                return
            lines = pc.replace_substring(lines, '"', "")
        numbers = np.arange(first_line, first_line + len(lines), dtype=np.int32)
        yield block_of(pc.split_pattern(lines, delimiter), pa.array(numbers))
        first_line += len(lines)


def _lines(text: str, first_line: int) -> pa.Array:
    lines = pc.split_pattern(pa.array([text[:-1]]), "\n").values
    lengths = pc.binary_length(lines).to_numpy()
    if lengths.max() > limits.LINE_BYTES:
        raise line_too_long(first_line + int(lengths.argmax()))
    return lines


def _records(
    blocks: Iterable[str], delimiter: str, first_line: int
) -> Iterator[tuple[int, list[str]]]:
    padding = re.compile(f'(?<=") +(?=[{delimiter}]|$)')
    lines = (padding.sub("", line) + "\n" for text in blocks for line in text[:-1].split("\n"))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for cells in reader:
            if len(cells) > limits.COLUMNS:
                raise too_wide(line)
            if sum(map(len, cells)) > limits.LINE_BYTES:
                raise line_too_long(line)
            yield line, cells
            line = first_line + reader.line_num
    except csv.Error as fault:
        raise UnreadableError(f"a quotation mark is not closed properly ({fault}).", line) from None
