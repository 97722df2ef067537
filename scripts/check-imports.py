"""Fails where the top-level modules of a crate import each other in a cycle.

Usage: check-imports.py CRATE_FOLDER...
"""

import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path


def code_of(file: Path) -> str:
    """A file without its comments and its tests, which may refer to anything."""
    return re.sub(r"//.*", "", re.split(r"#\[cfg\(test\)\]\s*mod \w+ \{", file.read_text())[0])


def names_from_root(code: str) -> set[str]:
    """What comes first after `crate::`, in each path."""
    names = set(re.findall(r"\bcrate::(\w+)", code))
    for group in re.findall(r"\bcrate::\{([^;]*)\};", code):
        while "{" in group:
            group = re.sub(r"\{[^{}]*\}", "", group)
        names.update(re.findall(r"(?:^|,)\s*(\w+)", group))
    return names


def imports(source: Path) -> dict[str, set[str]]:
    """For each top-level module, the others that it uses, directly or through a re-export."""
    exports = re.findall(r"\buse (\w+)::([^;]*);", code_of(source / "lib.rs"))
    homes = {name: module for module, names in exports for name in re.findall(r"\w+\b(?!::)", names)}
    graph: dict[str, set[str]] = {}
    for file in source.rglob("*.rs"):
        module = file.relative_to(source).parts[0].removesuffix(".rs")
        used = {homes.get(name, name) for name in names_from_root(code_of(file))}
        graph.setdefault(module, set()).update(used - {module})
    return graph


for crate in sys.argv[1:]:
    try:
        TopologicalSorter(imports(Path(crate, "src"))).prepare()
    except CycleError as error:
        cycle = " -> ".join(reversed(error.args[1]))
        sys.exit(f"error: {crate} has the import cycle {cycle}; move what they share to a module below them.")
