"""A linear program under construction. An expression is a sparse matrix over its columns."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from bidtrace.clearing.market import Flags, Floats, Integers

Matrix = Any
_KEYS_PER_BLOCK = 1 << 40


def matrix(
    rows: ArrayLike, columns: ArrayLike, values: ArrayLike, shape: tuple[int, int]
) -> Matrix:
    filled = np.broadcast_to(np.asarray(values, float), np.shape(rows))
    return sparse.csr_array((filled, (rows, columns)), shape=shape)


def scaled(expression: Matrix, factors: ArrayLike) -> Matrix:
    """Multiplies each row by its factor."""
    result = expression.copy()
    result.data *= np.repeat(np.ravel(factors), np.diff(result.indptr))
    return result


@dataclass(frozen=True)
class Block:
    """Some columns or rows. `keys` say what each stands for, such as a cell."""

    positions: Integers
    keys: Integers

    def spread(self, values: Floats, size: int) -> Floats:
        """Sums the block's values by key."""
        return np.bincount(self.keys, values[self.positions], size).astype(float)


@dataclass(frozen=True)
class Columns:
    """Variables to add to a finished program. `entries` has a row for each of them."""

    entries: Matrix
    cost: Floats
    lower: Floats
    upper: Floats


class Axis:
    """The columns or the rows. Programs built by the same steps give a thing the same name."""

    def __init__(self) -> None:
        self.size = 0
        self._parts: list[tuple[Integers, Floats, Floats]] = []

    def add(self, keys: Integers, lower: ArrayLike, upper: ArrayLike, rank: ArrayLike = 0) -> Block:
        names = len(self._parts) * _KEYS_PER_BLOCK + (keys << 12) + np.asarray(rank, int)
        low, high = (np.full(len(keys), bound, float) for bound in (lower, upper))
        self._parts.append((names, low, high))
        self.size += len(keys)
        return Block(np.arange(self.size - len(keys), self.size), keys)

    def arrays(self) -> tuple[Integers, Floats, Floats]:
        names, lower, upper = map(np.concatenate, zip(*self._parts, strict=True))
        return names, lower, upper


class Program:
    """Declare every column before building an expression."""

    def __init__(self) -> None:
        self.columns = Axis()
        self.rows = Axis()
        self._costs: list[Floats] = []
        self._expressions: list[Matrix] = []

    def variables(
        self,
        keys: Integers,
        cost: ArrayLike,
        lower: ArrayLike,
        upper: ArrayLike,
        rank: ArrayLike = 0,
    ) -> Block:
        """`rank` tells apart the variables that share a key."""
        self._costs.append(np.full(len(keys), cost, float))
        return self.columns.add(keys, lower, upper, rank)

    def by_key(self, block: Block, size: int, weights: ArrayLike = 1.0) -> Matrix:
        """An expression whose row k sums the block's variables with key k."""
        return matrix(block.keys, block.positions, weights, (size, self.columns.size))

    def each(self, block: Block) -> Matrix:
        count = len(block.keys)
        return matrix(np.arange(count), block.positions, 1.0, (count, self.columns.size))

    def constrain(
        self,
        expression: Matrix,
        *,
        lower: ArrayLike = -np.inf,
        upper: ArrayLike = np.inf,
        where: Flags | None = None,
    ) -> Block:
        count = expression.shape[0]
        keys = np.arange(count) if where is None else np.flatnonzero(where)
        low, high = (np.broadcast_to(np.ravel(bound), count)[keys] for bound in (lower, upper))
        self._expressions.append(expression[keys])
        return self.rows.add(keys, low, high)

    def costs(self) -> Floats:
        return np.concatenate(self._costs)

    @cached_property
    def coefficients(self) -> Matrix:
        stacked = sparse.vstack(self._expressions, format="csr")
        stacked.eliminate_zeros()
        return stacked.tocsc()
