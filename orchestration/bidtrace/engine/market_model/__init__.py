"""The clearing stage: tables in, the market model's prices out."""

from datetime import date

from bidtrace.engine.market_model.day import MarketDay
from bidtrace.engine.market_model.results import Results
from bidtrace.engine.market_model.runs import run_market
from bidtrace.project.catalog import Catalog
from bidtrace.store.sql import Connection


def clear_markets(connection: Connection, catalog: Catalog, days: list[date]) -> None:
    results = Results()
    markets = connection.execute(
        "select market_day, market from open_markets where list_contains(?, market_day)", [days]
    )
    for day, market in sorted(markets.fetchall()):
        run_market(MarketDay(connection, day, market), results)
    results.create_tables(connection, catalog.members("clearing"))
