"""Prints the lowest version that pyproject.toml allows of each library, as pip's requirements."""

import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text())["project"]
extras = [needs for name, needs in project["optional-dependencies"].items() if name != "dev"]
for requirement in (each for needs in (project["dependencies"], *extras) for each in needs):
    if ">=" not in requirement:
        sys.exit(f"pyproject.toml: '{requirement}' states no lowest version. Give it one with >=.")
    print(requirement.replace(">=", "=="))
