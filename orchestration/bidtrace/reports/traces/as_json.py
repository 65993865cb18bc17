"""A trace as nested JSON. A node that appears again is given by `ref`, the `id` of its first."""

from typing import Any

from bidtrace.lineage.trace import Edge, Lines, Node, Trace

_FIELDS = ("value", "unit", "formula", "worked", "section", "table", "column", "subject", "note")
_REMARKS = ("count", "is_inferred", "is_correction", "known", "bases")


def trace_json(trace: Trace, depth: int | None = None) -> dict[str, Any]:
    """Each node is written out where it is nearest the root, which keeps the nesting shallow."""
    root = node_json(trace.root)
    listed: set[tuple[str, int]] = set()
    waiting, seen = [(0, root, 0)], {0}
    for position, written, level in waiting:
        node = trace.nodes[position]
        written["id"] = position
        if node.count and node.lines:
            written["files"] = [{"file": part.file, "lines": spans(part)} for part in node.lines]
        if level == depth:
            if node.edges or "files" in written:
                written["is_cut"] = True
            continue
        children = _new_lines(node, listed)
        for edge in node.edges:
            child = _child(trace.nodes[edge.to], edge, is_new=edge.to not in seen)
            children.append(child)
            if edge.to not in seen:
                seen.add(edge.to)
                waiting.append((edge.to, child, level + 1))
        if children:
            written["children"] = children
    return root


def node_json(node: Node) -> dict[str, Any]:
    written: dict[str, Any] = {"kind": node.kind, "name": node.name}
    written |= {name: part for name in (*_FIELDS, *_REMARKS) if (part := getattr(node, name))}
    if node.lines and not node.count:
        written["source"] = _source(node.lines[0], node.lines[0].numbers[0])
    return written


def _child(node: Node, edge: Edge, *, is_new: bool) -> dict[str, Any]:
    if is_new:
        unit = {"unit": edge.unit} if edge.unit and node.unit else {}
        return {"role": edge.role} | node_json(node) | {"name": edge.label} | unit
    value = {"value": node.value} if node.value else {}
    return {"role": edge.role, "name": edge.label, **value, "ref": edge.to}


def _new_lines(node: Node, listed: set[tuple[str, int]]) -> list[dict[str, Any]]:
    """A node for many lines names them all in `files`, and gives those not given before."""
    children = []
    for part in node.lines if node.count else ():
        for number in part.numbers:
            if (part.sha256, number) not in listed:
                listed.add((part.sha256, number))
                children.append(
                    {"kind": "line", "name": node.table, "source": _source(part, number)}
                )
    return children


def _source(part: Lines, number: int) -> dict[str, Any]:
    return {"file": part.file, "line": number, "sha256": part.sha256}


def runs(numbers: list[int]) -> list[tuple[int, int]]:
    found: list[tuple[int, int]] = []
    for number in numbers:
        if found and number == found[-1][1] + 1:
            found[-1] = (found[-1][0], number)
        else:
            found.append((number, number))
    return found


def spans(part: Lines, most: int | None = None) -> str:
    """Line numbers as '2-5, 9'."""
    found = [str(a) if a == b else f"{a}-{b}" for a, b in runs(part.numbers)]
    return ", ".join(found[:most]) + (", …" if most and len(found) > most else "")
