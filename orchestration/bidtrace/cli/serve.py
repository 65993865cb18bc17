import os
import socket
from contextlib import suppress

import click

from bidtrace.cli.options import home_option, say
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.store.home import Home

_SHORTEST_TOKEN = 16


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0 takes any free one.",
)
@click.option(
    "--host", default="127.0.0.1", show_default=True, help="Any but loopback needs BIDTRACE_TOKEN."
)
@home_option
def command(port: int, host: str, home_dir: str | None) -> None:
    """Open the audit UI: results, their traces and the lines behind them. It only reads."""
    import uvicorn

    from bidtrace.web.access import is_loopback
    from bidtrace.web.app import create_app
    from bidtrace.web.warming import warm

    home, token = Home.open(home_dir), os.environ.get("BIDTRACE_TOKEN")
    if (token or not is_loopback(host)) and len(token or "") < _SHORTEST_TOKEN:
        raise RefusedError(
            f"Bids are confidential. To serve on {host} with a token, set BIDTRACE_TOKEN to a "
            f"secret of {_SHORTEST_TOKEN} characters or more."
        )
    family, shown = (socket.AF_INET6, f"[{host}]") if ":" in host else (socket.AF_INET, host)
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as fault:
        raise BidtraceError(f"Cannot listen on {shown}:{port}: {fault.strerror}.") from None
    app = create_app(home, token)
    warm(app, token)
    say(f"The audit UI is at http://{shown}:{listener.getsockname()[1]}/ until Ctrl+C")
    config = uvicorn.Config(app, log_level="warning", server_header=False)
    with listener, suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])
