from bidtrace.lineage.recomputing import rulebook
from bidtrace.store.sql import connect, seed_sql


def test_the_shortcut_gives_each_day_what_the_models_give_it(example):
    catalog = example.reader.catalog()
    assert rulebook.has_shortcut(catalog, "rulebook")
    with connect() as db:
        db.execute(f"""
            create table rulebook_parameters as {seed_sql(catalog.nodes["rulebook_parameters"])};
            create table days_in_view as
                select date '2024-01-01' + range::integer as market_day from range(9);
            create table parameters as from (values
                ('history_days', null, '80'),
                ('history_days', date '2024-01-04', '70'),
                ('block_mw', date '2024-01-04', '5'),
                ('history_days', date '2024-01-09', '80')
            ) as given (name, valid_from, value);
            create table parameters_in_force as {catalog.nodes["parameters_in_force"].sql}
        """)
        whole = db.sql(catalog.nodes["rulebook"].sql).order("market_day").fetchall()
        short = db.sql(rulebook.shortcut_sql(catalog, {name: name for name in rulebook.READS}))
        assert short.fetchall() == whole
        assert short.select("history_days").fetchall() == [(80,)] * 3 + [(70,)] * 5 + [(80,)]
