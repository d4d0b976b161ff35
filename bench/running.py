"""The speed of compiled code: each kernel, with its checks on, beside the fastest build of its unchecked C twin."""

from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from tables import RATIOS, Table, Target, at_least, heading, milliseconds, report, row, start
from timing import ROOT, Bench, output, require_same_words

KERNELS = ROOT / "bench" / "kernels"
PEERS = {"gcc -O2": ["gcc", "-O2"],
         "gcc -O3": ["gcc", "-O3", "-march=native"],
         "clang -O3": ["clang", "-O3", "-march=native"]}
TWIN_WITH_BOUNDS = "_sized"  # ends the name of a kernel whose arrays get their bounds at run time


@dataclass(frozen=True)
class Column:
    title: str
    suffix: str
    level: str


@dataclass(frozen=True)
class Group:
    title: str
    folder: Path
    means: dict[str, Target]  # by level


COLUMNS = [
    Column("Macro -O1", ".macro", "-O1"),
    Column("M -O1", ".m", "-O1"),
    Column("Macro -O2", ".macro", "-O2"),
    Column("M -O2", ".m", "-O2"),
    Column("Macro -O0", ".macro", "-O0"),
    Column("GNAT -O2", ".adb", "-O2"),
]
GROUPS = [
    Group("Array loops", KERNELS / "arrays", {"-O1": at_least(1.0), "-O2": at_least(1.1)}),
    Group("Other code", KERNELS, {"-O1": at_least(1.0), "-O2": at_least(1.25)}),
]
SPEEDS: Table = {"Kernel": 12, "Fastest C": -19} | {column.title: -9 for column in COLUMNS}


@dataclass(frozen=True)
class Result:
    peer: float
    seconds: dict[Column, float]

    def speed(self, level: str) -> float | None:
        """The geometric mean over the languages, so that each kernel counts once."""
        times = [time for column, time in self.seconds.items() if column.level == level and column.suffix != ".adb"]
        return self.peer / geometric_mean(times) if times else None


def build_peer(bench: Bench, twin: Path, peer: str) -> Path:
    program = bench.folder / f"{twin.stem}-{peer.replace(' ', '')}"
    output([*PEERS[peer], "-ffp-contract=off", twin, "-o", program])
    return program


def build(bench: Bench, twin: Path, column: Column) -> Path:
    source = twin.with_suffix(column.suffix)
    program = bench.folder / f"{twin.stem}-{column.suffix[1:]}{column.level}"
    if column.suffix == ".adb":
        binder_files_go_to_the_folder = ["env", f"--chdir={bench.folder}"]
        output([*binder_files_go_to_the_folder, "gnatmake", "-q", column.level, "-gnatn", source, "-o", program])
    else:
        output([bench.macrame, "build", column.level, "--cpu", "native", source, "-o", program])
    return program


def measure(bench: Bench, twin: Path, columns: list[Column]) -> Result:
    """Prints the kernel's row."""
    programs = [build_peer(bench, twin, peer) for peer in PEERS] + [build(bench, twin, column) for column in columns]
    commands = [[program] for program in programs]
    require_same_words(commands, twin.with_suffix(".in"))
    times = bench.seconds(commands, twin.with_suffix(".in"))
    least, peer = min(zip(times, PEERS))
    seconds = dict(zip(columns, times[len(PEERS):]))
    cells = [f"{least / seconds[column]:.2f}" if column in seconds else "" for column in COLUMNS]
    row(SPEEDS, [twin.stem, f"{peer}, {milliseconds(least)}", *cells])
    return Result(least, seconds)


def report_group(group: Group, results: dict[str, Result]) -> None:
    for level in "-O1", "-O2", "-O0":
        speeds = {kernel: speed for kernel, result in results.items() if (speed := result.speed(level))}
        if len(speeds) > 1:
            slowest = min(speeds, key=speeds.__getitem__)
            report(f"{level}, geometric mean of {len(speeds)}", geometric_mean(speeds.values()), group.means.get(level),
                   f"least: {slowest} {speeds[slowest]:.2f}")
    gains = {kernel: second / first for kernel, result in results.items()
             if (first := result.speed("-O1")) and (second := result.speed("-O2"))}
    if gains:
        slowest = min(gains, key=gains.__getitem__)
        report("-O2 beside -O1, slowest kernel", gains[slowest], at_least(0.9), slowest)
    for kernel, constant in results.items():
        sized = results.get(kernel + TWIN_WITH_BOUNDS, Result(0, {}))
        for column in sized.seconds:
            if column in constant.seconds and column.level != "-O0":
                report(f"{kernel}{TWIN_WITH_BOUNDS} beside {kernel}, {column.level}",
                       constant.seconds[column] / sized.seconds[column], at_least(0.8))


def run_group(bench: Bench, group: Group) -> None:
    """A case is named like `Other code sieve Macro -O1`, so that --only can choose a group, a row or a column."""
    cases = {}
    for twin in sorted(group.folder.glob("*.c")):
        written = [column for column in COLUMNS if twin.with_suffix(column.suffix).exists()]
        if chosen := [column for column in written if bench.wants(f"{group.title} {twin.stem} {column.title}")]:
            cases[twin] = chosen
    if cases:
        heading(group.title, "Speed with the checks on, relative to unchecked C. More is better.", SPEEDS)
        results = {twin.stem: measure(bench, twin, columns) for twin, columns in cases.items()}
        start(RATIOS)
        report_group(group, results)


def run(bench: Bench) -> None:
    for group in GROUPS:
        run_group(bench, group)
