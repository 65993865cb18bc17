"""A revision: everything that a home held at one moment."""

from dataclasses import dataclass, field, replace
from datetime import date
from typing import NamedTuple

REGISTER = "register"


def is_year(name: str) -> bool:
    """A partition is named by its day, by its year, or as the register."""
    return name.isdigit()


def holds_days(name: str, first: date | None, last: date | None) -> bool:
    """Whether a partition may have rows in a range of market days."""
    low, high = (str(day)[: len(name)] for day in (first or date.min, last or date.max))
    return name == REGISTER or low <= name <= high


@dataclass(frozen=True)
class LoadedFile:
    """A file that rows came from. `archived` differs from `sha256` for a member of a zip.

    `rests_on` lists earlier files, with whose intervals this one completed an hour.
    """

    name: str
    sha256: str
    archived: str
    kinds: list[str]
    rows: int
    revision: int
    retracted_in: int | None = None
    rests_on: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Partition:
    """One market day of a daily input, one year of a sparse one, or a whole register.

    `batches` pairs each file's SHA-256 with its parsed rows, in the order loaded; `rows` is what
    they come to. `filled` lists the optional columns in use. `spans` maps 'first/last' days to a
    hash of each row of a register that is in force then, or each day of a year to its hash.
    """

    rows: str
    count: int
    batches: list[list[str]]
    filled: list[str]
    spans: dict[str, list[str]] = field(default_factory=dict)


class StoredDay(NamedTuple):
    """The partition that holds a day, and a hash that changes only with that day's rows."""

    partition: str
    hash: str


@dataclass(frozen=True)
class StageRecord:
    """One stage of one day: the code that ran, a fingerprint of each thing read, and its files."""

    catalog: str
    code: str
    inputs_revision: int
    reads: dict[str, str]
    tables: dict[str, str]
    counts: dict[str, int]


@dataclass(frozen=True)
class CheckResult:
    """A data check's outcome for a day. Errors block a load, so a stored failure is a warning."""

    kind: str
    check: str
    passed: bool
    detail: str = ""


@dataclass(frozen=True)
class Commitment:
    """The Merkle root of the rows behind a day's penalties, and the secret that salts them."""

    root: str
    secret: str


@dataclass(frozen=True)
class Revision:
    """Days are ISO strings, as stored. Revision 0 is the empty home.

    `signer` is a public key. Revisions of bidtrace 0.1 have none, and no operator or libraries.
    """

    number: int = 0
    hash: str = ""
    parent: str = ""
    action: str = ""
    summary: str = ""
    created_at: str = ""
    bidtrace_version: str = ""
    files: list[LoadedFile] = field(default_factory=list)
    inputs: dict[str, dict[str, Partition]] = field(default_factory=dict)
    days: dict[str, dict[str, StageRecord]] = field(default_factory=dict)
    checks: dict[str, list[CheckResult]] = field(default_factory=dict)
    commitments: dict[str, Commitment] = field(default_factory=dict)
    operator: str = ""
    libraries: dict[str, str] = field(default_factory=dict)
    signer: str = ""

    def draft(self) -> "Revision":
        """A copy whose collections can be changed, and then published."""
        return replace(
            self,
            files=list(self.files),
            inputs={kind: dict(parts) for kind, parts in self.inputs.items()},
            days={day: dict(records) for day, records in self.days.items()},
            checks={day: list(results) for day, results in self.checks.items()},
            commitments=dict(self.commitments),
        )

    def assessed_days(self) -> list[date]:
        return [date.fromisoformat(day) for day in sorted(self.days)]

    def stored_days(self, kind: str) -> dict[str, StoredDay]:
        """Each day of an input that has rows, in order. A register is its own one entry."""
        days: dict[str, StoredDay] = {}
        for name, part in self.inputs.get(kind, {}).items():
            if is_year(name):
                days |= {day: StoredDay(name, digest) for day, (digest,) in part.spans.items()}
            elif part.count:
                days[name] = StoredDay(name, part.rows)
        return dict(sorted(days.items()))

    def input_days(self, kind: str) -> list[date]:
        return [date.fromisoformat(day) for day in self.stored_days(kind) if day != REGISTER]

    def record_of(self, table: str, day: str) -> StageRecord | None:
        """The stage that wrote a table on a day."""
        for record in self.days.get(day, {}).values():
            if table in record.tables:
                return record
        return None

    def day_leaves(self) -> dict[str, str]:
        """The leaves of the Merkle tree whose root is signed, by day."""
        return {day: day_leaf(day, self.commitments[day].root) for day in sorted(self.commitments)}


def day_leaf(day: str, root: str) -> str:
    return f"{day} {root}"
