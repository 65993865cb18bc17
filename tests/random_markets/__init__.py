"""Small, messy markets made from a seed. They are meant to reach rules, not to look real."""

from tests.random_markets import decisions, fleet, fuel, offers, postings, rarities
from tests.random_markets.scene import Scene
from tests.support.markets import Market


def random_market(seed):
    scene = Scene(seed)
    for part in (fleet, fuel, offers, postings, decisions, rarities):
        part.add_to(scene)
    return Market([dict(load) for load in scene.loads], scene.days, f"seed {seed}")
