from importlib.metadata import version

from click.testing import CliRunner

from bidtrace.cli import main


def test_the_version_is_the_packages():
    assert CliRunner().invoke(main, ["--version"]).stdout.split()[-1] == version("bidtrace")


def test_the_shell_completes_commands_and_their_options():
    def completions(*words):
        asked = {"COMP_WORDS": " ".join(["bidtrace", *words]), "COMP_CWORD": str(len(words))}
        env = asked | {"_BIDTRACE_COMPLETE": "bash_complete"}
        return CliRunner().invoke(main, env=env, prog_name="bidtrace").stdout.split()

    assert completions("sta") == ["plain,status", "plain,statement"]
    assert completions("export", "--format", "p") == ["plain,parquet"]
