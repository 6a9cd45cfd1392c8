"""Puts the jars and their licences inside the package. In a checkout, Maven builds them first."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parents[2]


def folders() -> dict[str, str]:
    """Returns where the jars and the licences are."""
    if any(ROOT.glob("lib/harken-cli-*.jar")):
        return {"jars": "lib", "licences": "licences"}
    maven = shutil.which("mvn")
    if maven is None or not (ROOT / "pom.xml").exists():
        raise SystemExit("harken installs from its archive, or from its checkout with Maven")
    shutil.rmtree(ROOT / "cli/target/lib", ignore_errors=True)
    build = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
    subprocess.run([maven, *build], cwd=ROOT, check=True)
    return {"jars": "cli/target/lib", "licences": "packaging/distribution/licences"}


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        package = Path(self.build_lib) / "harken"
        for name, source in folders().items():
            shutil.rmtree(package / name, ignore_errors=True)
            shutil.copytree(ROOT / source, package / name)
        shutil.copy(ROOT / "LICENSE", package)
        shutil.copy(ROOT / "docs/models.md", package / "licences")


setup(cmdclass={"build_py": BuildWithJars})
