"""The chain of revisions.

A revision is a small file that names the hash of the one before, and pages of its state by
month. Pages are shared between revisions, so a daily run adds little. Creating that one file is
what publishes. Its signature lies beside it, and is written first.
"""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path
from typing import Any

from bidtrace import __version__
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.store import provenance
from bidtrace.store.merkle import root_of
from bidtrace.store.objects import Objects, canonical_json, write_atomically, write_once
from bidtrace.store.revision import (
    CheckResult,
    Commitment,
    LoadedFile,
    Partition,
    Revision,
    StageRecord,
)
from bidtrace.store.signing import SigningKey

_HEADER = ("number", "parent", "action", "summary", "created_at", "bidtrace_version")
_ADDED_TO_HEADER = ("operator", "libraries", "signer")
REVISION_TYPE = "application/vnd.bidtrace.revision+json"
NEW_KEY = "key"
_FILES_PER_PAGE = 500
_PAGES_KEPT = 4096
_OVERTAKEN = "Another writer published first; nothing was changed. Run again."


class Ledger:
    def __init__(self, folder: Path, pages: Objects, scratch: Path, key: SigningKey) -> None:
        self.folder = folder
        self.head_note = folder / "head.txt"
        self._key = key
        self._pages = pages
        self._scratch = scratch
        # Revisions share most of their pages, and a page never changes.
        self._page = lru_cache(maxsize=_PAGES_KEPT)(pages.read_json)

    def path(self, number: int) -> Path:
        return self.folder / f"{number:08d}.json"

    def latest_number(self) -> int:
        names = (path.stem for path in self.folder.glob("*.json"))
        return max((int(name) for name in names if name.isdigit()), default=0)

    def entry(self, number: int) -> dict[str, Any]:
        """A revision's own file, with its hash: cheap, since no page is read."""
        content = self.path(number).read_bytes()
        return {**json.loads(content), "hash": hashlib.sha256(content).hexdigest()}

    def read(self, number: int | None = None) -> Revision:
        latest = self.latest_number()
        if number is not None and not 0 <= number <= latest:
            raise RefusedError(f"There is no revision {number}: the latest is {latest}.")
        number = latest if number is None else number
        if number == 0:
            return Revision()
        try:
            return self.assemble(self.entry(number))
        except (OSError, ValueError, KeyError, TypeError) as fault:
            message = f"Revision {number} cannot be read ({fault}). Run `bidtrace verify`."
            raise BidtraceError(message) from fault

    def publish(self, draft: Revision, action: str, summary: str) -> Revision:
        """Appends a draft of the latest revision. The caller holds the home's lock."""
        if draft.number != self.latest_number():
            raise BidtraceError(_OVERTAKEN)
        revision = replace(
            draft,
            number=draft.number + 1,
            parent=draft.hash,
            action=action,
            summary=summary,
            created_at=datetime.now(UTC).isoformat(timespec="seconds"),
            bidtrace_version=__version__,
            operator=provenance.operator(),
            libraries=provenance.libraries(),
            signer=self._key.public() if action == NEW_KEY else self.signer(),
        )
        header = {name: getattr(revision, name) for name in (*_HEADER, *_ADDED_TO_HEADER)}
        content = json.dumps(
            header | self._write_pages(revision), sort_keys=True, indent=1
        ).encode()
        revision = replace(revision, hash=hashlib.sha256(content).hexdigest())
        envelope = canonical_json(self._key.sign(REVISION_TYPE, statement_of(revision)))
        write_atomically(self.signature_path(revision), envelope, self._scratch)
        try:
            write_once(self.path(revision.number), content, self._scratch)
        except FileExistsError:
            raise BidtraceError(_OVERTAKEN) from None
        with suppress(OSError):
            write_atomically(self.head_note, f"{revision.hash}\n".encode(), self._scratch)
        return revision

    def signature_path(self, revision: Revision) -> Path:
        """Named by the hash, so that a writer which fails to publish replaces no other's."""
        return self.folder / f"{revision.number:08d}-{revision.hash[:16]}.dsse"

    def last_signer(self) -> str:
        return self.entry(latest).get("signer", "") if (latest := self.latest_number()) else ""

    def signer(self) -> str:
        """The public key that signs what is published next. A home that never had one gets it."""
        if not (last := self.last_signer()):
            self._key.create()
        elif not self._key.path.exists() or self._key.public() != last:
            raise BidtraceError(
                f"{self._key.path} is missing, or is not the key that signed the latest revision. "
                "Put that key back, or take a new one with `bidtrace key --replace`."
            )
        return self._key.public()

    def noted_head(self) -> str | None:
        """No later revision vouches for the latest, so its hash is noted. The note may lag."""
        if not self.head_note.exists():
            return None
        return self.head_note.read_text(encoding="utf-8", errors="replace").strip()

    def _write_pages(self, revision: Revision) -> dict[str, Any]:
        files = [asdict(file) for file in revision.files]
        days = {d: {s: vars(r) for s, r in stages.items()} for d, stages in revision.days.items()}
        return {
            "files": [
                self._pages.put_json(files[start : start + _FILES_PER_PAGE])
                for start in range(0, len(files), _FILES_PER_PAGE)
            ],
            "inputs": {
                kind: self._by_month({day: vars(part) for day, part in parts.items()})
                for kind, parts in revision.inputs.items()
            },
            "days": self._by_month(days),
            "checks": self._by_month({d: [vars(c) for c in r] for d, r in revision.checks.items()}),
            "commitments": self._by_month({d: vars(c) for d, c in revision.commitments.items()}),
        }

    def _by_month(self, by_day: Mapping[str, Any]) -> list[str]:
        months: dict[str, dict[str, Any]] = {}
        for day in sorted(by_day):
            months.setdefault(day[:7], {})[day] = by_day[day]
        return [self._pages.put_json(page) for page in months.values()]

    def _joined(self, pages: list[str]) -> list[tuple[str, Any]]:
        return [item for page in pages for item in self._page(page).items()]

    def assemble(self, entry: dict[str, Any]) -> Revision:
        return Revision(
            **{name: entry[name] for name in (*_HEADER, "hash")},
            **{name: entry[name] for name in _ADDED_TO_HEADER if name in entry},
            files=[LoadedFile(**f) for page in entry["files"] for f in self._page(page)],
            inputs={
                kind: {day: Partition(**part) for day, part in self._joined(pages)}
                for kind, pages in entry["inputs"].items()
            },
            days={
                day: {stage: StageRecord(**record) for stage, record in records.items()}
                for day, records in self._joined(entry["days"])
            },
            checks={
                day: [CheckResult(**check) for check in checks]
                for day, checks in self._joined(entry["checks"])
            },
            commitments={
                day: Commitment(**commitment)
                for day, commitment in self._joined(entry.get("commitments", []))
            },
        )


def statement_of(revision: Revision) -> dict[str, Any]:
    """What is signed. A bundle hands it to a Market Party, so it names nothing of any party's."""
    names = ("number", "hash", "created_at", "bidtrace_version", "libraries")
    days = root_of(list(revision.day_leaves().values()))
    return {name: getattr(revision, name) for name in names} | {"days": days}
