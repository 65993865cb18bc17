"""What each input's columns mean: as an empty file to fill in, and as the page of the manual."""

import csv
import io

from bidtrace.project.inputs import Column, InputKind, input_kinds

_FORMS = {
    "id": "name",
    "text": "text",
    "market": "DA or RT",
    "hour": "time on the hour",
    "instant": "time",
    "date": "date",
    "boolean": "true or false",
    "integer": "whole number",
    "decimal": "number",
}
_PAGE_OPENING = """\
# Inputs

`bidtrace template --markdown` writes this page from the declarations in `dbt_project/inputs`.
`bidtrace template KIND` writes an empty file of one kind. [Your own data](your-own-data.md) says
how files may be saved, and [Public data](public-data.md) which published files are read.

A time is ISO 8601, and New York time if it has no offset. A row whose key was loaded before is a
correction. Any kind may have a `withdrawn` column: `true` withdraws the row with that key.
"""


def form_of(column: Column) -> str:
    return f"one of {', '.join(column.choices)}" if column.choices else _FORMS[column.type]


def need_of(kind: InputKind, column: Column) -> str:
    need = "optional" if column.optional else "required"
    default = "" if column.default is None else f", {str(column.default).lower()} if blank"
    return f"{'key, ' if column.name in kind.key else ''}{need}{default}"


def template_csv(kind: InputKind) -> str:
    """The header, then the meanings as comments, which a load passes over."""
    text = io.StringIO()
    notes = [f"# {c.name} ({form_of(c)}; {need_of(kind, c)}): {c.about}" for c in kind.columns]
    rows = [kind.names, *([note] for note in (f"# {kind.about}", *notes))]
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def inputs_page() -> str:
    lines = [_PAGE_OPENING]
    for name, kind in sorted(input_kinds().items()):
        lines += [
            f"## {name}",
            "",
            kind.about,
            "",
            "| Column | Form | Need | Meaning |",
            "|---|---|---|---|",
        ]
        lines += [
            f"| `{c.name}` | {form_of(c)} | {need_of(kind, c)} | {c.about} |" for c in kind.columns
        ]
        lines.append("")
    return "\n".join(lines)
