"""The KEY=value lines that open NYISO's upload and download files, and what they say it is."""

import re
from itertools import takewhile

from bidtrace.ingest.faults import NotDataError, UnreadableError
from bidtrace.ingest.opening.grid import Row

KEY = re.compile(r"[A-Z]+(_[A-Z]+)*\s*=", re.IGNORECASE)
DATA_ROWS = re.compile(r"DATA_ROWS\s*=\s*(\d{1,9})\s*&?\s*(.*)", re.IGNORECASE)
_TYPE = re.compile(r"(BID|QUERY)_TYPE\s*=\s*(\w+)", re.IGNORECASE)
_TIME_STAMP = re.compile(r"TIME_STAMP\s*=", re.IGNORECASE)
_LOGIN = re.compile(r"(USERID|PASSWORD)\s*=", re.IGNORECASE)
_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}")
_FAILED = "Upload/Download Error"
_UPLOADS = ("GEN_BID", "UC_DATA")
_DOWNLOADS = ("GEN_SCH", "GEN_RTD", "U_COMM", "GEN_OUT")
# The field, from 1, that holds a time in a reply and never in the upload.
_TIME_IN_REPLY = {"GEN_BID": 3, "UC_DATA": 33}


def opening_of(head: list[Row]) -> list[str]:
    return list(takewhile(KEY.match, (row[0] or "" for row in head)))


def template_of(head: list[Row]) -> str | None:
    """A reply has its upload's BID_TYPE and other fields, and is called 'GEN_BID reply'."""
    if (head[0][0] or "").startswith(_FAILED):
        raise UnreadableError(
            "this is NYISO's reply to a request that failed. Download it again.", 1
        )
    opening = opening_of(head)
    text = "\n".join(opening)
    if not (found := _TYPE.search(text)):
        return None
    template, rows = found[2].upper(), head[len(opening) :]
    has_data = DATA_ROWS.search(text) or any(any(row[1:]) for row in rows)
    if found[1].upper() == "QUERY" and not has_data:
        raise NotDataError(
            f"this is a request to NYISO for a {template} download, and holds no data. "
            "Load the file that NYISO sent back, which opens with TIME_STAMP=."
        )
    if template not in (*_UPLOADS, *_DOWNLOADS):
        read = ", ".join((*_UPLOADS, *_DOWNLOADS))
        raise UnreadableError(f"of NYISO's templates, only {read} are read.")
    if template in _UPLOADS and _is_reply(template, text, rows):
        return f"{template} reply"
    return template


def _is_reply(template: str, opening: str, rows: list[Row]) -> bool:
    def has_time(field: int) -> bool:
        return any(_DATE.match(cell or "") for row in rows for cell in row[field - 1 : field])

    if has_time(_TIME_IN_REPLY[template]):
        return True
    if template == "GEN_BID" and has_time(2):
        return False
    return bool(_TIME_STAMP.search(opening)) and not _LOGIN.search(opening)
