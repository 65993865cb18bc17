"""Every row of an input that was ever loaded, with the revision that brought it."""

from datetime import date

from bidtrace.project.inputs import InputKind
from bidtrace.store.reading import Reader
from bidtrace.store.revision import holds_days
from bidtrace.store.sql import identifiers, literal, no_rows, scan, within_days

_WHEN = {"loaded_in": "INTEGER", "retracted_in": "INTEGER"}


def history_sql(
    reader: Reader, kind: InputKind, first: date | None = None, last: date | None = None
) -> str:
    """Corrected, withdrawn and retracted rows too. `position` is the order of loading."""
    types = kind.dated_types
    selects = [no_rows(types | _WHEN | {"position": "INTEGER"})]
    files = [(n, file) for n, file in enumerate(reader.revision.files) if kind.name in file.kinds]
    for ended in {file.retracted_in for _, file in files}:
        revision = reader.home.ledger.read(ended - 1) if ended else reader.revision
        held = {file.sha256: (n, file.revision) for n, file in files if file.retracted_in == ended}
        paths = [
            reader.home.tables.path(digest)
            for name, part in revision.inputs[kind.name].items()
            if holds_days(name, first, last)
            for sha256, digest in part.batches
            if sha256 in held
        ]
        loads = ", ".join(f"({literal(sha)}, {n}, {number})" for sha, (n, number) in held.items())
        selects.append(
            f"select {identifiers(types)}, loaded_in, {ended or 'null'}, position "
            f"from ({scan(paths, types)}) "
            f"join (values {loads}) as loads(source_sha256, position, loaded_in) "
            "using (source_sha256)"
        )
    rows = " union all ".join(f"({select})" for select in selects)
    return within_days(rows, first, last) if kind.stored_by_year else rows
