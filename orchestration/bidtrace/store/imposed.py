"""Records, as an input, what was published when a penalty was imposed with no value."""

import csv
import io
from typing import Any

import pyarrow as pa

from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home
from bidtrace.store.inputs import Additions
from bidtrace.store.reading import Reader
from bidtrace.store.revision import LoadedFile, Revision
from bidtrace.store.sql import records, shared_cursor

KIND = "imposed_amounts"


def record_imposed_amounts(home: Home, draft: Revision, published_in: int) -> bool:
    """Adds a file to the draft if an imposition has an amount to record, and says whether it did.

    `published_in` is the revision whose results the draft holds. An imposition whose penalty has no
    amount yet waits for the first that is published.
    """
    rows = [row | {"revision": published_in} for row in _unrecorded(Reader(home, draft))]
    if not rows:
        return False
    kind, text = input_kinds()[KIND], io.StringIO()
    writer = csv.DictWriter(text, kind.names, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    name, sha256 = f"{KIND}_{published_in}.csv", home.archive.put(text.getvalue().encode())
    source = {"withdrawn": False, "source_file": name, "source_sha256": sha256}
    parsed = [row | source | {"source_line": line} for line, row in enumerate(rows, 2)]
    additions = Additions(home, draft)
    additions.add(kind, sha256, pa.Table.from_pylist(parsed))
    additions.settle()
    draft.files.append(LoadedFile(name, sha256, sha256, [KIND], len(rows), draft.number + 1))
    return True


def recorded_files(home: Home, draft: Revision, amounts_of: Revision) -> dict[str, list[str]]:
    """Each file of amounts in `amounts_of`, and its determinations that the draft holds."""
    if not amounts_of.inputs.get(KIND):
        return {}
    decided = Reader(home, draft).in_force("determinations")
    with shared_cursor() as connection:
        found = connection.sql(f"""
            select
                amounts.source_sha256,
                list(determination_id order by determination_id) filter (action is not null)
            from ({Reader(home, amounts_of).sql(KIND)}) as amounts
            left join ({decided}) using (determination_id, penalty_id) group by all
        """)
        return {sha256: held or [] for sha256, held in found.fetchall()}


def _unrecorded(reader: Reader) -> list[dict[str, Any]]:
    if "determinations" not in reader.revision.inputs or not reader.files("penalties"):
        return []
    with shared_cursor() as connection:
        waiting = f"""
            select determination_id, penalty_id, from_day, to_day
            from ({reader.in_force("determinations")})
            anti join ({reader.sql(KIND)}) using (determination_id, penalty_id)
            where action = 'impose_penalty' and value is null
        """
        span = f"select min(from_day), max(to_day) from ({waiting})"
        ((first, last),) = connection.sql(span).fetchall()
        if first is None:
            return []
        # A waived penalty shows zero, and is imposed afresh at what the formula gives.
        amount = "if(status in ('waived', 'below_minimum'), calculated_amount, amount)"
        found = connection.sql(f"""
            select determination_id, penalty_id, market_day, {amount} as amount
            from ({waiting}) join ({reader.sql("penalties", first, last)}) using (penalty_id)
            where {amount} is not null order by all
        """)
        return records(found)
