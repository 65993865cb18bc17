"""One file, from its bytes to rows of the declared kinds with each key once."""

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.duplicates import each_key_once
from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.checking.rules import RULES
from bidtrace.ingest.checking.rules.far_dates import warn_of_far_dates
from bidtrace.ingest.faults import Findings, NotDataError, UnreadableError
from bidtrace.ingest.opening import open_grids
from bidtrace.ingest.opening.unpacking import Source
from bidtrace.ingest.options import ReadOptions
from bidtrace.ingest.parsing.readers import read_grid
from bidtrace.ingest.reading import Reading
from bidtrace.project.inputs import SOURCE_COLUMNS, InputKind, input_kinds
from bidtrace.store.sql import identifier, literal

_UNKNOWN = (
    "neither its name nor its header says what it holds. Name it after its kind, as in bids.csv, "
    "or give --kind."
)


def parse_source(source: Source, options: ReadOptions, findings: Findings) -> list[RowsByKind]:
    """The rows of each sheet. Those with a fault are left out, so the rest can still be checked."""
    whole = Reading(source.name, options, findings)
    try:
        grids = [grid for grid in open_grids(source.path, whole) if grid.rows.num_rows]
    except UnreadableError as fault:
        _report(whole, source, fault)
        return []
    sheets = []
    unknown = []
    for grid in grids:
        name = f"{source.name}#{grid.sheet}" if len(grids) > 1 else source.name
        reading = Reading(name, options, findings)
        try:
            found = read_grid(reading, grid)
        except UnreadableError as fault:
            _report(reading, source, fault)
            continue
        if found is None:
            unknown.append(reading)
        elif found:
            kinds = input_kinds()
            sheets.append({k: _finished(reading, source, kinds[k], r) for k, r in found.items()})
    if len(unknown) == len(grids):
        _report(whole, source, NotDataError(_UNKNOWN if grids else "it is empty."))
    else:
        for reading in unknown:
            reading.warn(f"ignored: {_UNKNOWN}")
    return sheets


def _report(reading: Reading, source: Source, fault: UnreadableError) -> None:
    if isinstance(fault, NotDataError) and not source.was_named:
        reading.warn(f"ignored: {fault}")
    else:
        reading.findings.faults.append(fault.at(reading.name))


def _finished(reading: Reading, source: Source, kind: InputKind, rows: pa.Table) -> pa.Table:
    rows = _without_faults(reading, with_every_column(kind, rows))
    if rule := RULES.get(kind.name):
        rows = _without_faults(reading, rule(reading, rows))
    rows = each_key_once(reading, rows, kind.key)
    warn_of_far_dates(reading, kind, rows)
    rows = rows.append_column("source_file", pa.repeat(reading.name, rows.num_rows))
    return rows.append_column("source_sha256", pa.repeat(source.sha256, rows.num_rows))


def with_every_column(kind: InputKind, rows: pa.Table) -> pa.Table:
    """An absent column is a blank one, and a blank cell takes its column's default."""
    defaults = {column.name: column.default for column in kind.columns} | {"withdrawn": False}
    selected = ["cast(source_line as integer) as source_line"]
    for name, sql_type in kind.parsed_types.items():
        if name not in SOURCE_COLUMNS:
            given = identifier(name) if name in rows.column_names else "null"
            default = "null" if defaults[name] is None else literal(defaults[name])
            both = ", ".join(f"cast({value} as {sql_type})" for value in (given, default))
            selected.append(f"coalesce({both}) as {identifier(name)}")
    return query(f"select {', '.join(selected)} from cells", rows)


def _without_faults(reading: Reading, rows: pa.Table) -> pa.Table:
    lines = list(reading.faulty_lines)
    if not lines:
        return rows
    return rows.filter(pc.invert(pc.is_in(rows["source_line"], pa.array(lines, pa.int32()))))
