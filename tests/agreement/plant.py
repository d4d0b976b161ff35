#!/usr/bin/env python3
"""Plants each fault of faults.toml in a copy of its file, and counts the random programs that it takes to show."""

import argparse
import re
import shlex
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
SOURCE = FOLDER.parents[1] / "src"


def hunt(options: argparse.Namespace, fault: dict[str, str], folder: Path) -> tuple[bool, str]:
    """Whether the fault was found, and the line that says how. Its object comes before the library's right one."""
    text = (SOURCE / fault["file"]).read_text()
    if text.count(fault["right"]) != 1:
        return False, f"its text no longer stands once in src/{fault['file']}"
    (folder / "planted.c").write_text(text.replace(fault["right"], fault["wrong"]))
    subprocess.run([*options.compile, "-w", "-o", folder / "agree", folder / "planted.c", *options.link], check=True)
    words = ["--stop", "--reduce=0", "--configs=O1", f"--first={options.first}", f"--count={options.count}"]
    report = subprocess.run([folder / "agree", *words, *fault.get("options", "").split()], capture_output=True,
                            text=True, errors="replace", check=False).stdout
    found = re.search(r"^seed \d+: O1: (\w+).*\n\d+ of (\d+) programs", report, re.MULTILINE)
    return (True, f"{found[2]:>6} programs, {found[1]}") if found else (False, "missed: " + report.partition("\n")[0])


def main() -> int:
    faults = tomllib.loads((FOLDER / "faults.toml").read_text())
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compile", type=shlex.split, required=True, help="the compiler, with its options")
    parser.add_argument("--link", type=shlex.split, required=True, help="the objects of agree, and the library")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=20000, help="give up after this many programs")
    parser.add_argument("names", nargs="*", help="only these faults")
    options = parser.parse_args()
    if unknown := set(options.names) - faults.keys():
        parser.error(f"no such fault: {', '.join(sorted(unknown))}")
    all_found = True
    with tempfile.TemporaryDirectory() as folder:
        for name in options.names or faults:
            is_found, line = hunt(options, faults[name], Path(folder))
            all_found &= is_found
            print(f"{name:36} {line}", flush=True)
    return 0 if all_found else 1


if __name__ == "__main__":
    sys.exit(main())
