import click

from bidtrace.cli.options import home_option, say
from bidtrace.store.home import Home
from bidtrace.store.signing import public_pem


@click.command("key")
@click.option(
    "--replace",
    is_flag=True,
    help="Sign with a new key from now on, and publish that as a revision.",
)
@home_option
def command(replace: bool, home_dir: str | None) -> None:
    """Print the home's public key, in the form that `verify --key` reads."""
    home = Home.open(home_dir)
    if replace:
        home.replace_key()
        say(f"The new key is {home.key.path}. Back it up, and hand out the public key below.")
    click.echo(public_pem(home.ledger.last_signer() or home.ledger.signer()), nl=False)
