from datetime import date

import click

from bidtrace.cli.load import load_paths
from bidtrace.cli.options import DAY, check_range, home_option, say
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.ingest.fetching.nyiso_site import BASE_URL, REPORTS, USUAL_REPORTS, fetch_reports
from bidtrace.store.home import Home


@click.command("fetch", context_settings={"show_default": True})
@click.option("--from", "first", type=DAY, required=True, help="First market day.")
@click.option("--to", "last", type=DAY, required=True, help="Last market day.")
@click.option(
    "--report",
    "reports",
    multiple=True,
    type=click.Choice(list(REPORTS)),
    default=USUAL_REPORTS,
    help="A report to fetch. May be repeated.",
)
@click.option("--base-url", envvar="BIDTRACE_NYISO_URL", show_envvar=True, default=BASE_URL)
@click.option(
    "--pause", type=click.FloatRange(0, 600), default=1.0, help="Seconds between requests."
)
@click.option(
    "--timeout",
    type=click.FloatRange(0.01, 3600),
    default=60.0,
    help="Seconds to wait for an answer.",
)
@click.option("--retries", type=click.IntRange(0, 10), default=3, help="Further tries for a file.")
@home_option
def command(
    first: date,
    last: date,
    reports: tuple[str, ...],
    base_url: str,
    pause: float,
    timeout: float,
    retries: int,
    home_dir: str | None,
) -> None:
    """Download NYISO's public reports for whole months, and load them.

    An unchanged file is not downloaded again. A reposted one is a correction.
    """
    from bidtrace.ingest.fetching.downloading import Downloader, Patience

    check_range(first, last)
    if not base_url.startswith(("http://", "https://")):
        raise RefusedError(f"--base-url must start with http:// or https://, and is '{base_url}'.")
    home = Home.open_or_create(home_dir)
    downloader = Downloader(home.root / "downloads", Patience(pause, timeout, retries), say)
    files, missing = fetch_reports(downloader.get, base_url, reports, first, last)
    for message in missing:
        say(f"Warning: {message}")
    if not files:
        raise BidtraceError("None of these reports is published for those days.")
    click.echo(load_paths(home, files))
