"""A determination must be about a penalty, party or generator that the home knows."""

from bidtrace.ingest.checking.rules.determinations import penalty_day
from bidtrace.ingest.faults import Fault, quoted
from bidtrace.project.inputs import input_kinds
from bidtrace.store.reading import Reader
from bidtrace.store.sql import Connection, connect, identifier, scan


def unknown_references(reader: Reader, sha256s: set[str]) -> list[Fault]:
    """Faults in the determinations that came from these files."""
    faults = []
    with connect() as connection:
        rows = connection.sql(reader.sql("determinations")).to_arrow_table().to_pylist()
        rows = [row for row in rows if row["source_sha256"] in sha256s]
        for column, noun in (
            ("generator_id", "generator"),
            ("party_id", "party"),
            ("penalty_id", "penalty"),
        ):
            wanted = {row[column] for row in rows} - {None}
            if noun == "penalty":
                unknown = {name for name in wanted if not _was_published(connection, reader, name)}
                hint = "`bidtrace export penalties` lists them."
            else:
                unknown = _not_in_inputs(connection, reader, column, wanted)
                hint = "No input names it."
            faults += [
                Fault(
                    row["source_file"],
                    f"there is no {noun} {quoted(row[column])}. {hint}",
                    row["source_line"],
                    column,
                )
                for row in rows
                if row[column] in unknown
            ]
    return faults


def _not_in_inputs(
    connection: Connection, reader: Reader, column: str, wanted: set[str]
) -> set[str]:
    kinds = sorted(input_kinds().values(), key=lambda kind: kind.day is not None)
    places = [(k.name, column) for k in kinds if column in k.names and k.name != "determinations"]
    if column == "party_id":
        # A generator with no row in `generators` is its own party.
        places.append(("bids", "generator_id"))
    for kind, name in places:
        if wanted and reader.files(kind):
            found = connection.sql(f"select distinct {identifier(name)} from ({reader.sql(kind)})")
            wanted = wanted - {row[0] for row in found.fetchall()}
    return wanted


def _was_published(connection: Connection, reader: Reader, penalty_id: str) -> bool:
    """In any revision: a penalty that a restatement removed may still have to be refunded."""
    day, seen = penalty_day(penalty_id), set()
    for number in range(reader.revision.number, 0, -1):
        revision = reader.home.ledger.read(number)
        record = revision.record_of("penalties", str(day))
        if record is None:
            return False
        if (digest := record.tables["penalties"]) not in seen:
            seen.add(digest)
            rows = scan([reader.home.tables.path(digest)])
            if connection.execute(f"from ({rows}) where penalty_id = ?", [penalty_id]).fetchone():
                return True
    return False
