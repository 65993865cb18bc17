"""What a command costs whatever its size: a small file is loaded, and its one day is run."""

import tempfile
from pathlib import Path

from benchmarks.measuring import measure

HEADER = "generator_id,market,hour,upper_limit_mw,mw_1,price_1\n"


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        home = ("--home", Path(name) / "home")
        for state, day in (("first", "2024-03-04"), ("warm", "2024-03-05")):
            rows = [f"G{n},DA,{day}T{h:02}:00,90,90,30\n" for n in (1, 2) for h in range(22)]
            bids = Path(name) / f"bids_{day}.csv"
            bids.write_text("".join([HEADER, *rows]))
            measure(f"{state} load of {len(rows)} rows", "load", bids, *home)
            measure(f"{state} run of one day", "run", *home)
        for state in ("first", "later"):
            measure(f"{state} dbt build of one rule", "dbt", "build", "-s", "conduct_flags", *home)


if __name__ == "__main__":
    main()
