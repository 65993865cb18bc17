"""Shows that a bundle's rules and rows are among those to which a signed revision committed."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, StringConstraints

from bidtrace.errors import BidtraceError
from bidtrace.evidence.manifest import CATALOG, Digest, Manifest, Part
from bidtrace.evidence.replaying import csv_sql
from bidtrace.store import commitment, merkle
from bidtrace.store.commitment import RESULTS, DayRows, Place
from bidtrace.store.objects import sha256_of
from bidtrace.store.reading import Reader
from bidtrace.store.revision import day_leaf
from bidtrace.store.sql import Connection

Count = Annotated[int, Field(ge=0, lt=2**40)]
Salt = Annotated[str, StringConstraints(pattern=r"^[0-9a-f]{32}$")]


class Branch(Part):
    """The number of a tree's leaves, and the hashes that stand for those not shown."""

    count: Count
    path: list[Digest]


class Proof(Part):
    """`groups` has the position, salt and hash of each group of rows, by 'place/table'."""

    revision: dict[str, Any]
    day_position: Count
    days: Branch
    rows: Branch
    groups: dict[str, list[tuple[Count, Salt, Digest]]]


def make_proof(reader: Reader, rows: DayRows, shown: Mapping[Place, str]) -> Proof | None:
    """None if the day was assessed before revisions were signed."""
    revision, day = reader.revision, str(rows.day)
    if day not in revision.commitments:
        return None
    leaves = list(rows.leaves(revision.commitments[day].secret))
    hashes = [digest for *_, digest in leaves]
    if merkle.root_of(hashes) != revision.commitments[day].root:
        raise BidtraceError(f"The rows of {day} are not those signed. Run `bidtrace verify`.")
    placed = {leaf[:2]: (position, *leaf[2:]) for position, leaf in enumerate(leaves)}
    groups = {
        "/".join(place): [placed[place, g] for g, _ in commitment.row_groups(rows.connection, sql)]
        for place, sql in shown.items()
    }
    positions = [0, *(group[0] for own in groups.values() for group in own)]
    days = revision.day_leaves()
    day_position = list(days).index(day)
    return Proof.model_validate(
        {
            "revision": json.loads(reader.home.ledger.signature_path(revision).read_bytes()),
            "day_position": day_position,
            "days": {"count": len(days), "path": merkle.prove([*days.values()], [day_position])},
            "rows": {"count": len(hashes), "path": merkle.prove(hashes, positions)},
            "groups": groups,
        }
    )


def proof_faults(
    connection: Connection, folder: Path, manifest: Manifest, proof: Proof, signed_root: str
) -> Iterator[str]:
    shown = {0: commitment.rules_leaf(manifest.market_day, sha256_of(folder / CATALOG))}
    published = [(RESULTS, manifest.published)] if manifest.published else []
    for stage, table in (*manifest.tables(), *published):
        if table.origin == "seed":
            continue
        place = commitment.place_of(stage, table.name, table.origin)
        stated = proof.groups.get("/".join(place), [])
        found = commitment.row_groups(connection, csv_sql(folder, table))
        hashes = [
            commitment.leaf(place, own[1], new[1]) for own, new in zip(stated, found, strict=False)
        ]
        # Two groups at one position would leave the first unproven.
        placed = [shown.setdefault(position, hashed) for position, _, hashed in stated]
        if len(found) != len(stated) or not hashes == placed == [own[2] for own in stated]:
            yield f"{table.path} does not hold the rows of revision {manifest.revision}"
    day_root = merkle.proven_root(shown, proof.rows.count, proof.rows.path)
    leaf = {proof.day_position: day_leaf(str(manifest.market_day), day_root or "")}
    if merkle.proven_root(leaf, proof.days.count, proof.days.path) != signed_root:
        yield f"its rules or rows are not those to which revision {manifest.revision} committed"
