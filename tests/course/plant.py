#!/usr/bin/env python3
"""Tests the suites of `macrame suite` with two compilers that share nothing with macrame.

Each planted fault has to fail a test of the topic that names it. Each right variant has to pass every test.
"""

import argparse
import json
import py_compile
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from changes import M_FAULTS, M_VARIANTS, MACRO_FAULTS, MACRO_VARIANTS, Change

HERE = Path(__file__).resolve().parent
LANGUAGES = {"macro": (MACRO_FAULTS, MACRO_VARIANTS, ("mips",)), "m": (M_FAULTS, M_VARIANTS, ("tree", "tables"))}


@dataclass(frozen=True)
class Course:
    macrame: Path
    language: str
    suite: Path
    submission: Path

    def build(self, change: Change) -> None:
        """As byte code, which starts in half the time."""
        sources = {name: (HERE / f"{name}.py").read_text() for name in ("student_front", f"student_{self.language}")}
        for old, new in change.edits:
            if not any(old in source for source in sources.values()):
                raise SystemExit(f"{change.name}: the compiler does not hold {old!r}")
            sources = {name: source.replace(old, new) for name, source in sources.items()}
        for name, source in sources.items():
            file = self.submission / f"{name}.py"
            file.write_text(source)
            py_compile.compile(str(file), f"{file}c", doraise=True)
            file.unlink()

    def failures(self, folder: Path, product: str, seconds: int) -> list[dict[str, str]]:
        compiler = shlex.join([sys.executable, "-SE", f"student_{self.language}.pyc"])
        command: list[str | Path] = [self.macrame, "grade", folder, self.submission, "--compiler", compiler]
        command += ["--produces", product, "--format", "json", "--time", str(seconds), "--output", "1M"]
        report = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)
        return [test for test in report["submissions"][0]["tests"] if not test["passed"]]

    def judge_fault(self, fault: Change, product: str) -> tuple[bool, str]:
        [topic] = self.suite.glob(f"[0-9][0-9]-{fault.topic}")
        failed = self.failures(topic, product, seconds=1)
        return bool(failed), f"{topic.name}: {', '.join(Path(test['name']).stem for test in failed) or 'NOT CAUGHT'}"

    def judge_variant(self, product: str) -> tuple[bool, str]:
        failed = self.failures(self.suite, product, seconds=60)
        if failed:
            return False, f"{len(failed)} FAILED, first {failed[0]['name']}: {failed[0]['reason']}"
        return True, "passes"


def try_language(course: Course, arguments: argparse.Namespace) -> bool:
    faults, variants, products = LANGUAGES[course.language]
    command = [course.macrame, "suite", "--lang", course.language, "--seed", arguments.seed, "-o", course.suite]
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    all_well = True
    for changes, outcome in (faults[::arguments.every], "faults are caught"), (variants, "variants get full marks"):
        chosen, well = [change for change in changes if arguments.only in f"{change.topic}: {change.name}"], 0
        for index, change in enumerate(chosen):
            course.build(change)
            if not change.topic and arguments.every > 1:
                choose_tests(course, index, arguments.every)
            results = {product: course.judge_fault(change, product) if change.topic else course.judge_variant(product)
                       for product in change.products or products}
            well += all(is_well for is_well, _ in results.values())
            for product, (is_well, text) in results.items():
                if arguments.verbose or not is_well:
                    print(f"  {change.name} ({product}): {text}", flush=True)
        print(f"{course.language}: {well} of {len(chosen)} {outcome}", flush=True)
        all_well &= well == len(chosen)
    return all_well


def choose_tests(course: Course, turn: int, every: int) -> None:
    """Leaves a different part of the suite for each turn: grade passes over a file whose name starts with a dot."""
    files = sorted(course.suite.glob(f"*/*.{course.language}"), key=lambda file: (file.parent, file.name.lstrip(".")))
    for index, file in enumerate(files):
        file.rename(file.with_name("." * bool((index - turn) % every) + file.name.lstrip(".")))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--macrame", type=Path, default=HERE.parents[1] / "build" / "macrame", metavar="PATH")
    parser.add_argument("--lang", choices=LANGUAGES, help="only this language")
    parser.add_argument("--seed", default="0", metavar="N", help="of the suites")
    parser.add_argument("--every", type=int, default=1, metavar="N",
                        help="each Nth fault, and each Nth test for a variant")
    parser.add_argument("--only", default="", metavar="TEXT", help="the changes whose 'TOPIC: NAME' holds TEXT")
    parser.add_argument("-v", "--verbose", action="store_true", help="name the tests that catch each fault")
    arguments = parser.parse_args()
    results = []
    for language in [arguments.lang] if arguments.lang else LANGUAGES:
        with tempfile.TemporaryDirectory() as folder:
            course = Course(arguments.macrame.resolve(), language, Path(folder, "suite"), Path(folder, "class/one"))
            course.submission.mkdir(parents=True)
            results.append(try_language(course, arguments))
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
