"""HiGHS, on one thread and with no time limit, so that a result never depends on the machine."""

from dataclasses import dataclass
from functools import cache
from importlib.metadata import version

import highspy
import numpy as np

from bidtrace.clearing.basis import Basis, Statuses
from bidtrace.clearing.market import Floats, Integers
from bidtrace.clearing.program import Block, Columns, Program

_LIMITS = {highspy.HighsModelStatus.kIterationLimit, highspy.HighsModelStatus.kSolutionLimit}
_DEVEX = 1


@dataclass(frozen=True)
class Options:
    is_integer: bool = False
    integer_gap: float = 0.001
    node_limit: int = 500
    iteration_limit: int = 1_000_000


class UnsolvedError(Exception):
    def __init__(self, message: str, *, is_limit: bool) -> None:
        super().__init__(message)
        self.is_limit = is_limit


@dataclass(frozen=True)
class Optimum:
    """`basis` is that of the relaxation, which is where a similar program should start."""

    values: Floats
    duals: Floats
    cost: float
    lower_bound: float
    basis: Basis


@cache
def solver_version() -> str:
    return f"HiGHS {version('highspy')}"


class Solver:
    """Holds a program between solves, each of which goes on from where the last one ended."""

    def __init__(self, program: Program, options: Options) -> None:
        self._options = options
        self._own_columns = self._columns = program.columns.arrays()
        self._rows = program.rows.arrays()
        self._appended: Columns | None = None
        self._highs = _highs(options)
        # On the relaxed program it takes longer than the simplex steps that it saves.
        self._highs.setOptionValue("presolve", "off")
        entries = program.coefficients
        rows, columns = entries.shape
        self._highs.passModel(  # type: ignore[call-overload]
            *(columns, rows, entries.nnz, highspy.MatrixFormat.kColwise),
            *(highspy.ObjSense.kMinimize, 0.0, program.costs()),
            *(*self._columns[1:], *self._rows[1:]),
            *(entries.indptr, entries.indices, entries.data, np.zeros(columns, np.int32)),
        )

    def fix_rows(self, block: Block, levels: Floats) -> None:
        _, lower, upper = self._rows
        for row, level in zip(block.positions.tolist(), levels.tolist(), strict=True):
            if (lower[row], upper[row]) != (level, level):
                lower[row] = upper[row] = level
                self._highs.changeRowBounds(row, level, level)

    def append(self, new: Columns) -> None:
        """In place of the columns that were appended before."""
        highs, old, entries = self._highs, self._appended, new.entries
        count = len(new.cost)
        places = np.arange(len(self._own_columns[0]), len(self._columns[0]), dtype=np.int32)
        if old and old.entries.shape == entries.shape and not (old.entries != entries).nnz:
            highs.changeColsCost(count, places, new.cost)
            highs.changeColsBounds(count, places, new.lower, new.upper)
        else:
            highs.deleteCols(len(places), places)
            highs.addCols(
                *(count, new.cost, new.lower, new.upper),
                *(entries.nnz, entries.indptr[:-1], entries.indices, entries.data),
            )
        names, lower, upper = self._own_columns
        self._appended = new
        self._columns = (
            np.concatenate([names, -1 - np.arange(count)]),
            np.concatenate([lower, new.lower]),
            np.concatenate([upper, new.upper]),
        )

    def warm_up(self, stand_in: Block, prices: Floats, basic: Integers, tight: Integers) -> None:
        """Solves once with the `stand_in` columns trading any amount at these prices.

        That parts the units from each other, so each step is cheap, and few dear ones are left.
        `basic` columns and `tight` rows are a guess at the solution. No optimum depends on this.
        """
        highs, places = self._highs, stand_in.positions.astype(np.int32)
        count, endless = len(places), np.full(len(places), np.inf)
        guess = Basis.of(self._columns[0][basic], self._rows[0][tight])
        highs.changeColsCost(count, places, prices)
        highs.changeColsBounds(count, places, -endless, endless)
        highs.setBasis(guess.carried_to(self._columns[0], self._rows[0]))
        highs.run()
        highs.changeColsBounds(count, places, np.zeros(count), np.zeros(count))

    def solve(self, start: Basis | None, whole: Integers) -> Optimum:
        """The `whole` columns are made whole, and then fixed for a pass that prices."""
        highs = self._highs
        if start is not None:
            highs.setBasis(start.carried_to(self._columns[0], self._rows[0]))
            # Exact steepest-edge weights would cost more than the few steps that are left.
            highs.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
        cost = lower_bound = _run(highs)
        # Perturbed costs would lead the next solve away from an optimum that it is already near.
        highs.setOptionValue("dual_simplex_cost_perturbation_multiplier", 0.0)
        found = highs.getSolution()
        values = np.array(found.col_value)
        basic = highs.getBasicVariables()[1]  # type: ignore[attr-defined]
        basis = Basis(
            Statuses.of(*self._columns, values, basic[basic >= 0]),
            Statuses.of(*self._rows, np.array(found.row_value), -1 - basic[basic < 0]),
        )
        if len(whole):
            highs = _highs(self._options)
            highs.passModel(self._highs.getLp())
            lower_bound = _fix_whole(highs, whole.astype(np.int32))
            cost, found = _run(highs), highs.getSolution()
            values = np.array(found.col_value)
        return Optimum(values, np.array(found.row_dual), cost, lower_bound, basis)


def _highs(options: Options) -> highspy.Highs:
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    settings: dict[str, bool | int | float | str] = {
        "output_flag": False,
        "threads": 1,
        "simplex_iteration_limit": options.iteration_limit,
        "mip_rel_gap": options.integer_gap,
        "mip_max_nodes": options.node_limit,
    }
    for name, value in settings.items():
        highs.setOptionValue(name, value)
    return highs


def _run(highs: highspy.Highs) -> float:
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kUnknown:
        # From a given basis the simplex can stall a rounding error short of the optimum.
        highs.clearSolver()
        highs.run()
    status = highs.getModelStatus()
    if status != highspy.HighsModelStatus.kOptimal:
        raise UnsolvedError(highs.modelStatusToString(status), is_limit=status in _LIMITS)
    return float(highs.getObjectiveValue())


def _fix_whole(highs: highspy.Highs, whole: np.typing.NDArray[np.int32]) -> float:
    count = len(whole)
    highs.changeColsIntegrality(count, whole, np.ones(count, np.uint8))
    _run(highs)
    lower_bound = float(highs.getInfo().mip_dual_bound)
    chosen = np.array(highs.getSolution().col_value)[whole].round()
    highs.changeColsIntegrality(count, whole, np.zeros(count, np.uint8))
    highs.changeColsBounds(count, whole, chosen, chosen)
    return lower_bound
