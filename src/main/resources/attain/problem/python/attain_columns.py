"""Turns what a vectorized model returns into a row of results for each solution."""

from __future__ import annotations

import reprlib
from typing import Any

from attain_function import Mistake
from attain_results import Results, items_of, only_item, with_names


class Columns:
    def __init__(self, request: dict[str, Any], results: Results) -> None:
        self._results = results
        self._names: list[str] = request["objectives"] + request["constraints"]
        # With so many solutions, rows could not be told from columns, or from a pair of tables.
        self._ambiguous = {len(request["objectives"]), len(request["constraints"]), 2}
        self._ambiguous.add(len(self._names))

    def batch_size(self, waiting: int) -> int:
        while waiting > 1 and waiting in self._ambiguous:
            waiting -= 1
        return waiting

    def pack(self, result: Any, size: int) -> bytes:
        if type(result).__name__ == "ndarray" and result.shape == (size, len(self._names)):
            if result.dtype == "<f8":
                return bytes(result.tobytes())
        labelled = with_names(result)
        if not hasattr(labelled, "keys"):
            columns = _columns(result, size)
        elif not set(self._names).isdisjoint(labelled.keys()) or isinstance(result, dict):
            missing = [name for name in self._names if name not in labelled]
            if missing:
                keys = ", ".join(map(repr, labelled.keys()))
                raise Mistake(f"the model returned no '{missing[0]}', only {keys or 'nothing'}")
            columns = [each for name in self._names for each in _columns(labelled[name], size)]
        else:
            columns = [each for key in labelled.keys() for each in _columns(labelled[key], size)]
        if len(columns) != len(self._names) or any(len(each) != size for each in columns):
            raise Mistake(
                f"for a batch of {size}, the model returned {reprlib.repr(result)}, not a column"
                f" of {size} for each of {', '.join(self._names)}"
            )
        return b"".join(map(self._results.pack, zip(*columns)))

    def only_row(self, result: Any) -> Any:
        """A batch of one, as a model that is not vectorized would give it."""
        labelled = with_names(result)
        keys = labelled.keys() if hasattr(labelled, "keys") else []
        return {key: only_item(labelled[key]) for key in keys}


def _columns(value: Any, size: int) -> list[list[Any]]:
    """Those of a column, of a table with a row for each solution, or of a sequence of either."""
    items = items_of(value.tolist() if hasattr(value, "tolist") else value)
    if not items:
        return []
    if any(item is items[0] for item in items_of(items[0])[:1]):
        return [[item] for item in items] if size == 1 else [items]
    if len(items) == size > 1:
        rows = [items_of(row) for row in items]
        return list(map(list, zip(*rows))) if len(set(map(len, rows))) == 1 else []
    return [column for item in items for column in _columns(item, size)]
