"""A whole trace in about twenty boxes: the files, and the published tables on the way."""

from collections.abc import Hashable, Iterator
from itertools import chain
from typing import NamedTuple

from bidtrace.lineage.trace import Lines, Node, Trace, children_first, merge_lines
from bidtrace.lineage.words.glossary import Glossary
from bidtrace.project.catalog import EARLIER
from bidtrace.reports.cases.case import Case
from bidtrace.reports.cases.phrases import Span
from bidtrace.reports.cases.published import Change
from bidtrace.reports.traces.outline import amount
from bidtrace.web.drawing.graph import Arrow, Box, Graph, without_shortcuts
from bidtrace.web.links import Links

_MOST_BOXES, _MOST_RESULTS, _FIGURES_SHOWN = 22, 10, 3
# These only restate the files, or the penalty.
_REGISTERS = {"generator_days", "generator_hours", "parameters_in_force", "penalty_instances"}


class _Result(NamedTuple):
    table: str
    basis: str


class _File(NamedTuple):
    kind: str
    is_changed: bool


def trace_graph(trace: Trace, case: Case | None, change: Change | None, links: Links) -> Graph:
    cited = _cited(case)
    was = {span.text: before for span, before in change.figures} if change else {}
    later = {file.sha256 for file in change.files} if change else set()
    members = _members(trace, cited, later)
    arrows = without_shortcuts(_without_lookups(list(_arrows(trace, members))))
    reached: set[Hashable] = {key for key in members if isinstance(key, _File) and key.is_changed}
    for source, made in arrows:
        reached |= {made} if source in reached else set()
    glossary, values = links.view.glossary, {s.text for spans in cited.values() for s in spans}
    boxes: dict[Hashable, Box] = {}
    for key, positions in members.items():
        if isinstance(key, _File):
            nodes = [trace.nodes[position] for position in positions]
            boxes[key] = _file_box(key, nodes, values, later, glossary, links)
            continue
        spans = cited.get(key, [])
        is_root = 0 in positions
        position = max(positions, key=lambda n: _fitness(trace.nodes[n], spans, n))
        node = trace.nodes[position]
        first = sorted(spans, key=lambda span: span.text not in was)[:_FIGURES_SHOWN]
        lines = [_figure_line(span, was) for span in first]
        basis = key.basis and f", {glossary.value('basis', key.basis)}"
        if is_root:
            moved = (_figure_line(span, was) for span in spans if span.text in was)
            lines = [f"{trace.root.name}: {amount(trace.root)}", *moved]
            position = _first_step(trace)
        boxes[key] = Box(
            glossary.table(key.table) + basis,
            lines or [f"{node.name}: {amount(node)}"],
            "focus" if is_root else "result",
            links.node(position),
            links.node(position, show="graph"),
            is_changed=any(s.text in was for s in spans) if spans else key in reached,
        )
    return Graph("From the files to the figure", boxes, arrows, is_tall=True, letters=28)


def _first_step(trace: Trace) -> int:
    """The root's own address is this graph, so its box opens at its first step."""
    return next((edge.to for edge in trace.root.edges), 0)


def _cited(case: Case | None) -> dict[_Result, list[Span]]:
    found: dict[_Result, dict[tuple[str, str], Span]] = {}
    listed = (span for line in chain(*case.lists.values()) for span in line) if case else ()
    for span in (*(case.figures() if case else ()), *(span for span in listed if span.is_figure)):
        own = found.setdefault(_Result(span.table, span.key.get("basis", "")), {})
        own.setdefault((span.column, span.key.get("test", "")), span)
    return {key: list(spans.values()) for key, spans in found.items()}


