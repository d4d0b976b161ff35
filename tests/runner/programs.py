"""A program beside its expected output is one test for each configuration of the compiler."""

import shlex
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, partial
from pathlib import Path

from .sandbox import Failure, Result, Sandbox, Test, difference, name_of, read_text, write_text

SOURCE_ERROR_STATUS = 1
RUN_TIME_ERROR_STATUS = 3


@dataclass(frozen=True)
class Configuration:
    name: str
    options: str
    builds: bool = False  # `build` and then the executable, in place of `run`


CONFIGURATIONS = [
    Configuration("native-O0", "-O0"),
    Configuration("native-O1", "-O1"),
    Configuration("native-O2", "-O2"),
    Configuration("native-built", "-O1", builds=True),
    Configuration("c-O0", "--target c -O0"),
    Configuration("mips-O0", "--target mips -O0"),
    Configuration("mips-O1", "--target mips -O1"),
    Configuration("wasm-O0", "--target wasm -O0"),
    Configuration("wasm-O1", "--target wasm -O1"),
]


def companion(source: Path, suffix: str) -> str:
    path = source.with_suffix(suffix)
    return read_text(path) if path.exists() else ""


def suited_configurations(source: Path) -> list[Configuration]:
    """NAME.configs holds patterns such as `native-*` to choose some, and `!mips-*` to leave some out."""
    patterns = shlex.split(companion(source, ".configs"), comments=True)
    wanted = [pattern for pattern in patterns if not pattern.startswith("!")] or ["*"]
    unwanted = [pattern[1:] for pattern in patterns if pattern.startswith("!")]

    def matching(group: list[str]) -> list[Configuration]:
        return [each for each in CONFIGURATIONS if any(fnmatchcase(each.name, pattern) for pattern in group)]

    for pattern in wanted + unwanted:
        if not matching([pattern]):
            raise SystemExit(f"{name_of(source.with_suffix('.configs'))}: no configuration matches {pattern}")
    return [each for each in matching(wanted) if each not in matching(unwanted)]


def implied_status(stderr: str) -> int:
    return RUN_TIME_ERROR_STATUS if "runtime error:" in stderr else 0


def expected_result(source: Path) -> Result:
    if not any(source.with_suffix(suffix).exists() for suffix in (".out", ".err", ".status")):
        raise Failure(f"there is no {source.stem}.out; --update writes it")
    stderr = companion(source, ".err")
    return Result(int(companion(source, ".status") or implied_status(stderr)), companion(source, ".out"), stderr)


def record(source: Path, result: Result) -> None:
    write_text(source.with_suffix(".out"), result.stdout)
    status = "" if result.status == implied_status(result.stderr) else f"{result.status}\n"
    for suffix, text in ((".err", result.stderr), (".status", status)):
        if text:
            write_text(source.with_suffix(suffix), text)
        else:
            source.with_suffix(suffix).unlink(missing_ok=True)


def arguments_of(source: Path, configuration: Configuration) -> list[str]:
    return [*configuration.options.split(), *shlex.split(companion(source, ".flags")), source.name]


def run_program(source: Path, configuration: Configuration, sandbox: Sandbox) -> Result:
    macrame = sandbox.build.folder / "macrame"
    arguments = arguments_of(source, configuration)
    stdin = source.with_suffix(".in") if source.with_suffix(".in").exists() else None
    if not configuration.builds:
        return sandbox.run([macrame, "run", *arguments], source.parent, stdin)
    executable = sandbox.folder / "program"
    built = sandbox.run([macrame, "build", *arguments, "-o", executable], source.parent)
    if built.status != 0:
        return built
    ran = sandbox.run([executable], source.parent, stdin)
    return Result(ran.status, built.stdout + ran.stdout, built.stderr + ran.stderr)


def check_module(source: Path, configuration: Configuration, sandbox: Sandbox) -> None:
    """wabt must find the WebAssembly module valid, and must assemble what `show asm` prints to the same module."""
    script = """macrame=$1 out=$2/module; shift 2
        "$macrame" build -w "$@" -o "$out" && wasm-validate "$out" && wasm2wat "$out" -o "$out.built" &&
        "$macrame" show asm -w "$@" | wat2wasm - -o "$out" && wasm2wat "$out" | diff "$out.built" -"""
    command: list[str | Path] = ["sh", "-c", script, "sh", sandbox.build.folder / "macrame", sandbox.folder]
    checked = sandbox.run([*command, *arguments_of(source, configuration)], source.parent)
    if checked.status != 0:
        raise Failure(checked.stdout + checked.stderr)


def check_program(source: Path, configuration: Configuration, update: bool, sandbox: Sandbox) -> None:
    actual = run_program(source, configuration, sandbox)
    if update:
        record(source, actual)
    expected = expected_result(source)
    faults = []
    if actual.stdout != expected.stdout:
        faults.append(difference(f"{source.stem}.out", expected.stdout, actual.stdout))
    if actual.stderr != expected.stderr:
        faults.append(difference(f"{source.stem}.err", expected.stderr, actual.stderr))
    if actual.status != expected.status:
        faults.append(f"status {actual.status}, expected {expected.status}")
    if faults:
        raise Failure("\n".join(faults))
    if configuration.name.startswith("wasm") and expected.status != SOURCE_ERROR_STATUS:
        check_module(source, configuration, sandbox)


@cache
def parts_of_programs(folder: Path) -> set[str]:
    """A source that a .flags file names is a part of that program, and no test by itself."""
    return {word for flags in folder.glob("*.flags") for word in shlex.split(read_text(flags))}


def program_tests(source: Path, update: bool) -> list[Test]:
    if source.name in parts_of_programs(source.parent) and not source.with_suffix(".out").exists():
        return []
    return [
        Test(f"{name_of(source)} {each.name}", partial(check_program, source, each, update and index == 0))
        for index, each in enumerate(suited_configurations(source))
    ]
