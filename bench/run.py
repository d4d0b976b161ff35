#!/usr/bin/env python3
"""Measures macrame beside its peers, and prints Markdown tables of the ratios. See docs/performance.md."""

import argparse
import os
import re
from pathlib import Path

import building
import editing
import expanding
import grading
import playground
import running
import scaling
import webassembly
from timing import ROOT, Bench, output

PARTS = {
    "kernels": running.run,
    "wasm": webassembly.run,
    "build": building.run,
    "startup": building.run_startup,
    "expanders": expanding.run,
    "editing": editing.run,
    "playground": playground.run,
    "scaling": scaling.run,
    "grading": grading.run,
}
PEERS = {"gcc": "--version", "clang": "--version", "tcc": "-v", "gnatmake": "--version", "m4": "--version"}


def describe_machine(bench: Bench) -> str:
    model = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()) or [os.uname().machine]
    versions = [f"{peer} " + re.findall(r"\d+\.\d+\.\d+", output([peer, option]).decode())[0]
                for peer, option in PEERS.items()]
    clock = "processor time" if bench.cpu_time else "the clock"
    return (f"Measured on {len(os.sched_getaffinity(0))} cores ({model[0]}), beside {', '.join(versions)}.\n"
            f"Each time is the median of {bench.runs} rounds, by {clock}.")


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
    print(describe_machine(bench))
    for part in arguments.parts or PARTS:
        PARTS[part](bench)


if __name__ == "__main__":
    main()
