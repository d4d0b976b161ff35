"""What `macrame grade` adds to the time of the compilers and simulators that it starts, and how it uses the cores."""

import dataclasses
import os
import shlex
import shutil
import sys
from pathlib import Path

import tables
from timing import ROOT, Bench, Command, output

SUBMISSIONS = 6


def bare_commands(compiler: list[str], suite: Path, product: Path, is_run: bool) -> str:
    """A script for make, which starts commands more cheaply than a shell does, and here without one."""
    lines = []
    for source in sorted(suite.glob("*/*.m*")):
        lines.append(shlex.join(word.format(source=source, output=product) for word in compiler))
        if is_run and "error" not in source.parent.name:
            given = source.with_suffix(".in")
            lines.append(f"spim -file {product}" + (f" <{given}" if given.exists() else ""))
    return "all:\n" + "".join(f"\t-@{line}\n" for line in lines).replace("$", "$$")


def grade_command(bench: Bench, suite: Path, compiler: list[str], submissions: list[Path]) -> Command:
    return [bench.macrame, "grade", suite, "--compiler", shlex.join(compiler), *submissions]


def run(bench: Bench) -> None:
    tables.heading("Grading", "The time of `macrame grade -j 1`, over that of make running the same compiler and "
                   "simulator\ncommands one after another, and comparing nothing.", tables.RATIOS)
    folder = bench.folder / "grading"
    shutil.rmtree(folder, ignore_errors=True)
    submissions = [folder / "class" / f"student{number}" for number in range(SUBMISSIONS)]
    for submission in submissions:
        shutil.copytree(ROOT / "tests" / "course", submission)
    for language in "macro", "m":
        output([bench.macrame, "suite", "--lang", language, "-o", folder / language])
    own = [str(bench.macrame), "build", "-O0", "--target", "mips", "--runtime", "syscalls", "{source}", "-o",
           "{output}"]
    own_tree = [str(bench.macrame), "show", "tree", "{source}", "-o", "{output}"]
    python = ["sh", "-c", f'exec {sys.executable} -BSE {submissions[0]}/student_macro.py <"$0" >"$1"', "{source}",
              "{output}"]
    cases = [("A compiler in Python, and SPIM", "macro", python, 1),
             ("macrame as the compiler, and SPIM", "macro", own, 1),
             (f"The same, {SUBMISSIONS} submissions", "macro", own, SUBMISSIONS),
             ("macrame's trees, nothing run", "m", own_tree, 1),
             (f"The same trees, {SUBMISSIONS} submissions", "m", own_tree, SUBMISSIONS)]
    for case, language, compiler, count in cases:
        if not bench.wants(f"grading {case}"):
            continue
        script = folder / "Makefile"
        script.write_text(bare_commands(compiler, folder / language, folder / "product", language == "macro"))
        grade = grade_command(bench, folder / language, compiler, submissions[:count])
        ours, bare = bench.seconds([[*grade, "-j", "1"], ["make", "-s", "-j1", "-f", script]])
        tables.report(case, ours / (bare * count), tables.at_most(1.2), tables.milliseconds(ours, bare * count))
    if bench.wants("grading cores"):
        cores = len(os.sched_getaffinity(0))
        grade = grade_command(bench, folder / "macro", own, submissions)
        one, every = dataclasses.replace(bench, cpu_time=False).seconds([[*grade, "-j", "1"], grade])
        tables.report(f"Speed-up on {cores} cores", one / every, tables.at_least(0.8 * cores),
                      tables.milliseconds(one, every))
