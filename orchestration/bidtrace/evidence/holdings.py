"""What a bundle's tables say, read with none of its own SQL."""

from collections.abc import Iterator
from pathlib import Path

from bidtrace.evidence.manifest import Manifest, SourceFile
from bidtrace.evidence.replaying import csv_sql
from bidtrace.lineage.figures import key_text
from bidtrace.project.catalog import Catalog
from bidtrace.store.sql import Connection, records


def source_files(connection: Connection, folder: Path, manifest: Manifest) -> list[SourceFile]:
    found = {
        file
        for _, table in manifest.tables()
        if table.origin == "input"
        for file in connection.execute(
            f"select distinct source_file, source_sha256 from ({csv_sql(folder, table)})"
        ).fetchall()
    }
    return [SourceFile(name=name, sha256=sha256) for name, sha256 in sorted(found)]


def text_faults(folder: Path, manifest: Manifest, catalog: Catalog) -> Iterator[str]:
    """The SQL and the seeds must be the catalog's, and a table's heading that of its columns."""
    for model in (model for stage in manifest.stages for model in stage.models):
        node = catalog.nodes.get(model.name)
        if not node or (node.sql or "").encode() != (folder / model.path).read_bytes():
            yield f"{model.path} is not that of the rules that the bundle names"
    published = [manifest.published] if manifest.published else []
    for table in (*(table for _, table in manifest.tables()), *published):
        node, content = catalog.nodes.get(table.name), (folder / table.path).read_bytes()
        heading = content.partition(b"\n")[0].decode(errors="replace")
        if table.origin == "seed":
            if not node or ((node.csv or "").encode(), node.types) != (content, table.types):
                yield f"{table.path} is not that of the rules that the bundle names"
        elif heading != ",".join(table.types):
            yield f"{table.path} is not headed by the names of its columns"


def row_faults(connection: Connection, folder: Path, manifest: Manifest) -> Iterator[str]:
    """What the manifest says of the rows must be so."""
    if source_files(connection, folder, manifest) != manifest.source_files:
        yield "the source files that it lists are not those that its rows name"
    stated = {name: manifest.penalty.get(name) for name in ("penalty_id", "market_day")}
    if stated != {"penalty_id": manifest.penalty_id, "market_day": str(manifest.market_day)}:
        yield "the penalty that it names is not the one that it states"
    if manifest.published:
        rows = records(connection.sql(csv_sql(folder, manifest.published)).limit(2))
        if [{name: key_text(v) for name, v in row.items()} for row in rows] != [manifest.penalty]:
            yield f"the penalty that it states is not that of {manifest.published.path}"
