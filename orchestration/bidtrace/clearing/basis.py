"""Where a solution left each column and row, by name, so that a similar program can start there."""

from dataclasses import dataclass

import highspy
import numpy as np

from bidtrace.clearing.market import Floats, Integers

_AT_LOWER, _BASIC, _AT_UPPER = 0, 1, 2
_STATUSES = np.array([highspy.HighsBasisStatus(code) for code in range(3)], object)


@dataclass(frozen=True)
class Statuses:
    """Of the columns, or of the rows."""

    names: Integers
    codes: Integers

    @classmethod
    def of(
        cls, names: Integers, lower: Floats, upper: Floats, levels: Floats, basic: Integers
    ) -> "Statuses":
        codes = np.where(upper - levels < levels - lower, _AT_UPPER, _AT_LOWER)
        codes[basic] = _BASIC
        return cls(names, codes)

    def carried_to(self, names: Integers, default: int) -> list[highspy.HighsBasisStatus]:
        order = np.argsort(self.names, kind="stable")
        found = order[np.searchsorted(self.names[order], names).clip(max=len(order) - 1)]
        codes = np.where(self.names[found] == names, self.codes[found], default)
        return list(_STATUSES[codes].tolist())


@dataclass(frozen=True)
class Basis:
    columns: Statuses
    rows: Statuses

    @classmethod
    def of(cls, basic_columns: Integers, tight_rows: Integers) -> "Basis":
        """Each of the columns takes the place of one of the rows, which is at its upper bound."""
        return cls(
            Statuses(basic_columns, np.full(len(basic_columns), _BASIC)),
            Statuses(tight_rows, np.full(len(tight_rows), _AT_UPPER)),
        )

    def carried_to(self, columns: Integers, rows: Integers) -> highspy.HighsBasis:
        basis = highspy.HighsBasis()
        basis.col_status = self.columns.carried_to(columns, _AT_LOWER)
        basis.row_status = self.rows.carried_to(rows, _BASIC)
        return basis
