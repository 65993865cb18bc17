"""Options that several commands share."""

from collections.abc import Callable
from datetime import date
from typing import Any, TypeVar

import click

from bidtrace.errors import RefusedError

Command = TypeVar("Command", bound=Callable[..., Any])


class _Day(click.ParamType):  # type: ignore[type-arg]
    name = "day"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> date:
        try:
            return value if isinstance(value, date) else date.fromisoformat(value)
        except ValueError:
            self.fail(f"'{value}' is not a day. Write it as 2024-03-01.", param, ctx)


DAY = _Day()

home_option = click.option(
    "--home",
    "home_dir",
    metavar="DIR",
    help="The home. [default: BIDTRACE_HOME or ./bidtrace-home]",
)
revision_option = click.option(
    "--revision", type=click.IntRange(min=0), metavar="N", help="A past revision. [default: latest]"
)


def range_options(command: Command) -> Command:
    command = click.option("--to", "last", type=DAY, help="Last market day.")(command)
    return click.option("--from", "first", type=DAY, help="First market day.")(command)


def check_range(first: date | None, last: date | None) -> None:
    if first and last and first > last:
        raise RefusedError(f"--from {first} is after --to {last}.")


def say(message: str) -> None:
    """Progress and warnings go to standard error."""
    click.echo(message, err=True)
