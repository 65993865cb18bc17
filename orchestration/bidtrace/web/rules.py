"""The rules themselves: the rulebook, and the lineage of columns between models."""

import csv
import io
from datetime import date
from typing import Literal

from fastapi import APIRouter, Response

from bidtrace.errors import RefusedError
from bidtrace.lineage.figures import main_column
from bidtrace.lineage.reading.columns import ColumnLineage
from bidtrace.lineage.reading.model_steps import plan_of
from bidtrace.project.catalog import Catalog, Node
from bidtrace.web.graphs.download import svg_download
from bidtrace.web.graphs.of_rules import column_graph, models_graph, stages_graph, stages_of
from bidtrace.web.view import View, Viewed

router = APIRouter()
Show = Literal["page", "svg"]


def catalog_of(view: View) -> Catalog:
    catalog = view.reader.catalog()
    if catalog is None:
        raise RefusedError(
            f"Revision {view.revision.number} has no results, so no rules have run. "
            "`bidtrace run` makes results."
        )
    return catalog


def lineage_of(view: View, table: str) -> tuple[Node, ColumnLineage]:
    catalog = catalog_of(view)
    if table not in catalog.nodes:
        raise RefusedError(f"There is no model or input called '{table}'.")
    lineage = view.remembered("lineage", lambda: ColumnLineage(plan_of(catalog, view.home.cache)))
    return catalog.nodes[table], lineage


@router.get("/rulebook")
def rulebook(view: Viewed, day: date | None = None) -> Response:
    seed = csv.DictReader(io.StringIO(catalog_of(view).nodes["rulebook_parameters"].csv))
    entries = {entry["name"]: entry for entry in seed}
    day = day or view.revision.assessed_days()[-1]
    in_force = {
        row["name"]: row for row in view.rows(f"from {view.table('parameters_in_force', day, day)}")
    }
    rows = [entry | in_force[name] for name, entry in entries.items() if name in in_force]
    return view.page("rulebook.html", rows=rows, day=day)


@router.get("/lineage")
def models(view: Viewed, stage: str = "", show: Show = "page") -> Response:
    catalog = catalog_of(view)
    stages = stages_of(catalog)
    if stage and stage not in stages:
        raise RefusedError(f"The rules have no stage called '{stage}'.")
    graph = models_graph(view, stages[stage]) if stage else stages_graph(view, stages)
    if show == "svg":
        return svg_download(view, graph, stage or "stages")
    return view.page("models.html", graph=graph, stage=stages.get(stage))


@router.get("/lineage/{table}")
def model(view: Viewed, table: str, column: str = "", show: Show = "page") -> Response:
    node, lineage = lineage_of(view, table)
    columns = lineage.plan.columns(table)
    column = column or main_column(columns, node.grain)
    if column not in columns:
        raise RefusedError(f"{table} has no column '{column}'.")
    graph = column_graph(view, lineage, table, column)
    if show == "svg":
        return svg_download(view, graph, f"{table}.{column}")
    return view.page(
        "model.html",
        node=node,
        graph=graph,
        column=column,
        stage=next(s for s in stages_of(lineage.plan.catalog).values() if node in s.nodes),
        entry=lineage.plan.entry,
        made_from={c: sorted(lineage.made_from(table, c)) for c in columns},
        used_by=lineage.used_by(table),
        chosen_by=sorted(lineage.chosen_by(table)),
    )
