"""What of a trace to show first, and in what words. The terminal and the pages share this."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from bidtrace.lineage.trace import CONDITION, EXCLUDED, OPERAND, Edge, Node, Trace
from bidtrace.lineage.words.glossary import denied
from bidtrace.lineage.words.wording import negated, plain_name

_ALIKE_SHOWN = 3
_TRUTHS = ("true", "false")
_TAUTOLOGY = re.compile(r"('[^']*') is \1")
_INSTANT = re.compile(r"(?:from hour )?(\d{4}-\d\d-\d\d)T(\d\d:\d\d):00-0[45]:00")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_COMPARES_NUMBERS = re.compile(r"[\d)] [<>≤≥] [\d(]")


@dataclass
class Item:
    """A node as shown in one place. `others` are the like operands that it stands for.

    `origin` is the first of the steps that were skipped on the way to it, if any were.
    """

    position: int
    node: Node
    role: str
    label: str
    subject: str = ""
    section: str = ""
    is_repeat: bool = False
    is_open: bool = False
    children: list["Item"] = field(default_factory=list)
    others: list[Node] = field(default_factory=list)
    origin: int | None = None


class Outline:
    """Unless `whole`: the arithmetic, with one of many like operands, and no zero opened."""

    def __init__(self, trace: Trace, depth: int | None = None, *, whole: bool = False) -> None:
        self.trace, self.depth, self.whole = trace, depth, whole
        self.shown: set[int] = set()
        self._passed: set[int] = set()
        self._is_worded = trace.root.is_worded

    def findings(self) -> list[tuple[str, int, Item]]:
        """For each table of tests or levels not yet shown: its name, how many, and the first."""
        return [
            (plain_name(table), len(found), self.tree(found[0]))
            for (table, _), found in self.trace.findings().items()
            if self.shown.isdisjoint(found) and self._passed.isdisjoint(found)
        ]

    def tree(self, start: int = 0) -> Item:
        first = self.trace.nodes[start]
        if self._is_worded and not self.whole:
            top = self._telling_item(Edge(OPERAND, first.name, start), is_top=True)
        else:
            top = Item(start, first, OPERAND, first.name if self._is_worded else title(first))
        waiting: list[tuple[Item, int, dict[str, str]]] = [(top, 0, {})]
        while waiting:
            item, level, said = waiting.pop()
            node = item.node
            item.subject = (
                "" if node.lines else subject_words(node, said, is_worded=self._is_worded)
            )
            item.section = node.section if node.section != said.get("section") else ""
            item.is_repeat = item.position in self.shown and bool(node.edges)
            is_idle = not self.whole and _is_nil(node) and not _is_nil(top.node)
            if item.is_repeat or is_idle:
                continue
            self.shown.add(item.position)
            item.is_open = True
            if level != self.depth and (self.whole or item.role != EXCLUDED):
                item.children = self.every_child(node) if self.whole else self._main_children(node)
            below = said | node.subject | {"section": node.section}
            waiting += [(child, level + 1, below) for child in reversed(item.children)]
        return top

    def every_child(self, node: Node) -> list[Item]:
        return [
            Item(edge.to, self.trace.nodes[edge.to], edge.role, edge.label) for edge in node.edges
        ]

    def _main_children(self, node: Node) -> list[Item]:
        nodes = self.trace.nodes
        edges = self._main_edges(node)
        items: list[Item] = []
        for label in dict.fromkeys(edge.label for edge in edges):
            alike = [edge for edge in edges if edge.label == label]
            if len(alike) <= _ALIKE_SHOWN:
                items += map(self._item, alike)
            else:
                largest = max(alike, key=lambda edge: _size(nodes[edge.to]))
                items.append(self._item(largest))
                items[-1].others = [nodes[edge.to] for edge in alike if edge is not largest]
        return items + [self._item(edge) for edge in node.children(EXCLUDED)]

    def _main_edges(self, node: Node) -> list[Edge]:
        nodes = self.trace.nodes
        edges, conditions = node.children(OPERAND), node.children(CONDITION)
        if self._is_worded:
            conditions = [edge for edge in conditions if not nodes[edge.to].is_bookkeeping]
            if named := _named(node, edges + conditions):
                return named
        elif reason := node.formula.partition(", because ")[2]:
            return edges + [
                e for e in conditions if e.label in reason or negated(e.label) in reason
            ]
        if edges:
            return edges
        numeric = [e for e in conditions if _COMPARES_NUMBERS.search(nodes[e.to].worked)]
        return numeric[:2] or conditions[:_ALIKE_SHOWN]

    def _telling_item(self, edge: Edge, *, is_top: bool = False) -> Item:
        """Skips the steps that leave a value as it was, such as rounding whole cents."""
        nodes, path = self.trace.nodes, [edge.to]
        while not (node := nodes[path[-1]]).children(EXCLUDED):
            parts = self._main_edges(node)
            if len(parts) != 1 or not _is_equal(nodes[parts[0].to], node):
                break
            if is_top and not nodes[parts[0].to].edges:
                break
            path.append(parts[0].to)
        self._passed.update(path)
        published = [nodes[n] for n in path if nodes[n].is_published and node.edges]
        for named in published[:1] if is_top else published[-1:]:
            node = replace(node, subject=named.subject, section=named.section, value=named.value)
        if _NUMBER.fullmatch(node.value):
            node = replace(node, unit=edge.unit or nodes[edge.to].unit or node.unit)
        is_gap = node.kind == "absence" and edge.role == CONDITION
        label = node.name if is_gap else edge.label
        return Item(path[-1], node, edge.role, label, origin=edge.to if path[1:] else None)

    def _item(self, edge: Edge) -> Item:
        """Skips the nodes that only hand a value on from a line, a parameter or a result."""
        if self._is_worded:
            return self._telling_item(edge)
        nodes, end = self.trace.nodes, edge.to
        while not (
            working(nodes[end]) or (nodes[end].is_published and nodes[end].column == "failed")
        ):
            operands = nodes[end].children(OPERAND)
            if len(operands) != 1 or nodes[operands[0].to].value != nodes[edge.to].value:
                break
            if nodes[end].children(EXCLUDED) or not nodes[end].value:
                break
            end = operands[0].to
        is_gap = nodes[end].kind == "absence" and edge.role == CONDITION
        return Item(end, nodes[end], edge.role, nodes[end].name if is_gap else edge.label)


def _named(node: Node, edges: list[Edge]) -> list[Edge]:
    """Those of which its formula speaks. It leaves out the ones that only match rows."""
    said, _, reason = node.formula.partition(", because ")
    said, spoken = f"{said} {reason}", set()
    for label in sorted({edge.label for edge in edges}, key=lambda text: (-len(text), text)):
        either = "|".join(map(re.escape, (label, denied(label))))
        # A longer label is taken out first, since it may hold a shorter one.
        said, found = re.subn(rf"(?<!\w)({either})(?!\w)", "", said)
        spoken |= {label} if found else set()
    has_tests = reason or not node.children(OPERAND)
    return [e for e in edges if e.label in spoken and (e.role == OPERAND or has_tests)]


def _is_equal(part: Node, whole: Node) -> bool:
    if all(_NUMBER.fullmatch(node.value) for node in (part, whole)):
        return float(part.value) == float(whole.value)
    return bool(whole.value) and part.value == whole.value


def _is_nil(node: Node) -> bool:
    return node.value == "nothing" or (bool(node.value) and not node.value.strip("0."))


def _size(node: Node) -> float:
    try:
        return abs(float(node.value))
    except ValueError:
        return 0


def title(node: Node) -> str:
    return f"{plain_name(node.table)}: {node.name}" if node.is_published else node.name


def amount(node: Node) -> str:
    if node.unit.startswith("$") and _NUMBER.fullmatch(node.value):
        sign, digits = ("-", node.value[1:]) if node.value.startswith("-") else ("", node.value)
        whole, _, places = digits.partition(".")
        return f"{sign}${int(whole):,}.{places or '00'}{node.unit[1:]}"
    return node.value if node.value == "nothing" else f"{node.value} {node.unit}".strip()


def subject_words(node: Node, said: Mapping[str, str], *, is_worded: bool = False) -> str:
    """Whose figure it is, leaving out what has been said above it."""
    new = {name for name, text in node.subject.items() if said.get(name) != text}
    words = []
    for name, text in node.subject.items():
        if name == "from_mw" and new & {"from_mw", "to_mw"}:
            top = node.subject.get("to_mw")
            words.append(f"{text} to {top} MW" if top else f"from {text} MW")
        elif name in new and name != "to_mw":
            words.append(f"{plain_name(name)} {text}" if name in {"band", "from_hour"} else text)
    return _INSTANT.sub(r"\1 \2", ", ".join(words)) if is_worded else ", ".join(words)


def working(node: Node) -> list[str]:
    """The formula, then the same with its numbers, where they say more than the headline."""
    if any(edge.label == node.formula for edge in node.children(OPERAND)):
        return []
    said = {"", node.name, node.value, f"'{node.value}'"}
    texts = [text for text in dict.fromkeys((node.formula, node.worked)) if text not in said]
    if node.value not in _TRUTHS or node.kind == "condition" or node.formula.startswith(_TRUTHS):
        return texts
    return [f"whether {text}" for text in texts if not _TAUTOLOGY.fullmatch(text)]


def note(node: Node) -> str:
    """A column's description is for a tooltip. These notes are part of the evidence."""
    if node.bases or (node.known and node.is_correction):
        used = f"used by the {' and '.join(node.bases)} level" if node.bases else ""
        known = "a correction, " * node.is_correction + node.known
        return "; ".join(filter(None, (node.note * (node.kind == "determination"), known, used)))
    return (
        node.note
        if node.kind in {"absence", "parameter", "determination", "penalty", "given", "model"}
        else ""
    )
