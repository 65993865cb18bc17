"""Hashes of what the rules do, which comments, descriptions and layout leave unchanged."""

import ast
import csv
import hashlib
import io
import json
import re
from functools import cache, lru_cache
from typing import Any

from bidtrace.project.catalog import Catalog, Node
from bidtrace.project.files import PACKAGE

_PROSE = {"about", "description"}
_SQL_TOKEN = re.compile(
    r"""
    --[^\n\r]* | /\*(?:(?!/\*).)*?\*/
    | (?P<quoted> [eE]'(?:[^'\\]|\\.)*' | '(?:[^']|'')*' | "(?:[^"]|"")*"
        | \$(?P<tag>\w*)\$.*?\$(?P=tag)\$
        # The end of a nested comment is not looked for: all that follows counts as it stands.
        | /\*.* )
    | (?P<bare> \w+ | (?:(?!--|/\*)[-+*/<>=~!@%^&|:])+ | \S )
    """,
    re.VERBOSE | re.DOTALL,
)


def rules_meaning(catalog: Catalog) -> str:
    stages = [
        {name: value for name, value in spec.items() if name not in {*_PROSE, "chunk_days"}}
        for spec in catalog.stage_specs
    ]
    return _hash([stages, {name: _node_meaning(node) for name, node in catalog.nodes.items()}])


@cache
def market_model_meaning() -> str:
    """Of the Python that turns bids into model prices."""
    folders = (PACKAGE / "clearing", PACKAGE / "engine" / "market_model")
    sources = (path.read_bytes() for folder in folders for path in folder.rglob("*.py"))
    return _hash(sorted(map(python_meaning, sources)))


def python_meaning(source: bytes) -> str:
    return _hash(_syntax(ast.parse(source)))


def sql_tokens(sql: str) -> list[str]:
    tokens = (
        found["quoted"] or (found["bare"] or "").lower() for found in _SQL_TOKEN.finditer(sql)
    )
    return [token for token in tokens if token]


_kept_tokens = lru_cache(maxsize=1000)(sql_tokens)


def _node_meaning(node: Node) -> list[Any]:
    rows = [
        sorted((name, cell) for name, cell in row.items() if name not in _PROSE)
        for row in csv.DictReader(io.StringIO(node.csv or "", newline=""), restkey="")
    ]
    shape = [node.kind, node.stage, node.grain, node.published, node.parents, node.types]
    return [*shape, _kept_tokens(node.sql or ""), sorted(rows, key=str)]


def _syntax(part: Any) -> Any:
    """Unlike `ast.dump`, this leaves out docstrings, and the empty fields that Python adds."""
    if isinstance(part, list):
        return [
            _syntax(each)
            for each in part
            if not (isinstance(each, ast.Expr) and isinstance(each.value, ast.Constant))
        ]
    if not isinstance(part, ast.AST):
        return repr(part)
    fields = {name: _syntax(v) for name, v in ast.iter_fields(part) if v is not None and v != []}
    return [type(part).__name__, fields]


def _hash(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()
