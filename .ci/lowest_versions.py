"""Prints pip constraints that hold each dependency that a user installs to its lower bound."""

import sys
import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
extras = [
    each for name, listed in project["optional-dependencies"].items() if name != "dev" for each in listed
]
for requirement in [*project["dependencies"], *extras]:
    name, has_bound, bounds = requirement.partition(";")[0].partition(">=")
    if not has_bound:
        sys.exit(f"pyproject.toml: {requirement} needs a lower bound.")
    print(f"{name.partition('[')[0]}=={bounds.partition(',')[0].strip()}")
