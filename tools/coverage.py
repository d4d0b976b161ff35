#!/usr/bin/env python3
"""Reports the lines of src/ that the tests ran, from gcov's counts in a build folder.

Fails if too few lines ran, or if a line that makes a diagnostic did not.
"""

import argparse
import itertools
import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

REQUIRED_PERCENT = 90
# A diagnostic is made by a call of a function that is named like one, and is given a text.
DIAGNOSTIC = re.compile(r'\b\w*(?:error|warn|fail|report|refuse|reject|note|expected)\w*\([^;{]*"')
# The checks of macrame's own work, which no input should be able to fail.
SELF_CHECKS = {"src/ir/verify.c"}

Lines = dict[int, bool]  # whether each line with code ran


def read_counts(build: Path) -> dict[str, Lines]:
    notes = sorted(build.glob("src/**/*.gcno"))
    gcov = subprocess.run(["gcov", "--json-format", "--stdout", *notes], capture_output=True, check=True)
    files: dict[str, Lines] = defaultdict(lambda: defaultdict(bool))
    for document in gcov.stdout.splitlines():
        for file in json.loads(document)["files"]:
            if file["file"].startswith("src/") and Path(file["file"]).exists():
                for line in file["lines"]:
                    files[file["file"]][line["line_number"]] |= line["count"] > 0
    return dict(sorted(files.items()))


def missed_ranges(lines: Lines) -> str:
    runs = [list(run) for ran, run in itertools.groupby(sorted(lines), lines.__getitem__) if not ran]
    return " ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def untested_diagnostics(name: str, lines: Lines) -> list[str]:
    text = Path(name).read_text(encoding="utf-8")
    starts = {text.count("\n", 0, call.start()) + 1 for call in DIAGNOSTIC.finditer(text)}
    missed = sorted(number for number in starts if not lines.get(number, True))
    return [f"{name}:{number}: no test reaches {text.splitlines()[number - 1].strip()}" for number in missed]


def print_share(title: str, ran: list[bool]) -> float:
    percent = 100 * sum(ran) / len(ran)
    print(f"{title:<24}{percent:6.1f}%{sum(ran):7} of {len(ran)}")
    return percent


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    build = parser.parse_args().build
    files = read_counts(build)
    folders: dict[str, list[bool]] = defaultdict(list)
    for name, lines in files.items():
        folders[str(Path(name).parent)] += lines.values()
    for folder, ran in sorted(folders.items()):
        print_share(folder, ran)
    percent = print_share("all", list(itertools.chain(*folders.values())))

    missed = build / "missed.txt"
    missed.write_text("".join(f"{name}: {missed_ranges(lines)}\n" for name, lines in files.items()
                              if not all(lines.values())))
    print(f"The lines that did not run are in {missed}.")
    faults = [fault for name in files if name not in SELF_CHECKS for fault in untested_diagnostics(name, files[name])]
    if percent < REQUIRED_PERCENT:
        faults.append(f"under {REQUIRED_PERCENT}% of the lines ran")
    print("\n".join(faults) or "Every diagnostic is produced by a test.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
