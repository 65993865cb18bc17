"""The demo in a new home, and how quickly the commands that only read start on it."""

import tempfile

from benchmarks.measuring import measure


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        measure("demo", "demo", "--home", home)
        measure("status", "status", "--home", home)
        measure("export", "export", "penalties", "--home", home)


if __name__ == "__main__":
    main()
