"""The differences in results. Only the days whose stored files differ are read."""

from datetime import date
from pathlib import Path
from typing import Any

from bidtrace.market_time import NEW_YORK
from bidtrace.store.comparing import same_rows
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision
from bidtrace.store.sql import connect, identifiers, records, scan

Rows = list[dict[str, Any]]

_MONEY = "DECIMAL(38,2)"
_TEXT = "VARCHAR"
_COLUMNS = {
    "settlements": dict.fromkeys(("party_id", "generator_id", "market"), _TEXT)
    | dict.fromkeys(("energy_payment", "guarantee_mitigated", "correction_payment"), _MONEY),
    "penalties": {"penalty_id": _TEXT, "party_id": _TEXT, "status": _TEXT}
    | dict.fromkeys(("amount", "calculated_amount"), _MONEY),
    "reference_levels": dict.fromkeys(("generator_id", "market", "basis", "component"), _TEXT)
    | dict.fromkeys(("from_hour", "to_hour"), "TIMESTAMPTZ")
    | dict.fromkeys(("from_mw", "to_mw", "value"), _MONEY),
    "load_bid_charges": {"party_id": _TEXT, "premium_payment": _MONEY},
    "load_bid_rebates": {"party_id": _TEXT, "rebate": _MONEY},
    "mitigated_bids": dict.fromkeys(("party_id", "generator_id", "market", "component"), _TEXT)
    | {"hour": "TIMESTAMPTZ", "from_mw": _MONEY, "default_bid": _MONEY, "procedure": _TEXT},
    "conduct_flags": {"basis": _TEXT, "failed": "BOOLEAN"},
}
# Each figure's table and column, and whether the Market Party receives it or pays it.
FIGURES = {
    "energy_payment": ("settlements", "energy_payment", 1),
    "guarantee": ("settlements", "guarantee_mitigated", 1),
    "correction_payment": ("settlements", "correction_payment", 1),
    "load_bid_rebates": ("load_bid_rebates", "rebate", 1),
    "load_bid_charges": ("load_bid_charges", "premium_payment", -1),
    "penalties": ("penalties", "amount", -1),
}


def changed_days(home: Home, old: Revision, new: Revision) -> dict[str, list[str]]:
    """For each published table, the days on which it differs."""
    tables = {table for revision in (old, new) for table in Reader(home, revision).result_tables()}
    days = sorted(old.days.keys() | new.days.keys())
    by_table = {
        table: [d for d in days if not same_rows(*(_file(home, r, table, d) for r in (old, new)))]
        for table in sorted(tables)
    }
    return {table: days for table, days in by_table.items() if days}


def _file(home: Home, revision: Revision, table: str, day: str) -> Path | None:
    record = revision.record_of(table, day)
    return home.tables.path(record.tables[table]) if record and record.counts[table] else None


class Comparison:
    def __init__(self, home: Home, old: Revision, new: Revision) -> None:
        self.tables = changed_days(home, old, new)
        self._connection = connect()
        for table, types in _COLUMNS.items():
            for side, revision in (("old", old), ("new", new)):
                paths = (_file(home, revision, table, day) for day in self.tables.get(table, []))
                rows = scan(filter(None, paths), {"market_day": "DATE"} | types)
                compared = f"select market_day, {identifiers(types)} from ({rows})"
                self._connection.execute(f"create view {side}_{table} as {compared}")

    def _rows(self, query: str) -> Rows:
        return records(self._connection.sql(query))

    def parties(self) -> Rows:
        """The change in each figure. `net` is what the Market Party is better off by."""
        amounts = " union all ".join(
            f"select party_id, '{name}' as figure, {paid} as paid, "
            f"{sign} * cast({column} as {_MONEY}) as amount from {side}_{table}"
            for name, (table, column, paid) in FIGURES.items()
            for side, sign in (("old", -1), ("new", 1))
        )
        sums = [f"sum(if(figure = '{name}', coalesce(amount, 0), 0)) as {name}" for name in FIGURES]
        rows = self._rows(
            f"select party_id, {', '.join(sums)}, coalesce(sum(paid * amount), 0) as net "
            f"from ({amounts}) group by party_id order by abs(net) desc, party_id"
        )
        return [row for row in rows if any(row[name] for name in FIGURES)]

    def unknown_settlements(self) -> int:
        """Generator-days with a figure that is blank on one side only, and so is no true change."""
        columns = [column for table, column, _ in FIGURES.values() if table == "settlements"]
        differs = " or ".join(f"(a.{name} is null) <> (b.{name} is null)" for name in columns)
        [row] = self._rows(
            "select count(*) as n from old_settlements as a join new_settlements as b "
            f"using (market_day, generator_id, market) where {differs}"
        )
        return int(row["n"])

    def penalties(self) -> Rows:
        return self._rows("""
            select
                penalty_id, coalesce(b.party_id, a.party_id) as party_id,
                coalesce(b.market_day, a.market_day) as market_day,
                case when a.status is null then 'appeared' when b.status is null then 'vanished'
                    else 'changed' end as change,
                a.amount as old_amount, b.amount as new_amount,
                a.status as old_status, b.status as new_status,
                a.calculated_amount as old_calculated_amount,
                b.calculated_amount as new_calculated_amount
            from old_penalties as a full join new_penalties as b using (penalty_id)
            where a.amount is distinct from b.amount or a.status is distinct from b.status
                or a.calculated_amount is distinct from b.calculated_amount
            order by market_day, penalty_id
        """)

    def bids(self) -> Rows:
        """Components whose default bid was lifted, imposed or moved, with its highest piece."""
        sides = [
            f"""(
                select
                    market_day, generator_id, market, hour, component, min(party_id) as party_id,
                    max(default_bid) as top,
                    list((from_mw, default_bid, procedure) order by from_mw) as pieces
                from {side}_mitigated_bids group by all
            )"""
            for side in ("old", "new")
        ]
        rows = self._rows(f"""
            select
                market_day, generator_id, coalesce(b.party_id, a.party_id) as party_id, market,
                hour, component,
                case when a.pieces is null then 'mitigated' when b.pieces is null then 'restored'
                    else 'changed' end as change,
                cast(a.top as {_MONEY}) as old_default_bid,
                cast(b.top as {_MONEY}) as new_default_bid
            from {sides[0]} as a full join {sides[1]} as b
                using (market_day, generator_id, market, hour, component)
            where a.pieces is distinct from b.pieces
            order by generator_id, market, hour, component
        """)
        return [row | {"hour": row["hour"].astimezone(NEW_YORK).isoformat()} for row in rows]

    def level_bases(self) -> dict[date, list[str]]:
        """For each day, the bases on which some reference level differs."""
        rows = self._rows("""
            select market_day, list(distinct basis) as bases from (
                (from old_reference_levels except from new_reference_levels)
                union all (from new_reference_levels except from old_reference_levels)
            ) group by market_day
        """)
        return {row["market_day"]: row["bases"] for row in rows}

    def failed_flags(self) -> int:
        """How many more pieces of bids fail conduct as run."""
        old, new = (
            f"(select count(*) from {side}_conduct_flags where failed and basis = 'as_run')"
            for side in ("old", "new")
        )
        return int(self._rows(f"select {new} - {old} as n")[0]["n"])
