"""The home's notices. The folder that holds a file is the whole record of its state."""

import hashlib
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from decimal import Decimal
from email import message_from_bytes
from email.message import EmailMessage
from email.policy import SMTP
from pathlib import Path

from filelock import FileLock, Timeout

from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.market_time import market_day
from bidtrace.notices.letter import AMOUNT_HEADER, DIGEST_HEADER, compose
from bidtrace.notices.matters import Case, Matter
from bidtrace.notices.smtp import NoticeInDoubtError
from bidtrace.store.home import Home
from bidtrace.store.objects import sync_folder, write_atomically


class Postbox:
    """A notice moves from `outbox` through `sending` to `sent`.

    One left in `sending` may or may not have gone, so it is never sent again unasked.
    """

    def __init__(self, home: Home) -> None:
        self._root = home.root / "notices"
        self.outbox, self.sending, self.sent = (
            self._root / n for n in ("outbox", "sending", "sent")
        )

    @contextmanager
    def held(self) -> Iterator[None]:
        for folder in (self.outbox, self.sending, self.sent):
            folder.mkdir(parents=True, exist_ok=True)
        try:
            with FileLock(self._root / "lock", timeout=0):
                yield
        except Timeout:
            raise BidtraceError("Another `bidtrace notify` is running on this home.") from None

    def write(self, matter: Matter, sender: str, now: datetime) -> Path | None:
        """Puts the notice in the outbox, unless the party has been told this already."""
        gone = self._gone(matter.case, self.sent, self.sending)
        if gone:
            is_news = read(gone[-1])[DIGEST_HEADER] != matter.digest
        elif matter.notices_on_record:
            is_news = matter.notices_on_record[-1][1] not in (None, matter.amount)
        else:
            is_news = matter.ground != "none"
        if not is_news:
            return None
        number = (_number(gone[-1]) if gone else len(matter.notices_on_record)) + 1
        path = self.outbox / f"{_stem(matter.case)}-{number}.eml"
        write_atomically(path, bytes(compose(matter, number, path.stem, sender, now)), self._root)
        return path

    def keep_only(self, wanted: list[Path], first: date | None, last: date | None) -> None:
        """Drops the unsent notices of these days whose mitigation no longer stands."""
        for path in set(self.outbox.glob("*.eml")).difference(wanted):
            if str(first or date.min) <= path.name[:10] <= str(last or date.max):
                path.unlink()

    def send(self, path: Path, deliver: Callable[[EmailMessage], None]) -> Path:
        """A notice that surely did not go is back in the outbox when the error is raised."""
        going = _move(path, self.sending)
        try:
            deliver(read(going))
        except BidtraceError as fault:
            if not isinstance(fault, NoticeInDoubtError):
                _move(going, self.outbox)
            raise
        return _move(going, self.sent)

    def decide(self, name: str, *, was_sent: bool) -> None:
        """Settles a notice that is in doubt. One to be sent again keeps its Message-ID."""
        path = self.sending / Path(name).name
        if not path.is_file():
            raise RefusedError(f"No notice called {path.name} is in doubt.")
        _move(path, self.sent if was_sent else self.outbox)

    def unrecorded(self, matter: Matter) -> dict[date, Decimal | None]:
        """The days on which notices went, with their amounts, where `consultations` differs."""
        sent = {}
        for message in map(read, self._gone(matter.case, self.sent)):
            amount = message[AMOUNT_HEADER]
            sent[market_day(message["Date"].datetime)] = Decimal(amount) if amount else None
        return {day: due for day, due in sent.items() if (day, due) not in matter.notices_on_record}

    def _gone(self, case: Case, *folders: Path) -> list[Path]:
        found = (path for folder in folders for path in folder.glob(f"{_stem(case)}-*.eml"))
        return sorted(found, key=_number)


def read(path: Path) -> EmailMessage:
    return message_from_bytes(path.read_bytes(), policy=SMTP)


def _stem(case: Case) -> str:
    day, market, party_id = case
    plain = re.sub(r"[^A-Za-z0-9]+", "_", party_id)[:40]
    return f"{day}-{market}-{plain}-{hashlib.sha256(party_id.encode()).hexdigest()[:8]}"


def _number(path: Path) -> int:
    return int(path.stem.rpartition("-")[2])


def _move(path: Path, folder: Path) -> Path:
    moved = path.replace(folder / path.name)
    sync_folder(folder)
    sync_folder(path.parent)
    return moved
