"""Makes a bundle, and proves that it gives the penalty before it is handed over."""

import io
import shutil
import tempfile
import zipfile
from pathlib import Path

from bidtrace import __version__
from bidtrace.errors import BidtraceError
from bidtrace.evidence.gathering import Gathering
from bidtrace.evidence.manifest import MANIFEST, REPORT, Manifest
from bidtrace.evidence.report import report_html
from bidtrace.evidence.sandbox import recompute
from bidtrace.lineage.day import AssessedDay
from bidtrace.lineage.figures import find_penalty, key_text, matching, trace_in
from bidtrace.store.objects import sha256_of
from bidtrace.store.reading import Reader


def make_bundle(reader: Reader, penalty_id: str) -> tuple[bytes, Manifest]:
    """As many stages are left to be recomputed as the party's own rows suffice for."""
    figure = find_penalty(reader, penalty_id)
    with (
        AssessedDay(reader.home, reader.revision, figure.day) as day,
        tempfile.TemporaryDirectory(prefix="bidtrace-") as scratch,
    ):
        stored = day.stored("penalties")
        (row,) = stored.rows_where(matching(figure.key))
        penalty = {name: key_text(stored.value(name, row)) for name in stored.columns}
        folder = Path(scratch) / "bundle"
        gathering = Gathering(day, penalty["party_id"], penalty_id, folder)
        manifest = _sufficient(reader, gathering, penalty)
        day.focus, day.sealed = gathering.generators, True
        report = report_html(manifest, trace_in(day, figure), folder)
        (folder / REPORT).write_bytes(report.encode())
        return _zipped(folder, manifest)


def _sufficient(reader: Reader, gathering: Gathering, penalty: dict[str, str]) -> Manifest:
    stages = [stage.name for stage in gathering.catalog.stages if stage.is_dbt]
    for start in range(len(stages)):
        shutil.rmtree(gathering.folder, ignore_errors=True)
        gathering.sources.clear()
        gathered = gathering.stages(stages[start:])
        manifest = Manifest(
            penalty_id=penalty["penalty_id"],
            market_day=gathering.day.day,
            penalty=penalty,
            revision=reader.revision.number,
            revision_hash=reader.revision.hash,
            bidtrace_version=__version__,
            rules_version=gathering.catalog.rules_version,
            stages=gathered,
            source_files=sorted(gathering.sources.values(), key=lambda f: (f.name, f.sha256)),
            parts={},
        )
        (gathering.folder / MANIFEST).write_text(manifest.model_dump_json(), encoding="utf-8")
        if recompute(gathering.folder) == [penalty]:
            return manifest
    raise BidtraceError(f"{penalty['penalty_id']} cannot be recomputed. Run `bidtrace verify`.")


def _zipped(folder: Path, manifest: Manifest) -> tuple[bytes, Manifest]:
    """The same penalty and revision always give the same bytes."""
    (folder / MANIFEST).unlink()
    files = {p.relative_to(folder).as_posix(): p for p in sorted(folder.rglob("*")) if p.is_file()}
    manifest = manifest.model_copy(
        update={"parts": {name: sha256_of(path) for name, path in files.items()}}
    )
    sink = io.BytesIO()
    with zipfile.ZipFile(sink, "w") as archive:
        archive.writestr(
            zipfile.ZipInfo(MANIFEST), manifest.model_dump_json(indent=1), zipfile.ZIP_DEFLATED
        )
        for name, path in files.items():
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes(), zipfile.ZIP_DEFLATED)
    return sink.getvalue(), manifest
