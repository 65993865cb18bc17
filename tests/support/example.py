"""The demo's home, which many tests read."""

import pickle
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bidtrace.cli.simulate import DEFAULT_DAYS, DEFAULT_GENERATORS, DEFAULT_SEED
from bidtrace.simulate.market import Plant, Simulation, simulate
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import records, shared_cursor
from tests.support.commands import Commands


@dataclass(frozen=True)
class Example:
    """Revisions 1 and 2 are the load and the run; 3 and 4, corrections and their restatement.

    `printed` is what the demo wrote.
    """

    home: Home
    simulation: Simulation
    printed: str
    revision: int | None = None

    @property
    def reader(self) -> Reader:
        return Reader(self.home, self.home.ledger.read(self.revision))

    def rows(self, table: str, where: str = "true") -> list[dict[str, Any]]:
        with shared_cursor() as connection:
            return records(connection.sql(self.reader.sql(table)).filter(where))

    def plant(self, name: str) -> Plant:
        """The last of that name."""
        return [plant for plant in self.simulation.plants if plant.name == name][-1]

    def invoice_line(self) -> str:
        """Where the files say what the last fuel plant really paid."""
        plant = self.plant("fuel")
        wanted = f"generator_id = '{plant.generator_id}' and date = '{plant.day}'"
        (row,) = self.rows("fuel_costs", wanted)
        return f"{row['source_file']}:{row['source_line']}"

    def penalty_id(self, kind: str) -> str:
        plant = self.plant(kind)
        return f"{kind}-{plant.market}-{plant.day}-{plant.party_id}"


def build_example(shared: Path) -> Example:
    """Runs the demo in `shared`, unless that has been done."""
    printed, simulated = shared / "printed.txt", shared / "simulation.pickle"
    if not printed.exists():
        made = simulate(shared / "inputs", DEFAULT_GENERATORS, DEFAULT_DAYS, DEFAULT_SEED)
        simulated.write_bytes(pickle.dumps(made))
        printed.write_text(Commands(shared / "home")("demo").stdout)
    simulation = pickle.loads(simulated.read_bytes())
    return Example(Home.open(shared / "home"), simulation, printed.read_text())
