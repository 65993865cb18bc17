"""What the demo learns after its first run: a decision, and three corrections."""

import csv
from datetime import timedelta
from decimal import Decimal
from pathlib import Path

from bidtrace.simulate.files import InputFiles
from bidtrace.simulate.market import Simulation

_CORRECTED_GAS_PRICE = "6.50"
_HEAT_RATE_ERROR = Decimal("1.05")
_LBMP_ERROR = 20


def write_afterthoughts(made: Simulation, folder: Path) -> list[Path]:
    """Each touches a plant: a mitigation's index, another's heat rate, and a penalty's price."""
    folder.mkdir()
    files, plants = InputFiles(folder), {plant.name: plant for plant in made.plants}
    day = plants["automated_mitigation"].day
    files.add("fuel_prices", fuel="city_gas", date=day, price=_CORRECTED_GAS_PRICE)

    costs = _row(made, "cost_data", generator_id=plants["reliability"].generator_id)
    files.add("cost_data", **costs | {"heat_rate": Decimal(costs["heat_rate"]) * _HEAT_RATE_ERROR})

    fined = plants["other_information"]
    files.add(
        "determinations",
        determination_id="impose-1",
        action="impose_penalty",
        penalty_id=f"{fined.name}-{fined.market}-{fined.day}-{fined.party_id}",
        decided_by="Simulated ISO",
        decided_on=fined.day + timedelta(days=10),
        reason="The Market Party did not contest it",
    )
    zone = _row(made, "generators", generator_id=fined.generator_id)["zone"]
    where = {"location": zone, "market": fined.market, "hour": fined.hours[0].isoformat()}
    price = _row(made, f"lbmps_{fined.day:%Y-%m}", **where)
    files.add("lbmps", **price | {"lbmp": Decimal(price["lbmp"]) + _LBMP_ERROR})
    return [
        path.rename(path.with_stem(f"{path.stem}_{_suffix(path.stem)}")) for path in files.finish()
    ]


def _suffix(kind: str) -> str:
    return "later" if kind == "determinations" else "corrected"


def _row(made: Simulation, file: str, **key: str) -> dict[str, str]:
    path = next(path for path in made.files if path.stem == file)
    with path.open(encoding="utf-8", newline="") as stream:
        return next(row for row in csv.DictReader(stream) if key.items() <= row.items())
