"""Tells one case by the file in dbt_project/words/cases that fits its row."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from bidtrace.lineage.figures import Figure
from bidtrace.lineage.keys import key_text, matching
from bidtrace.project.catalog import Catalog
from bidtrace.reports.cases.chart import Chart, make_chart
from bidtrace.reports.cases.facts import SUBJECT, Fact, Facts, Tables
from bidtrace.reports.cases.phrases import Phrase, Phrases, Span, text_of
from bidtrace.store.sql import Connection, records

Spec = Mapping[str, Any]


@dataclass(frozen=True)
class Link:
    """One step of the tariff's chain."""

    step: str
    section: str
    outcome: str
    says: Phrase


@dataclass(frozen=True)
class Case:
    """`account` has paragraphs. `lists` has each title that has any lines."""

    title: str
    account: list[Phrase]
    chain: list[Link]
    chart: Chart | None
    lists: dict[str, list[Phrase]]

    def figures(self) -> Iterator[Span]:
        phrases = (*self.account, *(link.says for link in self.chain))
        return (span for phrase in phrases for span in phrase if span.is_figure)


def tell_case(
    figure: Figure, catalog: Catalog, tables: Tables, connection: Connection
) -> Case | None:
    """None where the rules have no words for such a figure."""
    specs = [
        spec
        for _, spec in sorted(catalog.words.get("cases", {}).items())
        if (spec["table"], spec["column"]) == (figure.table, figure.column)
    ]
    if not specs:
        return None
    wanted = matching({"market_day": str(figure.day), **figure.key})
    subject = Fact(
        figure.table, records(connection.sql(f"from ({tables(figure.table)}) where {wanted}"))
    )
    if not subject.rows:
        return None
    # A file with `when` tells what is particular to a kind, before what all kinds share.
    fitting = [spec for spec in specs if _fits(spec, subject)]
    fitting.sort(key=lambda spec: "when" not in spec)
    known = {name: fact for spec in reversed(fitting) for name, fact in spec["facts"].items()}
    phrases = Phrases(Facts(known, subject, catalog, tables, connection))

    def parts(name: str) -> list[Any]:
        return [part for spec in fitting for part in spec.get(name, ())]

    title = next(filter(None, (phrases.first(spec["title"]) for spec in fitting)), [])
    charts = (make_chart(spec, phrases) for spec in parts("charts"))
    return Case(
        text_of(title),
        list(filter(None, (_paragraph(sentences, phrases) for sentences in parts("account")))),
        _chain(parts("chain"), phrases),
        next(filter(None, charts), None),
        _lists(parts("lists"), phrases),
    )


def _fits(spec: Spec, subject: Fact) -> bool:
    wanted = spec.get("when", {}).items()
    return all(key_text(subject.rows[0][name]) in values for name, values in wanted)


def _paragraph(sentences: list[str | list[str]], phrases: Phrases) -> Phrase:
    told = filter(None, map(phrases.first, sentences))
    return [span for sentence in told for span in (Span(" "), *sentence)][1:]


def _chain(lines: list[Spec], phrases: Phrases) -> list[Link]:
    """Of the lines for one step, the first that can be told."""
    links: dict[str, Link | None] = dict.fromkeys(line["step"] for line in lines)
    for line in lines:
        if not links[line["step"]] and (says := phrases.first(line["says"])):
            section, outcome = (
                text_of(phrases.first(line.get(part, "")) or []) for part in ("section", "outcome")
            )
            links[line["step"]] = Link(line["step"], section, outcome, says)
    return list(filter(None, links.values()))


def _lists(specs: list[Spec], phrases: Phrases) -> dict[str, list[Phrase]]:
    lists: dict[str, list[Phrase]] = {}
    for spec in specs:
        fact = phrases.facts[spec.get("each", SUBJECT)]
        choices = [spec["says"]] if isinstance(spec["says"], str) else spec["says"]
        for row in sorted(fact.rows, key=itemgetter(spec["by"])) if "by" in spec else fact.rows:
            told = (phrases.fill(choice, row=Fact(fact.table, [row])) for choice in choices)
            if line := next(filter(None, told), None):
                lists.setdefault(spec["title"], []).append(line)
    return lists
