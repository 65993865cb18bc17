"""Checks that every file a revision rests on is there, and is what its name says."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bidtrace.store.home import Home
from bidtrace.store.ledger import NEW_KEY, REVISION_TYPE, statement_of
from bidtrace.store.objects import Objects, sha256_of
from bidtrace.store.signing import SignatureError, open_envelope

_DAMAGE = (ValueError, KeyError, TypeError, AttributeError)


@dataclass(frozen=True)
class Verdict:
    revision: int
    head: str
    files: int
    problems: list[str]
    signer: str = ""
    signed_from: int = 0


def verify_home(
    home: Home, kept_head: str | None = None, keys: frozenset[str] | None = None
) -> Verdict:
    """`kept_head` is the hash of any revision, as it was written down somewhere else.

    One of the public `keys` must have signed the latest revision, which vouches for all before.
    """
    # Read first: a writer may publish meanwhile, and it notes the head afterwards.
    noted = home.ledger.noted_head()
    audit = _Audit(home)
    latest = home.ledger.latest_number()
    hashes = [""]
    for number in range(1, latest + 1):
        hashes.append(audit.revision(number, hashes[-1]))
    for objects in (home.archive, home.tables, home.pages):
        for path in sorted(objects.folder.glob("??/*")):
            audit.file(objects, path.stem, "a file that no readable revision names")
    if noted is not None and noted not in hashes[1:]:
        note = audit.shown(home.ledger.head_note)
        audit.problems.append(f"altered or missing: the latest revision, whose hash is in {note}")
    if kept_head and kept_head.lower() not in hashes[1:]:
        audit.problems.append(
            f"no revision has the hash {kept_head}: the chain was cut or rewritten"
        )
    problems = audit.problems + audit.changes_of_signer
    if keys is not None and audit.signer not in keys:
        signed = f"signed by another key, {audit.signer}" if audit.signer else "not signed"
        problems.append(f"the latest revision is {signed}")
    return Verdict(latest, hashes[-1], len(audit.seen), problems, audit.signer, audit.signed_from)


class _Audit:
    def __init__(self, home: Home) -> None:
        self.home = home
        self.seen: set[Path] = set()
        self.problems: list[str] = []
        self.changes_of_signer: list[str] = []
        self.signer = ""
        self.signed_from = 0

    def shown(self, path: Path) -> str:
        return path.relative_to(self.home.root).as_posix()

    def revision(self, number: int, parent: str) -> str:
        """Returns the revision's hash, or '' if it has none."""
        path = self.home.ledger.path(number)
        if not path.exists():
            self.problems.append(f"missing: revision {number} ({self.shown(path)})")
            return ""
        try:
            entry = self.home.ledger.entry(number)
            if parent and entry["parent"] != parent:
                self.problems.append(
                    f"altered: revision {number - 1} is not what revision {number} followed "
                    f"({self.shown(self.home.ledger.path(number - 1))})"
                )
            for objects, digest, what in self._named_by(entry, number):
                self.file(objects, digest, what)
            self._check_signature(entry, number)
        except _DAMAGE:
            self.problems.append(f"altered: revision {number} cannot be read ({self.shown(path)})")
        return sha256_of(path)

    def file(self, objects: Objects, digest: str, what: str) -> bool:
        """Whether the file is sound and met for the first time."""
        path = objects.path(digest)
        if path in self.seen:
            return False
        self.seen.add(path)
        if path.is_file() and sha256_of(path) == digest:
            return True
        self.problems.append(
            f"{'altered' if path.exists() else 'missing'}: {what} ({self.shown(path)})"
        )
        return False

    def _check_signature(self, entry: dict[str, Any], number: int) -> None:
        signer = entry.get("signer", "")
        if entry["action"] == NEW_KEY:
            self.changes_of_signer.clear()
        elif self.signer and signer != self.signer:
            self.changes_of_signer.append(
                f"revision {number} is not signed by the key that signed the one before"
            )
        if signer != self.signer:
            self.signer, self.signed_from = signer, number
        if not signer:
            return
        ledger = self.home.ledger
        try:
            revision = ledger.assemble(
                entry | {"files": [], "inputs": {}, "days": [], "checks": []}
            )
        except OSError:
            return
        path = ledger.signature_path(revision)
        with suppress(OSError, ValueError, SignatureError):
            signed = open_envelope(json.loads(path.read_bytes()), REVISION_TYPE)
            if signed == (signer, statement_of(revision)):
                return
        state = "altered" if path.exists() else "missing"
        self.problems.append(f"{state}: the signature of revision {number} ({self.shown(path)})")

    def _pages(self, digests: list[str], number: int) -> Iterator[Any]:
        for digest in digests:
            if self.file(self.home.pages, digest, f"a page of revision {number}"):
                yield self.home.pages.read_json(digest)

    def _named_by(self, entry: dict[str, Any], number: int) -> Iterator[tuple[Objects, str, str]]:
        home, since = self.home, f"since revision {number}"
        for page in self._pages(entry["files"], number):
            for file in page:
                yield home.archive, file["archived"], f"the archived {file['name']}, {since}"
        for kind, digests in entry["inputs"].items():
            for day, part in (i for page in self._pages(digests, number) for i in page.items()):
                for digest in (part["rows"], *(batch[1] for batch in part["batches"])):
                    yield home.tables, digest, f"input {kind}, {day}, {since}"
        for day, records in (
            i for page in self._pages(entry["days"], number) for i in page.items()
        ):
            for record in records.values():
                yield home.pages, record["catalog"], f"the rules that assessed {day}, {since}"
                for table, digest in record["tables"].items():
                    yield home.tables, digest, f"table {table}, {day}, {since}"
        for digest in entry["checks"]:
            yield home.pages, digest, f"check results, {since}"
        for digest in entry.get("commitments", []):
            yield home.pages, digest, f"the commitments to penalties' rows, {since}"
