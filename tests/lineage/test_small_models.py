"""Lineage of models that it has never seen, on rows few enough to check by eye."""

from dataclasses import replace

import pytest

from bidtrace.lineage.following.dependencies import Cells
from bidtrace.lineage.following.tracer import Tracer
from bidtrace.lineage.reading.columns import Column, ColumnLineage
from bidtrace.lineage.reading.cutting import UntraceableError
from bidtrace.lineage.reading.model_steps import plan_of
from bidtrace.lineage.recomputing import threads
from bidtrace.lineage.recomputing.empty_run import shapes_of
from bidtrace.lineage.recomputing.workspace import StageInputs, Workspace
from bidtrace.project.catalog import Catalog, Node
from bidtrace.store.sql import connect

# Each table's rows are on lines 2, 3, 4 and so on.
INPUTS = {
    "sales": (
        "shop, n, amount",
        "('a', 1, 10.00), ('a', 2, 30.00), ('b', 1, 7.00), ('a', 3, -5.00)",
    ),
    "rates": ("shop, rate", "('a', 0.10), ('b', 0.20)"),
    "waivers": ("shop, allowed", "('b', 1.00)"),
}


def plan(sql):
    nodes = {
        name: Node(name, "input", types=dict.fromkeys(columns.split(", "), "VARCHAR"))
        for name, (columns, _) in INPUTS.items()
    }
    nodes["model"] = Node("model", "model", sections=["1.2"], parents=list(INPUTS), sql=sql)
    return plan_of(Catalog("", nodes, []))


def trace(sql, where):
    tables = {
        name: f"select *, '{name}' as source_file, '{name}' as source_sha256, "
        f"row_number() over () + 1 as source_line from (values {rows}) as given({columns})"
        for name, (columns, rows) in INPUTS.items()
    }
    with connect() as connection:
        workspace = Workspace(connection, "w", StageInputs("s", plan(sql), tables), None)
        model = workspace.relation("model")
        return Tracer(None).trace(Cells(model, model.rows_where(where), "x"))


TAXED = """
    with totals as (
        select shop, sum(amount) as total from main.sales where amount > 0 group by shop
    )
    select totals.shop, cast(totals.total * rates.rate as decimal(18, 2)) as x
    from totals inner join main.rates as rates on totals.shop = rates.shop
"""
WAIVED = """
    select rates.shop, case when rates.rate > 0.15 then rates.rate else waivers.allowed end as x
    from main.rates as rates left join main.waivers as waivers on rates.shop = waivers.shop
"""
CASES = {
    "a sum has its own group's rows that passed the filter": (
        TAXED, "shop = 'a'", "4.00", {"sales": [2, 3], "rates": [2]},
    ),
    "a joined row that only an untaken arm reads plays no part": (
        WAIVED, "shop = 'b'", "0.20", {"rates": [3]},
    ),
    "a joined row that a filter reads plays a part": (
        "select r.shop, r.rate as x from main.rates as r left join main.waivers as w "
        "on r.shop = w.shop where coalesce(w.allowed, 0) > 0",
        "true", "0.20", {"rates": [3], "waivers": [2]},
    ),
    "a union leads only into the branch that gave the row": (
        "select shop, null as x from main.rates union all select shop, allowed from main.waivers",
        "x is not null", "1.00", {"waivers": [2]},
    ),
    "one row is witness enough of a distinct value": (
        "select distinct shop as x from main.sales", "x = 'a'", "a", {"sales": [2]},
    ),
    "the winner of a ranking rests on its rivals": (
        "select shop, n as x from main.sales "
        "qualify row_number() over (partition by shop order by amount desc) = 1",
        "shop = 'a'", "2", {"sales": [2, 3, 5]},
    ),
    "a named window is followed": (
        "select shop, n, sum(amount) over own as x from main.sales "
        "window own as (partition by shop)",
        "shop = 'b'", "7.00", {"sales": [4]},
    ),
    "an asof join leads to the row that it chose": (
        "select r.shop, s.n as x from main.rates as r asof left join main.sales as s "
        "on r.shop = s.shop and r.rate * 25 >= s.n",
        "shop = 'a'", "2", {"rates": [2], "sales": [3]},
    ),
}  # fmt: skip


@pytest.mark.parametrize(("sql", "where", "value", "lines"), CASES.values(), ids=CASES)
def test_a_trace_has_exactly_the_lines_that_played_a_part(sql, where, value, lines):
    found = trace(sql, where)
    assert found.root.value == value
    assert {part.file: part.numbers for part in found.sources()} == lines


