"""Saves a function with all that it uses, for other processes to run.

pickle only names a function, which fails for one in a script, a notebook or a closure. cloudpickle
saves them, but as other bytes in every session, and a study must know when its model is the same.
"""

from __future__ import annotations

import dataclasses
import dis
import enum
import functools
import hashlib
import importlib
import importlib.util
import io
import linecache
import marshal
import os
import pickle
import platform
import sys
import types
import uuid
from collections.abc import Container
from pathlib import Path
from typing import IO, Any

from attain import _loading
from attain._errors import InputError

FOLDER = Path(".attain")
CACHED: Any = type(functools.lru_cache(abs))
OF_A_FUNCTION = ("__name__", "__qualname__", "__module__", "__defaults__", "__kwdefaults__")
OF_CODE = "name code consts names varnames freevars cellvars flags exceptiontable".split() + [
    f"{kind}argcount" for kind in ("", "posonly", "kwonly")
]

# Python makes these anew for each class, or they only say where it was written.
NOT_OF_A_CLASS = {
    *("__dict__", "__weakref__", "_abc_impl", "__abstractmethods__", "__firstlineno__"),
    *("__classdictcell__", "__annotate_func__", "__annotations_cache__", "__slotnames__"),
}


def save(code: Any, keyword: str) -> str:
    """Returns its module:function, which changes exactly when the code or its data do."""
    saved, essence = io.BytesIO(), io.BytesIO()
    saver = Saver(saved)
    try:
        folders = [os.path.abspath(each) for each in sys.path]
        pickle.dump((importlib.util.MAGIC_NUMBER, platform.python_version(), folders), saved)
        saver.dump(code)
        pickle.dump(saver.sources, saved)
        Fingerprinter(essence).dump(code)
    except Exception as error:
        raise InputError(
            f"{keyword}: it uses something that cannot be sent to another process ({error}). Make"
            " that inside the function, or put both in a module and pass 'module:function'"
        ) from None
    source = Path(_loading.__file__).read_text(encoding="utf-8")
    source += "\n\nimport numpy" * saver.sees_numpy
    source += '\n\nsaved = load(__file__.removesuffix(".py") + ".pickle")\n'
    name = "saved_" + hashlib.sha256(source.encode() + essence.getvalue()).hexdigest()[:20]
    FOLDER.mkdir(exist_ok=True)
    write_whole(FOLDER / f"{name}.pickle", saved.getvalue())
    write_whole(FOLDER / f"{name}.py", source.encode())
    return f"{FOLDER}/{name}.py:saved"


def write_whole(file: Path, content: bytes) -> None:
    partial = file.with_name(f".{uuid.uuid4().hex}.partial")
    partial.write_bytes(content)
    partial.replace(file)


class Saver(pickle.Pickler):
    """Saves the user's own functions, classes and modules as they are now, and names all others."""

    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file, 4)
        self.sources: dict[str, Any] = {}
        self.sees_numpy = False
        self._homes: dict[int, Home] = {}

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, types.FunctionType) and not _is_importable(value):
            return self._function(value)
        if isinstance(value, type) and _is_own(value.__module__):
            return _loading.new_class, (type(value), value.__name__, value.__bases__, _of(value))
        if isinstance(value, types.ModuleType):
            if not _is_own(value.__name__):
                return importlib.import_module, (value.__name__,)
            names = {name: each for name, each in vars(value).items() if not name.startswith("__")}
            return _loading.same, (self._home(vars(value)),), names
        if isinstance(value, Home):
            return _loading.module, (value.name, value.package)
        if isinstance(value, types.CodeType):
            return self._code(value)
        if isinstance(value, types.CellType):
            filled = None if value == _loading.cell() else [value.cell_contents]
            return _loading.cell, (), filled, None, None, _loading.fill_cell
        return _part_of_a_class(value)

    def _function(self, function: types.FunctionType) -> Any:
        scope = function.__globals__
        names = _names(function.__code__)
        used = {name: scope[name] for name in sorted(names.keys() & scope.keys()) if names[name]}
        self.sees_numpy |= any(
            isinstance(each, types.ModuleType) and each.__name__ == "numpy"
            for each in scope.values()
        )
        attributes = {**{name: getattr(function, name) for name in OF_A_FUNCTION}, **vars(function)}
        return (
            _loading.function,
            (function.__code__, self._home(scope), function.__closure__),
            (used, attributes, self._submodules(used, names)),
            None,
            None,
            _loading.fill_function,
        )

    def _home(self, scope: dict[str, Any]) -> Home:
        """Functions that share their globals must go on sharing them."""
        home = Home(str(scope.get("__name__")), scope.get("__package__") or None)
        return self._homes.setdefault(id(scope), home)

    def _code(self, code: types.CodeType) -> Any:
        # A notebook's cells are in no file, and a traceback should still quote them.
        if not os.path.exists(code.co_filename):
            lines = linecache.getlines(code.co_filename)
            self.sources[code.co_filename] = (0, None, lines, code.co_filename)
        return marshal.loads, (marshal.dumps(code),)

    def _submodules(self, used: dict[str, Any], names: Container[str]) -> list[Any]:
        """After 'import xml.dom', code names only xml, and importing that is not enough."""
        return [
            module
            for package in used.values()
            if isinstance(package, types.ModuleType)
            for name, module in list(sys.modules.items())
            if name.startswith(package.__name__ + ".")
            and all(part in names for part in name[len(package.__name__) + 1 :].split("."))
        ]


