import pytest

from bidtrace.project.meaning import python_meaning, sql_tokens


def test_sql_means_the_same_whatever_its_comments_case_and_layout():
    assert sql_tokens("select a+1 from t") == sql_tokens("SELECT a -- it's\n + /* ' */ 1\nFROM t")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("select 'a'", "select 'A'"),
        ("select 'a b'", "select 'a  b'"),
        ("select '--', 1", "select '--', 2"),
        ("select '/*', 1, '*/'", "select '/*', 2, '*/'"),
        ("select $$--$$, 1", "select $$--$$, 2"),
        (r"select e'\'--', 1", r"select e'\'--', 2"),
        ("select /* /* */ -- */ 1", "select /* /* */ -- */ 2"),
        ("select 1 --\r+ 1", "select 1 --\r+ 2"),
        ("select a b", "select ab"),
        ("select 4 // 3", "select 4 / / 3"),
    ],
)
def test_sql_that_differs_outside_comments_means_something_else(one, other):
    assert sql_tokens(one) != sql_tokens(other)


def test_python_means_the_same_until_a_statement_changes():
    plain = python_meaning(b"def f(a):\n    return a + 1")
    assert python_meaning(b'"""Doc."""\ndef f(a):  # why\n  "Doc."\n  return (a+1)') == plain
    assert python_meaning(b"def f(a):\n    return a + 1.0") != plain
