import click

from bidtrace.cli.options import home_option
from bidtrace.reports.layout import printable
from bidtrace.store.home import Home


@click.command("log")
@click.option("--files", "with_files", is_flag=True, help="List the files of each load.")
@click.option(
    "--makers", "with_makers", is_flag=True, help="Say who made each, and with which versions."
)
@home_option
def command(with_files: bool, with_makers: bool, home_dir: str | None) -> None:
    """List the revisions, oldest first."""
    home = Home.open(home_dir)
    latest = home.ledger.read()
    for number in range(1, latest.number + 1):
        entry = home.ledger.entry(number)
        click.echo(f"{number:>4}  {entry['created_at']}  {printable(entry['summary'])}")
        if with_makers:
            used = {"bidtrace": entry["bidtrace_version"], **entry.get("libraries", {})}
            versions = ", ".join(f"{name} {version}" for name, version in used.items())
            click.echo(printable(f"        by {entry.get('operator', 'unknown')}, with {versions}"))
        for file in latest.files if with_files else []:
            if file.revision == number:
                ended = f", retracted in {file.retracted_in}" if file.retracted_in else ""
                click.echo(f"        {file.sha256[:12]}  {file.name}: {file.rows:,} row(s){ended}")
