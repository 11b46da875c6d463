"""The shallow lake problem, after Quinn, Reed and Keller (2017).

A town releases phosphorus into a lake. Releases earn money, but past a tipping point the lake's
sediment recycles phosphorus faster than the lake loses it, and the water stays green for good. A
policy sets each year's release from the phosphorus in the lake.
"""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

YEARS = 100
TRACES = 100
RETAINED = 0.58
TIPPING_POINT = 0.54454
INFLOW_LOG_MEAN = -3.5120828
INFLOW_LOG_DEVIATION = 0.1051182
MIN_RELEASE = 0.01
MAX_RELEASE = 0.1
BENEFIT_OF_RELEASE = 0.4
DISCOUNT = 0.98
MAX_PAINLESS_CUT = 0.02

# Keeps the cube of a radius from rounding to 0.
MIN_RADIUS = 1e-100


def evaluate(x: Array) -> dict[str, float]:
    """Scores a policy on fresh natural inflows. attain seeds numpy.random before each call."""
    inflows = np.random.lognormal(INFLOW_LOG_MEAN, INFLOW_LOG_DEVIATION, (YEARS, TRACES))
    releases, phosphorus = simulate(x, inflows)
    reliability = float(np.mean(phosphorus < TIPPING_POINT))
    return {
        "benefit": BENEFIT_OF_RELEASE * np.sum(DISCOUNT ** np.arange(YEARS) * releases.mean(1)),
        "phosphorus": phosphorus.mean(axis=1).max(),
        "inertia": float(np.mean(-np.diff(releases, axis=0) < MAX_PAINLESS_CUT)),
        "reliability": reliability,
        "required_reliability": reliability,
    }


def simulate(x: Array, inflows: Array) -> tuple[Array, Array]:
    """Each year's release, and the phosphorus at its end, with a column for each trace."""
    centres, radii, weights = x.reshape(3, 2, 1)
    shares = weights / weights.sum() if weights.any() else np.full_like(weights, 0.5)
    # As in the paper's model, a radius of 0 drops its term.
    steepness = np.where(radii > 0, shares / np.maximum(radii, MIN_RADIUS) ** 3, 0)
    releases = np.empty_like(inflows)
    phosphorus = np.empty_like(inflows)
    level = np.zeros(inflows.shape[1])
    for year, inflow in enumerate(inflows):
        distances = np.abs(level - centres)
        terms = steepness * distances * distances * distances
        releases[year] = np.minimum(np.maximum(terms[0] + terms[1], MIN_RELEASE), MAX_RELEASE)
        square = level * level
        level = RETAINED * level + square / (1 + square) + releases[year] + inflow
        phosphorus[year] = level
    return releases, phosphorus
