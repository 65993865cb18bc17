"""What each Market Party is to be told about a market day."""

import hashlib
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from bidtrace.reports.files.export import as_text
from bidtrace.store.objects import canonical_json
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect, records

Case = tuple[date, str, str]
BID_COLUMNS = {
    **{"generator_id": "VARCHAR", "hour": "TIMESTAMPTZ", "component": "VARCHAR"},
    **dict.fromkeys(("from_mw", "to_mw", "bid", "default_bid"), "DECIMAL"),
    **{"procedure": "VARCHAR", "section": "VARCHAR"},
}


@dataclass(frozen=True)
class Matter:
    """A row of `consultation_cases`, with that party's bids.

    `notices_on_record` has the day and stated amount of each `notice_sent` event, oldest first.
    """

    case: Case
    ground: str
    has_deadlines: bool
    amount: Decimal | None
    request_due_on: date | None
    request_business_days: str
    email: str | None
    bids: list[list[str | None]]
    notices_on_record: list[tuple[date, Decimal | None]]

    @property
    def digest(self) -> str:
        """Changes when the mitigation does, and not when a date or an address does."""
        stated = [self.ground, str(self.amount), self.bids]
        return hashlib.sha256(canonical_json(stated)).hexdigest()


def read_matters(
    reader: Reader, first: date | None, last: date | None, today: date
) -> list[Matter]:
    """A notice goes to the address in force today, not to that of the market day."""
    with connect() as connection:

        def rows(table: str, columns: str, rest: str) -> list[dict[str, Any]]:
            source = reader.sql(table, first, last)
            return records(connection.sql(f"select {columns} from ({source}) as stored {rest}"))

        shown = ", ".join(as_text(name, kind) for name, kind in BID_COLUMNS.items())
        bids, notices = defaultdict(list), defaultdict(list)
        for row in rows(
            "mitigated_bids",
            f"market_day, market, party_id, [{shown}] as cells",
            "where procedure != 'automated' order by generator_id, hour, component, from_mw",
        ):
            bids[_case(row)].append(row["cells"])
        for row in rows("consultations", "*", "where event = 'notice_sent' order by occurred_on"):
            notices[_case(row)].append((row["occurred_on"], row["amount"]))
        in_force = f"where coalesce(valid_from <= '{today}', true) order by valid_from nulls first"
        emails = {row["party_id"]: row["email"] for row in rows("parties", "*", in_force)}
        request_days = {
            row["market_day"]: row["value"]
            for row in rows("parameters_in_force", "*", "where name = 'request_business_days'")
        }
        return [
            Matter(
                case=_case(row),
                ground=row["ground"],
                has_deadlines=row["has_deadlines"],
                amount=row["amount"],
                request_due_on=row["request_due_on"],
                request_business_days=request_days[row["market_day"]],
                email=emails.get(row["party_id"]),
                bids=bids[_case(row)],
                notices_on_record=notices[_case(row)],
            )
            for row in rows("consultation_cases", "*", "order by market_day, market, party_id")
        ]


def _case(row: dict[str, Any]) -> Case:
    return row["market_day"], row["market"], row["party_id"]
