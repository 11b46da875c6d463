"""Finds out which multi-objective optimizer can be trusted on your problem.

This package writes an experiment file and runs the attain command on it. Its manual is
docs/reference/python.md.
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from attain import _command, _experiment
from attain._errors import Error, InputError
from attain._study import Study

__all__ = ["Error", "InputError", "Study", "load", "run"]


def run(
    model: Any = None,
    *,
    results: str | os.PathLike[str] | None = None,
    reports: str | os.PathLike[str] | None = None,
    threads: int | None = None,
    **keys: Any,
) -> Study:
    """Makes the runs that are missing, and then the tables and the report.

    Args:
        model: a function, a problem of pymoo or Platypus, "module:function", the name of a
            built-in problem, or the path of an experiment file.
        results: the results folder, by default results/NAME.
        reports: the report's folder, by default reports/NAME.
        threads: the cores to use, by default all.
        **keys: the keys of the experiment file and of its [problem] table, such as variables,
            objectives, constraints, algorithms and evaluations.

    Raises:
        InputError: if a keyword or the file has a mistake.
        Error: if a run fails, with the model's traceback. The other runs are kept.
    """
    keywords: list[str] = []
    if isinstance(model, os.PathLike) or str(model).lower().endswith(".toml"):
        if keys:
            raise InputError(f"{next(iter(keys))}: with an experiment file, set that in the file")
        file = Path(model)
    else:
        file, keywords = _experiment.write(model, keys)
    with _experiment.naming_keywords(file, keywords):
        page = _command.call("run", file, results=results, reports=reports, threads=threads)
    return Study(page, results)


def load(results: str | os.PathLike[str], reports: str | os.PathLike[str] | None = None) -> Study:
    """Opens a results folder, and brings its tables and its report up to date. It makes no run."""
    return Study(_command.call("report", results, reports=reports), results)
