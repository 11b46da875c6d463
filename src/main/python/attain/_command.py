"""Starts the attain program that the package holds."""

from __future__ import annotations

import codecs
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import IO, Any

from attain._errors import Error, InputError

BAD_INPUT = 2
MAX_KEPT_CHARACTERS = 200_000

# Where the program stops telling of its progress, and starts to say what went wrong.
FAILURE = re.compile(r"^(attain: |[\d,]+ failures?\. )", re.MULTILINE)


def main() -> None:
    """The attain command."""
    try:
        words = [*_launcher(), *sys.argv[1:]]
        if os.name == "nt":
            sys.exit(subprocess.call(words, env=_environment()))
        os.execvpe(words[0], words, _environment())
    except Error as error:
        sys.exit(f"attain: {error}")


def call(command: str, file: str | os.PathLike[str], **options: Any) -> Path:
    """Shows the command's progress, and returns the path that it prints."""
    flags = [f"--{name}={value}" for name, value in options.items() if value is not None]
    moving = "ipykernel" in sys.modules or sys.stderr.isatty()
    with tempfile.TemporaryFile() as printed:
        with subprocess.Popen(
            [*_launcher(), command, *flags, "--", os.fspath(file)],
            env={**_environment(), "ATTAIN_TERMINAL": str(moving).lower()},
            stdin=subprocess.DEVNULL,
            stdout=printed,
            stderr=subprocess.PIPE,
            bufsize=0,
        ) as process:
            assert process.stderr is not None
            try:
                failure = _relay(process.stderr)
            except BaseException:
                # It then ends the model's processes, and keeps the finished runs.
                process.terminate()
                process.communicate()
                raise
        printed.seek(0)
        page = os.fsdecode(printed.read()).strip()
    if process.returncode or not page:
        kind = InputError if process.returncode == BAD_INPUT else Error
        raise kind(failure.removeprefix("attain: ") or f"attain ended with {process.returncode}")
    return Path(page)


def _relay(notes: IO[bytes]) -> str:
    """Copies them to standard error, which a notebook shows. A failure is returned instead."""
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    failure = ""
    while chunk := notes.read(1 << 16):
        text = failure + decoder.decode(chunk)
        found = FAILURE.search(text)
        shown = found.start() if found else len(text)
        print(text[:shown], end="", file=sys.stderr, flush=True)
        failure = text[shown:][:MAX_KEPT_CHARACTERS]
    return failure.strip()


def _launcher() -> list[str]:
    package = Path(__file__).resolve().parent
    # After 'pip install -e', the package lies in the checkout.
    home = package / "program" if (package / "program").is_dir() else package.parents[3]
    return [str(home / "attain.cmd")] if os.name == "nt" else ["/bin/sh", str(home / "attain")]


def _environment() -> dict[str, str]:
    environment = dict(os.environ)
    # What the launcher left in the package would outlast 'pip uninstall'.
    cache = environment.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    environment.setdefault("ATTAIN_CACHE", os.path.join(cache, "attain"))
    # A notebook's environment is often not activated.
    own = Path(sys.prefix, "Library" if os.name == "nt" else "", "lib", "jvm")
    if not environment.get("JAVA_HOME") and shutil.which("java", path=own / "bin"):
        environment["JAVA_HOME"] = str(own)
    if not environment.get("JAVA_HOME") and not shutil.which("java"):
        raise Error(
            "found no Java, of which attain needs version 17 or newer. Get it with 'conda install"
            " -c conda-forge openjdk', with 'apt install default-jre', or from"
            " https://adoptium.net; or set JAVA_HOME"
        )
    return environment
