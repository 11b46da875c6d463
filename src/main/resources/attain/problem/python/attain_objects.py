"""Serves a problem of pymoo or Platypus as if it were a user's function with its declarations."""

from __future__ import annotations

import importlib
import json
from typing import Any

from attain_channel import Channel
from attain_function import Mistake, UserCode, describe

# What pymoo itself allows an equality.
PYMOO_TOLERANCE = 1e-4


class ProblemObject:
    """`declared` holds the keys that an experiment file would."""

    declared: dict[str, Any]

    def evaluate(self, x: Any) -> Any:
        raise NotImplementedError

    def evaluate_all(self, rows: Any) -> Any:
        return [self.evaluate(row) for row in rows]


def problem_object(found: Any) -> ProblemObject | None:
    """Takes an object or its class. Gives nothing for any other function."""
    kind = found if isinstance(found, type) else type(found)
    for base in kind.__mro__:
        wrapper = {"pymoo": Pymoo, "platypus": Platypus}.get(base.__module__.partition(".")[0])
        if wrapper and base.__name__ == "Problem":
            return wrapper(found() if found is kind else found)
    return None


class Pymoo(ProblemObject):
    def __init__(self, problem: Any) -> None:
        self._problem = problem
        self._numpy = importlib.import_module("numpy")
        self._mixed: dict[str, Any] = getattr(problem, "vars", None) or {}
        unequal = range(1, problem.n_ieq_constr + 1)
        equal = range(1, problem.n_eq_constr + 1)
        self.declared = {
            "variables": [self._named(*each) for each in self._mixed.items()] or self._numbered(),
            "objectives": [{"name": f"f{k + 1}"} for k in range(problem.n_obj)],
            "constraints": [{"name": f"g{k}", "at_most": 0} for k in unequal]
            + [{"name": f"h{k}", "equals": 0, "tolerance": PYMOO_TOLERANCE} for k in equal],
            "vectorized": not problem.elementwise,
            # pymoo cannot say that its integers are a permutation.
            "width": 0 if self._mixed else problem.n_var,
        }

    def _numbered(self) -> list[dict[str, Any]]:
        problem = self._problem
        kind = self._numpy.dtype(problem.vtype or float).kind
        if kind == "b":
            return [{"name": "x", "values": [False, True], "count": problem.n_var}]
        if problem.xl is None or problem.xu is None:
            return []
        return [
            {"name": f"x{i + 1}", "min": float(low), "max": float(high), "integer": kind in "iu"}
            for i, (low, high) in enumerate(zip(problem.xl, problem.xu))
        ]

    @staticmethod
    def _named(name: str, variable: Any) -> dict[str, Any]:
        kinds = [base.__name__ for base in type(variable).__mro__]
        if "Binary" in kinds:
            return {"name": str(name), "values": [False, True]}
        if "Choice" in kinds:
            return {"name": str(name), "values": list(map(_text, variable.options))}
        low, high = map(float, variable.bounds)
        return {"name": str(name), "min": low, "max": high, "integer": "Integer" in kinds}

    def evaluate(self, x: Any) -> Any:
        return self.evaluate_all([x])[0].tolist()

    def evaluate_all(self, rows: Any) -> Any:
        numpy = self._numpy
        if self._mixed:
            rows = numpy.array([self._by_name(row) for row in rows])
        elif isinstance(rows, list):
            rows = numpy.array([numpy.hstack(row) for row in rows])
        parts = self._problem.evaluate(rows, return_values_of=["F", "G", "H"])
        return numpy.hstack(parts)

    def _by_name(self, row: Any) -> dict[str, Any]:
        values = {}
        for (name, variable), declared, value in zip(
            self._mixed.items(), self.declared["variables"], row
        ):
            if hasattr(variable, "options"):
                value = variable.options[declared["values"].index(value)]
            values[name] = int(value) if declared.get("integer") else value
        return values


class Platypus(ProblemObject):
    def __init__(self, problem: Any) -> None:
        self._problem = problem
        self._library = importlib.import_module("platypus")
        self.declared = {
            "variables": [
                self._variable(f"x{i + 1}", each) for i, each in enumerate(problem.types)
            ],
            "objectives": [
                {"name": f"f{k + 1}", "maximize": getattr(direction, "value", direction) == 1}
                for k, direction in enumerate(problem.directions)
            ],
            "constraints": [f"c{k + 1}" for k in range(problem.nconstrs)],
            "vectorized": False,
            "width": 0,
        }

    def _variable(self, name: str, kind: Any) -> dict[str, Any]:
        library = self._library
        if isinstance(kind, (library.Real, library.Integer)):
            whole = isinstance(kind, library.Integer)
            return {"name": name, "min": kind.min_value, "max": kind.max_value, "integer": whole}
        if isinstance(kind, library.Binary):
            return {"name": f"{name}_", "values": [False, True], "count": kind.nbits}
        if isinstance(kind, library.Permutation):
            return {"name": name, "permutation": list(map(_item, kind.elements))}
        raise Mistake(f"variable {name} is {kind}, and not Real, Integer, Binary or Permutation")

    def evaluate(self, x: Any) -> Any:
        problem = self._problem
        solution = self._library.Solution(problem)
        values = iter(x)
        for i, (kind, declared) in enumerate(zip(problem.types, self.declared["variables"])):
            value: Any
            if "count" in declared:
                value = [next(values) for _ in range(declared["count"])]
            elif "permutation" in declared:
                value = [kind.elements[declared["permutation"].index(v)] for v in next(values)]
            else:
                value = (int if declared["integer"] else float)(next(values))
            solution.variables[i] = value
        problem.evaluate(solution)
        violations = [
            abs(rule(value)) if value == value else value
            for rule, value in zip(problem.constraints, solution.constraints)
        ]
        return [*solution.objectives, *violations]


def _text(option: Any) -> Any:
    """As an experiment file could hold it."""
    option = option.item() if hasattr(option, "item") else option
    if isinstance(option, (bool, int, float)):
        return option
    return " ".join(str(getattr(option, "__name__", option)).split())


def _item(element: Any) -> Any:
    text = _text(element)
    return text.replace(" ", "_") if isinstance(text, str) else text


class Description(UserCode):
    def _find(self, request: dict[str, Any]) -> Any:
        found = super()._find(request)
        problem = problem_object(found)
        self.declared = problem.declared if problem else {}
        return problem.evaluate if problem else found


def main(request: dict[str, Any]) -> None:
    """Says what the object declares, which for a function is nothing."""
    channel = Channel()
    try:
        channel.send("described", json.dumps(Description(request, channel).declared))
    except BaseException as error:
        channel.send("error", describe(error, f"importing {request['module']}"))
    channel.read_line()
