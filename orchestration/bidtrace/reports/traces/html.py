"""Templates and the style sheet that the bundle's report and the audit UI share."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from bidtrace.lineage.words.wording import plain_name
from bidtrace.reports.cases.phrases import text_of
from bidtrace.reports.layout import dollars
from bidtrace.reports.traces import outline
from bidtrace.reports.traces.as_json import spans

_TEMPLATES = Path(__file__).parent / "templates"
STYLE = _TEMPLATES / "style.css"


def environment(*folders: Path) -> Environment:
    """Everything is escaped, so that users' text stays text."""
    templates = Environment(
        loader=FileSystemLoader([*folders, _TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {
        "amount": outline.amount,
        "working": outline.working,
        "note": outline.note,
        "plain": plain_name,
        "sentence": lambda text: text[:1].upper() + text[1:],
        "dollars": dollars,
        "count": "{:,}".format,
        "spans": spans,
        "words": text_of,
    }
    return templates
