"""The clearing stage: tables in, the market model's prices out."""

import os
from concurrent.futures import ThreadPoolExecutor
from datetime import date

from bidtrace.engine.market_model.day import MarketDay
from bidtrace.engine.market_model.results import Results, create_tables
from bidtrace.engine.market_model.runs import run_market
from bidtrace.project.catalog import Catalog
from bidtrace.store.sql import Connection

# More would only wait for the interpreter, which builds the programs that HiGHS solves.
_MOST_THREADS = 3


def clear_markets(connection: Connection, catalog: Catalog, days: list[date]) -> None:
    def run(day_and_market: tuple[date, str]) -> Results:
        with connection.cursor() as own:
            return run_market(MarketDay(own, *day_and_market))

    markets = connection.execute(
        "select market_day, market from open_markets where list_contains(?, market_day)", [days]
    ).fetchall()
    with ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS)) as threads:
        results = list(threads.map(run, sorted(markets)))
    create_tables(connection, catalog.members("clearing"), results)
