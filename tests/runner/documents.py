"""The `console` blocks of a Markdown page are run in a copy of the checkout, and must print what they show."""

import re
import shlex
import shutil
from pathlib import Path

from .sandbox import ROOT, Sandbox, Test, name_of, read_text
from .shell import Step, read_steps, run_steps, settle

FENCED_BLOCK = re.compile(r"^(?P<fence>```+)(?P<info>.*)\n(?P<body>(?:.*\n)*?)(?P=fence)$", re.MULTILINE)
NOT_COPIED = shutil.ignore_patterns(".git", "build", "node_modules", "__pycache__", ".mypy_cache")
ELLIPSIS = "..."
ANY_LINES = r"(?:.*\n)*?"


def parse(text: str) -> list[Step]:
    """A block whose info string ends in `file=NAME` becomes a step that writes the file."""
    steps = []
    for block in FENCED_BLOCK.finditer(text):
        first_line = text.count("\n", 0, block.start("body"))
        if named := re.search(r"\bfile=(\S+)$", block["info"]):
            steps.append(Step(f"printf %s {shlex.quote(block['body'])} >{shlex.quote(named[1])}", first_line))
        elif block["info"] == "console":
            steps += read_steps(block["body"].split("\n")[:-1], first_line)
    return steps


def shown_output(expected: list[str], output: str) -> list[str]:
    """The expected lines if they stand for the output, and else the output's. A line of `...` stands for any lines."""
    lines = [line.rstrip() for line in output.removesuffix("\n").split("\n")] if output else []
    pattern = "".join(ANY_LINES if line.strip() == ELLIPSIS else re.escape(line.rstrip()) + "\n" for line in expected)
    return expected if re.fullmatch(pattern, "".join(line + "\n" for line in lines)) else lines


def document_tests(path: Path, update: bool) -> list[Test]:
    steps = parse(read_text(path))

    def body(sandbox: Sandbox) -> None:
        shutil.copytree(ROOT, sandbox.folder, ignore=NOT_COPIED, dirs_exist_ok=True)
        (sandbox.folder / "build").mkdir()
        shutil.copy(sandbox.build.folder / "macrame", sandbox.folder / "build")
        results = run_steps(steps, sandbox)
        outputs = [shown_output(step.expected, result.stdout) for step, result in zip(steps, results)]
        settle(path, list(zip(steps, outputs)), "", update)

    return [Test(name_of(path), body)] if steps else []