def test_a_formula_is_given_in_words_and_with_its_numbers():
    root = trace(TAXED, "shop = 'a'").root
    assert root.formula == "total × rate, rounded to the cent"
    assert (root.worked, root.section) == ("40.00 × 0.10, rounded to the cent", "1.2")


def test_a_formula_keeps_the_brackets_that_matter():
    root = trace(
        "select (n - (n - amount)) / (n * 2) as x from main.sales where n = 2", "true"
    ).root
    assert root.worked == "(2 − (2 − 30.00)) ÷ (2 × 2)"


@pytest.mark.parametrize(
    ("sql", "words"),
    [
        ("(n + 4 - 1) // 2", "the whole part of ((n + 4 − 1) ÷ 2)"),
        ("date '2024-03-01' + to_months(-n)", "'2024-03-01' − n months"),
        ("epoch(to_timestamp(n + 1))", "the time at (n + 1) seconds since 1970 in seconds"),
        ("nullif(shop, 'b')", "shop, unless it is 'b'"),
        ("shop not in ('b', 'c')", "shop is not one of ('b', 'c')"),
        ("concat_ws('-', shop, n)", "(shop; n) joined by '-'"),
        ("gcd(n, 4)", "the gcd of (n; 4)"),
    ],
)
def test_a_function_is_put_in_words(sql, words):
    assert trace(f"select {sql} as x from main.sales where n = 2", "true").root.formula == words


def test_a_missing_row_is_said_to_be_missing():
    notes = [node.note for node in trace(WAIVED, "shop = 'a'").nodes if node.kind == "absence"]
    assert notes == ["No row of waivers matches"]


def test_column_lineage_tells_what_makes_a_column_from_what_chooses_rows():
    lineage = ColumnLineage(plan(TAXED))
    assert lineage.made_from("model", "x") == {Column("sales", "amount"), Column("rates", "rate")}
    assert lineage.chosen_by("model") == {("sales", "amount"), ("sales", "shop"), ("rates", "shop")}
    assert lineage.used_by("rates") == {"rate": [("model", "x")]}


@pytest.mark.parametrize(
    ("sql", "cause"),
    [
        ("select price from main.sales", "price is unresolved"),
        ("select shop from main.sales cross join main.rates", "shop is unresolved"),
        ("select * from main.sales", "star"),
        ("select shop from main.sales where n in (select 1)", "subquery"),
        ("select n from main.sales inner join main.rates using (shop)", "with ON"),
        ("select shop from main.sales union all by name select shop from main.rates", "plain"),
    ],
)
def test_sql_that_cannot_be_followed_is_an_error(sql, cause):
    with pytest.raises(UntraceableError, match=cause):
        plan(sql)


def test_steps_with_no_rows_to_read_are_not_run_and_the_result_is_the_same(tmp_path, monkeypatch):
    monkeypatch.setattr(threads, "thread_count", lambda: 3)
    made = plan("""
        with
            none as (select shop from main.waivers where allowed = 'never'),
            sold as (select none.shop from none inner join main.sales as s on none.shop = s.shop),
            counted as (select count(*) as n from sold)
        select rates.shop, counted.n as x, sold.shop as sold_by
        from main.rates as rates cross join counted left join sold on rates.shop = sold.shop
    """)
    tables = {
        "rates": "from (values ('a', '1'), ('b', '2')) as given(shop, rate)",
        "waivers": "select 'b' as shop, '1' as allowed",
        "sales": "select 'b' as shop, '1' as n, '1' as amount",
    }
    inputs = StageInputs("s", made, tables, shapes_of(made, tmp_path))
    with connect() as connection:
        table = Workspace(connection, "w", inputs, None).relation("model").table
        rows = connection.sql(f"select shop, x, sold_by from {table} order by 1").fetchall()
        assert rows == [("a", 0, None), ("b", 0, None)]
        monkeypatch.setattr(threads, "thread_count", lambda: 1)
        unread = replace(inputs, tables=tables | {"sales": "select error('sales was read')"})
        assert len(Workspace(connection, "v", unread, None).relation("model")) == 2


def test_a_step_that_fails_on_any_thread_fails_the_build(monkeypatch):
    monkeypatch.setattr(threads, "thread_count", lambda: 3)
    built = set()

    def make(name):
        if name == "c":
            raise OSError(name)
        built.add(name)

    def lacks(name):
        return [part for part in "abcd" if name == "all" and part not in built]

    with pytest.raises(OSError, match="c"):
        threads.build("all", built, lacks, make)
    assert "all" not in built
