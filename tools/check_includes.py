#!/usr/bin/env python3
"""Checks that the includes of src/ point downward through the layers, that they form no cycle, and that only
src/host calls the operating system."""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[1] / "src"
INCLUDE = re.compile(r'^\s*#\s*include "(.+)"', re.MULTILINE)
# Lowest first. A folder may include its own files and those of lower layers, but not those of a folder beside it.
LAYERS = ["host", "base", "source runtime", "ir", "expand lang opt target", "explain query", "driver", "course server",
          "cli"]
LEVEL = {folder: level for level, folders in enumerate(LAYERS) for folder in folders.split()}
# Subfolders that build on each other, lowest first. Other subfolders of one folder do not include each other.
STACKS = {"expand/sdm": ["text", "read", "match", "write"], "target/x64": ["assemble", "generate elf"],
          "opt": ["analysis", "edit", "passes vector"], "course": ["interpret", "generate reduce", "suite grade"]}
RANK = {Path(parent, name): rank for parent, stack in STACKS.items() for rank, row in enumerate(stack)
        for name in row.split()}

# What needs no operating system, and is there on every host.
PURE_HEADERS = set("assert ctype errno float inttypes limits math setjmp stdalign stdarg stdatomic stdbool stddef "
                   "stdint stdio stdlib string strings emmintrin".split())
SYSTEM_HEADER = re.compile(r"^\s*#\s*include <(.+)\.h>", re.MULTILINE)
# The parts of those headers that do need one.
SYSTEM_FUNCTIONS = ("getenv setenv system exit _Exit atexit fopen freopen popen tmpfile remove rename realpath mkstemp "
                    "mkdtemp strerror perror printf puts putchar getchar").split()
SYSTEM_CALL = re.compile(rf"(?<![\w.>])(?:(?:{'|'.join(SYSTEM_FUNCTIONS)})\(|std(?:in|out|err)\b)")
NOT_CODE = re.compile(r'//.*|"(?:\\.|[^"\\\n])*"|' + r"'(?:\\.|[^'\\\n])*'")
# The host layer's implementations, and what is copied into compiled programs.
MAY_CALL_SYSTEM = ("host/posix/", "host/wasm/", "runtime/", "target/c/text/", "target/x64/launcher_main.c")


def system_uses(file: Path) -> list[str]:
    if str(file).startswith(MAY_CALL_SYSTEM):
        return []
    text = (SOURCE / file).read_text(encoding="utf-8")
    headers = [f"<{name}.h>" for name in SYSTEM_HEADER.findall(text) if name not in PURE_HEADERS]
    return headers + [call.rstrip("(") for call in SYSTEM_CALL.findall(NOT_CODE.sub("", text))]


def included_by(file: Path) -> list[Path]:
    names = INCLUDE.findall((SOURCE / file).read_text(encoding="utf-8"))
    return [path for name in names for path in (Path(name), file.parent / name) if (SOURCE / path).is_file()]


def may_include(folder: Path, other: Path) -> bool:
    """Within a layer's folder, such as lang/, a subfolder may use the shared files and those below it in a stack."""
    if folder.parts[0] != other.parts[0]:
        return LEVEL[other.parts[0]] < LEVEL[folder.parts[0]]
    if folder != other and folder.parent == other.parent and folder in RANK and other in RANK:
        return RANK[other] < RANK[folder]
    return folder.is_relative_to(other) or other.is_relative_to(folder)


def faults() -> Iterator[str]:
    files = sorted(path.relative_to(SOURCE) for path in SOURCE.rglob("*.[ch]"))
    if unknown := {file.parts[0] for file in files} - LEVEL.keys():
        yield f"no layer holds src/{', src/'.join(sorted(unknown))}"
        return
    # A header and its C file are one module.
    modules = graphlib.TopologicalSorter[Path]()
    for file in files:
        for use in system_uses(file):
            yield f"src/{file} uses {use}: only src/host may call the operating system"
        for header in included_by(file):
            if not may_include(file.parent, header.parent):
                yield f"src/{file} may not include {header}"
            if header.with_suffix("") != file.with_suffix(""):
                modules.add(file.with_suffix(""), header.with_suffix(""))
    try:
        modules.prepare()
    except graphlib.CycleError as error:
        yield "include cycle: " + " -> ".join(map(str, reversed(error.args[1])))


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
