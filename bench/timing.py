"""What all benchmarks share: running commands, comparing what they print, and timing them side by side."""

import json
import math
import shlex
import statistics
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
KIB = 1024

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Bench:
    macrame: Path
    folder: Path  # for generated files; kept between runs
    runs: int
    cpu_time: bool  # measure user and system time in place of the clock's, for a machine that is busy
    only: str  # a part runs the cases whose names hold this

    def wants(self, case: str) -> bool:
        return self.only.lower() in case.lower()

    def seconds(self, commands: Sequence[Command], stdin: Path | None = None, runs: int = 0, fails: bool = False
                ) -> list[float]:
        """Times the commands with hyperfine. They take turns, so that a change in the machine's speed hits all."""
        lines = [shlex.join(map(str, command)) for command in commands]
        if stdin:
            lines = [f"exec {line} <{shlex.quote(str(stdin))}" for line in lines]
        report = self.folder / "hyperfine.json"
        options = ["--style=none", f"--export-json={report}", f"--runs={runs or 1}"]
        options += ([] if stdin else ["--shell=none"]) + (["--ignore-failure"] if fails else [])
        output(["hyperfine", *options, *lines * self.runs])
        results = json.loads(report.read_text())["results"]
        times = [each["user"] + each["system"] if self.cpu_time else each["median"] for each in results]
        return [statistics.median(times[index :: len(lines)]) for index in range(len(lines))]

    def peak_bytes(self, command: Command) -> int:
        """The command's greatest resident size, by GNU time."""
        report = self.folder / "memory.txt"
        timed: Command = ["time", "--quiet", "--format=%M", f"--output={report}", *command]
        subprocess.run(timed, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False)
        return int(report.read_text()) * KIB


def output(command: Command, stdin: Path | None = None) -> bytes:
    """Runs a command that must succeed."""
    done = subprocess.run(command, input=stdin.read_bytes() if stdin else b"", capture_output=True, check=False)
    if done.returncode != 0:
        messages = done.stderr.decode(errors="replace")[:2000]
        raise SystemExit(f"{shlex.join(map(str, command))[:500]}: status {done.returncode}\n{messages}")
    return done.stdout


def same_word(first: bytes, second: bytes) -> bool:
    try:
        return first == second or math.isclose(float(first), float(second), rel_tol=1e-13)
    except ValueError:
        return False


def require_same_words(commands: Sequence[Command], stdin: Path | None = None) -> None:
    """Ends the benchmark unless all commands print the same. Languages write numbers differently: they go by value."""
    expected = output(commands[0], stdin).split()
    for command in commands[1:]:
        words = output(command, stdin).split()
        if not words or len(words) != len(expected) or not all(map(same_word, words, expected)):
            raise SystemExit(f"{command[-1]} prints {words[:20]}, but {commands[0][-1]} prints {expected[:20]}")
