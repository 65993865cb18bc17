"""Reserves and regulation, bought together with energy."""

import numpy as np

from bidtrace.clearing.commitment import Commitment
from bidtrace.clearing.market import Floats, Market, Service
from bidtrace.clearing.program import Matrix, Program, matrix, scaled


class ReserveMarket:
    def __init__(self, program: Program, market: Market) -> None:
        self._program, self._market = program, market
        offers, units = market.reserves, market.units
        self._cells = units.min_mw.size
        self._service = offers.service_of_product[offers.product]
        is_off_line = self._service == Service.OFF_LINE
        room = (units.max_mw * units.is_available).ravel()[offers.cell]
        room -= np.where(is_off_line, 0, units.min_mw.ravel()[offers.cell])
        self._limit = np.minimum(offers.mw, room).clip(0)
        self.awards = program.variables(offers.cell, offers.price, 0, self._limit, offers.product)
        self._required = offers.required_mw.ravel()
        self._shortage = program.variables(
            np.arange(self._required.size),
            np.repeat(offers.shortage_price, market.hours),
            0,
            np.inf,
        )

    def held(self, *services: Service) -> Matrix:
        """Each cell's awards of these services."""
        is_wanted = np.isin(self._service, services) & (self._limit > 0)
        awards = self._program.by_key(self.awards, self._cells, is_wanted)
        awards.eliminate_zeros()
        return awards

    def constrain(self, commitment: Commitment, above_minimum: Matrix) -> None:
        program, market, offers = self._program, self._market, self._market.reserves
        off_line, capability = self.held(Service.OFF_LINE), market.units.max_mw
        program.constrain(
            off_line + scaled(commitment.on, capability),
            upper=capability,
            where=np.diff(off_line.indptr) > 0,
        )
        regulation = self.held(Service.REGULATION)
        program.constrain(regulation - above_minimum, upper=0, where=np.diff(regulation.indptr) > 0)
        requirement, offer = np.nonzero(offers.counts_product[:, offers.product])
        bought = matrix(
            requirement * market.hours + offers.cell[offer] % market.hours,
            self.awards.positions[offer],
            1.0,
            (self._required.size, program.columns.size),
        )
        self._rows = program.constrain(
            bought + program.each(self._shortage), lower=self._required, where=self._required > 0
        )

    def prices(self, duals: Floats) -> Floats:
        """By product and hour: the sum of the shadow prices of what the product counts toward."""
        shadow = self._rows.spread(duals, self._required.size).reshape(-1, self._market.hours)
        counts = self._market.reserves.counts_product
        return np.asarray((counts[:, :, None] * shadow[:, None, :]).sum(axis=0))
