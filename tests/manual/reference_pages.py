"""The reference pages that are made from the code: python -m tests.manual.reference_pages"""

import os
import tempfile
from collections import defaultdict
from copy import copy
from pathlib import Path

import click

from bidtrace.cli import COMMANDS, main
from bidtrace.engine.compiling import current_catalog
from bidtrace.project.files import DBT_PROJECT, read_yaml
from bidtrace.project.rulebook import parameters
from bidtrace.store.sql import connect, no_rows
from tests.support.declared import declared_models, is_step, sections_of
from tests.tariff.casebook import read_cases

ROOT = Path(__file__).parents[2]
NOTICE = "<!-- Made by `python -m tests.manual.reference_pages`. -->"


def _table(header, rows):
    def line(cells):
        return "| " + " | ".join(str(cell).replace("|", " or ") for cell in cells) + " |"

    return "\n".join([line(header), line(["---"] * len(header)), *map(line, rows)])


def _page(title, *blocks):
    return "\n\n".join([f"# {title}", NOTICE, *blocks]) + "\n"


def sections():
    models, cases, numbers = defaultdict(list), defaultdict(list), defaultdict(list)
    for path, model in declared_models().items():
        for section in [] if is_step(model) else sections_of(model):
            models[section].append(f"[{model['name']}](../dbt_project/models/{path})")
    for case in read_cases():
        for section in (case.section, *case.also):
            cases[str(section)].append(case.file)
    for parameter in parameters():
        numbers[parameter.section].append(f"`{parameter.name}`")
    not_computed = read_yaml(ROOT / "tests" / "tariff" / "clauses.yml")
    rows = [
        (
            section,
            ", ".join(models[section]) or not_computed.get(section, ""),
            ", ".join(numbers[section]),
            ", ".join(
                f"[{file}](../tests/tariff/cases/{file}.yml) ({cases[section].count(file)})"
                for file in dict.fromkeys(cases[section])
            ),
        )
        for section in sorted({*models, *not_computed}, key=lambda s: list(map(int, s.split("."))))
    ]
    return _page(
        "Sections, models and cases",
        "Each clause of Attachment H, the model that computes it, its parameters, and the files "
        "that hold its cases, with their number. A clause with no model says why. The steps that "
        "a model reads open with the same section.",
        _table(("Section", "Model", "Parameters", "Cases"), rows),
    )


def rulebook():
    def rows(origin):
        return [
            (f"`{p.name}`", p.value, p.section, p.description)
            for p in parameters()
            if p.origin == origin
        ]

    header = ("Name", "Value", "Section", "Meaning")
    return _page(
        "Parameters",
        "To change one, load a `parameters` file. An override holds from its `valid_from`, or "
        "always if that is blank, and makes the days that read it stale.",
        "```csv\nname,valid_from,value\nfuel_penalty_edition,2024-01-01,split\n```",
        "## From the tariff",
        _table(header, rows("tariff")),
        "## Our defaults",
        _table(header, rows("default")),
    )


def tables():
    with tempfile.TemporaryDirectory() as folder, connect() as connection:
        catalog = current_catalog(Path(os.environ.get("BIDTRACE_CACHE") or folder))
        for node in catalog.nodes.values():
            connection.execute(f"create table {node.name} as {node.sql or no_rows(node.types)}")
        columns = {node.name: connection.table(node.name).columns for node in catalog.published()}
    blocks = []
    for node in sorted(catalog.published(), key=lambda n: (not n.meta.get("asset"), n.name)):
        listed = (f"**{name}**" if name in node.grain else name for name in columns[node.name])
        notes = [f"- `{name}`: {about}" for name, about in node.columns.items() if about]
        blocks += [f"## {node.name}", node.description, f"Columns: {', '.join(listed)}."]
        blocks += ["\n".join(notes)] if notes else []
    return _page(
        "Result tables",
        "`bidtrace export TABLE` writes any of these. Rows are sorted by the columns in bold. "
        "Times are New York time with the offset, and money is exact decimal. A blank figure is "
        "unknown, never zero. `is_inferred` marks a row that rests on an inferred generator or "
        "schedule.",
        *blocks,
    )


def actions():
    rows = [
        (
            f"`{name}`",
            action["section"],
            ", ".join(action["needs"]),
            "yes" if action.get("standing") else "",
            action["about"],
        )
        for name, action in read_yaml(DBT_PROJECT / "determination_actions.yml").items()
    ]
    return _page(
        "Determinations",
        "Where the tariff says that the ISO *may* or *determines*, bidtrace recommends and a row "
        "of `determinations` decides. Each row says who decided, when and why. It covers the "
        "market days from `from_day` to `to_day`; a blank `hour`, `market` or `component` covers "
        "all. With no `to_day` it covers one day, unless the action is standing.",
        "```csv\ndetermination_id,action,decided_by,decided_on,reason,penalty_id\n"
        "D-17,impose_penalty,Market Mitigation,2024-04-02,Invoices confirm the cost,"
        "fuel-DA-2024-03-05-ACME\n```",
        _table(("Action", "Section", "Needs", "Standing", "Meaning"), rows),
    )


def commands():
    group = click.Context(main, info_name="bidtrace", terminal_width=96)
    blocks = []
    for name in COMMANDS:
        # click keeps the help option of a command's first use, which would make the page vary.
        command = copy(main.get_command(group, name))
        command.add_help_option = False
        text = command.get_help(click.Context(command, info_name=name, parent=group))
        blocks += [f"## {name}", f"```text\n{text}\n```"]
    return _page(
        "Commands",
        "Data goes to standard output, progress and warnings to standard error. Exit 0 is success, "
        "2 is refused input or usage, and 1 is anything else. Every command takes `--help`.",
        *blocks,
    )


PAGES = {
    "sections.md": sections,
    "parameters.md": rulebook,
    "tables.md": tables,
    "determinations.md": actions,
    "commands.md": commands,
}

if __name__ == "__main__":
    for file, make in PAGES.items():
        (ROOT / "docs" / file).write_text(make(), encoding="utf-8")
