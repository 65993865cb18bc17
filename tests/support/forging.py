"""Bundles as someone would alter them, with every hash made again."""

import hashlib
import json
import zipfile
from pathlib import Path

from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.evidence.attesting import attest
from bidtrace.store.signing import SigningKey

Parts = dict[str, bytes]
_UNLISTED = {"manifest.json", "signature.json"}


def parts_of(path: Path) -> Parts:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(folder: Path, parts: Parts) -> Path:
    with zipfile.ZipFile(folder / "bundle.zip", "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return folder / "bundle.zip"


def forged(parts: Parts, changes: dict[str, bytes | None], **fields: object) -> Parts:
    """A change to None takes the part out. `fields` go into the manifest."""
    parts = {name: content for name, content in (parts | changes).items() if content is not None}
    listed = {name: digest for name, digest in _digests(parts).items() if name not in _UNLISTED}
    manifest = json.loads(parts["manifest.json"]) | fields | {"parts": listed}
    return parts | {"manifest.json": json.dumps(manifest).encode()}


def edited(parts: Parts, name: str, old: bytes, new: bytes) -> Parts:
    assert old in parts[name]
    return forged(parts, {name: parts[name].replace(old, new)})


def signed(parts: Parts, key: SigningKey) -> Parts:
    key.create()
    parts = forged(parts, {"signature.json": None}, signer=key.public())
    return parts | {"signature.json": attest(key, _digests(parts))}


def verify(path: Path, *options: object):
    arguments = ["verify", path, *options, "--home", path.parent / "no-home"]
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def faults(folder: Path, parts: Parts, *options: object) -> str:
    """What `verify` says is wrong, having exited 1."""
    done = verify(zipped(folder, parts), *options)
    assert done.exit_code == 1, done.output
    return "\n".join(line for line in done.stdout.splitlines() if line.startswith("FAULT"))


def _digests(parts: Parts) -> dict[str, str]:
    return {name: hashlib.sha256(content).hexdigest() for name, content in parts.items()}
