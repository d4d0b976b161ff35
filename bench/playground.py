"""The playground's panes must follow a keystroke within 100 ms, for a program of 200 lines."""

import subprocess

from dialects import M, MACRO
from generate import generate
from tables import RATIOS, at_most, heading, milliseconds, report
from timing import ROOT, Bench, output

LINES = 200
LIMIT_SECONDS = 0.1
PANES = ("IR MIPS", "Tree Flow")


def run(bench: Bench) -> None:
    heading("Playground", f"From a keystroke in {LINES} lines to the painted panes. Less is better.", RATIOS)
    subprocess.run(["make", "-s", "web"], cwd=ROOT, check=True)
    for dialect in (MACRO, M):
        source = bench.folder / f"playground{dialect.suffix}"
        source.write_text(generate(dialect, LINES))
        for panes in PANES:
            name = f"{dialect.suffix[1:]}, {panes.replace(' ', ' and ')}: time / 100 ms"
            if bench.wants(name):
                command = ["node", str(ROOT / "bench/playground.mjs"), str(ROOT / "build/web"), str(source)]
                seconds = float(output([*command, *panes.split()]))
                report(name, seconds / LIMIT_SECONDS, at_most(1), milliseconds(seconds))
