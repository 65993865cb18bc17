"""Where each figure comes from, worked out from the compiled SQL of the rules that made it.

`reading` cuts each model into steps. `recomputing` runs those steps for one day, and records which
rows made which. `following` takes a value back through them. `words` says what each step is.
"""

from bidtrace.former_names import keep_importable

keep_importable(
    __name__,
    {
        "terms": "reading.expressions",
        "functions": "reading.aggregates",
        "planning": "reading.cutting",
        "plan": "reading.model_steps",
        "columns": "reading.columns",
        "database": "recomputing.database",
        "building": "recomputing.threads",
        "recording": "recomputing.recording",
        "relation": "recomputing.relation",
        "workspace": "recomputing.workspace",
        "rulebook": "recomputing.rulebook",
        "shapes": "recomputing.empty_run",
        "day": "recomputing.day",
        "needs": "following.dependencies",
        "copies": "following.shortcuts",
        "budget": "following.budget",
        "tracer": "following.tracer",
        "leaves": "following.leaves",
        "exclusions": "following.exclusions",
        "describing": "following.describing",
        "why_not": "following.why_not",
        "marking": "following.spreading",
        "observations": "following.observations",
        "wording": "words.wording",
    },
)
