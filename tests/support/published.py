"""Small files in the layouts that NYISO publishes."""

from datetime import UTC, datetime, timedelta

LBMP = (
    "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),"
    "Marginal Cost Congestion ($/MWH\n"
)
CONSTRAINTS = (
    "Time Stamp,Time Zone,Limiting Facility,Facility PTID,Contingency,Constraint Cost($)\n"
)


def utc(*parts: int) -> datetime:
    return datetime(*parts, tzinfo=UTC)


def every(first: str, last: str, value: object, minutes: int = 5) -> list[tuple[str, object]]:
    """One value at each clock time from the first to the last."""
    start, end = (timedelta(hours=int(t[:2]), minutes=int(t[3:])) for t in (first, last))
    step = timedelta(minutes=minutes)
    return [(f"{start + n * step}".zfill(8), value) for n in range((end - start) // step + 1)]


def prices(*stamped: tuple[str, object], day: str = "03/01/2024") -> str:
    return LBMP + "".join(f"{day} {stamp},WEST,61752,{price},0,0\n" for stamp, price in stamped)


def loads(*stamped: tuple[str, object], column: str = "Load") -> str:
    rows = (f"03/01/2024 {stamp},EST,WEST,61752,{load}\n" for stamp, load in stamped)
    return f"Time Stamp,Time Zone,Name,PTID,{column}\n" + "".join(rows)


def constraints(*rows: tuple[str, str, object]) -> str:
    return CONSTRAINTS + "".join(f"03/01/2024 {t},EST,{name},1,Base,{c}\n" for t, name, c in rows)
