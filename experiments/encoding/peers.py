"""pymoo's NSGA-II with its operators for each kind of variable, to measure attain's against.

Each solution is put into attain's genes only to be evaluated.
"""

from __future__ import annotations

from itertools import permutations
from typing import Any, Callable

from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core import mixed
from pymoo.core.problem import ElementwiseProblem
from pymoo.core.variable import Binary, Choice, Integer, Real
from pymoo.operators.crossover.ox import OrderCrossover
from pymoo.operators.mutation.inversion import InversionMutation
from pymoo.operators.sampling.rnd import PermutationRandomSampling
from pymoo.optimize import minimize


def keys(order: Any) -> list[float]:
    """Those of a permutation of numbers, which go by the items' text."""
    items = sorted(map(str, order))
    places = {str(item): place for place, item in enumerate(order)}
    return [1 - places[item] / len(items) for item in items]


def search(problem: Any, algorithm: Any, genes: Callable[[Any], Any], **posed: Any) -> None:
    def evaluate(x: Any, out: dict[str, Any], *others: Any, **options: Any) -> None:
        out["F"], out["G"] = problem.evaluate(genes(x))

    peer = ElementwiseProblem(n_obj=problem.objectives, n_ieq_constr=1, **posed)
    peer._evaluate = evaluate
    minimize(peer, algorithm, ("n_eval", problem.budget), seed=problem.seed, copy_algorithm=False)


def order_crossover(problem: Any) -> None:
    algorithm = NSGA2(
        sampling=PermutationRandomSampling(),
        crossover=OrderCrossover(),
        mutation=InversionMutation(),
    )
    search(problem, algorithm, keys, n_var=len(problem.lower), vtype=int)


def mixed_variables(problem: Any) -> None:
    """For the microgrid. These operators know no permutation, so the order is one of 24 choices."""
    variables = {
        f"x{i}": (Integer if problem.integer[i] else Real)(
            bounds=(problem.lower[i], problem.upper[i])
        )
        for i in [*range(4), *range(10, 22)]
    }
    orders = list(permutations(range(4)))
    variables.update(tie=Binary(), dsm=Binary(), tech=Choice(options=list(range(4))))
    variables.update(order=Choice(options=list(range(len(orders)))))

    def genes(x: Any) -> list[float]:
        return [
            *(x[f"x{i}"] for i in range(4)),
            *(x["tech"] == k for k in range(4)),
            *(x["tie"], x["dsm"]),
            *(x[f"x{i}"] for i in range(10, 22)),
            *keys(orders[x["order"]]),
        ]

    unique = mixed.MixedVariableDuplicateElimination()
    algorithm = NSGA2(
        sampling=mixed.MixedVariableSampling(),
        mating=mixed.MixedVariableMating(eliminate_duplicates=unique),
        eliminate_duplicates=unique,
    )
    search(problem, algorithm, genes, vars=variables)
