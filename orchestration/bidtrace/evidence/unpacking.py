"""Opens a stranger's zip, and compares its parts with its manifest."""

import hashlib
import zipfile
import zlib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from bidtrace.errors import RefusedError
from bidtrace.evidence.manifest import CATALOG, MANIFEST, PROOF, REPORT, SIGNATURE, Manifest
from bidtrace.reports.layout import printable

_MOST_BYTES = 1_000_000_000
_MOST_MANIFEST_BYTES = 10_000_000
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError)


@dataclass(frozen=True)
class Unpacked:
    """`digests` has the true hash of each part. `is_whole` if none that is needed is lacking."""

    manifest: Manifest
    digests: dict[str, str]
    faults: list[str]
    is_whole: bool


def unpack(path: Path, folder: Path) -> Unpacked:
    """Only paths of the manifest are written, and its pattern keeps them inside the folder."""
    with _open(path) as archive:
        manifest = _manifest(archive, path)
        needed = manifest.paths() | {REPORT} | ({CATALOG} if manifest.format > 1 else set())
        allowed = needed | ({PROOF} if manifest.format > 1 else set())
        expected = {MANIFEST, *(allowed & manifest.parts.keys())}
        expected |= {SIGNATURE} if manifest.signer else set()
        held = Counter(
            entry.filename for entry in archive.infolist() if entry.file_size or not entry.is_dir()
        )
        faults = [f"{name} was added" for name in sorted({*held, *manifest.parts} - expected)]
        faults += [f"{name} appears {count} times" for name, count in held.items() if count > 1]
        faults += [f"{name} is not listed in {MANIFEST}" for name in sorted(needed - expected)]
        digests = {}
        for name in sorted(expected):
            try:
                content = archive.read(name)
            except KeyError:
                faults.append(f"{name} is missing")
            except _UNREADABLE:
                faults.append(f"{name} is damaged")
            else:
                digests[name] = hashlib.sha256(content).hexdigest()
                if digests[name] != manifest.parts.get(name, digests[name]):
                    faults.append(f"{name} was altered")
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(content)
    return Unpacked(manifest, digests, faults, needed <= digests.keys())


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
