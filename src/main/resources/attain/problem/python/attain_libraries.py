"""Runs an algorithm of pymoo, Platypus or Optuna as if it were a user's function.

Each is built and seeded as its library's manual does, so a seed gives the same solutions here.
"""

from __future__ import annotations

import difflib
import importlib
import importlib.util
import inspect
import math
import pkgutil
import random
import sys
import warnings
from collections.abc import Iterable
from types import SimpleNamespace
from typing import Any

import attain_algorithm
from attain_algorithm import Algorithm, Problem
from attain_function import Mistake, load, signature_of

FAILED_VIOLATION = 1e300


class Library:
    """One class of a library. A user's subclass, or a function that builds one, does as well."""

    name: str
    install: str

    def __init__(self, request: dict[str, Any]) -> None:
        if importlib.util.find_spec(self.name) is None:
            raise Mistake(
                f"{self.name} is not installed for {sys.executable}; run 'pip install"
                f' {self.install}\', or set python = "path/to/python"'
            )
        self.module: Any = importlib.import_module(self.name)
        self.objectives: int = request["objectives"]
        self.constraints: int = request["constraints"]
        self.make: Any = None

    def classes(self) -> dict[str, Any]:
        raise NotImplementedError

    def build(self, bounds: list[tuple[float, float]], epsilons: Any, given: dict[str, Any]) -> Any:
        """Refuses what the class cannot do, and evaluates nothing."""
        raise NotImplementedError

    def search(self, problem: Problem, seed: int, **parameters: Any) -> None:
        raise NotImplementedError

    def named(self, name: str) -> Any:
        classes = self.classes()
        found = [each for each in classes if each.lower() == name.lower()]
        if not found:
            near = difflib.get_close_matches(name, classes, n=1)
            raise Mistake(
                f"{self.name} has no class '{name}'"
                + (f"; did you mean '{near[0]}'?" if near else "")
                + f" (valid: {', '.join(sorted(classes))})"
            )
        return classes[found[0]]

    def takes(self) -> set[str]:
        """The libraries swallow keywords that they do not know, so those are looked up here."""
        if not inspect.isclass(self.make):
            return set(signature_of(self.make).parameters)
        names = set()
        for base in self.make.__mro__[:-1]:
            parameters = list(signature_of(getattr(base, "__init__")).parameters.values())[1:]
            names |= {each.name for each in parameters if each.kind != each.VAR_KEYWORD}
            if all(each.kind != each.VAR_KEYWORD for each in parameters):
                break
        return names

    def require_known(self, names: Iterable[str]) -> None:
        for name in sorted(set(names) - self.takes()):
            near = difflib.get_close_matches(name, self.takes(), n=1)
            hint = f"; did you mean '{near[0]}'?" if near else ""
            raise Mistake(f"{self.make.__name__} has no parameter '{name}'{hint}")


class Evaluations:
    """Asks attain, except for the known solutions, which it has evaluated already."""

    def __init__(self, problem: Problem, takes_initial: bool = True) -> None:
        self._problem = problem
        initial = problem.initial if takes_initial else []
        self.initial = [list(x) for x, _, _ in initial]
        self._known = {tuple(x): (objectives, violation) for x, objectives, violation in initial}
        # attain rounds an integer, so this gives each of its values an equal share.
        self.bounds = [
            (low - whole / 2, high + whole / 2)
            for low, high, whole in zip(problem.lower, problem.upper, problem.integer)
        ]

    def of(self, solutions: list[list[float]]) -> list[tuple[Any, float]]:
        known = [self._known.pop(tuple(x), None) if self._known else None for x in solutions]
        asked = iter(self._problem.evaluate_all(x for x, k in zip(solutions, known) if not k))
        return [each or next(asked) for each in known]


