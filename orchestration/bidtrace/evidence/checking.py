"""Checks a bundle's parts against its manifest, and recomputes its penalty."""

import hashlib
import os
import tempfile
import zipfile
import zlib
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import ValidationError

from bidtrace.errors import RefusedError
from bidtrace.evidence.manifest import MANIFEST, Manifest
from bidtrace.evidence.sandbox import SECONDS, RecomputeError, recompute
from bidtrace.project.files import rules_version
from bidtrace.reports.layout import printable

_MOST_BYTES = 1_000_000_000
_MOST_MANIFEST_BYTES = 10_000_000
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError)


@dataclass
class Verdict:
    manifest: Manifest
    sha256: str
    faults: list[str] = field(default_factory=list)
    is_recomputed: bool = False
    has_installed_rules: bool = False

    def describe(self) -> str:
        manifest, penalty = self.manifest, self.manifest.penalty
        lines = [
            f"{manifest.penalty_id}: ${penalty.get('amount')}, {penalty.get('status')}, "
            f"from revision {manifest.revision} ({manifest.revision_hash})",
            f"SHA-256 of the bundle: {self.sha256}",
            *(f"FAULT: {fault}" for fault in self.faults),
        ]
        if not self.faults:
            lines.append(f"All {len(manifest.parts)} parts match the manifest.")
        if self.is_recomputed:
            lines.append("The bundle's rows and SQL give this penalty, to the cent.")
        if self.has_installed_rules:
            lines.append("The SQL and the rulebook are those of the installed release.")
        else:
            lines.append(
                "The SQL and the rulebook are NOT those of the installed release. The bundle names "
                f"bidtrace {manifest.bidtrace_version}: verify it with that, or read its SQL."
            )
        lines += ["Taken as given:", *(f"  {given}" for given in manifest.givens())]
        lines.append(
            "A bundle is not signed. Compare its SHA-256 with the one that its maker gives."
        )
        return "\n".join(map(printable, lines))


def check_bundle(path: Path, seconds: float = SECONDS) -> Verdict:
    with path.open("rb") as stream:
        sha256 = hashlib.file_digest(stream, "sha256").hexdigest()
    with _open(path) as archive, tempfile.TemporaryDirectory(prefix="bidtrace-") as scratch:
        folder = Path(scratch) / "bundle"
        verdict = Verdict(_manifest(archive, path), sha256)
        is_whole = _unpack(archive, folder, verdict)
        if is_whole:
            _compare_rules(folder, Path(scratch), verdict)
            _compare_penalty(folder, seconds, verdict)
    return verdict


def _open(path: Path) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(path)
    except _UNREADABLE:
        raise RefusedError(f"{path} is not a bundle: it is not a zip.") from None
    if sum(entry.file_size for entry in archive.infolist()) > _MOST_BYTES:
        raise RefusedError(f"{path} unpacks to more than {_MOST_BYTES:,} bytes.")
    return archive


def _manifest(archive: zipfile.ZipFile, path: Path) -> Manifest:
    try:
        with archive.open(MANIFEST) as stream:
            return Manifest.model_validate_json(stream.read(_MOST_MANIFEST_BYTES))
    except (KeyError, *_UNREADABLE):
        raise RefusedError(f"{path} is not a bundle: it has no readable {MANIFEST}.") from None
    except ValidationError as fault:
        first = fault.errors()[0]
        where = printable(".".join(map(str, first["loc"])))
        raise RefusedError(
            f"{path}: {MANIFEST} is not valid at '{where}': {first['msg']}."
        ) from None


def _unpack(archive: zipfile.ZipFile, folder: Path, verdict: Verdict) -> bool:
    """Only paths of the manifest are written, and its pattern keeps them inside the folder."""
    manifest, held = verdict.manifest, Counter(n for n in archive.namelist() if not n.endswith("/"))
    verdict.faults += [
        f"{name} was added" for name in held if name not in {*manifest.parts, MANIFEST}
    ]
    verdict.faults += [f"{name} appears {count} times" for name, count in held.items() if count > 1]
    unpacked = set()
    folder.mkdir()
    for name, digest in manifest.parts.items():
        try:
            content = archive.read(name)
        except KeyError:
            verdict.faults.append(f"{name} is missing")
        except _UNREADABLE:
            verdict.faults.append(f"{name} is damaged")
        else:
            if hashlib.sha256(content).hexdigest() != digest:
                verdict.faults.append(f"{name} was altered")
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
            unpacked.add(name)
    (folder / MANIFEST).write_text(manifest.model_dump_json(), encoding="utf-8")
    used = {table.path for stage in manifest.stages for table in stage.tables}
    used |= {model.path for stage in manifest.stages for model in stage.models}
    verdict.faults += [
        f"{name} has no hash in {MANIFEST}" for name in sorted(used - manifest.parts.keys())
    ]
    return used <= unpacked


def _compare_rules(folder: Path, scratch: Path, verdict: Verdict) -> None:
    """The version that a bundle names proves nothing, so its SQL is compared text for text."""
    manifest = verdict.manifest
    if manifest.rules_version != rules_version():
        return
    from bidtrace.engine.compiling import current_catalog

    nodes = current_catalog(Path(os.environ.get("BIDTRACE_CACHE") or scratch / "cache")).nodes
    faults = []
    for stage in manifest.stages:
        for table in stage.tables:
            node = nodes.get(table.name)
            if not node or node.kind != table.origin:
                faults.append(f"{table.path} is not what {MANIFEST} says that it is")
            elif node.csv and (node.csv.encode(), node.types) != (
                (folder / table.path).read_bytes(),
                table.types,
            ):
                faults.append(f"{table.path} is not that of the release that the bundle names")
        for model in stage.models:
            sql = nodes[model.name].sql if model.name in nodes else None
            if sql is None or sql.encode() != (folder / model.path).read_bytes():
                faults.append(f"{model.path} is not that of the release that the bundle names")
    verdict.faults += dict.fromkeys(faults)
    verdict.has_installed_rules = not faults


def _compare_penalty(folder: Path, seconds: float, verdict: Verdict) -> None:
    stated = verdict.manifest.penalty
    try:
        rows = recompute(folder, seconds)
    except RecomputeError as fault:
        verdict.faults.append(f"the penalty cannot be recomputed: {fault}")
        return
    if len(rows) != 1:
        verdict.faults.append("the bundle's rows and SQL do not give this penalty")
        return
    differences = [
        f"{name} is stated as {stated.get(name)}, and comes to {rows[0].get(name)}"
        for name in rows[0] | stated
        if stated.get(name) != rows[0].get(name)
    ]
    verdict.faults += differences
    verdict.is_recomputed = not differences
