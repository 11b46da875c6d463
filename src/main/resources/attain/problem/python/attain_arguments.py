"""Turns the numbers that attain sends into a call of the user's function."""

from __future__ import annotations

import difflib
import importlib
import importlib.util
import inspect
import struct
import sys
from typing import Any, Callable

from attain_function import Mistake, signature_of
from attain_integers import checked_integers

Parameter = inspect.Parameter


class Variable:
    """One table of `variables`, and where its numbers lie in a solution."""

    def __init__(self, declared: dict[str, Any], start: int) -> None:
        self.name: str = declared["name"]
        self.items: list[Any] = declared["items"]
        self.integer: bool = declared["integer"]
        self.counted: bool = declared["counted"]
        self.sequence: bool = self.counted or declared["width"] > 1
        self.start = start
        self.end: int = start + declared["width"]

    def values(self, row: Any) -> list[Any]:
        numbers = row[self.start : self.end]
        if self.items:
            return [self.items[int(index)] for index in numbers]
        return list(map(int, numbers) if self.integer else numbers)

    def value(self, row: Any) -> Any:
        values = self.values(row)
        return values if self.sequence else values[0]


class Arguments:
    """docs/reference/own-problem.md gives the rules."""

    def __init__(self, function: Callable[..., Any], request: dict[str, Any]) -> None:
        self._function = function
        self._vectorized: bool = request["vectorized"]
        self._variables: list[Variable] = []
        self.width = 0
        for declared in request["variables"]:
            self._variables.append(Variable(declared, self.width))
            self.width = self._variables[-1].end
        self._row = struct.Struct(f"<{self.width}d")
        self._by_name, self._takes_seed = _convention(
            function, request["function"], self._variables
        )
        self._numbers = not any(each.items for each in self._variables)
        self._some_whole = any(each.integer for each in self._variables)
        self._all_whole = all(each.integer for each in self._variables)
        if self._vectorized and importlib.util.find_spec("numpy"):
            importlib.import_module("numpy")
        self._numpy: Any = sys.modules.get("numpy")
        names = ", ".join(each.name for each in self._variables[:3])
        self._advice = (
            "convert it with .astype(float) first"
            if self._vectorized
            else f"take the variables by name, as in {request['function']}({names}"
            f"{', ...' * (len(self._variables) > 3)}), to get Python's own integers"
        )
        if self._numpy is not None and self._some_whole:
            self._integers = checked_integers(self._numpy, self._advice)

    def call(self, data: bytes, seed: int) -> Any:
        """The function is free to change what it gets."""
        seeds = {"seed": seed} if self._takes_seed else {}
        if self._by_name:
            return self._function(**self._named(data), **seeds)
        return self._function(self._together(data), **seeds)

    def hint(self, error: BaseException) -> str:
        """For an error that an integer in an array of floats may have caused."""
        floats = self._numpy is not None and self._numbers and not self._all_whole
        if self._by_name or self._vectorized or not (floats and self._some_whole):
            return ""
        related = isinstance(error, (TypeError, IndexError)) and "integer" in str(error)
        return f"\nIn one NumPy array, integers are floats too; {self._advice}." if related else ""

    def _together(self, data: bytes) -> Any:
        if self._numpy is not None and self._numbers:
            array = self._numpy.frombuffer(data, "<f8").astype(float)
            array = array.reshape(-1, self.width) if self._vectorized else array
            return self._integers(array) if self._all_whole else array
        if self._vectorized:
            return list(map(self._list, self._row.iter_unpack(data)))
        return self._list(self._row.unpack(data))

    def _list(self, row: tuple[float, ...]) -> list[Any]:
        if self._numbers and not self._some_whole:
            return list(row)
        values = []
        for each in self._variables:
            values += each.values(row) if each.counted else [each.value(row)]
        return values

    def _named(self, data: bytes) -> dict[str, Any]:
        if not self._vectorized:
            row = self._row.unpack(data)
            return {each.name: each.value(row) for each in self._variables}
        if self._numpy is None:
            rows = list(self._row.iter_unpack(data))
            return {each.name: list(map(each.value, rows)) for each in self._variables}
        matrix = self._numpy.frombuffer(data, "<f8").reshape(-1, self.width)
        return {each.name: self._column(each, matrix) for each in self._variables}

    def _column(self, variable: Variable, matrix: Any) -> Any:
        numbers = matrix[:, variable.start : variable.end]
        numbers = numbers if variable.sequence else numbers[:, 0]
        if variable.items:
            mixed = len(set(map(type, variable.items))) > 1
            return self._numpy.array(variable.items, object if mixed else None)[numbers.astype(int)]
        return self._integers(numbers) if variable.integer else numbers.astype(float)


def _convention(
    function: Callable[..., Any], name: str, variables: list[Variable]
) -> tuple[bool, bool]:
    """Whether it takes the variables by name, and whether it takes a seed."""
    try:
        signature = signature_of(function)
    except (TypeError, ValueError):
        # A compiled function may not say what it takes.
        return False, False
    seed = {"seed": 0} if "seed" in signature.parameters else {}
    others = [each for each in signature.parameters.values() if each.name != "seed"]
    names = [each.name for each in variables]
    by_name = not _takes_one_argument(others, variables)
    named = [each.name for each in others if each.kind != Parameter.VAR_POSITIONAL]
    if by_name and not any(each.kind == Parameter.VAR_KEYWORD for each in others):
        for variable in names:
            if variable not in named:
                near = difflib.get_close_matches(variable, set(named) - set(names), n=1)
                raise Mistake(
                    f"the variable '{variable}' fits no parameter of {name}{signature}"
                    + (f"; did you mean '{near[0]}'?" if near else "")
                )
    try:
        signature.bind(*[None] * (not by_name), **dict.fromkeys(names * by_name), **seed)
    except TypeError as error:
        given = ", ".join([*(names if by_name else ["x"]), *seed])
        raise Mistake(f"{name}{signature} cannot be called as {name}({given}): {error}") from None
    return by_name, bool(seed)


def _takes_one_argument(parameters: list[Parameter], variables: list[Variable]) -> bool:
    """Further parameters do not count if they are options, which no variable is named after."""
    if not parameters or parameters[0].kind in (Parameter.KEYWORD_ONLY, Parameter.VAR_KEYWORD):
        return False
    first, *rest = parameters
    if not rest:
        return True
    names = {each.name.lower() for each in variables}
    only_sequence = len(variables) == 1 and variables[0].counted
    starred = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)
    return (
        first.default is Parameter.empty
        and (only_sequence or first.name.lower() not in names)
        and all(each.default is not Parameter.empty or each.kind in starred for each in rest)
        and names.isdisjoint(each.name.lower() for each in rest)
    )