class Pymoo(Library):
    name = install = "pymoo"

    def classes(self) -> dict[str, Any]:
        package = importlib.import_module("pymoo.algorithms.moo")
        base = importlib.import_module("pymoo.core.algorithm").Algorithm
        found = {}
        for each in pkgutil.iter_modules(package.__path__):
            try:
                module = importlib.import_module(f"{package.__name__}.{each.name}")
            except Exception:
                # Some need further packages. Named in full, such a class says which.
                continue
            for name, value in inspect.getmembers(module, inspect.isclass):
                if issubclass(value, base) and value.__module__ == module.__name__:
                    found[name] = value
        return found

    def named(self, name: str) -> Any:
        """Importing all the modules takes a second, and most bear their class's name."""
        module = f"pymoo.algorithms.moo.{name.lower().removesuffix('emoa')}"
        if name.isalnum() and importlib.util.find_spec(module):
            return getattr(importlib.import_module(module), name, None) or super().named(name)
        return super().named(name)

    def build(self, bounds: list[tuple[float, float]], epsilons: Any, given: dict[str, Any]) -> Any:
        numpy = importlib.import_module("numpy")
        self.require_known(given)
        if "ref_dirs" in signature_of(self.make).parameters:
            given = {**given, "ref_dirs": self._directions(given.get("pop_size", 100))}
            if "pop_size" not in signature_of(self.make).parameters:
                given.pop("pop_size", None)
        lower, upper = numpy.array(bounds).T
        self.posed = importlib.import_module("pymoo.core.problem").Problem(
            len(bounds), self.objectives, n_ieq_constr=self.constraints, xl=lower, xu=upper
        )
        self.make(**given).setup(self.posed, termination=("n_eval", 1000))
        return self.make(**given)

    def _directions(self, most: int) -> Any:
        """Das and Dennis's, as many as fit in the population."""
        partitions = 1
        while math.comb(partitions + self.objectives, self.objectives - 1) <= most:
            partitions += 1
        return importlib.import_module("pymoo.util.ref_dirs").get_reference_directions(
            "das-dennis", self.objectives, n_partitions=partitions
        )

    def search(self, problem: Problem, seed: int, **parameters: Any) -> None:
        numpy = importlib.import_module("numpy")
        evaluations = Evaluations(problem)
        algorithm = self.build(evaluations.bounds, problem.epsilons, parameters)

        def evaluate(x: Any, out: dict[str, Any], *others: Any, **options: Any) -> None:
            objectives, violations = zip(*evaluations.of(x.tolist()))
            out["F"] = numpy.array(objectives)
            if self.constraints:
                out["G"] = numpy.array(violations)[:, None]

        def after_initial(*arguments: Any, **options: Any) -> Any:
            drawn = sampling(*arguments, **options).get("X").tolist()
            x = numpy.array(evaluations.initial + drawn[len(evaluations.initial) :])
            return importlib.import_module("pymoo.core.population").Population.new(X=x)

        self.posed._evaluate = evaluate
        if evaluations.initial:
            sampling = algorithm.initialization.sampling
            algorithm.initialization.sampling = after_initial
        algorithm.setup(self.posed, termination=("n_eval", problem.budget), seed=seed)
        # RVEA would stop a generation short of the budget.
        before = -1
        while algorithm.has_next() or problem.evaluations > before:
            before = problem.evaluations
            algorithm.next()
            if algorithm.opt is not None:
                problem.hold(algorithm.opt.get("X"))


