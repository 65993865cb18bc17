"""The model's zones, with their demand, posted prices and interfaces."""

import numpy as np

from bidtrace.clearing.market import Floats, Integers, Interfaces
from bidtrace.engine.market_model.day import STATE, MarketDay, Rows, filled

_INTERFACES = """
    from interfaces
    where coalesce(valid_from <= ?, true)
    qualify row_number() over (partition by interface order by valid_from desc nulls last) = 1
    order by interface
"""


class Grid:
    """Zonal if the interfaces reach every generator, load and import. Otherwise one node."""

    def __init__(self, day: MarketDay) -> None:
        self._day = day
        links, imports = day.query(_INTERFACES, day.day), day.of_day("imports", "zone, hour")
        linked = {*links.distinct("from_zone"), *links.distinct("to_zone")}
        loaded = {*day.loads.distinct("zone")} - {STATE}
        used = loaded.union(day.offers.distinct("zone"), {*imports.distinct("zone")} - {STATE})
        self.is_zonal = bool(loaded) and used <= linked
        self.zones: list[str] = sorted(linked) if self.is_zonal else [STATE]
        self.load_mw = self._by_zone(day.loads, "load_mw", None)
        self.import_mw = self._by_zone(imports, "net_import_mw", self.load_mw)
        self.interface_names: list[str] = links.distinct("interface") if self.is_zonal else []
        self.interfaces = self._interfaces(links) if self.is_zonal else Interfaces()

    def unseen_mw(self) -> Floats:
        rows = self._day.of_market("model_unseen_demand", "hour")
        total = self._day.grid(rows, "market", [self._day.market], "unseen_mw")
        return filled(total, 0) * _shares(self.load_mw)

    def posted_prices(self) -> tuple[Floats, Floats]:
        """Each zone's posted price, and the same less losses. NaN where there is none."""
        day = self._day
        posted = day.of_market("posted_prices", "location, hour")
        prices = day.grid(posted, "location", self.zones, "lbmp")
        if not self.is_zonal:
            prices = filled(prices, self._mean_price(posted))
            return prices, prices
        # Where a zone has no price of its own, its generators' stand for it.
        zone = day.cells(day.offers, "zone", self.zones)
        prices = filled(prices, _mean(zone, day.offers.numbers("lbmp"), prices.shape))
        is_blank = np.isnan(prices).all(axis=0)
        prices[:, is_blank] = day.grid(posted, "location", [STATE], "lbmp")[:, is_blank]
        losses = day.grid(
            day.of_market("lbmps", "location, hour"), "location", self.zones, "losses"
        )
        return prices, prices - filled(losses, 0)

    def _mean_price(self, posted: Rows) -> Floats:
        """Over the zones with load and a price, by load; else over the generators."""
        day = self._day
        zones = day.loads.distinct("zone")
        prices = day.grid(posted, "location", zones, "lbmp")
        load = filled(day.grid(day.loads, "zone", zones, "load_mw"), 0) * ~np.isnan(prices)
        by_load = (filled(prices, 0) * _shares(load)).sum(axis=0)
        hour = day.offers.positions("hour", day.hours)
        by_generator = _mean(hour, day.offers.numbers("lbmp"), (1, len(day.hours)))
        return np.where((load > 0).any(axis=0), by_load, by_generator).round(2)

    def _by_zone(self, rows: Rows, value: str, load_mw: Floats | None) -> Floats:
        """A row for the whole state is the total. What zonal rows leave of it is spread by load."""
        day = self._day
        names = self.zones if self.is_zonal else [z for z in rows.distinct("zone") if z != STATE]
        zonal = filled(day.grid(rows, "zone", names, value), 0)
        total = filled(day.grid(rows, "zone", [STATE], value), zonal.sum(axis=0))
        if not self.is_zonal:
            return total
        shares = _shares(zonal if load_mw is None else load_mw)
        return np.asarray(zonal + (total - zonal.sum(axis=0)) * shares)

    def _interfaces(self, links: Rows) -> Interfaces:
        day = self._day
        hourly = day.of_day("interface_flows", "interface, hour")
        limit, reverse_limit = (
            filled(
                day.grid(hourly, "interface", self.interface_names, column),
                filled(links.numbers(column), np.inf)[:, None],
            )
            for column in ("limit_mw", "reverse_limit_mw")
        )
        ends = (links.positions(end, self.zones) for end in ("from_zone", "to_zone"))
        return Interfaces(next(ends), next(ends), limit, reverse_limit)


def _shares(weights: Floats) -> Floats:
    positive = np.where((weights > 0).any(axis=0), weights.clip(0), 1.0)
    return np.asarray(positive / positive.sum(axis=0))


def _mean(cells: Integers, values: Floats, shape: tuple[int, ...]) -> Floats:
    known, size = (cells >= 0) & ~np.isnan(values), int(np.prod(shape))
    counts = np.bincount(cells[known], minlength=size)
    totals = np.bincount(cells[known], values[known], size)
    return np.where(counts > 0, totals / counts.clip(1), np.nan).reshape(shape).round(2)
