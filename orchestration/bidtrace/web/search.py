"""One box that finds a Market Party, generator, penalty, section of the tariff or file."""

from typing import NamedTuple

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from bidtrace.lineage.words.wording import plain_name
from bidtrace.web.parties import party_ids
from bidtrace.web.view import View, Viewed

router = APIRouter()
_SHOWN_OF_A_KIND = 30


class Hit(NamedTuple):
    """`name` and `sections` are what is searched."""

    name: str
    about: str
    path: tuple[str, ...]
    sections: tuple[str, ...] = ()
    anchor: str = ""


@router.get("/search")
def search(view: Viewed, q: str = "") -> Response:
    """It goes straight to the one thing that has this very name."""
    wanted = q.strip().casefold().removeprefix("section").strip(" §").replace("_", " ")
    index = view.remembered("index", lambda: _index(view))
    found = {
        kind: hits
        for kind, every in index.items()
        if wanted and (hits := [hit for hit in every if _fits(hit, wanted)])
    }
    exact = [hit for hits in found.values() for hit in hits if _folded(hit) == wanted]
    if len(exact) == 1:
        return RedirectResponse(view.url(*exact[0].path) + exact[0].anchor, 303)
    return view.page("search.html", q=q, found=found, most=_SHOWN_OF_A_KIND)


def _folded(hit: Hit) -> str:
    return hit.name.casefold().replace("_", " ")


def _fits(hit: Hit, wanted: str) -> bool:
    is_under = (f"{section}.".startswith(f"{wanted.rstrip('.')}.") for section in hit.sections)
    return wanted in _folded(hit) or any(is_under)


def _index(view: View) -> dict[str, list[Hit]]:
    files = [
        Hit(file.name, f"loaded in revision {file.revision}", ("files", file.sha256))
        for file in view.revision.files
    ]
    catalog = view.reader.catalog()
    if catalog is None:
        return {"Files": files}
    units = view.rows(f"""
        select generator_id, arg_max(party_id, market_day) as party_id
        from {view.table("generator_days")}
        semi join {view.table("settlements")} using (generator_id) group by all order by all
    """)
    penalties = view.rows(f"from {view.table('penalties')} order by market_day desc, penalty_id")
    return {
        "Market Parties": [Hit(name, "", ("parties", name)) for name in party_ids(view)],
        "Generators": [
            Hit(row["generator_id"], f"of {row['party_id']}", ("generators", row["generator_id"]))
            for row in units
        ],
        "Penalties": [
            Hit(name, plain_name(row["status"]), ("penalties", name), (row["section"],))
            for row in penalties
            for name in [row["penalty_id"]]
        ],
        "Rules": [
            Hit(plain_name(n.name), n.description, ("lineage", n.name), tuple(n.sections))
            for n in catalog.nodes.values()
            if n.kind == "model"
        ],
        "Parameters": [
            Hit(plain_name(p.name), p.description, ("rulebook",), (p.section,), f"#{p.name}")
            for p in {parameter.name: parameter for parameter in catalog.rulebook}.values()
        ],
        "Files": files,
    }
