import os
import tempfile
from collections.abc import Callable
from datetime import date, datetime
from pathlib import Path
from typing import Any

import click

from bidtrace.cli.options import Command, check_range, home_option, range_options, say
from bidtrace.cli.staleness import warn_if_stale
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.market_time import NEW_YORK
from bidtrace.notices.letter import is_one_address
from bidtrace.notices.notifying import Round, notify
from bidtrace.notices.postbox import Postbox
from bidtrace.notices.smtp import USUAL_PORTS, MailServer
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader

_NO_SENDER = "bidtrace@localhost"


def _setting(name: str, **details: Any) -> Callable[[Command], Command]:
    variable = "BIDTRACE_" + name.removeprefix("--").replace("-", "_").upper()
    return click.option(name, envvar=variable, show_envvar=True, show_default=True, **details)


@click.command("notify")
@range_options
@_setting("--sender", metavar="ADDRESS", help="Who the notices are from.")
@_setting("--smtp-host", metavar="HOST", help="The mail server. With none, nothing is sent.")
@_setting("--smtp-port", type=click.IntRange(1, 65535), help="If not 587, 465 or 25, by security.")
@_setting("--smtp-security", type=click.Choice(list(USUAL_PORTS)), default="starttls")
@_setting("--smtp-user", metavar="NAME", help="Its password is BIDTRACE_SMTP_PASSWORD.")
@_setting(
    "--smtp-ca-file",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Certificates to trust in place of the system's.",
)
@click.option("--dry-run", is_flag=True, help="Write the notices, and send none.")
@click.option(
    "--mark-sent", multiple=True, metavar="FILE", help="A notice in doubt that did arrive."
)
@click.option(
    "--resend", multiple=True, metavar="FILE", help="A notice in doubt that is to go again."
)
@home_option
def command(
    first: date | None,
    last: date | None,
    sender: str | None,
    dry_run: bool,
    mark_sent: tuple[str, ...],
    resend: tuple[str, ...],
    home_dir: str | None,
    **smtp: Any,
) -> None:
    """Write each notice of mitigation as an .eml file, and send it if a server is set.

    Nothing is sent twice. A notice that fails is kept for the next call, and one that may have
    gone waits for --mark-sent or --resend.
    """
    check_range(first, last)
    server = _server(smtp) if smtp["smtp_host"] and not dry_run else None
    if (server or sender) and not is_one_address(sender):
        raise RefusedError("--sender must be one plain address, such as mitigation@example.com.")
    if dry_run and (mark_sent or resend):
        raise RefusedError("--mark-sent and --resend change the record, so are not for --dry-run.")
    home = Home.open(home_dir)
    with (postbox := Postbox(home)).held():
        for name in (*mark_sent, *resend):
            postbox.decide(name, was_sent=name in mark_sent)
    reader, now = Reader(home, home.ledger.read()), datetime.now(NEW_YORK)
    warn_if_stale(reader, first, last)
    done = notify(reader, (first, last), sender or _NO_SENDER, server, now)
    for state, path in done.notices:
        click.echo(f"{state:<10}  {path}")
    if any(state == "in doubt" for state, _ in done.notices):
        say("A notice in doubt was possibly sent. Find out, then use --mark-sent or --resend.")
    if not done.notices:
        say("No notice is owed.")
    if done.unrecorded and not dry_run:
        _record(home, done)
    if done.faults:
        raise BidtraceError("\n  ".join(["Notices are kept for the next call.", *done.faults]))


def _server(smtp: dict[str, Any]) -> MailServer:
    return MailServer(
        host=smtp["smtp_host"],
        port=smtp["smtp_port"] or USUAL_PORTS[smtp["smtp_security"]],
        security=smtp["smtp_security"],
        user=smtp["smtp_user"],
        password=os.environ.get("BIDTRACE_SMTP_PASSWORD"),
        ca_file=smtp["smtp_ca_file"],
    )


def _record(home: Home, done: Round) -> None:
    from bidtrace.cli.load import load_paths

    with tempfile.TemporaryDirectory(prefix="bidtrace-") as folder:
        events = Path(folder) / "consultations_notices.csv"
        done.write_events(events)
        say(load_paths(home, [events]))
    say("`bidtrace run` brings the deadlines up to date.")
