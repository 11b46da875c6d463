"""Finds the user's function, and puts its failures into words."""

from __future__ import annotations

import difflib
import importlib
import importlib.util
import inspect
import os
import sys
import traceback
from typing import Any, Callable

from attain_channel import Channel
from attain_inputs import Inputs
from attain_seeds import Generators

MAX_TRACEBACK_CHARACTERS = 50_000

# What a module draws while it is imported is part of the user's code, so all runs must share it.
IMPORT_SEED = 0


class Mistake(Exception):
    """A fault in the user's code that the message explains without a traceback."""


class UserCode:
    """The user's function, imported with its files watched and its generators seeded."""

    def __init__(self, request: dict[str, Any], channel: Channel) -> None:
        self._channel = channel
        self._inputs = Inputs(channel, request["started"])
        self._generators = Generators()
        self._generators.seed(IMPORT_SEED)
        self._function = self._find(request)
        if not callable(self._function):
            raise Mistake(f"'{request['function']}' in {request['module']} is not a function")
        self._inputs.report_new_modules()
        self._generators.seed_new_generators()

    def _find(self, request: dict[str, Any]) -> Any:
        return load(request, self._inputs)

    def _say_loaded(self) -> None:
        self._channel.send("loaded", "wrote" if self._inputs.has_written() else "")


def signature_of(function: Callable[..., Any]) -> inspect.Signature:
    """Python 3.14 would evaluate the annotations, which may name what only a type checker sees."""
    options: dict[str, Any] = {}
    if sys.version_info >= (3, 14):
        options["annotation_format"] = importlib.import_module("annotationlib").Format.STRING
    return inspect.signature(function, **options)


def load(request: dict[str, Any], inputs: Inputs) -> Any:
    """Imports `module`, from `folder` or wherever Python finds it, and returns its `function`."""
    name = request["module"]
    package = name.partition(".")[0]
    folder = os.path.abspath(request["folder"])
    sys.path[:0] = dict.fromkeys([folder, os.getcwd()])
    sys.argv[:] = [name]
    # Python takes cached bytecode for current if an edit keeps the file's size and second.
    sys.dont_write_bytecode = True
    if package in sys.modules or package in sys.builtin_module_names:
        raise Mistake(f"'{package}' is a module of Python's own; give yours another name")
    if importlib.util.find_spec(package) is None:
        raise Mistake(f"there is no {package}.py in {folder}, and no such module is installed")
    inputs.own_package = package
    found: Any = importlib.import_module(name)
    inputs.report_new_modules()
    for attribute in request["function"].split("."):
        if not hasattr(found, attribute):
            near = difflib.get_close_matches(attribute, dir(found), n=1)
            hint = f"; did you mean '{near[0]}'?" if near else ""
            raise Mistake(f"{name} has no '{attribute}'{hint}")
        found = getattr(found, attribute)
    return found


def describe(error: BaseException, subject: str) -> str:
    """The whole traceback, less the adapter's frames, with paths from the experiment's folder."""
    if isinstance(error, Mistake):
        return str(error)
    report = traceback.TracebackException.from_exception(error)
    report.stack[:] = [frame for frame in report.stack if not _is_machinery(frame.filename)]
    text = "".join(report.format()).rstrip().replace(f'File "{_FOLDER}', 'File "')
    if len(text) > MAX_TRACEBACK_CHARACTERS:
        half = MAX_TRACEBACK_CHARACTERS // 2
        text = f"{text[:half]}\n[...]\n{text[-half:]}"
    if isinstance(error, ModuleNotFoundError):
        text += f'\nThis is {sys.executable}. To use another, set python = "path/to/python".'
    return f"{subject} raised an exception:\n{text}"


def _is_machinery(file: str) -> bool:
    return file.startswith(("<attain>", "<frozen importlib")) or file == importlib.__file__


# Taken before the user's code can change it.
_FOLDER = os.path.join(os.getcwd(), "")
