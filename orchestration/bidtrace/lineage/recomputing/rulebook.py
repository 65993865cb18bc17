"""Years of days are in view, so the rulebook is made only for those on which it can change."""

from collections.abc import Mapping

from bidtrace.lineage.reading.model_steps import RULEBOOK
from bidtrace.project.catalog import DAYS_IN_VIEW, Catalog

_IN_FORCE = "parameters_in_force"
_DATED = ("parameters", "rulebook_parameters")
READS = (DAYS_IN_VIEW, *_DATED)


def has_shortcut(catalog: Catalog, name: str) -> bool:
    return (
        name == RULEBOOK
        and catalog.nodes[name].parents == [_IN_FORCE]
        and set(catalog.nodes[_IN_FORCE].parents) == set(READS)
    )


def shortcut_sql(catalog: Catalog, tables: Mapping[str, str]) -> str:
    """`tables` has the table of each of READS."""
    starts = " union ".join(f"select valid_from from {tables[name]}" for name in _DATED)
    in_force = reading(catalog.nodes[_IN_FORCE].sql, {**tables, DAYS_IN_VIEW: "first_days"})
    return f"""
        with
            like_days as (
                select market_day, min(market_day) over (partition by count(valid_from)) as like_day
                from {tables[DAYS_IN_VIEW]} left join ({starts}) on valid_from <= market_day
                group by market_day
            ),
            first_days as (select distinct like_day as market_day from like_days),
            in_force as ({in_force}\n),
            rules as ({reading(catalog.nodes[RULEBOOK].sql, {_IN_FORCE: "in_force"})}\n)
        select rules.* replace (like_days.market_day as market_day)
        from like_days join rules on like_day = rules.market_day order by like_days.market_day
    """


def reading(compiled: str | None, tables: Mapping[str, str]) -> str:
    """A model's SQL, with these tables in place of its parents."""
    query = compiled or ""
    for parent, table in tables.items():
        query = query.replace(f'"main"."{parent}"', table)
    return query
