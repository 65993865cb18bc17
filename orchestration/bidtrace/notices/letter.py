"""A notice as an e-mail. No name from an input file goes into a header unescaped."""

import re
from datetime import datetime
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import format_datetime

from bidtrace.notices.matters import BID_COLUMNS, Matter
from bidtrace.reports.layout import dollars, printable, text_table

DIGEST_HEADER = "X-Bidtrace-Mitigation"
AMOUNT_HEADER = "X-Bidtrace-Amount"
_ONE_ADDRESS = re.compile(r"[\w.!#$%&'*+/^`{|}~-]+@[a-z0-9]([a-z0-9.-]*[a-z0-9])?", re.A | re.I)
_MARKETS = {"DA": "Day-Ahead Market", "RT": "Real-Time Market"}
_FINDINGS = {
    "reliability": "The bids below failed the reliability conduct test of section 23.3.1.2.3.",
    "guarantee": "The bids below failed the conduct test and the guarantee payment impact test.",
    "price": "The bids below failed the conduct test and the price impact test.",
    "none": "The results were revised, and the mitigation of the earlier notice no longer stands.",
}


def is_one_address(text: str | None) -> bool:
    return bool(text and _ONE_ADDRESS.fullmatch(text))


def compose(matter: Matter, number: int, name: str, sender: str, now: datetime) -> EmailMessage:
    """`number` counts the case's notices from 1. The Message-ID is the same on each attempt."""
    day, market, _ = matter.case
    message = EmailMessage(policy=SMTP.clone(max_line_length=200))
    title = "Notice" if number == 1 else "Revised notice"
    message["Subject"] = f"{title} of mitigation: {_MARKETS[market]}, {day}"
    message["From"] = sender
    if is_one_address(matter.email):
        message["To"] = matter.email
    message["Date"] = format_datetime(now)
    message["Message-ID"] = f"<{name}.{matter.digest[:16]}@{sender.partition('@')[2]}>"
    message[DIGEST_HEADER] = matter.digest
    if matter.amount is not None:
        message[AMOUNT_HEADER] = str(matter.amount)
    message.set_content("\n".join(_body(matter, number)), cte="quoted-printable")
    return message


def _body(matter: Matter, number: int) -> list[str]:
    day, market, party_id = matter.case
    lines = [f"Market Party: {printable(party_id)}", f"Market day: {day}, {_MARKETS[market]}"]
    lines += [f"Reduction of guarantee payments: {dollars(matter.amount)}", ""]
    lines += [_FINDINGS[matter.ground], ""]
    if matter.ground == "none":
        return lines
    if matter.bids:
        lines += [*text_table(list(BID_COLUMNS), matter.bids), ""]
    else:
        lines += ["No default bid applies until the ISO has made its determination.", ""]
    lines.append(
        "To consult the ISO, send a written request that names the market day and the bids."
    )
    if not matter.has_deadlines:
        return lines
    if matter.request_due_on and number == 1:
        lines.append(f"It must arrive by {matter.request_due_on} (section 23.3.3.3.1.4.1).")
    else:
        lines.append(
            f"It must arrive within {matter.request_business_days} business days of the posting or "
            "notice that first stated this amount (section 23.3.3.3.1.4)."
        )
    return lines
