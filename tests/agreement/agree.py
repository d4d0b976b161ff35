#!/usr/bin/env python3
"""Checks that random programs do the same on every target and at every level as in an interpreter of their own."""

import argparse
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from generator import generate
from interpreter import Outcome, interpret
from printing import source_text
from running import CONFIGS, ROOT, USUAL_CONFIGS, Case, Runner
from shrinking import Shrinker

LARGEST_BATCH = 100


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=0, help="the first seed; even ones give Macro, odd ones M")
    parser.add_argument("--count", type=int, default=100, help="how many programs")
    parser.add_argument("--configs", nargs="+", choices=CONFIGS, default=USUAL_CONFIGS)
    parser.add_argument("--macrame", type=Path, default=ROOT / "build" / "macrame")
    parser.add_argument("--finds", type=Path, default=ROOT / "build" / "agreement", help="where shrunk programs go")
    parser.add_argument("--shrink", type=int, default=3, metavar="N", help="shrink the first N programs that disagree")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1)
    parser.add_argument("--show", type=int, metavar="SEED", help="only print a program")
    return parser.parse_args()


def compare(options: argparse.Namespace, folder: Path, seeds: range) -> dict[int, dict[str, str]]:
    """What is wrong with which seed, in which configuration."""
    folder /= str(os.getpid())
    folder.mkdir(exist_ok=True)
    cases = [Case(*generate(seed), folder / f"random-{seed}") for seed in seeds]
    results = Runner(options.macrame, folder).compare(cases, options.configs)
    for case in cases:
        case.path.unlink()
    return {seed: faults for seed, faults in zip(seeds, results) if faults}


def save_as_test(case: Case) -> None:
    """With the files that a program under tests/programs has beside it, but for the text of a run-time error."""
    companions = {".in": case.input, ".out": case.expected.output, ".flags": " ".join(case.options)}
    companions[".status"] = f"{case.expected.status}\n" if case.expected.status else ""
    for suffix, text in companions.items():
        case.path.with_suffix(suffix).unlink(missing_ok=True)
        if text or suffix == ".out":
            case.path.with_suffix(suffix).write_text(text)


def shrink(options: argparse.Namespace, folder: Path, seed: int, faults: dict[str, str]) -> str:
    program = generate(seed)[0]
    config = min(faults, key=lambda name: CONFIGS[name].compiler is not None)
    symptom = faults[config].partition(":")[0]
    configs = [*(c for c in options.configs if c not in faults)][:symptom == "place"] + [config]
    folder /= f"shrink-{seed}"
    folder.mkdir()
    runner = Runner(options.macrame, folder)

    def fault_of(case: Case) -> str:
        return runner.compare([case], configs)[0].get(config, "")

    def shows_fault(expected: Outcome) -> bool:
        case = Case(program, expected, folder / "candidate")
        fault = fault_of(case)
        if symptom == "refused":
            return fault.partition("error: ")[2][:20] == faults[config].partition("error: ")[2][:20]
        return fault.partition(":")[0] == symptom

    Shrinker(program, shows_fault).shrink()
    options.finds.mkdir(parents=True, exist_ok=True)
    case = Case(program, interpret(program), options.finds / f"random-{seed}")
    save_as_test(case)
    return f"{case.path}: {config}: {fault_of(case)}"


def main() -> int:
    options = parse_options()
    if options.show is not None:
        print(source_text(generate(options.show)[0]), end="")
        return 0
    seeds = range(options.first, options.first + options.count)
    size = min(LARGEST_BATCH, len(seeds) // options.jobs + 1)
    batches = [seeds[start:start + size] for start in range(0, len(seeds), size)]
    finds: dict[int, dict[str, str]] = {}
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(options.jobs) as pool:
        for found in pool.map(partial(compare, options, Path(folder)), batches):
            finds |= found
            for seed, faults in found.items():
                print(f"seed {seed}: {' '.join(faults)}: {next(iter(faults.values()))}", flush=True)
        print(f"{len(seeds) - len(finds)} of {len(seeds)} programs agree: {' '.join(options.configs)}", flush=True)
        for line in pool.map(partial(shrink, options, Path(folder)), list(finds)[:options.shrink], finds.values()):
            print(line, flush=True)
    return 1 if finds else 0


if __name__ == "__main__":
    sys.exit(main())