class Fingerprinter(Saver):
    """Writes the same bytes for the same code and data, wherever they were written."""

    def persistent_id(self, value: Any) -> Any:
        """pickle itself would show which equal texts are one object, and the order of a set."""
        if type(value) is str:
            return b"text " + value.encode(errors="surrogatepass")
        if type(value) in (set, frozenset):
            return sorted(value, key=repr)
        return None

    def _code(self, code: types.CodeType) -> Any:
        return _loading.same, ([getattr(code, f"co_{name}", None) for name in OF_CODE],)

    def _submodules(self, used: dict[str, Any], names: Container[str]) -> list[Any]:
        return []


@dataclasses.dataclass
class Home:
    """Stands for the globals of some functions."""

    name: str
    package: str | None


def _names(code: types.CodeType) -> dict[str, bool]:
    """All that it and the code within it mention, and whether as a global."""
    names = dict.fromkeys(code.co_names, False)
    for inner in code.co_consts:
        for name, is_global in (_names(inner) if isinstance(inner, types.CodeType) else {}).items():
            names[name] = names.get(name, False) or is_global
    for step in dis.get_instructions(code):
        if step.opname.endswith(("_GLOBAL", "_GLOBALS", "LOAD_NAME")):
            names[step.argval] = True
    return names


def _is_importable(function: Any) -> bool:
    found: Any = sys.modules.get(function.__module__)
    for name in function.__qualname__.split("."):
        found = getattr(found, name, None)
    return found is function and not _is_own(function.__module__)


def _is_own(module: str) -> bool:
    """The script or notebook, and the Python files beside it or below it, unless installed."""
    if module == "__main__":
        return True
    file = Path(getattr(sys.modules.get(module), "__file__", None) or "").absolute()
    return (
        file.suffix == ".py"
        and module.partition(".")[0] != "attain"
        and any(file.is_relative_to(Path(folder).absolute()) for folder in ("", sys.path[0]))
        and not {"site-packages", "dist-packages"} & set(file.parts)
        and not file.is_relative_to(Path(os.__file__).parent)
    )


def _of(kind: type) -> dict[str, Any]:
    """The members of a class, as its body would give them."""
    members = {
        name: value
        for name, value in vars(kind).items()
        if name not in NOT_OF_A_CLASS and not isinstance(value, types.MemberDescriptorType)
    }
    if issubclass(kind, enum.Enum):
        members = {
            name: value
            for name, value in members.items()
            if isinstance(value, (types.FunctionType, property, classmethod, staticmethod))
            and _is_own(getattr(getattr(value, "fget", value), "__module__", "__main__"))
        }
        members.update({name: each.value for name, each in kind.__members__.items()})
    return {**members, "__module__": kind.__module__, "__qualname__": kind.__qualname__}


def _part_of_a_class(value: Any) -> Any:
    if isinstance(value, (staticmethod, classmethod)):
        return type(value), (value.__func__,)
    if isinstance(value, property):
        return type(value), (value.fget, value.fset, value.fdel)
    if isinstance(value, functools.cached_property):
        return type(value), (value.func,)
    if isinstance(value, types.MappingProxyType):
        return _loading.view, (dict(value),)
    if isinstance(value, CACHED) and not _is_importable(value):
        return _loading.cached, (value.__wrapped__, value.cache_parameters())
    if type(value).__module__ == "dataclasses":
        # It tells its markers, such as MISSING, by identity.
        for name, marker in vars(dataclasses).items():
            if marker is value:
                return getattr, (dataclasses, name)
    return NotImplemented
