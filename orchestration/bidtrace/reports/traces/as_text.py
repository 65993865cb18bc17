"""A trace as a tree of text."""

from collections.abc import Iterator

from bidtrace.lineage.trace import SPENT, Node, Trace
from bidtrace.reports.layout import printable
from bidtrace.reports.traces.as_json import spans
from bidtrace.reports.traces.outline import Item, Outline, amount, note, working

_FEW = 3
_ROLE_WORDS = {"condition": "given ", "support": "rests on "}


def trace_text(trace: Trace, depth: int | None = None, *, whole: bool = False) -> str:
    """By default: the arithmetic, one of each test and level behind it, and the files."""
    outline = Outline(trace, depth, whole=whole)
    lines = list(_lines(outline.tree(), whole))
    if depth is None and trace.root.kind != "why_not":
        for table, count, item in outline.findings():
            lines += ["", f"It rests on {count} of the {table}{', such as' * (count > 1)}:"]
            lines += _lines(item, whole)
        lines += ["", f"{SPENT}."] if trace.root.note == SPENT else []
        if sources := trace.sources():
            lines += ["", "Lines relied on:"]
        lines += [f"  {part.file}: {len(part.numbers):,} ({spans(part, _FEW)})" for part in sources]
        lines += [] if whole else ["", "--all shows every condition and every row."]
    return "\n".join(map(printable, lines))


def _lines(top: Item, whole: bool) -> Iterator[str]:
    waiting: list[tuple[Item | str, str, str]] = [(top, "", "")]
    while waiting:
        item, lead, indent = waiting.pop()
        if isinstance(item, str):
            yield lead + item
            continue
        yield lead + _headline(item) + _places(item.node, whole)
        for text in working(item.node) if item.is_open else ():
            yield f"{indent}{'│' if item.children else ' '} = {text}"
        below = [part for child in item.children for part in (child, _others(child)) if part]
        for number, part in reversed(list(enumerate(below, start=1))):
            branch, under = ("└ ", "  ") if number == len(below) else ("├ ", "│ ")
            waiting.append((part, indent + branch, indent + under))


def _others(item: Item) -> str:
    values = ", ".join(amount(node) for node in item.others[:_FEW])
    return values and f"and {len(item.others)} more: {values}{', …' * (len(item.others) > _FEW)}"


def _headline(item: Item) -> str:
    node = item.node
    text = _ROLE_WORDS.get(item.role, "") + item.label
    text += f": {amount(node)}" if node.value and node.kind != "condition" else ""
    text += f" ({node.count:,} rows)" if node.count else ""
    remarks = (
        item.subject and f"[{item.subject}]",
        item.section and f"§{item.section}",
        note(node),
        "(inferred)" * node.is_inferred,
        "(modelled)" * (node.kind == "model" and bool(node.value)),
        "(as above)" * item.is_repeat,
    )
    return "  ".join(filter(None, (text, *remarks)))


def _places(node: Node, whole: bool) -> str:
    parts = node.lines if whole else node.lines[:1]
    places = "; ".join(f"{part.file}:{spans(part, None if whole else _FEW)}" for part in parts)
    return places and f"  ← {places}{'; …' * (len(parts) < len(node.lines))}"
