"""A bundle's table of contents. It may come from a stranger, so every field is checked."""

from datetime import date
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, StringConstraints

MANIFEST = "manifest.json"
REPORT = "report.html"
CATALOG = "catalog.json"
PROOF = "proof.json"
SIGNATURE = "signature.json"

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]{0,80}$")]
PartPath = Annotated[str, StringConstraints(pattern=r"^([a-z0-9_]+/){0,2}[a-z0-9_]+\.[a-z]+$")]
Digest = Annotated[str, StringConstraints(pattern=r"^[0-9a-f]{64}$")]
SqlType = Annotated[
    str, StringConstraints(pattern=r"^[A-Z ]{1,30}(\(\d{1,2}, ?\d{1,2}\))?(\[\])?$")
]


class Part(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Table(Part):
    """`origin` is input, seed, run, computed (by the market model) or model (a given result)."""

    name: Name
    origin: Literal["input", "seed", "run", "computed", "model"]
    path: PartPath
    types: dict[Name, SqlType]


class Model(Part):
    name: Name
    path: PartPath


class Stage(Part):
    """Its models run in order, on its tables and on the day's results of the stages before."""

    name: Name
    tables: list[Table]
    models: list[Model]


class SourceFile(Part):
    name: str
    sha256: Digest


class Manifest(Part):
    """Format 1 is that of bidtrace 0.1, with no catalog, proof or signature.

    `bidtrace_version` made the revision. `renderer` identifies the code that made the report.
    """

    format: Literal[1, 2] = 1
    penalty_id: str
    market_day: date
    penalty: dict[Name, str]
    revision: int
    revision_hash: Digest
    bidtrace_version: str
    rules_version: Digest
    stages: list[Stage]
    source_files: list[SourceFile]
    parts: dict[PartPath, Digest]
    published: Table | None = None
    renderer: Digest | None = None
    signer: Digest | None = None

    def tables(self) -> list[tuple[str, Table]]:
        """Each with the stage that reads it."""
        return [(stage.name, table) for stage in self.stages for table in stage.tables]

    def given_results(self) -> set[str]:
        return {table.name for _, table in self.tables() if table.origin == "model"}

    def paths(self) -> set[str]:
        """The parts that recomputing needs."""
        paths = {table.path for _, table in self.tables()}
        paths |= {model.path for stage in self.stages for model in stage.models}
        return paths | ({self.published.path} if self.published else set())

    def givens(self) -> list[str]:
        """What recomputing takes on trust. It follows from the tables, not from a claim."""
        tables = [table for _, table in self.tables()]
        found = ["the input rows, which name their files and lines, but are not the files"]
        if any(table.origin == "computed" for table in tables):
            found.append("the market model's prices, which rest on every party's bids")
        if any(table.name.startswith("earlier_") and table.origin == "run" for table in tables):
            found.append("the status of earlier penalties, each of which has a bundle of its own")
        if results := sorted(self.given_results()):
            found.append(f"these results, which rest on other parties' bids: {', '.join(results)}")
        return found
