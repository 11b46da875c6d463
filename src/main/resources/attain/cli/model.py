"""A model to replace with your own: how many wells to drill, how deep, and how hard to pump."""

import random


def evaluate(wells: int, depth: float, rate: float) -> dict[str, float]:
    """Takes each variable by its name in the experiment file, and returns each result by its.

    attain seeds random and numpy.random before each call, and keeps whatever is printed in a log.
    """
    supply = wells * rate
    drawdown = 10 + 1.5 * rate + 0.3 * supply
    energy_price = random.uniform(0.015, 0.025)
    return {
        "supply": supply,
        "cost": wells * (20 + 0.8 * depth) + energy_price * supply * drawdown,
        "water_left": depth - drawdown,
    }
