"""Rebuilds a function that attain.run has saved. A copy of this file lies beside each."""

from __future__ import annotations

import builtins
import functools
import importlib.util
import linecache
import pickle
import sys
import types
from typing import Any, Callable


def function(code: types.CodeType, home: types.ModuleType, cells: Any) -> Any:
    return types.FunctionType(code, vars(home), closure=cells)


def fill_function(made: Any, state: tuple[dict[str, Any], dict[str, Any], Any]) -> None:
    made.__globals__.update(state[0])
    for name, value in state[1].items():
        setattr(made, name, value)


def cell() -> Any:
    return types.CellType()


def fill_cell(made: Any, contents: list[Any]) -> None:
    made.cell_contents = contents[0]


def module(name: str, package: str | None) -> types.ModuleType:
    made = types.ModuleType(name)
    vars(made).update(__builtins__=builtins, __package__=package)
    return made


def same(value: Any) -> Any:
    return value


def view(table: dict[Any, Any]) -> Any:
    return types.MappingProxyType(table)


def cached(wrapped: Callable[..., Any], options: dict[str, Any]) -> Any:
    return functools.lru_cache(**options)(wrapped)


def new_class(kind: type, name: str, bases: tuple[type, ...], members: dict[str, Any]) -> type:
    def fill(namespace: dict[str, Any]) -> None:
        for key, value in members.items():
            namespace[key] = value

    return types.new_class(name, bases, {"metaclass": kind}, fill)


class Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        return globals()[name] if module == "attain._loading" else super().find_class(module, name)


def load(path: str) -> Any:
    with open(path, "rb") as file:
        bytecode, version, folders = pickle.load(file)
        if bytecode != importlib.util.MAGIC_NUMBER:
            raise ImportError(f"Python {version} saved this function, and no other can run it")
        sys.path += [folder for folder in folders if folder not in sys.path]
        saved = Unpickler(file).load()
        linecache.cache.update(pickle.load(file))
    return saved