def _members(
    trace: Trace, cited: dict[_Result, list[Span]], later: set[str]
) -> dict[_Result | _File, list[int]]:
    """The nodes of each box. Those that a case cites come first, then those nearest the root."""
    results: dict[_Result, list[int]] = {}
    files: dict[_File, list[int]] = {}
    published = {node.table for node in trace.nodes if node.is_published} - _REGISTERS
    tables = published | {trace.root.table, *(key.table for key in cited)}
    split = {node.table for node in trace.nodes if node.is_published and "basis" in node.subject}
    for position, node in enumerate(trace.nodes):
        basis = node.subject.get("basis", "") if node.table in split else ""
        if node.lines and node.kind != "parameter":
            is_changed = node.is_correction or any(part.sha256 in later for part in node.lines)
            files.setdefault(_File(node.table, is_changed), []).append(position)
        elif node.kind in {"penalty", "parameter"} or node.table not in tables:
            continue
        elif basis or node.table not in split:
            results.setdefault(_Result(node.table, basis), []).append(position)
    shown = [
        key
        for key, positions in results.items()
        if key in cited or 0 in positions or any(_is_telling(trace.nodes[n]) for n in positions)
    ]
    shown.sort(key=lambda key: (0 not in results[key], key not in cited))
    count = max(sum(key in cited for key in shown), min(_MOST_RESULTS, _MOST_BOXES - len(files)), 6)
    telling = [
        key
        for key, positions in files.items()
        if key.is_changed or any(_is_telling(trace.nodes[n]) for n in positions)
    ]
    kinds = sorted(telling or files, key=lambda key: not key.is_changed)
    del kinds[_MOST_BOXES - len(shown[:count]) :]
    return {**{key: results[key] for key in shown[:count]}, **{key: files[key] for key in kinds}}


def _is_telling(node: Node) -> bool:
    """A table or file that only gives names, such as the register of parties, gets no box."""
    is_measured = bool(node.unit) and node.value != "nothing"
    return (is_measured and (node.is_published or bool(node.lines))) or node.kind == "determination"


def _arrows(trace: Trace, members: dict[_Result | _File, list[int]]) -> Iterator[Arrow]:
    """Passes through the nodes that are in no box. A set of boxes is the bits of a number."""
    keys = list(members)
    box_of = {position: n for n, key in enumerate(keys) for position in members[key]}
    nearest: dict[int, int] = {}
    sources = [0] * len(keys)
    for position in children_first(trace.nodes):
        below = 0
        for edge in trace.nodes[position].edges:
            below |= nearest.get(edge.to, 0)
        if position in box_of:
            sources[box_of[position]] |= below
        nearest[position] = 1 << box_of[position] if position in box_of else below
    for made, bits in zip(keys, sources, strict=True):
        yield from (
            (key, made) for n, key in enumerate(keys) if bits >> n & 1 and key[0] != made[0]
        )


def _without_lookups(arrows: list[Arrow]) -> list[Arrow]:
    """Earlier days' results are only looked up by this day's figures, and not made from them."""

    def is_earlier(box: Hashable) -> bool:
        return isinstance(box, _Result) and box.table.startswith(EARLIER)

    of_this_day = {source for source, made in arrows if not is_earlier(made)}
    return [(a, b) for a, b in arrows if not (is_earlier(b) and a in of_this_day)]


def _fitness(node: Node, spans: list[Span], position: int) -> tuple[object, ...]:
    """A box opens at the row that the case cites, and at a test that it failed."""
    shared = len(node.subject.items() & spans[0].key.items()) if spans else 0
    is_cited = any(amount(node) == span.text for span in spans)
    is_verdict = node.value == "true" and node.column in {"failed", "is_inaccurate"}
    is_open = bool(node.edges and node.value) and not node.count
    return (
        is_open,
        node.is_published and bool(node.unit or is_verdict),
        is_verdict or is_cited,
        shared,
        -position,
    )


def _figure_line(span: Span, was: dict[str, str | None]) -> str:
    line = f"{span.label}: {span.text}"
    if span.text not in was:
        return line
    return f"{line}, was {was[span.text]}" if was[span.text] else f"{line}, new"


def _file_box(
    key: _File,
    nodes: list[Node],
    values: set[str],
    later: set[str],
    glossary: Glossary,
    links: Links,
) -> Box:
    parts = merge_lines(part for node in nodes for part in node.lines)
    parts = [part for part in parts if part.sha256 in later] or parts
    single = (node for node in nodes if not node.count and node.unit and node.value != "nothing")
    node = max(single, key=lambda one: amount(one) in values, default=None)
    part: Lines = node.lines[0] if node else parts[0]
    count = sum(len(one.numbers) for one in parts)
    lines = [f"{node.name}: {amount(node)}"] if node else []
    lines += [f"{part.file}:{part.numbers[0]}", f"of {count:,} lines in all" * (count > 1)]
    title = glossary.table(key.kind) + ", changed" * key.is_changed
    return Box(title, lines, "file", links.lines(part), is_changed=key.is_changed)
