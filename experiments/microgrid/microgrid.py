"""An invented island's power supply: sun, wind, a pond, a store and diesel, built in four phases.

Arrays have an axis for each of the sampled years, the phases and the months. Power is in kW.
"""

from __future__ import annotations

import numpy as np

YEARS = 12
PHASES = np.arange(4)[:, None]
MONTHS = np.arange(12) * np.pi / 6
SUN = 1 + 0.35 * np.cos(MONTHS - np.pi)
WIND = 1 + 0.4 * np.cos(MONTHS)
RAIN = 1 + 0.8 * np.cos(MONTHS - np.pi / 2)
LOAD = (600 + 200 * PHASES) * (1 + 0.25 * np.cos(MONTHS - 7 * np.pi / 6))

# The cost of a kWh of storage, its efficiency, and the carbon in making it.
STORES = {
    "lead": (0.15, 0.75, 0.09),
    "lfp": (0.30, 0.92, 0.05),
    "flow": (0.42, 0.78, 0.015),
    "h2": (0.08, 0.38, 0.03),
}


def simulate(
    pv: float,
    turbines: int,
    gensets: int,
    store: float,
    tech: str,
    tie: bool,
    dsm: bool,
    release: list[float],
    order: list[str],
    seed: int,
) -> dict[str, float]:
    """The first two projects of `order` stand from the start, and each later one a phase later."""
    phase = {project: max(0, place - 1) for place, project in enumerate(order)}
    built = {project: PHASES >= first for project, first in phase.items()}
    price, efficiency, carbon = STORES[tech]
    noise = np.random.default_rng(seed).standard_normal((4, YEARS, 4, 12))

    load = LOAD * (1 + 0.08 * noise[0]) * (0.92 if dsm else 1)
    sun = built["pv"] * 0.18 * pv * SUN * (1 + 0.12 * noise[1])
    wind = built["wind"] * 90 * turbines * WIND * np.exp(0.3 * noise[2] - 0.045)
    water = (160 * RAIN * np.exp(0.4 * noise[3])).sum(axis=-1, keepdims=True)
    shares = np.array(release) + 1e-6
    hydro = built["hydro"] * np.minimum(450, water * shares / shares.sum())

    night = wind + hydro - load
    day = night + 2 * sun
    stored = built["storage"] * np.clip(day, 0, store / 12)
    short = (np.maximum(-day, 0) + np.maximum(-night - efficiency * stored, 0)) / 2
    bought = np.minimum(short, 150 * tie)
    diesel = np.minimum(short - bought, 120 * gensets)
    spilled = (np.maximum(day, 0) - stored + np.maximum(night, 0)) / 2

    outlays = {"pv": 0.9 * pv, "wind": 420 * turbines, "storage": price * store, "hydro": 900}
    capital = sum(outlay * 0.8 ** phase[project] for project, outlay in outlays.items())
    capital += 90 * gensets + 700 * tie + 250 * dsm
    return {
        "cost": 0.1 * capital + 2.2 * diesel.mean() + 1.2 * bought.mean(),
        "co2": 6.5 * diesel.mean() + 3.5 * bought.mean() + 0.2 * carbon * store + 0.03 * pv,
        "spill": 100 * spilled.mean() / load.mean(),
        "reliability": np.mean(short - bought - diesel < 1),
    }
