"""A round trip through 20 random cities, on two maps at once."""

import numpy as np

CITIES = np.random.default_rng(1).random((2, 20, 2))


def lengths(x: list[list[int]]) -> list[float]:
    stops = CITIES[:, x[0]]
    return list(np.linalg.norm(stops - np.roll(stops, 1, axis=1), axis=2).sum(axis=1))
