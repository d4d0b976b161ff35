#!/usr/bin/env python3
"""Measures macrame beside its peers, and prints each ratio beside its target. See docs/performance.md."""

import argparse
from pathlib import Path

import building
import running
import scaling
from timing import ROOT, Bench

PARTS = {
    "kernels": running.run,
    "build": building.run,
    "startup": building.run_startup,
    "scaling": scaling.run,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
    parser.add_argument("--only", default="", metavar="TEXT", help="the cases whose names hold TEXT, such as sieve")
    parser.add_argument("--runs", type=int, default=5, metavar="N", help="each figure is the median of N runs")
    parser.add_argument("--cpu", action="store_true", help="measure processor time, for a machine that is busy")
    parser.add_argument("--build", type=Path, default=ROOT / "build", metavar="DIR", help="the folder of macrame")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - PARTS.keys():
        parser.error(f"there is no part named {min(unknown)}")
    build = arguments.build.resolve()
    bench = Bench(build / "macrame", build / "benchmark", arguments.runs, arguments.cpu, arguments.only)
    bench.folder.mkdir(exist_ok=True)
    for part in arguments.parts or PARTS:
        PARTS[part](bench)


if __name__ == "__main__":
    main()
