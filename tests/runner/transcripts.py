"""A transcript is prose, with indented shell commands that are each followed by their output and status."""

import re
from pathlib import Path

from .sandbox import Failure, Result, Sandbox, Test, name_of, read_text
from .shell import Step, read_steps, run_steps, settle

INDENT = "  "
# A run of indented lines from a command on. An empty line belongs to it if more output follows.
SESSION = re.compile(r"^  \$ .*(?:\n+  (?!\$ ).*|\n  \$ .*)*", re.MULTILINE)
UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\udc80-\udcff]")
GLOB_PIECES = {"*": ".*", "?": ".", "\\*": "\\*", "\\?": "\\?"}


def parse(text: str) -> list[Step]:
    steps = []
    for session in SESSION.finditer(text):
        lines = [line.removeprefix(INDENT) for line in session[0].split("\n")]
        steps += read_steps(lines, text.count("\n", 0, session.start()))
    return steps


def escaped(line: str) -> str:
    """Writes control characters, and bytes that are not UTF-8, in hexadecimal."""
    shown, count = UNPRINTABLE.subn(lambda found: f"\\x{ord(found[0]) & 0xFF:02x}", line)
    return f"{shown} (esc)" if count else line


def output_lines(result: Result) -> list[str]:
    *lines, unended = map(escaped, result.stdout.split("\n"))
    return lines + ([f"{unended} (no-eol)"] if unended else []) + ([f"[{result.status}]"] if result.status else [])


def matches(expected: str, actual: str) -> bool:
    if expected.endswith(" (re)"):
        pattern = expected.removesuffix(" (re)")
    elif expected.endswith(" (glob)"):
        pieces = re.findall(r"\\[*?]|.", expected.removesuffix(" (glob)"))
        pattern = "".join(GLOB_PIECES.get(piece, re.escape(piece)) for piece in pieces)
    else:
        return False
    try:
        return re.fullmatch(pattern, actual) is not None
    except re.error as error:
        raise Failure(f"bad pattern {expected}: {error}") from None


def keeping_patterns(expected: list[str], actual: list[str]) -> list[str]:
    """The actual lines, but with each expected pattern in place of a line that it matches."""
    kept = [wanted if matches(wanted, line) else line for wanted, line in zip(expected, actual)]
    return kept + actual[len(kept) :]


def transcript_test(path: Path, update: bool) -> Test:
    def body(sandbox: Sandbox) -> None:
        steps = parse(read_text(path))
        if not steps:
            raise Failure("the transcript has no command")
        results = run_steps(steps, sandbox)
        outputs = [keeping_patterns(step.expected, output_lines(result)) for step, result in zip(steps, results)]
        settle(path, list(zip(steps, outputs)), INDENT, update)

    return Test(name_of(path), body)
