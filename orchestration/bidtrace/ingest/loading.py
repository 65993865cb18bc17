"""A load: files are parsed into a draft, checked, and published together or not at all."""

import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from bidtrace.importing import import_on_first_use, import_quickly
from bidtrace.ingest.cells.dates import new_york_text
from bidtrace.ingest.cells.querying import RowsByKind, merged
from bidtrace.ingest.checking.rules.references import unknown_references
from bidtrace.ingest.completing import Completed, complete_hours
from bidtrace.ingest.faults import Fault, Findings, listed
from bidtrace.ingest.opening.unpacking import Package, Source, Unpacker
from bidtrace.ingest.options import ReadOptions
from bidtrace.ingest.parsing import parse_source
from bidtrace.ingest.parsing.intervals import PARTIAL_HOURS
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home
from bidtrace.store.imposed import record_imposed_amounts
from bidtrace.store.inputs import Additions
from bidtrace.store.reading import Reader
from bidtrace.store.revision import LoadedFile, Revision
from bidtrace.store.staging import StagedHome

Progress = Callable[[str], None]
_LARGE_BYTES = 200_000
_QUIET_SECONDS = 2


class Load:
    """`revision` is the home's latest: the one that this load made, once it is published."""

    def __init__(self, home: Home, aside: Path, progress: Progress = lambda _: None) -> None:
        self.home = home
        self.staged = StagedHome(home, aside)
        self.revision = home.ledger.read()
        self.draft = self.revision.draft()
        self.findings = Findings()
        self.files: list[LoadedFile] = []
        self.repeated: list[str] = []
        self.rows: Counter[str] = Counter()
        self._aside = aside
        self._progress = progress
        self._told_at: float | None = None
        self._began_at = time.monotonic()
        self._additions = Additions(self.staged, self.draft, self._tell)
        self._checked: dict[str, list[Fault]] = {}
        self._held = {file.sha256 for file in self.draft.files if file.retracted_in is None}

    def read(self, paths: Iterable[Path], options: ReadOptions | None = None) -> None:
        """Later files correct earlier ones. A folder's or zip's are taken in order of name."""
        paths = list(paths)
        unpacker = Unpacker(self._aside / "unpacked", self.findings)
        for package in unpacker.packages(paths, leave_out=self.home.root):
            for source in package.members:
                self._read(package, source, options or ReadOptions())
        self._additions.settle()
        if paths and not (self.files or self.repeated or self.findings.faults):
            self.findings.faults += self.findings.warnings
            self.findings.faults.append(
                Fault(", ".join(map(str, paths)), "there is nothing to load.")
            )

    def check(self, kind: str) -> list[Fault]:
        """Runs a kind's suites, once, on the days that changed. Returns the faults that block."""
        if kind not in self._checked:
            before = len(self.findings.faults)
            reader, new_files = Reader(self.staged, self.draft), {f.sha256 for f in self.files}
            if days := self._days_to_check(kind):
                # Great Expectations needs scipy.stats only for its tests of distributions.
                import_on_first_use("scipy.stats")
                import_quickly("great_expectations")
                from bidtrace.ingest.checking.quality.checking import check_days

                check_days(reader, input_kinds()[kind], days, new_files, self.findings)
            if kind == "determinations" and days:
                self.findings.faults += unknown_references(reader, new_files)
            self._checked[kind] = self.findings.faults[before:]
        return self._checked[kind]

    def check_all(self) -> None:
        for kind in input_kinds():
            self.check(kind)

    def publish(self, action: str = "load", summary: str | None = None) -> Revision:
        """The caller holds the home's lock. Nothing is published if nothing has changed."""
        self.findings.refuse_if_faulty()
        self.check_all()
        self.findings.refuse_if_faulty()
        if self.draft.files != self.revision.files:
            record_imposed_amounts(self.staged, self.draft, self.revision.number)
            self.staged.keep()
            loaded = ", ".join(f"{count:,} {kind}" for kind, count in sorted(self.rows.items()))
            summary = summary or f"Loaded {len(self.files):,} file(s): {loaded or 'no rows'}"
            self.revision = self.home.ledger.publish(self.draft, action, summary)
        return self.revision

    def _read(self, package: Package, source: Source, options: ReadOptions) -> None:
        if source.sha256 in self._held:
            self.repeated.append(source.name)
            return
        self._tell(f"Reading {source.name}", is_slow=source.path.stat().st_size > _LARGE_BYTES)
        sheets = parse_source(source, options, self.findings)
        if not sheets:
            return
        counts: Counter[str] = Counter()
        rests_on: set[str] = set()
        for sheet in sheets:
            completed = self._complete(source, sheet)
            rests_on |= completed.rests_on - {source.sha256}
            for kind, rows in merged(sheet, completed.rows).items():
                self._additions.add(input_kinds()[kind], source.sha256, rows)
                counts[kind] += rows.num_rows
        # A zip that may hold a password is not kept. Its members are, with the password blank.
        whole = source if package.may_hold_password else package.whole
        if not self.staged.archive.path(whole.sha256).exists():
            self.staged.archive.put_file(whole.path)
        file = LoadedFile(
            source.name,
            source.sha256,
            whole.sha256,
            sorted(+counts),
            counts.total(),
            self.draft.number + 1,
            rests_on=sorted(rests_on),
        )
        self.files.append(file)
        self.draft.files.append(file)
        self.rows += counts
        self._held.add(source.sha256)

    def _tell(self, doing: str, *, is_slow: bool = False) -> None:
        """A quick load says nothing, and a long one a line every few seconds."""
        now = time.monotonic()
        is_first_wait = is_slow and self._told_at is None
        if is_first_wait or now - (self._told_at or self._began_at) >= _QUIET_SECONDS:
            self._told_at = now
            self._progress(doing)

    def _complete(self, source: Source, sheet: RowsByKind) -> Completed:
        if PARTIAL_HOURS not in sheet:
            return Completed()
        self._additions.settle()
        completed = complete_hours(Reader(self.staged, self.draft), sheet[PARTIAL_HOURS])
        for kind, rows in completed.rows.items():
            hours = list(map(new_york_text, sorted(rows["hour"].unique().to_pylist())))
            cause = f"with earlier files, it completes these hours of {kind}: {listed(hours, 5)}."
            self.findings.warnings.append(Fault(source.name, cause))
        return completed

    def _days_to_check(self, kind: str) -> set[str]:
        before, after = (r.stored_days(kind) for r in (self.revision, self.draft))
        days = {day for day, _ in before.items() ^ after.items()}
        changed = {
            k for k, parts in self.draft.inputs.items() if parts != self.revision.inputs.get(k)
        }
        if "generators" in changed or (days and kind == "fuel_prices"):
            # These warnings rest on other rows, which may now answer them.
            checks = self.draft.checks.items()
            days |= {
                day for day, own in checks if any(c.kind == kind and not c.passed for c in own)
            }
        return days


@contextmanager
def loading(
    home: Home, progress: Progress = lambda _: None, purpose: str = "load"
) -> Iterator[Load]:
    """A load that holds the home's lock, and may be published."""
    with home.writing(f"bidtrace {purpose}"):
        yield Load(home, home.scratch / "load", progress)


@contextmanager
def trial_load(home: Home, progress: Progress = lambda _: None) -> Iterator[Load]:
    """A load that writes nothing in the home, and so needs no lock. It cannot be published."""
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as aside:
        yield Load(home, Path(aside), progress)


def load_files(home: Home, paths: Iterable[Path], options: ReadOptions | None = None) -> Load:
    """What `bidtrace load` does, with no record in Dagster. Raises RefusedError on any fault."""
    with loading(home) as load:
        load.read(paths, options)
        load.publish()
    return load
