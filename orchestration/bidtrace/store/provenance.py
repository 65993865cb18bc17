"""Who makes a revision, and with what."""

import getpass
import os
import platform
import socket
from functools import cache
from importlib.metadata import version

# Those that parse, compute or store a figure.
_LIBRARIES = (
    "dbt-core", "dbt-duckdb", "duckdb", "great-expectations", "highspy", "numpy", "openpyxl",
    "pandas", "pyarrow", "scipy", "tzdata", "xlrd",
)  # fmt: skip


def operator() -> str:
    """The account, and anyone whom BIDTRACE_OPERATOR says that it acts for."""
    try:
        user = getpass.getuser()
    except (KeyError, OSError):
        user = f"user {os.getuid()}"
    account, person = f"{user}@{socket.gethostname()}", os.environ.get("BIDTRACE_OPERATOR")
    return f"{person} ({account})" if person else account


@cache
def libraries() -> dict[str, str]:
    return {"python": platform.python_version()} | {name: version(name) for name in _LIBRARIES}
