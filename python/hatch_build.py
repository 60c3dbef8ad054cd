"""Builds the jar with Maven, and puts it and its launchers into the wheel or source archive."""

import shutil
import subprocess
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MAVEN = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]


class JarHook(BuildHookInterface):
    def initialize(self, version, build_data):
        here = Path(self.root)
        # An editable install uses the checkout's launcher, and a source archive has its jar.
        if version == "editable" or (here / "src/trifree/_dist").is_dir():
            return
        checkout = here.parent
        if not (checkout / "pom.xml").is_file():
            raise RuntimeError("trifree's package must be built inside a whole checkout")
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError(
                "building trifree needs Maven (mvn) and a JDK of version 17 or later;"
                " a wheel that is already built needs only Java"
            )
        subprocess.run([maven, *MAVEN], cwd=checkout, check=True)
        inside = "src/trifree/_dist" if self.target_name == "sdist" else "trifree/_dist"
        dist = checkout / "cli/src/dist"
        files = {path: path.relative_to(dist).as_posix() for path in dist.glob("*/*")}
        files[checkout / "cli/target/trifree.jar"] = "lib/trifree.jar"
        files.update({checkout / name: name for name in ("LICENSE", "THIRD-PARTY.md")})
        for path, name in files.items():
            build_data["force_include"][str(path)] = f"{inside}/{name}"
