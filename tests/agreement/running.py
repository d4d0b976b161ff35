"""Runs programs through macrame, and compares what they do with what the interpreter did."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

import tree as t
from interpreter import Outcome, float_text
from printing import source_text

ROOT = Path(__file__).resolve().parents[2]
SECONDS = 120
# gcc's vectorizer gives false warnings of an overflow that have no place, so the pragma in the C cannot reach them.
WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-Wno-unknown-warning-option", "-Wno-stringop-overflow"]


@dataclass(frozen=True)
class Config:
    """With a `compiler`, the options give C, and many programs share one run of that compiler."""

    options: list[str]
    compiler: list[str] | None = None


CONFIGS = {
    "O0": Config(["-O0"]),
    "O1": Config(["-O1"]),
    "O2": Config(["-O2"], ["cc", "-O3", "-funroll-loops", "-fno-tree-slp-vectorize", "-march=native"]),
    "mips-O0": Config(["--target=mips", "-O0"]),
    "mips-O1": Config(["--target=mips", "-O1"]),
    "c-O0": Config(["-O0"], ["cc", "-O0"]),
    "sanitized-O2": Config(["-O2"], ["clang", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]),
}
USUAL_CONFIGS = ["O0", "O1", "O2", "mips-O0", "mips-O1"]


@dataclass
class Run:
    status: int
    output: str
    errors: str

    @property
    def runtime_error(self) -> str:
        return "".join(re.findall(r"^\S* runtime error: .*", self.errors, re.MULTILINE)[-1:])


@dataclass
class Case:
    """A program, saved as `path`."""

    program: t.Program
    expected: Outcome
    path: Path

    def __post_init__(self) -> None:
        self.path = self.path.with_suffix(".m" if self.program.language is t.Language.M else ".macro")
        self.path.write_text(source_text(self.program))
        self.input = "".join(f"{word}\n" for word in self.program.input)
        self.options = [] if self.program.has_checks else ["--no-checks"]


def run(words: list[str], folder: Path, text: str = "", seconds: int = SECONDS) -> Run:
    """A child of a program that takes too long is ended with it."""
    words = ["timeout", "--kill-after=1", str(seconds), *words]
    done = subprocess.run(words, cwd=folder, input=text.encode(), capture_output=True, check=False)
    return Run(done.returncode, done.stdout.decode("latin-1"), done.stderr.decode("latin-1"))


def as_macrame_prints(word: str) -> str:
    try:
        return float_text(float(word))
    except ValueError:
        return word


def difference(expected: Outcome, actual: Run, config: str) -> str | None:
    """The first words stay the same while a program is shrunk."""
    if " error: " in actual.errors.replace("runtime error", ""):
        return "refused: " + next(line for line in actual.errors.splitlines() if " error: " in line)
    if actual.status != expected.status:
        return f"status {actual.status}: expected {expected.status}"
    wanted, words = re.split("([ \n])", expected.output), re.split("([ \n])", actual.output)
    for position, (right, word) in enumerate(zip([*wanted, "the end"], [*words, "the end"])):
        if word != right and not (config.startswith("mips") and as_macrame_prints(word) == right):
            return f"output: {word!r} in line {wanted[:position].count(chr(10)) + 1}, expected {right!r}"
    kind = expected.failure.kind if expected.failure else ""
    if kind not in actual.runtime_error or bool(kind) != bool(actual.runtime_error):
        return f"message: {actual.runtime_error!r}, expected {kind!r}"
    return None


def differences(expected: Outcome, runs: dict[str, Run]) -> dict[str, str]:
    """The interpreter knows no places, so a run-time error's place must agree with that of the first good run."""
    found, message = {}, None
    for config, actual in runs.items():
        if fault := difference(expected, actual, config):
            found[config] = fault
        elif (message := message or actual.runtime_error) != actual.runtime_error:
            found[config] = f"place: {actual.runtime_error!r}, elsewhere {message!r}"
    return found


class Runner:
    PROGRAM_START = "// The program's data.\n"
    OWN_NAME = re.compile(r"(?<![.\w])(\w+_[fg]\d+|string_\d+|sites|locate|start|main(?=\())\b")

    def __init__(self, macrame: Path, folder: Path) -> None:
        self.macrame, self.folder = str(macrame.resolve()), folder

    def runtime_objects(self, compiler: list[str]) -> list[str]:
        folder = self.folder / "".join(compiler)
        if not folder.exists():
            folder.mkdir()
            sources = sorted(map(str, ROOT.glob("src/runtime/*.c")))
            subprocess.run([*compiler, "-O0", "-c", f"-I{ROOT}/src", *sources], cwd=folder, check=True)
        return sorted(map(str, folder.iterdir()))

    def join(self, texts: list[str]) -> str:
        """One C file of many programs, with one copy of the library. Its argument chooses the program to run."""
        pieces = [f'#include "{path}"\n' for path in ["target/c/text/head.h", "runtime/runtime.h"]]
        pieces += [f"#include <{header}.h>\n" for header in ["math", "stdlib", "string"]]
        pieces.append('#include "target/c/text/support.h"\n')
        pieces += [self.OWN_NAME.sub(rf"\1_{i}", text.partition(self.PROGRAM_START)[2]) for i, text in enumerate(texts)]
        mains = ", ".join(f"main_{i}" for i in range(len(texts)))
        pieces.append(f"int (*mains[])(void) = {{{mains}}};\n")
        return "".join(pieces) + "int main(int count, char **words) { return mains[atoi(words[count - 1])](); }\n"

    def compile_and_run(self, cases: list[Case], texts: list[str], compiler: list[str]) -> list[Run]:
        """If the compiler objects, each half is tried by itself, to find the program that it objects to."""
        (self.folder / "batch.c").write_text(self.join(texts))
        flags = ["-std=c11", "-ffp-contract=off", "-pthread", f"-I{ROOT}/src", *WARNINGS, "-o", "batch", "batch.c"]
        compiled = run([*compiler, *flags, *self.runtime_objects(compiler)], self.folder)
        if compiled.status == 0:
            return [run(["./batch", str(i)], self.folder, case.input, 10) for i, case in enumerate(cases)]
        if len(cases) == 1:
            return [compiled]
        halves = slice(len(cases) // 2), slice(len(cases) // 2, None)
        return [result for half in halves for result in self.compile_and_run(cases[half], texts[half], compiler)]

    def start(self, command: list[str], case: Case) -> Run:
        return run([self.macrame, *command, *case.options, case.path.name], case.path.parent, case.input, 10)

    def run_all(self, cases: list[Case], config: Config) -> list[Run]:
        if not config.compiler:
            return [self.start(["run", *config.options], case) for case in cases]
        results = [self.start(["build", "--target=c", "-o", "-", *config.options], case) for case in cases]
        if good := [i for i, result in enumerate(results) if result.status == 0]:
            runs = self.compile_and_run([cases[i] for i in good], [results[i].output for i in good], config.compiler)
            for i, result in zip(good, runs):
                results[i] = result
        return results

    def compare(self, cases: list[Case], configs: list[str]) -> list[dict[str, str]]:
        """For each case, what is wrong in which configuration."""
        runs = {config: self.run_all(cases, CONFIGS[config]) for config in configs}
        return [differences(case.expected, {c: runs[c][i] for c in configs}) for i, case in enumerate(cases)]
