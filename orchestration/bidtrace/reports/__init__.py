"""What the commands print and write, read from published revisions."""

from bidtrace.former_names import keep_importable

keep_importable(
    __name__,
    {
        "outline": "traces.outline",
        "trace_text": "traces.as_text",
        "trace_json": "traces.as_json",
        "html": "traces.html",
        "penalty_words": "traces.penalty_words",
        "status": "summaries.status",
        "findings": "summaries.findings",
        "plan": "summaries.plan",
        "deadlines": "summaries.deadlines",
        "export": "files.export",
        "statement": "files.statement",
        "workbook": "files.workbook",
        "openlineage": "files.openlineage",
        "what_if": "diff.what_if",
    },
)
