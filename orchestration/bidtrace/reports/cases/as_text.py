"""A case file for a terminal."""

from textwrap import fill, shorten

from bidtrace.reports.cases.case import Case
from bidtrace.reports.cases.phrases import text_of
from bidtrace.reports.cases.published import Change
from bidtrace.reports.layout import printable

_WIDTH = 100


def case_text(case: Case, change: Change | None = None) -> str:
    blocks = [printable(case.title), *(_wrapped(text_of(part)) for part in case.account)]
    leads = [(link.step, link.section and f"§{link.section}", link.outcome) for link in case.chain]
    widths = [max(map(len, column)) for column in zip(*leads, strict=True)]
    chain = [
        _wrapped(text_of(link.says), "  ".join(["", *map(str.ljust, lead, widths), ""]))
        for link, lead in zip(case.chain, leads, strict=True)
    ]
    lists = {title: list(map(text_of, lines)) for title, lines in case.lists.items()}
    if change:
        loaded = shorten(
            ", ".join(file.name for file in change.files), 3 * _WIDTH, placeholder=" …"
        )
        lists[f"Changed since revision {change.revision}"] = [
            *["This case was not there."] * change.is_new,
            *(f"{span.label}: {span.text}, was {was or 'absent'}" for span, was in change.figures),
            *[f"files loaded before the restatement: {loaded}"] * bool(loaded),
        ]
    blocks.append("\n".join(chain))
    for title, lines in lists.items():
        blocks.append("\n".join([title, *(_wrapped(line, "  - ") for line in lines)]))
    return "\n\n".join(filter(None, blocks))


def _wrapped(text: str, lead: str = "") -> str:
    indents = {"initial_indent": printable(lead), "subsequent_indent": " " * len(lead)}
    return fill(printable(text), _WIDTH, break_on_hyphens=False, **indents)  # type: ignore[arg-type]
