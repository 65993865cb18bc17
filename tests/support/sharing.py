"""Work that several tests need, done once for all the workers of a test run."""

import hashlib
import json
import os
from collections.abc import Callable
from pathlib import Path

import pytest
from filelock import FileLock

from bidtrace.evidence.manifest import MANIFEST, REPORT, SIGNATURE, Manifest
from bidtrace.evidence.sandbox import Sandbox
from bidtrace.store.objects import write_atomically


def common_folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    base = tmp_path_factory.getbasetemp()
    return base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base


def made_once(folder: Path, make: Callable[[Path], object]) -> Path:
    """The first worker to ask makes the folder, and the others wait for it."""
    done = folder.with_suffix(".done")
    with FileLock(folder.with_suffix(".lock")):
        if not done.exists():
            make(folder)
            done.touch()
    return folder


def share_sandbox_answers(patch: pytest.MonkeyPatch, folder: Path) -> None:
    """The sandbox is asked once about the same bytes. A failure is never kept."""

    def answer(reads: bytes, ask: Callable[[], bytes]) -> bytes:
        kept = folder / hashlib.sha256(reads).hexdigest()
        if not kept.exists():
            write_atomically(kept, ask(), folder)
        return kept.read_bytes()

    def penalty(sandbox: Sandbox):
        reads = _read_for_the_penalty(sandbox.folder)
        return json.loads(answer(reads, lambda: json.dumps(real_penalty(sandbox)).encode()))

    def report(sandbox: Sandbox):
        return answer(_read_for_the_report(sandbox.folder), lambda: real_report(sandbox))

    real_penalty, real_report = Sandbox.penalty, Sandbox.report
    patch.setattr(Sandbox, "penalty", penalty)
    patch.setattr(Sandbox, "report", report)


def _read_for_the_penalty(bundle: Path) -> bytes:
    manifest = Manifest.model_validate_json((bundle / MANIFEST).read_bytes())
    paths = [part.path for stage in manifest.stages for part in (*stage.tables, *stage.models)]
    return _described(bundle, manifest, paths, include={"penalty_id", "market_day", "stages"})


def _read_for_the_report(bundle: Path) -> bytes:
    manifest = Manifest.model_validate_json((bundle / MANIFEST).read_bytes())
    paths = {str(path.relative_to(bundle)) for path in bundle.rglob("*") if path.is_file()}
    held = sorted(paths - {MANIFEST, REPORT, SIGNATURE})
    return _described(bundle, manifest, held, exclude={"parts", "signer"})


def _described(bundle: Path, manifest: Manifest, paths: list[str], **fields: set[str]) -> bytes:
    # What `bundle` worked out is never what `verify` is told: only a finished one lists its parts.
    is_finished = bool(manifest.parts)
    digests = {path: hashlib.sha256((bundle / path).read_bytes()).hexdigest() for path in paths}
    return json.dumps([is_finished, manifest.model_dump_json(**fields), digests]).encode()