class Platypus(Library):
    name = "platypus"
    install = "platypus-opt"

    def classes(self) -> dict[str, Any]:
        return {
            name: value
            for name, value in inspect.getmembers(self.module, inspect.isclass)
            if issubclass(value, self.module.Algorithm)
            and value.__module__.endswith("algorithms")
            and not issubclass(value, self.module.algorithms.SingleObjectiveAlgorithm)
            and not name.startswith(("Abstract", "ParticleSwarm"))
        }

    def build(self, bounds: list[tuple[float, float]], epsilons: Any, given: dict[str, Any]) -> Any:
        self.require_known(given)
        self.posed = self.module.Problem(len(bounds), self.objectives, self.constraints)
        self.posed.types[:] = [self.module.Real(low, high) for low, high in bounds]
        if "epsilons" in signature_of(self.make).parameters:
            given = {"epsilons": list(epsilons), **given}
        return self.make(self.posed, **given)

    def search(self, problem: Problem, seed: int, **parameters: Any) -> None:
        random.seed(seed)
        algorithm = self.build(Evaluations(problem, False).bounds, problem.epsilons, parameters)
        # Some classes wrap the algorithm that evaluates.
        inner = getattr(algorithm, "algorithm", algorithm)
        evaluations = Evaluations(problem, takes_initial=hasattr(inner, "generator"))
        waiting = list(evaluations.initial)

        def evaluate_all(jobs: list[Any], **options: Any) -> list[Any]:
            answers = evaluations.of([job.solution.variables[:] for job in jobs])
            for job, (objectives, violation) in zip(jobs, answers):
                self.posed.function = lambda x: (
                    (objectives, [violation]) if self.constraints else objectives
                )
                job.run()
            return jobs

        def generate(posed: Any) -> Any:
            solution = generator.generate(posed)
            if waiting:
                solution.variables[:] = waiting.pop(0)
            return solution

        algorithm.evaluator = inner.evaluator = SimpleNamespace(evaluate_all=evaluate_all)
        if waiting:
            generator, inner.generator = inner.generator, SimpleNamespace(generate=generate)
        algorithm.run(
            problem.budget, lambda _: problem.hold(each.variables[:] for each in algorithm.result)
        )


class Optuna(Library):
    name = install = "optuna"

    def classes(self) -> dict[str, Any]:
        samplers = self.module.samplers
        return {
            name: value
            for name, value in inspect.getmembers(samplers, inspect.isclass)
            if issubclass(value, samplers.BaseSampler) and not inspect.isabstract(value)
        }

    def build(self, bounds: list[tuple[float, float]], epsilons: Any, given: dict[str, Any]) -> Any:
        self.require_known(given.keys() - {"seed"})
        own: dict[str, Any] = {"seed": given.get("seed", 0)}
        if self.constraints:
            own["constraints_func"] = lambda trial: [trial.user_attrs["violation"]]
        given = {name: value for name, value in {**given, **own}.items() if name in self.takes()}
        warnings.filterwarnings("ignore", ".*constraints_func.* experimental")
        self.module.logging.set_verbosity(self.module.logging.WARNING)
        return self.module.create_study(
            directions=["minimize"] * self.objectives, sampler=self.make(**given)
        )

    def search(self, problem: Problem, seed: int, **parameters: Any) -> None:
        evaluations = Evaluations(problem)
        study = self.build(evaluations.bounds, problem.epsilons, {**parameters, "seed": seed})
        kinds = self.module.distributions
        space = {
            f"x{i + 1}": (
                kinds.IntDistribution(int(low), int(high))
                if whole
                else kinds.FloatDistribution(low, high)
            )
            for i, (low, high, whole) in enumerate(
                zip(problem.lower, problem.upper, problem.integer)
            )
        }
        for x in evaluations.initial:
            study.enqueue_trial(dict(zip(space, x)))
        while True:
            trials = [study.ask(space) for _ in range(problem.workers)]
            answers = evaluations.of([[each.params[name] for name in space] for each in trials])
            for trial, (objectives, violation) in zip(trials, answers):
                trial.set_user_attr("violation", violation)
                if violation == FAILED_VIOLATION:
                    study.tell(trial, state=self.module.trial.TrialState.FAIL)
                else:
                    study.tell(trial, objectives)


class LibraryAlgorithm(Algorithm):
    def _find(self, request: dict[str, Any]) -> Any:
        library = {each.name: each for each in (Pymoo, Platypus, Optuna)}[request["library"]](
            request
        )
        if request["module"].partition(".")[0] == library.name:
            library.make = getattr(importlib.import_module(request["module"]), request["function"])
        elif request["module"]:
            library.make = load(request, self._inputs)
        else:
            library.make = library.named(request["function"])
        if request["checking"]:
            bounds = [(0.0, 1.0)] * request["variables"]
            try:
                library.build(bounds, [1.0] * library.objectives, request["parameters"])
            except (TypeError, ValueError, AssertionError) as error:
                raise Mistake(f"{request['function']} refuses: {error}") from None
        self._channel.send("version", library.module.__version__)
        return library.search


def main(request: dict[str, Any]) -> None:
    attain_algorithm.main(request, LibraryAlgorithm)
