"""Has Maven build the program, and puts it into the Python package."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
VERSION = re.findall(r"\n  <version>(.*)</version>", (ROOT / "pom.xml").read_text("utf-8"))[0]


class BuildWithProgram(build_py):  # type: ignore[misc]
    def run(self) -> None:
        package = Path(self.build_lib, "attain")
        # An earlier build may have left older jars.
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("building attain needs Maven and JDK 17 or newer; a wheel does not")
        goal = ["-B", "-q", "-Dquick", "-Parchive", "-Dmaven.test.skip", "package"]
        subprocess.run([maven, *goal], cwd=ROOT, check=True)
        # The whole archive, since the libraries' licences and sources must go with them.
        with tempfile.TemporaryDirectory() as folder:
            shutil.unpack_archive(ROOT / "target" / f"attain-{VERSION}.zip", folder)
            shutil.move(Path(folder, f"attain-{VERSION}"), package / "program")


setup(version=VERSION, cmdclass={"build_py": BuildWithProgram})
