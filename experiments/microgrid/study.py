"""The study of microgrid.toml, from Python."""

import attain
from microgrid import simulate

study = attain.run(
    simulate,
    variables={
        "pv": (0, 8000),
        "turbines": range(13),
        "gensets": range(11),
        "store": {"min": 10, "max": 1e5, "log": True},
        "tech": ["lead", "lfp", "flow", "h2"],
        "tie": bool,
        "dsm": bool,
        "release": {"min": 0, "max": 1, "count": 12},
        "order": {"permutation": ["pv", "wind", "storage", "hydro"]},
    },
    objectives={"cost": 25, "co2": 80, "spill": 3},
    constraints={"reliability": {"at_least": 0.95}},
    evaluations=3000,
    seeds=6,
)
print(study.front[["cost", "co2", "spill", "tech", "tie", "order"]])
