"""Finds the tests under some paths. A file's extension tells its kind."""

from collections.abc import Iterator
from pathlib import Path

from .documents import document_tests
from .programs import program_tests
from .sandbox import ROOT, Test
from .transcripts import transcript_test
from .units import unit_test

# Sources elsewhere are data for other tests.
PROGRAM_FOLDERS = [ROOT / "tests" / "programs", ROOT / "examples"]


def tests_in_file(path: Path, update: bool) -> list[Test]:
    if path.name.endswith("_test.c"):
        return [unit_test(path)]
    if path.suffix == ".t":
        return [transcript_test(path, update)]
    if path.suffix == ".md":
        return document_tests(path, update)
    if path.suffix in (".macro", ".m") and any(map(path.is_relative_to, PROGRAM_FOLDERS)):
        return program_tests(path, update)
    return []


def find_tests(paths: list[Path], update: bool) -> Iterator[Test]:
    files = {file for path in paths for file in [path, *path.rglob("*")] if file.is_file()}
    # Transcripts take longest, so they start first.
    for file in sorted(files, key=lambda file: (file.suffix != ".t", file)):
        if "node_modules" not in file.parts:
            yield from tests_in_file(file, update)
