"""What a run tested and found, in a page."""

from datetime import date
from typing import Any

from bidtrace.market_time import describe_days
from bidtrace.reports.layout import dollars, text_table
from bidtrace.reports.summaries import monitoring, open_items
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision
from bidtrace.store.sql import connect

_ROWS_SHOWN = 12
_OUTCOMES = ("passed", "failed", "exempt", "untestable")
_COUNTS = "count(*), " + ", ".join(f"count(*) filter (outcome = '{o}')" for o in _OUTCOMES)
_TESTED = {
    "bid_outcomes": "economic withholding (bids)",
    "physical_withholding": "physical withholding (hours)",
    "dispatch_deviations": "following dispatch (intervals)",
    "uneconomic_production": "uneconomic production (hours)",
    "transmission_withholding": "transmission (hours)",
}


def describe_findings(home: Home, revision: Revision, first: date, last: date) -> str:
    scope = (Reader(home, revision), first, last)
    results = _Results(*scope)
    days = [day for day in revision.assessed_days() if first <= day <= last]
    sections = [
        [f"Revision {revision.number}: {describe_days(days)}"],
        _conduct(results),
        monitoring.describe_failing_bids(monitoring.failing_bids(*scope)),
        monitoring.describe_output_gap(monitoring.output_gap(*scope)),
        _impact(results),
        monitoring.describe_cost_to_load(monitoring.cost_to_load(*scope)),
        _default_bids(results),
        _penalties(results),
        open_items.describe_penalties_to_review(open_items.penalties_to_review(*scope)),
        open_items.describe_blanks(open_items.blank_results(*scope)),
        _caveats(results),
    ]
    return "\n\n".join("\n".join(lines) for lines in sections if lines)


class _Results:
    """Answers a query in which {name} stands for a result table over the days."""

    def __init__(self, reader: Reader, first: date, last: date) -> None:
        self._reader, self._first, self._last = reader, first, last
        self._connection = connect()

    def __getitem__(self, table: str) -> str:
        return f"({self._reader.sql(table, self._first, self._last)})"

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self._connection.sql(query.format_map(self)).fetchall()


def _conduct(results: _Results) -> list[str]:
    counts = [
        (label, *results.rows(f"select {_COUNTS} from {{{table}}}")[0])
        for table, label in _TESTED.items()
    ]
    rows = [row for row in counts if row[1]]
    return ["Conduct", *text_table(("", "tested", *_OUTCOMES), rows)] if rows else []


def _impact(results: _Results) -> list[str]:
    rows = results.rows(
        f"select study || ', ' || test, source, {_COUNTS} from {{impact_results}} "
        "group by all order by all"
    )
    header = ("", "from", "tested", *_OUTCOMES)
    lines = text_table(header, rows) if rows else ["  No conduct called for an impact test."]
    errors = results.rows(
        "select market, round(sum(mean_absolute_error * hours) / sum(hours), 2)::decimal(18, 2) "
        "from {model_errors} group by market order by market"
    )
    if errors:
        listed = ", ".join(f"{dollars(error)}/MWh {market}" for market, error in errors)
        lines.append(f"  The market model's mean error against posted prices: {listed}.")
    [(doubtful,)] = results.rows(
        "select count(*) from {impact_results} where failed and is_within_model_error"
    )
    if doubtful:
        lines.append(f"  Failed by less than that day's error: {doubtful:,}.")
    return ["Impact", *lines]


def _default_bids(results: _Results) -> list[str]:
    rows = results.rows("""
        with defaults as (
            select
                market_day, generator_id, market, count(distinct hour) as hours,
                string_agg(distinct procedure, ', ' order by procedure) as procedures,
                arg_max((bid, default_bid), (bid - default_bid, bid))
                    filter (component in ('incremental', 'min_gen')) as deepest_cut
            from {mitigated_bids} group by all
        )
        select
            market_day, generator_id, market, procedures, hours, deepest_cut[1], deepest_cut[2],
            guarantee_as_offered - guarantee_mitigated as guarantee_cut
        from defaults left join {settlements} using (market_day, generator_id, market)
        order by guarantee_cut desc nulls last, market_day, generator_id, market
    """)
    if not rows:
        return ["Default bids: none."]
    total = sum(row[-1] for row in rows if row[-1] is not None) or None
    saved = f", lowering guarantee payments by {dollars(total)}" if total else ""
    header = ("day", "generator", "market", "procedure", "hours", "bid", "default", "guarantee cut")
    title = f"Default bids on {len(rows):,} generator-days{saved}"
    shown = [(*row[:-1], "unknown" if row[-1] is None else row[-1] or None) for row in rows]
    return [title, *text_table(header, shown, _ROWS_SHOWN)]


def _penalties(results: _Results) -> list[str]:
    rows = results.rows(
        "select penalty_id, amount, status, section from {penalties} "
        "order by amount desc, penalty_id"
    )
    if not rows:
        return ["Penalties: none."]
    known = [row[1] for row in rows if row[1] is not None]
    title = f"Penalties: {len(rows):,}"
    if known:
        title += f", totalling {dollars(sum(known))}"
    if len(known) < len(rows):
        title += f"{' besides' if known else ','} {len(rows) - len(known):,} of unknown amount"
    shown = [(name, "unknown" if amount is None else amount, *rest) for name, amount, *rest in rows]
    return [title, *text_table(("penalty", "amount", "status", "section"), shown, _ROWS_SHOWN)]


def _caveats(results: _Results) -> list[str]:
    lines = []
    [(inferred,)] = results.rows("select count(*) from {bid_outcomes} where is_inferred")
    if inferred:
        lines.append(
            f"Inferred: {inferred:,} bids have no generators or schedules rows, so their "
            "schedules or locations are\ninferred from bids and posted prices. Results that rest "
            "on them are marked, and bring no penalty."
        )
    [(shortest, longest)] = results.rows(
        "select min(days), max(days) from "
        "(select max(history_days) as days from {reference_levels} group by market_day)"
    )
    if longest is not None:
        span = longest if shortest == longest else f"{shortest} to {longest}"
        lines.append(f"History: reference levels rest on {span} earlier days.")
    lacking = results.rows(
        "select rule, lacks, count(*) from {rule_coverage} where not ran group by all order by all"
    )
    if lacking:
        lines += ["Did not run, or ran in part", *text_table(("rule", "lacks", "days"), lacking)]
    return lines
