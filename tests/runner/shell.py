"""Runs the commands of a transcript or a document in one bash, and tells each one's output apart."""

import re
import secrets
from dataclasses import dataclass, field
from pathlib import Path

from .sandbox import Failure, Result, Sandbox, difference, name_of, read_text, write_text


@dataclass
class Step:
    command: str
    output_start: int  # the index of the line after the command
    expected: list[str] = field(default_factory=list)


def read_steps(lines: list[str], first_line: int) -> list[Step]:
    """Splits lines of `$ command`, `> more` and output into steps."""
    steps: list[Step] = []
    for index, line in enumerate(lines, first_line):
        if line.startswith("$ "):
            steps.append(Step(line[2:], index + 1))
        elif steps and not steps[-1].expected and (line.startswith("> ") or line == ">"):
            steps[-1].command += "\n" + line[2:]
            steps[-1].output_start += 1
        elif steps:
            steps[-1].expected.append(line)
    return steps


def run_steps(steps: list[Step], sandbox: Sandbox) -> list[Result]:
    """After each command comes a line with a mark and its status, which the next command still finds in `$?`."""
    mark = f"end-of-step-{secrets.token_hex(8)}"
    script = ["exec 2>&1", f'end_step() {{ local status=$?; printf "\\n{mark} %d\\n" $status; return $status; }}']
    for step in steps:
        script += [step.command, "end_step"]
    write_text(sandbox.private / "script", "\n".join(script) + "\n")
    pieces = re.split(rf"\n{mark} (\d+)\n", sandbox.run(["bash", sandbox.private / "script"]).stdout)
    results = [Result(int(status), output, "") for output, status in zip(pieces[0::2], pieces[1::2])]
    if len(results) < len(steps):
        step = steps[len(results)]
        raise Failure(f"the shell ended early, at line {step.output_start}: {step.command}\n{pieces[-1]}")
    return results


def settle(path: Path, outputs: list[tuple[Step, list[str]]], indent: str, update: bool) -> None:
    """Puts the steps' real output in the file's text; writes that if updating, and else fails if it differs."""
    before = read_text(path)
    lines = before.split("\n")
    for step, output in reversed(outputs):
        if output != step.expected:
            lines[step.output_start : step.output_start + len(step.expected)] = [indent + line for line in output]
    after = "\n".join(lines)
    if after != before and update:
        write_text(path, after)
    elif after != before:
        raise Failure(difference(name_of(path), before, after))
