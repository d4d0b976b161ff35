"""Gives a test an empty folder and a fixed environment, and runs its commands under a time limit."""

import contextlib
import difflib
import os
import re
import signal
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MAX_DIFF_LINES = 80
MAX_DIFF_COLUMNS = 300
# What make or the user has set that would change a test's result.
DROPPED_VARIABLES = {"MAKEFLAGS", "MFLAGS", "MAKELEVEL", "BUILD", "FLAVOUR", "CC", "CFLAGS", "TESTS", "NO_COLOR"}
SANITIZER_FINDING = re.compile(r"ERROR: \w+Sanitizer|runtime error:")


class Failure(Exception):
    """Ends a test, with what went wrong."""


@dataclass(frozen=True)
class Build:
    folder: Path
    sanitized: bool


@dataclass(frozen=True)
class Result:
    status: int
    stdout: str
    stderr: str


@dataclass(frozen=True)
class Sandbox:
    build: Build
    folder: Path  # empty at first, and the test's to fill
    private: Path  # for the runner's own files
    timeout: float

    def environment(self) -> dict[str, str]:
        kept = {name: value for name, value in os.environ.items() if name not in DROPPED_VARIABLES}
        log = f"log_path={self.private / 'sanitizer'}"
        return kept | {
            "PATH": f"{self.build.folder}{os.pathsep}{os.environ['PATH']}",
            "ROOT": str(ROOT),
            "MACRAME_BUILD": str(self.build.folder),
            "MACRAME_SANITIZED": "1" if self.build.sanitized else "",
            "LC_ALL": "C.UTF-8",
            "ASAN_OPTIONS": f"{log}:exitcode=99:allocator_may_return_null=1",
            "UBSAN_OPTIONS": f"{log}:exitcode=99:print_stacktrace=1",
        }

    def run(self, command: Sequence[str | Path], folder: Path | None = None, stdin: Path | None = None) -> Result:
        """Runs a command in a process group of its own, and leaves none of that group behind."""
        out, err = self.private / "stdout", self.private / "stderr"
        with open(stdin or os.devnull, "rb") as source, out.open("wb") as stdout, err.open("wb") as stderr:
            child = subprocess.Popen(command, cwd=folder or self.folder, env=self.environment(), stdin=source,
                                     stdout=stdout, stderr=stderr, start_new_session=True)
        try:
            status = child.wait(self.timeout)
        except subprocess.TimeoutExpired:
            raise Failure(f"no end after {self.timeout:g} s; the last output:\n{read_text(out)[-1000:]}") from None
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)
            child.wait()
        return Result(status, read_text(out), read_text(err))


@dataclass(frozen=True)
class Test:
    name: str
    body: Callable[[Sandbox], None]  # raises Failure


def run_in_sandbox(test: Test, build: Build, timeout: float) -> str:
    """Returns what went wrong, or nothing. A sanitizer's finding counts even if the test hid the status."""
    with tempfile.TemporaryDirectory(prefix="macrame-test-", ignore_cleanup_errors=True) as name:
        private = Path(name).resolve()
        (private / "work").mkdir()
        fault = ""
        try:
            test.body(Sandbox(build, private / "work", private, timeout))
        except (Failure, OSError) as failure:
            fault = f"{failure}\n"
        logs = map(read_text, sorted(private.glob("sanitizer.*")))
        fault += next(filter(SANITIZER_FINDING.search, logs), "")
        return fault.encode(errors="backslashreplace").decode()


def read_text(path: Path) -> str:
    """Keeps line ends, and bytes that are not UTF-8, as they are."""
    return path.read_bytes().decode(errors="surrogateescape")


def write_text(path: Path, text: str) -> None:
    path.write_bytes(text.encode(errors="surrogateescape"))


def name_of(path: Path) -> str:
    return os.path.relpath(path, ROOT)


def difference(name: str, expected: str, actual: str) -> str:
    diff = difflib.unified_diff(expected.split("\n"), actual.split("\n"), name, "actual", lineterm="")
    lines = [line[:MAX_DIFF_COLUMNS] for line in diff]
    if len(lines) > MAX_DIFF_LINES:
        lines[MAX_DIFF_LINES:] = [f"... and {len(lines) - MAX_DIFF_LINES} more lines"]
    return "\n".join(lines)
