"""The state of one file as it is read."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from bidtrace.ingest.faults import Fault, Findings
from bidtrace.ingest.options import ReadOptions


@dataclass(frozen=True)
class Reading:
    """One file being read: its name, the user's options and where its faults go."""

    name: str
    options: ReadOptions
    findings: Findings
    faulty_lines: set[int] = field(default_factory=set)

    def refuse_lines(self, lines: Sequence[int], column: str | None, causes: Iterable[str]) -> None:
        self.faulty_lines.update(lines)
        faults = (Fault(self.name, c, n, column) for n, c in zip(lines, causes, strict=False))
        self.findings.add_rows(faults, len(lines))

    def warn(self, cause: str, line: int | None = None) -> None:
        self.findings.warnings.append(Fault(self.name, cause, line))
