"""A database for a trace's many small tables, which cost more to plan and lay out than to fill."""

from bidtrace.store.sql import Connection, connect, literal, use_one_thread

_NAME = "steps"
_SMALLEST_BLOCK = 16384
_MEMORY_LIMIT = "2500MB"
# A step is one join, grouping or window, which leaves the other optimizers nothing to find.
_OPTIMIZERS = {
    "expression_rewriter", "filter_pushdown", "join_order", "build_side_probe_side",
    "unused_columns", "column_lifetime", "deliminator", "cte_inlining",
}  # fmt: skip


def steps_database(spill_folder: str = "") -> Connection:
    connection = connect()
    known = {name for (name,) in connection.execute("from duckdb_optimizers()").fetchall()}
    # Rows are numbered as they come, so one thread makes the same trace every time.
    use_one_thread(connection)
    connection.execute(f"""
        set memory_limit = '{_MEMORY_LIMIT}';
        set temp_directory = {literal(spill_folder)};
        set disabled_optimizers = {literal(",".join(known - _OPTIMIZERS))};
        attach ':memory:' as {_NAME} (block_size {_SMALLEST_BLOCK});
        use {_NAME}
    """)
    return connection


def cursor_of(connection: Connection) -> Connection:
    """A cursor starts in the first database, whichever its connection uses."""
    cursor = connection.cursor()
    if cursor.execute(f"from duckdb_databases() where database_name = '{_NAME}'").fetchall():
        cursor.execute(f"use {_NAME}")
    return cursor
