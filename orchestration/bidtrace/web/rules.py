"""The rules themselves: the rulebook, and the lineage of columns between models."""

import csv
import io
from datetime import date

from fastapi import APIRouter, Response

from bidtrace.errors import RefusedError
from bidtrace.lineage.reading.columns import ColumnLineage
from bidtrace.lineage.reading.model_steps import plan_of
from bidtrace.project.catalog import Catalog, Node
from bidtrace.web.view import View, Viewed

router = APIRouter()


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
def models(view: Viewed) -> Response:
    return view.page("models.html", catalog=catalog_of(view))


@router.get("/lineage/{table}")
def model(view: Viewed, table: str) -> Response:
    node, lineage = lineage_of(view, table)
    return view.page(
        "model.html",
        node=node,
        made_from={c: sorted(lineage.made_from(table, c)) for c in lineage.plan.columns(table)},
        used_by=lineage.used_by(table),
        chosen_by=sorted(lineage.chosen_by(table)),
    )
