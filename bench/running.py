"""The speed of compiled code: each kernel, with its checks on, beside its unchecked C twin under gcc -O2."""

from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from tables import RATIOS, Table, Target, at_least, heading, milliseconds, report, row, start
from timing import ROOT, Bench, output, require_same_words

KERNELS = ROOT / "bench" / "kernels"
SLOWEST_KERNEL = at_least(0.4)


@dataclass(frozen=True)
class Column:
    title: str
    suffix: str
    level: str
    mean: Target | None = None
    least: Target | None = None


BASELINE = Column("gcc -O2", ".c", "-O2")
COLUMNS = [
    Column("Macro -O1", ".macro", "-O1", at_least(0.8), SLOWEST_KERNEL),
    Column("M -O1", ".m", "-O1", at_least(0.8), SLOWEST_KERNEL),
    Column("Macro -O2", ".macro", "-O2", at_least(1.0)),
    Column("M -O2", ".m", "-O2", at_least(1.0)),
    Column("Macro -O0", ".macro", "-O0"),
    Column("GNAT -O2", ".adb", "-O2"),
]
SPEEDS: Table = {"Kernel": 10} | {column.title: -9 for column in [BASELINE, *COLUMNS]}


def build(bench: Bench, kernel: str, column: Column) -> Path:
    source = KERNELS / (kernel + column.suffix)
    program = bench.folder / f"{kernel}-{column.suffix[1:]}{column.level}"
    if column.suffix == ".c":
        output(["gcc", column.level, "-ffp-contract=off", source, "-o", program])
    elif column.suffix == ".adb":
        binder_files_go_to_the_folder = ["env", f"--chdir={bench.folder}"]
        output([*binder_files_go_to_the_folder, "gnatmake", "-q", column.level, "-gnatn", source, "-o", program])
    else:
        output([bench.macrame, "build", column.level, source, "-o", program])
    return program


def measure(bench: Bench, kernel: str, columns: list[Column]) -> dict[Column, float]:
    """Prints the kernel's row, and returns its speed relative to C in each column."""
    commands = [[build(bench, kernel, column)] for column in [BASELINE, *columns]]
    size = KERNELS / f"{kernel}.in"
    require_same_words(commands, size)
    baseline, *times = bench.seconds(commands, size)
    speeds = {column: baseline / time for column, time in zip(columns, times)}
    cells = [f"{speeds[column]:.2f}" if column in speeds else "" for column in COLUMNS]
    row(SPEEDS, [kernel, milliseconds(baseline), *cells])
    return speeds


def run(bench: Bench) -> None:
    """A case is named like `sieve Macro -O1`, so that --only can choose a row or a column."""
    heading("Compiled code", "Speed with the checks on, relative to unchecked C. More is better.", SPEEDS)
    rows = {}
    for kernel in sorted(path.stem for path in KERNELS.glob("*.c")):
        twins = [column for column in COLUMNS if (KERNELS / (kernel + column.suffix)).exists()]
        if chosen := [column for column in twins if bench.wants(f"{kernel} {column.title}")]:
            rows[kernel] = measure(bench, kernel, chosen)
    start(RATIOS)
    for column in COLUMNS:
        speeds = {kernel: cells[column] for kernel, cells in rows.items() if column in cells}
        if len(speeds) > 1:
            report(f"{column.title}, geometric mean of {len(speeds)}", geometric_mean(speeds.values()), column.mean)
            if column.least:
                slowest = min(speeds, key=speeds.__getitem__)
                report(f"{column.title}, slowest kernel", speeds[slowest], column.least, slowest)
