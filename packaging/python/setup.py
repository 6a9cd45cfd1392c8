"""Builds the jars with Maven, and puts them and their licences inside the package."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parents[2]


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        maven = shutil.which("mvn")
        if maven is None or not (ROOT / "pom.xml").exists():
            raise SystemExit("harken's wheel is built in its checkout, with Maven and a JDK")
        shutil.rmtree(ROOT / "cli/target/lib", ignore_errors=True)
        build = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
        subprocess.run([maven, *build], cwd=ROOT, check=True)
        package = Path(self.build_lib) / "harken"
        folders = {"jars": "cli/target/lib", "licences": "packaging/distribution/licences"}
        for name, source in folders.items():
            shutil.rmtree(package / name, ignore_errors=True)
            shutil.copytree(ROOT / source, package / name)
        shutil.copy(ROOT / "LICENSE", package)
        shutil.copy(ROOT / "docs/models.md", package / "licences")


setup(cmdclass={"build_py": BuildWithJars})
