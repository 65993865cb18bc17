"""What of a trace to show first, and in what words. The terminal and the pages share this."""

from collections.abc import Mapping
from dataclasses import dataclass

from bidtrace.lineage.trace import CONDITION, OPERAND, Edge, Node, Trace
from bidtrace.lineage.wording import plain_name

_ALIKE_SHOWN = 3


@dataclass(frozen=True)
class Branch:
    """An operand, and the others of the same name that it stands for."""

    edge: Edge
    others: list[Edge]


def branches(trace: Trace, node: Node) -> list[Branch]:
    """The operands, with the test that decided where the formula names one."""
    edges = node.children(OPERAND)
    if not edges or ", because " in node.formula:
        reason = node.formula.partition(", because ")[2]
        edges += [edge for edge in node.children(CONDITION) if edge.label in reason]
    shown = []
    for label in dict.fromkeys(edge.label for edge in edges):
        alike = [edge for edge in edges if edge.label == label]
        if len(alike) <= _ALIKE_SHOWN:
            shown += [Branch(edge, []) for edge in alike]
        else:
            largest = max(alike, key=lambda edge: _size(trace.nodes[edge.to]))
            shown.append(Branch(largest, [edge for edge in alike if edge is not largest]))
    return shown


def origin(trace: Trace, position: int) -> int:
    """Skips to the line or parameter from which a node takes its value unchanged, if it does."""
    node, end = trace.nodes[position], position
    while (
        not working(trace.nodes[end]) and len(operands := trace.nodes[end].children(OPERAND)) == 1
    ):
        end = operands[0].to
    found = trace.nodes[end]
    return end if found.value == node.value and not found.edges else position


def is_nil(node: Node) -> bool:
    return node.value == "nothing" or (bool(node.value) and not node.value.strip("0."))


def _size(node: Node) -> float:
    try:
        return abs(float(node.value))
    except ValueError:
        return 0


def title(node: Node) -> str:
    return f"{plain_name(node.table)}: {node.name}" if node.is_published else node.name


def amount(node: Node) -> str:
    if node.unit.startswith("$") and not node.count:
        sign, digits = ("-", node.value[1:]) if node.value.startswith("-") else ("", node.value)
        whole, _, places = digits.partition(".")
        return f"{sign}${int(whole):,}.{places or '00'}{node.unit[1:]}"
    return f"{node.value} {node.unit}".strip()


def subject_words(node: Node, said: Mapping[str, str]) -> str:
    """Whose figure it is, leaving out what has been said above it."""
    new = {name for name, text in node.subject.items() if said.get(name) != text}
    words = []
    for name, text in node.subject.items():
        if name == "from_mw" and new & {"from_mw", "to_mw"}:
            top = node.subject.get("to_mw")
            words.append(f"{text} to {top} MW" if top else f"from {text} MW")
        elif name in new and name != "to_mw":
            words.append(f"{plain_name(name)} {text}" if name in {"band", "from_hour"} else text)
    return ", ".join(words)


def working(node: Node) -> list[str]:
    """The formula, then the same with its numbers, where they say more than the headline."""
    if any(edge.label == node.formula for edge in node.children(OPERAND)):
        return []
    said = {"", node.name, node.value, f"'{node.value}'"}
    return [text for text in dict.fromkeys((node.formula, node.worked)) if text not in said]
