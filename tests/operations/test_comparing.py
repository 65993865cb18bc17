import pytest

from bidtrace.store.comparing import same_rows
from bidtrace.store.sql import connect, literal

ROWS = "(1, 2.50::decimal(9, 2)), (2, null)"


@pytest.mark.parametrize(
    ("other", "is_same"),
    [
        ("(2, null), (1, 2.50::decimal(9, 2))", True),
        ("(1::bigint, 2.5::decimal(18, 6)), (2, null)", True),
        ("(1, 2.51::decimal(9, 2)), (2, null)", False),
        ("(1, null), (2, 2.50::decimal(9, 2))", False),
        ("(1, 2.50::decimal(9, 2)), (2, 0::decimal(9, 2))", False),
        ("(1::bigint, 2.500001::decimal(18, 6)), (2, null)", False),
    ],
)
def test_only_values_tell_two_files_apart(tmp_path, other, is_same):
    paths = [tmp_path / "one.parquet", tmp_path / "other.parquet"]
    with connect() as connection:
        for rows, path in zip((ROWS, other), paths, strict=True):
            query = f"select date '2024-03-01' as market_day, * from (values {rows})"
            connection.execute(f"copy ({query}) to {literal(path)}")
    assert same_rows(*paths) is is_same
