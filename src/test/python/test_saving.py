"""Functions arrive whole in another process, under a name that follows their content."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path

import pytest

CASES = {
    "closure": """
def make(factor):
    calls = 0
    def power(n):
        nonlocal calls
        calls += 1
        return 1 if n == 0 else factor * power(n - 1)
    return lambda: (power(3), calls)
model = make(NUMBER)
""",
    "globals": """
import functools, xml.dom.minidom
WORDS = {"a", "b", "c", "d"}
@functools.lru_cache(maxsize=5)
def fibonacci(n): return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)
def helper(scale, *, shift=NUMBER):
    tag = xml.dom.minidom.parseString("<q/>").firstChild.tagName
    return [w for w in sorted(WORDS) if w in {"b", "c", "x"}], scale * fibonacci(30) + shift, tag
model = functools.partial(helper, 2)
""",
    "classes": """
import abc, collections, dataclasses, enum, functools, typing
class Fuel(enum.Enum):
    GAS = 1
    OIL = NUMBER
    def double(self): return 2 * self.value
Pair = collections.namedtuple("Pair", "a b")
class Point(typing.NamedTuple):
    x: float
    y: float = 2
@dataclasses.dataclass(frozen=True)
class Plant:
    fuel: Fuel = Fuel.OIL
    sizes: list = dataclasses.field(default_factory=list)
class Base(abc.ABC):
    __slots__ = ("size",)
    def __init__(self): self.size = 5
    @abc.abstractmethod
    def cost(self): ...
    @staticmethod
    def one(): return 1
class Model(Base):
    def __init__(self):
        super().__init__()
        self.plant = Plant()
    @property
    def fuel(self): return self.plant.fuel
    @functools.cached_property
    def pair(self): return Pair(self.size, Model.one())
    def cost(self): return self.fuel.double()
    def __call__(self):
        other = dataclasses.replace(self.plant, fuel=Fuel.GAS)
        return self.cost(), self.pair, Point(1), other, Plant().sizes, self.fuel is Fuel.OIL
model = Model()
""",
    "changed module": """
import prices
prices.PRICE = NUMBER
def model(): return prices.cost(3), prices.PRICE
""",
}

SAVE = "\nfrom attain._saving import save\nprint(save(model, 'model'))\nprint(model())\n"
PYTHONS = [sys.executable, *os.environ.get("OTHER_PYTHONS", "").split()]


def printed(python: str, folder: Path, script: str, hashes: int = 0) -> list[str]:
    (folder / "script.py").write_text(script)
    environment = {**os.environ, "PYTHONHASHSEED": str(hashes)}
    if python != sys.executable:
        environment["PYTHONPATH"] = str(Path(__file__).parents[2] / "main" / "python")
    done = subprocess.run(
        [python, "-B", "script.py"], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


@pytest.mark.parametrize("python", PYTHONS)
@pytest.mark.parametrize("case", CASES)
def test_it_gives_the_same_answer_and_only_an_edit_renames_it(
    case: str, python: str, tmp_path: Path
) -> None:
    (tmp_path / "prices.py").write_text("PRICE = 1\ndef cost(n): return n * PRICE\n")
    script = CASES[case].replace("NUMBER", "7") + SAVE
    name, answer = printed(python, tmp_path, script)

    module = Path(name.partition(":")[0]).stem
    loader = f"import sys; sys.path.append('.attain'); import {module}; print({module}.saved())"
    assert printed(python, tmp_path, loader) == [answer]
    assert printed(python, tmp_path, "# A comment\n\n" + script, hashes=1)[0] == name
    assert printed(python, tmp_path, CASES[case].replace("NUMBER", "8") + SAVE)[0] != name
