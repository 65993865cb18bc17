"""What is wrong with a load, and what is only worth knowing."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from bidtrace.errors import RefusedError

# Rows reported for each cause in a file. The rest are counted.
ROWS_PER_CAUSE = 20
_FAULTS_SHOWN = 20
_TEXT_SHOWN = 60
JSON_IS_NOT_READ = (
    "it is JSON, which is not read. Save it as CSV or Parquet, with a row for each record."
)


@dataclass(frozen=True)
class Fault:
    file: str
    cause: str
    line: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        line = f", line {self.line}" if self.line else ""
        column = f", column {self.column}" if self.column else ""
        text = f"{self.file}{line}{column}: {self.cause}"
        return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in text)


class UnreadableError(Exception):
    """Reading a file cannot go on."""

    def __init__(self, cause: str, line: int | None = None, column: str | None = None) -> None:
        super().__init__(cause)
        self.line = line
        self.column = column

    def at(self, file: str) -> Fault:
        return Fault(file, str(self), self.line, self.column)


class NotDataError(UnreadableError):
    """The file is sound, but not one to load. In a folder or zip it is passed over."""


@dataclass
class Findings:
    """A fault refuses the whole load. A warning does not."""

    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)

    def add_rows(self, faults: Iterable[Fault], total: int) -> None:
        """Records the first few of `total` rows that are wrong in the same way."""
        shown = [fault for fault, _ in zip(faults, range(ROWS_PER_CAUSE), strict=False)]
        self.faults += shown
        if total > len(shown):
            more = f"{total - len(shown):,} more rows have such a fault."
            self.faults.append(Fault(shown[-1].file, more, column=shown[-1].column))

    def refuse_if_faulty(self) -> None:
        if not self.faults:
            return
        lines = [f"  {fault}" for fault in self.faults[:_FAULTS_SHOWN]]
        if len(self.faults) > _FAULTS_SHOWN:
            lines.append("  `bidtrace load --check` lists the rest.")
        raise RefusedError("\n".join(["Nothing was loaded.", *lines]))


def quoted(value: object) -> str:
    text = str(value)
    return f"'{text[:_TEXT_SHOWN]}…'" if len(text) > _TEXT_SHOWN else f"'{text}'"


def listed(texts: Sequence[str], most: int) -> str:
    more = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more
