"""Runs the user's algorithm, and speaks attain's line protocol for it."""

from __future__ import annotations

import os
import reprlib
import sys
from collections.abc import Iterable
from typing import Any, Callable

from attain_channel import Channel
from attain_function import Mistake, UserCode, describe, signature_of
from attain_inputs import Inputs


class BudgetSpent(BaseException):
    """Ends the user's function. An `except Exception` there does not catch it."""


class Problem:
    """What the user's function is given. Objectives are minimized, and a violation of 0 is met."""

    def __init__(self, channel: Channel, inputs: Inputs, vector: Callable[..., Any]) -> None:
        self._channel = channel
        self._inputs = inputs
        self._vector = vector
        self._held: list[list[Any]] | None = None
        self._spent = False
        told: dict[bytes, list[list[bytes]]] = {}
        while (words := channel.read_line().split()) != [b"start"]:
            told.setdefault(words[0], []).append(words[1:])

        def numbers(key: bytes) -> list[float]:
            return [float(word) for word in told[key][0]]

        self.lower = vector(numbers(b"lower"))
        self.upper = vector(numbers(b"upper"))
        self.integer = [bool(flag) for flag in numbers(b"integer")]
        self.epsilons = vector(numbers(b"epsilons"))
        self.objectives = int(numbers(b"objectives")[0])
        self.budget = int(numbers(b"budget")[0])
        self.workers = int(numbers(b"workers")[0])
        self.seed = int(numbers(b"seed")[0])
        self._snapshot_every = int(numbers(b"snapshot_every")[0])
        size = len(self.integer)
        self._initial = [
            (vector([float(word) for word in line[:size]]), *self._answer(line[size:]))
            for line in told.get(b"initial", [])
        ]
        self._initial_unread = bool(self._initial)
        self.evaluations = self._evaluations = len(self._initial)

    @property
    def initial(self) -> list[tuple[Any, Any, float]]:
        """The experiment's known solutions, each with its objectives and its violation."""
        self._initial_unread = False
        return self._initial

    def evaluate(self, x: Iterable[float]) -> tuple[Any, float]:
        """The objectives of one solution, and the sum of its violations."""
        self._request("evaluate " + self._line(x), 1)
        return self._receive()

    def evaluate_all(self, solutions: Iterable[Iterable[float]]) -> list[tuple[Any, float]]:
        """The same for each of several solutions, which the workers share."""
        lines = [self._line(x) for x in solutions]
        if lines:
            self._request(f"evaluate_all {len(lines)}\n" + "".join(lines), len(lines))
        return [self._receive() for _ in lines]

    def hold(self, population: Iterable[Iterable[float]]) -> None:
        """Makes these solutions, all evaluated before, the algorithm's result for now."""
        self._held = [self._values(x) for x in population]

    def _send_held(self) -> None:
        if self._held is not None:
            lines = [self._line(x) for x in self._held]
            self._channel.write((f"hold {len(lines)}\n" + "".join(lines)).encode("ascii"))
            self._held = None

    def _request(self, text: str, count: int) -> None:
        if self._spent:
            # The function has caught BudgetSpent, and might do so for ever.
            os._exit(0)
        if self._initial_unread:
            self._initial_unread = False
            self._channel.send(
                "warning",
                "A Python algorithm began without reading problem.initial, so it does not start"
                " from the initial solutions, though they count among its evaluations.",
            )
        self._inputs.report_new_modules()
        # Only what is held at a snapshot counts, and sending each population would be slow.
        before = self._evaluations
        self.evaluations = self._evaluations = before + count
        if -before % self._snapshot_every < count or self._evaluations > self.budget:
            self._send_held()
        self._channel.write(text.encode("ascii"))

    def _receive(self) -> tuple[Any, float]:
        try:
            return self._answer(self._channel.read_line().split())
        except SystemExit:
            self._spent = True
            raise BudgetSpent from None

    def _answer(self, words: list[bytes]) -> tuple[Any, float]:
        values = list(map(float, words))
        violation = values.pop()
        return self._vector(values), violation

    def _values(self, x: Any) -> list[Any]:
        try:
            values = x.tolist() if hasattr(x, "tolist") else list(x)
            if len(values) == len(self.integer):
                return list(values)
        except TypeError:
            pass
        raise ValueError(
            f"a solution is a sequence of {len(self.integer)} numbers, not {reprlib.repr(x)}"
        )

    def _line(self, x: Any) -> str:
        return " ".join(map(repr, map(float, self._values(x)))) + "\n"


class Algorithm(UserCode):
    def __init__(self, request: dict[str, Any], channel: Channel) -> None:
        super().__init__(request, channel)
        self._parameters: dict[str, Any] = request["parameters"]
        self._takes_seed = _takes_seed(self._function, request["function"], self._parameters)
        self._vector = _vector_type(None if request["library"] else request["module"])
        self._say_loaded()

    def run(self) -> None:
        problem = Problem(self._channel, self._inputs, self._vector)
        self._generators.seed(problem.seed)
        seed = {"seed": problem.seed} if self._takes_seed else {}
        result = None
        try:
            result = self._function(problem, **seed, **self._parameters)
        except BudgetSpent:
            pass
        except SystemExit as ending:
            if ending.code:
                raise Mistake(f"the algorithm called sys.exit({ending.code!r})") from None
        if problem._spent:
            sys.exit(0)
        if result is not None:
            self._channel.send(
                "warning",
                "What a Python algorithm returns is not used. To name its result, it calls"
                " problem.hold(population).",
            )
        self._inputs.report_new_modules()
        problem._send_held()
        self._channel.send("done")


def _takes_seed(function: Callable[..., Any], name: str, parameters: dict[str, Any]) -> bool:
    try:
        signature = signature_of(function)
    except (TypeError, ValueError):
        # A compiled function may not say what it takes.
        return False
    seed = {"seed": 0} if "seed" in signature.parameters else {}
    try:
        signature.bind(None, **seed, **parameters)
    except TypeError as error:
        wanted = ", ".join(["problem", *seed, *parameters])
        raise Mistake(
            f"{name}{signature} cannot be called as {name}({wanted}): {error}. Its arguments"
            " are the problem, seed if it wants one, and those in parameters"
        ) from None
    return bool(seed)


def _vector_type(module: str | None) -> Callable[..., Any]:
    """NumPy's array if the module itself imports NumPy. A library that does so may need lists."""
    numpy: Any = sys.modules.get("numpy")
    if numpy and module and any(value is numpy for value in vars(sys.modules[module]).values()):
        array: Callable[..., Any] = numpy.array
        return array
    return list


def main(request: dict[str, Any], kind: type[Algorithm] = Algorithm) -> None:
    channel = Channel()
    try:
        algorithm = kind(request, channel)
    except BaseException as error:
        channel.send(
            "error", describe(error, f"importing {request['module'] or request['function']}")
        )
    else:
        try:
            algorithm.run()
        except SystemExit:
            raise
        except BaseException as error:
            channel.send("error", describe(error, "the algorithm"))
    channel.read_line()
