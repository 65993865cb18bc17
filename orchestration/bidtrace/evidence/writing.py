"""Makes a bundle, and proves that it gives the penalty before it is handed over."""

import hashlib
import io
import tempfile
import zipfile
from pathlib import Path

from bidtrace.errors import BidtraceError
from bidtrace.evidence.attesting import attest
from bidtrace.evidence.gathering import Gathering
from bidtrace.evidence.holdings import source_files
from bidtrace.evidence.manifest import CATALOG, MANIFEST, PROOF, REPORT, SIGNATURE, Manifest
from bidtrace.evidence.proving import make_proof
from bidtrace.evidence.report import renderer_version
from bidtrace.evidence.sandbox import Sandbox
from bidtrace.lineage.figures import find_penalty, key_text, matching
from bidtrace.project.meaning import rules_meaning
from bidtrace.store.commitment import PENALTIES, RESULTS, DayRows
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import records


def make_bundle(reader: Reader, penalty_id: str) -> tuple[bytes, Manifest]:
    """As much is left to be recomputed as the party's own rows suffice for."""
    figure, home, revision = find_penalty(reader, penalty_id), reader.home, reader.revision
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as scratch:
        folder = Path(scratch)
        with DayRows(home, revision, figure.day) as rows:
            stored = rows.connection.sql(rows.tables[RESULTS, PENALTIES])
            (row,) = records(stored.filter(matching(figure.key)))
            penalty = {name: key_text(value) for name, value in row.items()}
            gathering = Gathering(rows, penalty["party_id"], penalty_id, folder)
            manifest = Manifest(
                format=2,
                penalty_id=penalty_id,
                market_day=figure.day,
                penalty=penalty,
                revision=revision.number,
                revision_hash=revision.hash,
                bidtrace_version=revision.bidtrace_version,
                rules_version=rules_meaning(rows.catalog),
                stages=gathering.stages(),
                source_files=[],
                parts={},
                published=gathering.published(),
                renderer=renderer_version(),
                signer=_signer(home),
            )
            sources = source_files(rows.connection, folder, manifest)
            manifest = manifest.model_copy(update={"source_files": sources})
            if proof := make_proof(reader, rows, gathering.shown):
                (folder / PROOF).write_text(proof.model_dump_json(), encoding="utf-8")
            (folder / CATALOG).write_bytes(home.pages.path(rows.catalog_digest).read_bytes())
        (folder / MANIFEST).write_text(manifest.model_dump_json(), encoding="utf-8")
        with Sandbox(folder) as sandbox:
            if sandbox.penalty() != [penalty]:
                raise BidtraceError(f"{penalty_id} cannot be recomputed. Run `bidtrace verify`.")
            (folder / REPORT).write_bytes(sandbox.report())
        (folder / MANIFEST).unlink()
        return _zipped(home, folder, manifest)


def _signer(home: Home) -> str | None:
    """None for one who may read the home, but not its key."""
    try:
        return home.ledger.signer()
    except (BidtraceError, OSError):
        return None


def _zipped(home: Home, folder: Path, manifest: Manifest) -> tuple[bytes, Manifest]:
    """The same penalty, revision, key and bidtrace always give the same bytes."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file())
    parts = {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
    manifest = manifest.model_copy(update={"parts": _digests(parts)})
    parts = {MANIFEST: manifest.model_dump_json(indent=1).encode()} | parts
    if manifest.signer:
        parts[SIGNATURE] = attest(home.key, _digests(parts))
    sink = io.BytesIO()
    with zipfile.ZipFile(sink, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return sink.getvalue(), manifest


def _digests(parts: dict[str, bytes]) -> dict[str, str]:
    return {name: hashlib.sha256(content).hexdigest() for name, content in parts.items()}
