"""Reads one market's day from the stage's views, as arrays."""

from collections.abc import Sequence
from datetime import date
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.clearing.market import Floats, Integers
from bidtrace.store.sql import Connection

STATE = "NYCA"


class MissingInputError(Exception):
    """A run cannot be set up."""


class Rows:
    def __init__(self, table: pa.Table) -> None:
        self.table = table

    def numbers(self, column: str) -> Floats:
        """NaN where null. Booleans are 0 and 1."""
        return np.array(self.table[column].cast(pa.float64()).to_numpy())

    def distinct(self, column: str) -> list[Any]:
        return sorted(self.table[column].unique().to_pylist())

    def positions(self, column: str, among: Sequence[Any]) -> Integers:
        """-1 where the value is not among them."""
        values = self.table[column]
        found = pc.index_in(values, pa.array(among, values.type)).fill_null(-1)
        return np.asarray(found.to_numpy(), int)

    def where(self, column: str, *values: str) -> "Rows":
        return Rows(self.table.filter(self.positions(column, values) >= 0))


class MarketDay:
    """The model's hours are those that have both bids and load."""

    def __init__(self, connection: Connection, day: date, market: str) -> None:
        self._connection = connection
        self.day, self.market = day, market
        self.offers = self.of_market("model_offers", "generator_id, hour")
        self.loads = self.of_day("loads", "zone, hour")
        self.generators: list[str] = self.offers.distinct("generator_id")
        self.hours = sorted({*self.offers.distinct("hour")} & {*self.loads.distinct("hour")})

    @cached_property
    def rules(self) -> dict[str, Any]:
        sql = "select columns('^model_'), day_ahead_close_hour from rulebook where market_day = ?"
        rules: dict[str, Any] = self.query(sql, self.day).table.to_pylist()[0]
        return rules

    def rule(self, name: str) -> float:
        return float(self.rules[name])

    def query(self, sql: str, *values: object) -> Rows:
        return Rows(self._connection.sql(sql, params=values).to_arrow_table())

    def of_day(self, table: str, order: str) -> Rows:
        return self.query(f"from {table} where market_day = ? order by {order}", self.day)

    def of_market(self, table: str, order: str) -> Rows:
        sql = f"from {table} where market_day = ? and market = ? order by {order}"
        return self.query(sql, self.day, self.market)

    def cells(self, rows: Rows, column: str, among: Sequence[str]) -> Integers:
        """Each row's place in an array by `among` and hour, or -1."""
        thing, hour = rows.positions(column, among), rows.positions("hour", self.hours)
        return np.where((thing >= 0) & (hour >= 0), thing * len(self.hours) + hour, -1)

    def grid(self, rows: Rows, column: str, among: Sequence[str], value: str) -> Floats:
        return self.spread(self.cells(rows, column, among), rows.numbers(value), len(among))

    def spread(self, cells: Integers, values: Floats, count: int) -> Floats:
        """An array by thing and hour, NaN where no row says otherwise."""
        grid = np.full((count, len(self.hours)), np.nan)
        grid.flat[cells[cells >= 0]] = values[cells >= 0]
        return grid


def filled(values: Floats, default: float | Floats) -> Floats:
    return np.where(np.isnan(values), default, values)
