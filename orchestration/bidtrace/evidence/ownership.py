"""Which rows a Market Party may be shown."""

from datetime import date

from bidtrace.lineage.recomputing.workspace import among
from bidtrace.market_time import TIME_ZONE
from bidtrace.store.commitment import PENALTIES, DayRows
from bidtrace.store.sql import identifier, literal

_TIMES = ("DATE", "TIMESTAMP")


class Ownership:
    """Those of its generators for as long as it has held them, those that name it or one of its
    affiliates, which the tariff counts as one with it, and those that name nobody.

    Of a daily table it tests only the columns by which `store.commitment` groups rows.
    """

    def __init__(self, rows: DayRows, party_id: str, penalty_id: str) -> None:
        self._connection = rows.connection
        self._penalty_id = penalty_id
        registers = {name: sql for (_, name), sql in rows.tables.items()}
        tenures = rows.connection.sql(f"""
            select
                generator_id,
                party_id,
                if(row_number() over owners = 1, null, valid_from) as first_day,
                lead(valid_from) over owners as sold_on
            from ({registers["generators"]})
            window owners as (partition by generator_id order by valid_from nulls first)
        """).fetchall()
        tenures = [(g, p, first or date.min, sold or date.max) for g, p, first, sold in tenures]
        self._generators = frozenset(
            unit
            for unit, party, first, sold in tenures
            if party == party_id and first <= rows.day < sold
        )
        self._held_by_others = [
            (unit, first, sold)
            for unit, party, first, sold in tenures
            if unit in self._generators and party != party_id
        ]
        members = rows.connection.sql(
            f"select party_id, coalesce(affiliate_group, party_id) from ({registers['parties']})"
        ).fetchall()
        groups = self._groups = {
            party_id,
            *(group for party, group in members if party == party_id),
        }
        self._parties = frozenset({party_id, *(p for p, group in members if group in groups)})
        named = {name for row in (*members, *(tenure[:2] for tenure in tenures)) for name in row}
        self._strangers = named - groups - self._parties - self._generators

    def own(self, table: str, rows: str) -> str:
        """Narrows the SQL of a table's rows."""
        shape = self._connection.sql(rows)
        strangers = ", ".join(map(literal, sorted(self._strangers))) or "''"
        tests = {
            "generator_id": among("generator_id", self._generators),
            "party_id": among("party_id", self._parties),
            "group_id": f"coalesce(group_id not in ({strangers}), true)",
            "run": f"coalesce(regexp_replace(run, '^[a-z_]*:', '') not in ({strangers}), true)",
        }
        # The party's earlier penalties bear on this one. What was decided about them does not.
        if table == PENALTIES or not {"market_day", "party_id"} <= set(shape.columns):
            tests["penalty_id"] = among("penalty_id", frozenset([self._penalty_id]))
        kept = [test for column, test in tests.items() if column in shape.columns]
        if "generator_id" in shape.columns:
            day = _day_of(dict(zip(shape.columns, map(str, shape.types), strict=True)))
            kept += [
                f"not (generator_id is not distinct from {literal(unit)} "
                f"and {day} >= date '{first}' and {day} < date '{sold}')"
                for unit, first, sold in self._held_by_others
            ]
        return f"select * from ({rows}) where {' and '.join(kept) or 'true'}"

    def naming_it(self, own_rows: str) -> str:
        """Leaves out the rows that name nobody, of a table in which some can."""
        columns = self._connection.sql(own_rows).columns
        tests = {
            "generator_id": "generator_id is not null",
            "party_id": "party_id is not null",
            "group_id": f"group_id in ({', '.join(map(literal, sorted(self._groups)))})",
        }
        kept = [test for column, test in tests.items() if column in columns]
        return f"select * from ({own_rows}) where {' or '.join(kept) or 'true'}"


def _day_of(types: dict[str, str]) -> str:
    """A register's row belongs to whoever held the generator at the first time that it names."""
    if "market_day" in types:
        return "market_day"
    days = [
        f"cast(timezone('{TIME_ZONE}', {identifier(name)}) as date)"
        if kind != "DATE"
        else identifier(name)
        for name, kind in types.items()
        if kind.startswith(_TIMES)
    ]
    return f"coalesce(least({', '.join(days) or 'null'}), date '{date.min}')"
