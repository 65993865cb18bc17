"""HiGHS, on one thread and with no time limit, so that a result never depends on the machine."""

from dataclasses import dataclass
from functools import cache
from importlib.metadata import version

import highspy
import numpy as np

from bidtrace.clearing.market import Floats, Integers
from bidtrace.clearing.program import Program

_AT_LOWER, _BASIC, _AT_UPPER = 0, 1, 2
_STATUSES = np.array([highspy.HighsBasisStatus(code) for code in range(3)], object)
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
class Statuses:
    """Where the columns, or the rows, stood in a solution. `names` ascend."""

    names: Integers
    codes: Integers

    def carried_to(self, names: Integers, default: int) -> list[highspy.HighsBasisStatus]:
        found = np.searchsorted(self.names, names).clip(max=len(self.names) - 1)
        codes = np.where(self.names[found] == names, self.codes[found], default)
        return list(_STATUSES[codes])


Basis = tuple[Statuses, Statuses]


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


def solve(program: Program, options: Options, whole: Integers, start: Basis | None) -> Optimum:
    """In integer mode the `whole` columns are made whole, then fixed for a pass that prices."""
    highs = _load(program, options)
    if start is not None:
        basis = highspy.HighsBasis()
        basis.col_status = start[0].carried_to(program.columns.arrays()[0], _AT_LOWER)
        basis.row_status = start[1].carried_to(program.rows.arrays()[0], _BASIC)
        highs.setBasis(basis)
        # Exact steepest-edge weights would cost more than the few steps that are left.
        highs.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
    cost = lower_bound = _run(highs)
    relaxed_basis = _basis(highs, program)
    if options.is_integer and len(whole):
        lower_bound = _fix_whole(highs, whole.astype(np.int32))
        cost = _run(highs)
    found = highs.getSolution()
    values, duals = np.array(found.col_value), np.array(found.row_dual)
    return Optimum(values, duals, cost, lower_bound, relaxed_basis)


def _load(program: Program, options: Options) -> highspy.Highs:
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
    entries = program.coefficients()
    rows, columns = entries.shape
    highs.passModel(  # type: ignore[call-overload]
        *(columns, rows, entries.nnz, highspy.MatrixFormat.kColwise, highspy.ObjSense.kMinimize),
        *(0.0, program.costs(), *program.columns.arrays()[1:], *program.rows.arrays()[1:]),
        *(entries.indptr, entries.indices, entries.data, np.zeros(columns, np.int32)),
    )
    return highs


def _run(highs: highspy.Highs) -> float:
    highs.run()
    status = highs.getModelStatus()
    if status != highspy.HighsModelStatus.kOptimal:
        raise UnsolvedError(highs.modelStatusToString(status), is_limit=status in _LIMITS)
    return float(highs.getObjectiveValue())


def _fix_whole(highs: highspy.Highs, whole: np.typing.NDArray[np.int32]) -> float:
    count = len(whole)
    highs.changeColsIntegrality(count, whole, np.ones(count, np.uint8))
    highs.clearSolver()
    _run(highs)
    lower_bound = float(highs.getInfo().mip_dual_bound)
    chosen = np.array(highs.getSolution().col_value)[whole].round()
    highs.changeColsIntegrality(count, whole, np.zeros(count, np.uint8))
    highs.changeColsBounds(count, whole, chosen, chosen)
    return lower_bound


def _basis(highs: highspy.Highs, program: Program) -> Basis:
    found = highs.getSolution()
    basic = highs.getBasicVariables()[1]  # type: ignore[attr-defined]
    statuses = []
    for axis, values, positions in (
        (program.columns, found.col_value, basic[basic >= 0]),
        (program.rows, found.row_value, -1 - basic[basic < 0]),
    ):
        names, lower, upper = axis.arrays()
        levels = np.array(values)
        codes = np.where(upper - levels < levels - lower, _AT_UPPER, _AT_LOWER)
        codes[positions] = _BASIC
        order = np.argsort(names, kind="stable")
        statuses.append(Statuses(names[order], codes[order]))
    return statuses[0], statuses[1]
