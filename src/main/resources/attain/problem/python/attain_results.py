"""Turns whatever a model returns into its objectives and constraints, as bytes."""

from __future__ import annotations

import json
import math
import reprlib
import struct
from collections.abc import Mapping, Set
from typing import Any

from attain_function import Mistake

TRUTH_TYPES = ("bool", "bool_")
MAX_OUTPUT_ITEMS = 1_000
MAX_OUTPUT_CHARACTERS = 1_000


class Results:
    def __init__(self, request: dict[str, Any]) -> None:
        self._objectives: list[str] = request["objectives"]
        self._constraints: list[str] = request["constraints"]
        self._names = self._objectives + self._constraints
        self._unbounded = [
            len(self._objectives) + self._constraints.index(name) for name in request["unbounded"]
        ]
        self._pack = struct.Struct(f"<{len(self._names)}d").pack

    def pack(self, result: Any) -> bytes:
        """Takes one sequence, a pair of sequences, or a dictionary by name."""
        plain = type(result) in (tuple, list) and len(result) == len(self._names)
        values = result if plain and _are_floats(result) else self._checked(result)
        return self._pack(*values)

    def others(self, result: Any) -> str:
        """Its other keys as JSON, with a key for each item of a list."""
        labelled = with_names(result)
        keys = list(labelled.keys()) if hasattr(labelled, "keys") else []
        outputs = {}
        for key in keys if not set(self._names).isdisjoint(keys) else []:
            items = [] if key in self._names else items_of(labelled[key])
            if len(items) > MAX_OUTPUT_ITEMS:
                items = [f"{len(items)} values"]
            for number, item in enumerate(items, 1):
                outputs[f"{key}{number if len(items) > 1 else ''}"] = _output(item)
        return json.dumps(outputs)

    def _checked(self, result: Any) -> list[float]:
        values = self._in_order(result)
        for index in self._unbounded:
            if type(values[index]).__name__ in TRUTH_TYPES:
                raise Mistake(
                    f"the model returned {values[index]} for '{self._names[index]}', which could"
                    " mean met or violated; return 0 if it is met, or else by how much it is not"
                )
        return [_number(name, value) for name, value in zip(self._names, values)]

    def _in_order(self, result: Any) -> list[Any]:
        if isinstance(result, Mapping):
            return self._by_name(result)
        # A named tuple, or a pandas Series, goes by name if it has the names.
        labelled = with_names(result)
        if hasattr(labelled, "keys") and not set(self._names).isdisjoint(labelled.keys()):
            return self._by_name(labelled)
        parts = [items_of(part) for part in items_of(result)]
        values = [value for part in parts for value in part]
        is_pair = len(parts) == 2 and len(parts[0]) == len(self._objectives)
        is_flat = len(parts) in (1, len(values))
        if len(values) != len(self._names) or not (is_pair or is_flat):
            wanted = f"the objectives ({', '.join(self._objectives)})"
            if self._constraints:
                wanted += f" and then the constraints ({', '.join(self._constraints)})"
            raise Mistake(f"the model returned {reprlib.repr(result)}, not {wanted}")
        return values

    def _by_name(self, result: Any) -> list[Any]:
        for name in self._names:
            if name not in result:
                keys = ", ".join(repr(key) for key in result.keys())
                raise Mistake(f"the model returned no '{name}', only {keys or 'an empty table'}")
        return [only_item(result[name]) for name in self._names]


def with_names(result: Any) -> Any:
    """A named tuple as a dictionary, and anything else as it is."""
    return result._asdict() if hasattr(result, "_asdict") else result


def _are_floats(values: Any) -> bool:
    for value in values:
        if not isinstance(value, float):
            return False
    return True


def items_of(value: Any) -> list[Any]:
    """The items of an ordered collection. Anything else is one item."""
    if isinstance(value, (float, int, str, bytes, Set, Mapping)):
        return [value]
    try:
        items = iter(value)
    except TypeError:
        return [value]
    return list(items)


def _output(value: Any) -> float | str | None:
    try:
        number = _number("", value)
    except Mistake:
        return None if value is None else str(value)[:MAX_OUTPUT_CHARACTERS]
    return number if math.isfinite(number) else None


def only_item(value: Any) -> Any:
    items = items_of(value)
    return items[0] if len(items) == 1 else value


def _number(name: str, value: Any) -> float:
    try:
        if not isinstance(value, (str, bytes, complex)):
            return float(value)
    except OverflowError:
        return float("inf")
    except (TypeError, ValueError):
        pass
    raise Mistake(
        f"the model returned {reprlib.repr(value)} for '{name}', not a number;"
        " float('nan') marks an evaluation that failed"
    )
