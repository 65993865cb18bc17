"""Writes the notices that are owed, sends them, and lists those sent for the ledger."""

import csv
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path

from bidtrace.errors import BidtraceError
from bidtrace.market_time import market_day
from bidtrace.notices.letter import is_one_address
from bidtrace.notices.matters import Matter, read_matters
from bidtrace.notices.postbox import Postbox
from bidtrace.notices.smtp import MailServer, NoticeInDoubtError, NoticeRejectedError
from bidtrace.store.reading import Reader

_EVENT_COLUMNS = ("market_day", "market", "party_id", "event", "occurred_on", "amount", "note")


@dataclass
class Round:
    """`notices` has each one's state (sent, written, no address, failed or in doubt) and file."""

    notices: list[tuple[str, Path]] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    unrecorded: list[tuple[object, ...]] = field(default_factory=list)

    def write_events(self, path: Path) -> None:
        """A `consultations` file of the notices that have gone and are not yet in the ledger."""
        with path.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows([_EVENT_COLUMNS, *self.unrecorded])


def notify(
    reader: Reader,
    days: tuple[date | None, date | None],
    sender: str,
    server: MailServer | None,
    now: datetime,
) -> Round:
    postbox, done = Postbox(reader.home), Round()
    with postbox.held():
        matters = read_matters(reader, *days, today=market_day(now))
        owed = {path: each for each in matters if (path := postbox.write(each, sender, now))}
        postbox.keep_only(list(owed), *days)
        done.notices += [("in doubt", path) for path in sorted(postbox.sending.glob("*.eml"))]
        _send_all(postbox, owed, server, done)
        done.unrecorded += [
            (*matter.case, "notice_sent", day, amount, "Sent by bidtrace notify")
            for matter in matters
            for day, amount in postbox.unrecorded(matter).items()
        ]
    return done


def _send_all(
    postbox: Postbox, owed: dict[Path, Matter], server: MailServer | None, done: Round
) -> None:
    is_down = False
    for path, matter in owed.items():
        if not is_one_address(matter.email):
            done.notices.append(("no address", path))
        elif server is None or is_down:
            done.notices.append(("failed" if is_down else "written", path))
        else:
            try:
                done.notices.append(("sent", postbox.send(path, server.deliver)))
            except NoticeInDoubtError as fault:
                done.notices.append(("in doubt", postbox.sending / path.name))
                done.faults.append(f"{path.name}: possibly sent. {fault}")
                is_down = True
            except BidtraceError as fault:
                done.notices.append(("failed", path))
                done.faults.append(f"{path.name}: {fault}")
                is_down = not isinstance(fault, NoticeRejectedError)
