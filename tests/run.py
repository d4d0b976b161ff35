#!/usr/bin/env python3
"""Runs the tests under each PATH, or all of them, against programs that are already built. See docs/testing.md."""

import argparse
import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from runner.discover import find_tests
from runner.sandbox import ROOT, Build, Test, run_in_sandbox

EVERYTHING = ["tests", "examples", "docs", "README.md"]
# A test in a file or folder of such a name needs more than the C program. It runs with --others, or if a PATH says so.
OTHERS = {"browser", "editors", "hosts", "web"}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH")
    parser.add_argument("--build", type=Path, metavar="DIR", help="the folder of a plain build (default: build)")
    parser.add_argument("--sanitized", type=Path, metavar="DIR", help="the folder of a build with sanitizers")
    parser.add_argument("--only", default="", metavar="TEXT", help="run the tests whose names hold TEXT, such as mips")
    parser.add_argument("--others", action="store_true", help="run the tests of the browser, editors and other hosts")
    parser.add_argument("--update", action="store_true", help="rewrite the expected output of tests that differ")
    parser.add_argument("--jobs", "-j", type=int, default=os.cpu_count() or 1, metavar="N")
    parser.add_argument("--timeout", type=float, default=180, metavar="SECONDS", help="for each command or transcript")
    parser.add_argument("--verbose", "-v", action="store_true", help="name each test, with its time")
    arguments = parser.parse_args()
    for path in arguments.paths:
        if not path.exists():
            parser.error(f"there is no {path}")
    return arguments


def chosen_builds(arguments: argparse.Namespace) -> list[Build]:
    builds = [Build(arguments.sanitized.resolve(), sanitized=True)] if arguments.sanitized else []
    if arguments.build or not builds:
        builds.insert(0, Build((arguments.build or ROOT / "build").resolve(), sanitized=False))
    return builds


def is_other(test: Test) -> bool:
    return test.name.startswith("tests/") and not OTHERS.isdisjoint(Path(test.name).with_suffix("").parts)


def main() -> int:
    arguments = parse_arguments()
    paths = [path.resolve() for path in arguments.paths] or [ROOT / name for name in EVERYTHING]
    tests = [test for test in find_tests(paths, arguments.update) if arguments.only in test.name
             and (arguments.paths or is_other(test) == arguments.others)]

    def outcome(job: tuple[Test, Build]) -> tuple[bool, str]:
        """Whether the test passed, and what to print of it."""
        test, build = job
        start = time.monotonic()
        fault = run_in_sandbox(test, build, arguments.timeout)
        name = test.name + (" (sanitized)" if build.sanitized else "")
        if fault:
            return False, f"FAIL {name}\n{fault.rstrip()}\n\n"
        return True, f"ok {time.monotonic() - start:6.2f} s  {name}\n" if arguments.verbose else ""

    results = []
    # An update goes in order, so that a program's first configuration writes what the others are held to.
    with ThreadPoolExecutor(1 if arguments.update else arguments.jobs) as pool:
        for passed, text in pool.map(outcome, [(test, build) for build in chosen_builds(arguments) for test in tests]):
            results.append(passed)
            print(text, end="", flush=True)
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
