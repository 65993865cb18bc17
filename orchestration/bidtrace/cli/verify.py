from pathlib import Path

import click

from bidtrace.cli.options import home_option, say
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.reports.layout import printable
from bidtrace.store.home import Home
from bidtrace.store.signing import UNCHECKED, read_public_keys
from bidtrace.store.verifying import Verdict, verify_home


@click.command("verify")
@click.argument(
    "bundle", required=False, type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
@click.option("--head", metavar="HASH", help="A head hash kept elsewhere, to find in the chain.")
@click.option(
    "--key",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="The issuer's public key, as `bidtrace key` prints it. It must be the signer's.",
)
@home_option
def command(bundle: Path | None, head: str | None, key: Path | None, home_dir: str | None) -> None:
    """Check the archive, every table file and the signed chain of revisions.

    With a BUNDLE: recompute its penalty and its report instead. That needs no home.
    """
    keys = read_public_keys(key) if key else None
    if bundle:
        _verify_bundle(bundle, head, keys)
        return
    home = Home.open(home_dir)
    verdict = verify_home(home, head, keys)
    for problem in verdict.problems:
        click.echo(printable(problem))
    if verdict.problems:
        raise BidtraceError(
            f"The home is not as it was written: {len(verdict.problems):,} problem(s)."
        )
    click.echo(f"Verified {verdict.revision:,} revision(s) and {verdict.files:,} file(s).")
    click.echo(f"Head: {verdict.head or 'none'}")
    click.echo(_signing(verdict, is_checked=bool(keys)))
    if home.key.is_exposed():
        say(f"Warning: others than its owner may read {home.key.path}.")


def _signing(verdict: Verdict, *, is_checked: bool) -> str:
    if not verdict.signer:
        return "No revision is signed, so the issuer is unchecked."
    told = f"Signed by the key {'that you gave, ' * is_checked}{verdict.signer}"
    if verdict.signed_from > 1:
        told += f", since revision {verdict.signed_from}, which vouches for those before it"
    return f"{told}." if is_checked else f"{told}.\n{UNCHECKED}"


def _verify_bundle(bundle: Path, head: str | None, keys: frozenset[str] | None) -> None:
    from bidtrace.evidence.checking import check_bundle

    if head:
        raise RefusedError("--head is for a home, not a bundle.")
    verdict = check_bundle(bundle, keys=keys)
    click.echo(verdict.describe())
    if verdict.faults:
        raise BidtraceError(f"The bundle does not verify: {len(verdict.faults):,} fault(s).")
