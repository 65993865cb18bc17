import hashlib
from pathlib import Path

import click

from bidtrace.cli.options import home_option, revision_option, say
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader


@click.command("bundle")
@click.argument("penalty_id")
@click.option(
    "--output",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The zip to write.",
)
@revision_option
@home_option
def command(penalty_id: str, output: Path, revision: int | None, home_dir: str | None) -> None:
    """Write the signed evidence for one penalty, which `bidtrace verify` recomputes with no home.

    It holds a printable report, the SQL and the party's own input rows: no other party's bids.
    """
    from bidtrace.evidence.writing import make_bundle

    home = Home.open(home_dir)
    say(f"Gathering and recomputing {penalty_id}")
    content, manifest = make_bundle(Reader(home, home.ledger.read(revision)), penalty_id)
    output.write_bytes(content)
    click.echo(f"Wrote {output}, with SHA-256 {hashlib.sha256(content).hexdigest()}")
    click.echo("\n  ".join(["It takes as given:", *manifest.givens()]))
    if not manifest.signer:
        say(f"Warning: it is not signed, since {home.key.path} is not there for you to use.")
