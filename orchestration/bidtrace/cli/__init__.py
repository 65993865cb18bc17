"""The bidtrace command. Each module here named in COMMANDS holds one `command`."""

import os
import sys
from importlib import import_module
from typing import Any

import click

from bidtrace import __version__
from bidtrace.cli.failures import plain_cause
from bidtrace.errors import RefusedError
from bidtrace.importing import collect_seldom

COMMANDS = (
    "demo",
    "simulate",
    "template",
    "load",
    "fetch",
    "retract",
    "run",
    "status",
    "export",
    "log",
    "diff",
    "what-if",
    "verify",
    "key",
    "deadlines",
    "notify",
    "statement",
    "data-docs",
    "explain",
    "bundle",
    "serve",
    "dagster",
    "dbt",
)


class _Commands(click.Group):
    """Imports only the command that is called, since some libraries take seconds to import."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name.replace('-', '_')}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        collect_seldom()
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)
        except Exception as fault:
            cause = str(fault) if isinstance(fault, RefusedError) else plain_cause(fault)
            if cause is None:
                raise
            click.echo(f"Error: {cause}", err=True)
            ctx.exit(getattr(fault, "exit_code", 1))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="bidtrace")
@click.option("--home", metavar="DIR", help="The home, for any command.")
def main(home: str | None) -> None:
    """NYISO's market power mitigation, from bids to traced penalties."""
    if os.name != "posix":
        raise RefusedError("bidtrace runs on Linux and macOS. On Windows, use WSL 2.")
    if home:
        os.environ["BIDTRACE_HOME"] = home
