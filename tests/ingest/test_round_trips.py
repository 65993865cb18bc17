"""Random rows of every kind, saved in every form, read back as themselves."""

import csv
import gzip
import io
import random
import zipfile
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from bidtrace.ingest.loading import Load, load_files
from bidtrace.market_time import NEW_YORK
from bidtrace.project.inputs import Column, InputKind, input_kinds
from bidtrace.store.home import Home
from tests.support.commands import bidtrace, exported
from tests.support.parsing import parse

NAMES = ["007", "Café 1", 'The "Big" One', "a,b;c", "=1+1", "-G", "@x", "N.Y.C.", "<r>x</r>", "1e5"]
FIXED = {
    "parameters": {"name": "block_mw", "value": "12.5"},
    "determinations": {"action": "waive_load_bid_hour", "hour": None, "penalty_id": None}
    | dict.fromkeys(("from_day", "to_day"), date(2024, 3, 20)),
}


def any_value(chance: random.Random, column: Column):
    # After the 12th, so that the order of day and month shows. The year has both clock changes.
    day = date(chance.choice([2006, 2024]), chance.randint(1, 12), chance.randint(13, 25))
    hour = datetime(day.year, day.month, day.day, chance.randint(6, 23), tzinfo=UTC)
    return {
        "id": chance.choice(NAMES),
        "text": chance.choice([*NAMES, "two\nlines"]),
        "choice": chance.choice(column.choices or [None]),
        "market": chance.choice(["DA", "RT"]),
        "hour": hour,
        "instant": hour + timedelta(minutes=chance.randint(0, 59)),
        "date": day,
        "boolean": chance.random() < 0.5,
        "integer": chance.randint(0, 23),
        "decimal": Decimal(chance.randint(-(10**9), 10**9)) / 100,
    }[column.type]


def any_rows(kind: InputKind, seed: str) -> list[dict]:
    chance = random.Random(kind.name + seed)
    rows = [
        {column.name: any_value(chance, column) for column in kind.columns}
        | FIXED.get(kind.name, {})
        for _ in range(4)
    ]
    return list({tuple(row[name] for name in kind.key): row for row in rows}.values())


def plain(value) -> str:
    return "" if value is None else value.isoformat() if isinstance(value, date) else str(value)


def american(value) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "no"
    if isinstance(value, Decimal):
        return f"(${-value:,.2f})" if value < 0 else f"${value:,.2f}"
    if isinstance(value, datetime):
        return value.astimezone(NEW_YORK).strftime("%m/%d/%Y %I:%M %p")
    if isinstance(value, date):
        return value.strftime("%b %d, %Y")
    return {"DA": "DAM", "RT": "HAM"}.get(value) or plain(value)


def european(value) -> str:
    if isinstance(value, Decimal):
        return f"{value:,.2f}".translate(str.maketrans(",.", ".,"))
    if isinstance(value, datetime):
        return value.astimezone(NEW_YORK).strftime("%d.%m.%Y %H:%M")
    return value.strftime("%d.%m.%y") if isinstance(value, date) else plain(value)


def as_text(rows, show=plain, delimiter=",", title=str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [list(map(title, rows[0])), *([show(value) for value in row.values()] for row in rows)]
    )
    return text.getvalue()


def untidy(rows) -> bytes:
    backwards = [dict(reversed(row.items())) for row in rows]
    body = as_text(backwards, american, title=lambda name: f" {name.replace('_', ' ').upper()} ")
    return f"March, as sent\r\n\r\n{body},,\r\n".encode("utf-8-sig")


def as_xlsx(rows) -> bytes:
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["A title"])
    book.active.append(list(rows[0]))
    for line, row in enumerate(rows, 3):
        for place, value in enumerate(row.values(), 1):
            local = (
                value.astimezone(NEW_YORK).replace(tzinfo=None)
                if type(value) is datetime
                else value
            )
            cell = book.active.cell(line, place, local)
            cell.data_type = "s" if isinstance(value, str) else cell.data_type
    book.save(stream)
    return stream.getvalue()


def as_parquet(rows) -> bytes:
    floats = [{k: float(v) if isinstance(v, Decimal) else v for k, v in r.items()} for r in rows]
    pq.write_table(pa.Table.from_pylist(floats), stream := io.BytesIO())
    return stream.getvalue()


def as_zip(kind: str, rows) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(f"march/{kind}.csv.gz", gzip.compress(as_text(rows).encode()))
    return stream.getvalue()


def forms(kind: str, rows) -> dict[str, bytes]:
    return {
        "march.csv": as_text(rows).encode(),
        f"{kind.upper()} (1).csv": untidy(rows),
        f"{kind}_eu.csv": as_text(rows, european, ";").encode("cp1252"),
        f"{kind}.tsv": as_text(rows, delimiter="\t").encode("utf-16"),
        f"{kind}.xlsx": as_xlsx(rows),
        f"{kind}.parquet": as_parquet(rows),
        "march.zip": as_zip(kind, rows),
    }


@pytest.mark.parametrize("kind", input_kinds().values(), ids=lambda kind: kind.name)
def test_every_form_gives_the_same_rows(kind):
    rows = any_rows(kind, "forms")
    for name, content in forms(kind.name, rows).items():
        assert parse(name, content).values(kind.name, *kind.names) == [
            tuple(row.values()) for row in rows
        ], name


@pytest.mark.parametrize("form", ["csv", "spreadsheet-csv", "xlsx", "parquet"])
def test_an_exported_input_loads_back(home, tmp_path, form, monkeypatch):
    monkeypatch.setattr(Load, "check_all", lambda _: None)
    again = Home.open_or_create(tmp_path / "again")
    for name in ("bids", "generators", "fuel_prices", "consultations", "outages"):
        kind, source, export = input_kinds()[name], tmp_path / f"{name}.csv", tmp_path / name
        source.write_text(as_text(any_rows(kind, form)), encoding="utf-8")
        load_files(home, [source])
        bidtrace(home, "export", name, "--format", form, "--output", export)

        assert load_files(again, [export]).findings.warnings == []
        first, second = (
            [[r[c] for c in kind.names] for r in exported(h, name)] for h in (home, again)
        )
        assert first == second != []
