import os
import signal
import sys

import click

from bidtrace.cli.options import home_option
from bidtrace.store.home import Home


@click.command("dagster")
@click.option("--port", type=click.IntRange(1, 65535), default=3000, show_default=True)
@home_option
def command(port: int, home_dir: str | None) -> None:
    """Open Dagster's UI on this home, with its schedule and sensors."""
    from bidtrace.defs.instance import dagster_home

    home = Home.open_or_create(home_dir)
    environment = os.environ | {
        "BIDTRACE_HOME": str(home.root),
        "DAGSTER_HOME": str(dagster_home(home)),
    }
    arguments = ["dev", "--module-name", "bidtrace.defs.location", "--port", str(port)]
    arguments += ["--host", "127.0.0.1", "--working-directory", str(home.root)]
    # Dagster treats SIGTERM as SIGINT, which a script's background job inherits as ignored.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.execve(sys.executable, [sys.executable, "-m", "dagster", *arguments], environment)
