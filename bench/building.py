"""The speed of the compiler: generated programs beside tcc on their C twins."""

from pathlib import Path

from dialects import C, M, MACRO, Dialect
from generate import generate
from tables import RATIOS, at_most, heading, milliseconds, report
from timing import Bench, Command, output, require_same_words

LARGE = 250_000
SMALL = 30  # comes to about 50 lines, with the end of the last procedure and the main program
STARTUP_RUNS = 40
MEGABYTE = 1e6
TIME_TARGETS = {"-O0": at_most(1), "-O1": at_most(3.5)}
MEMORY_TARGET = at_most(20)


def generated(bench: Bench, dialect: Dialect, lines: int, huge: bool = False) -> Path:
    path = bench.folder / f"{'huge' if huge else 'many'}-{lines}{dialect.suffix}"
    path.write_text(generate(dialect, lines, huge, reads=lines != SMALL))
    return path


def executable(source: Path) -> Path:
    return source.with_name(source.name + ".exe")


def build_command(bench: Bench, source: Path, level: str) -> Command:
    return [bench.macrame, "build", level, source, "-o", executable(source)]


def run(bench: Bench) -> None:
    heading("Build time", f"`macrame build` on {LARGE:,} lines, beside tcc on the C twin. Less is better.", RATIOS)
    twin = generated(bench, C, LARGE)
    tcc: Command = ["tcc", twin, "-o", executable(twin)]
    output(tcc)
    seed = bench.folder / "seed.in"
    seed.write_text("42\n")
    for dialect in (MACRO, M):
        source = generated(bench, dialect, LARGE)
        for level, target in TIME_TARGETS.items():
            name = f"{dialect.name} {level}"
            if not bench.wants(name):
                continue
            command = build_command(bench, source, level)
            output(command)
            require_same_words([[executable(twin)], [executable(source)]], seed)
            ours, peer = bench.seconds([command, tcc], runs=3)
            report(f"{name}: time / tcc's", ours / peer, target, milliseconds(ours, peer))
            peak, size = bench.peak_bytes(command), source.stat().st_size
            report(f"{name}: peak memory / source size", peak / size, MEMORY_TARGET if level == "-O1" else None,
                   f"{peak / MEGABYTE:.0f} / {size / MEGABYTE:.1f} MB")


def run_startup(bench: Bench) -> None:
    heading("Start-up", "`macrame run` of a 50-line program, from start to exit. Less is better.", RATIOS)
    tcc: Command = ["tcc", "-run", generated(bench, C, SMALL)]
    for dialect in (MACRO, M):
        command: Command = [bench.macrame, "run", generated(bench, dialect, SMALL)]
        require_same_words([tcc, command])
        ours, peer = bench.seconds([command, tcc], runs=STARTUP_RUNS)
        report(f"{dialect.name}: time / that of tcc -run", ours / peer, at_most(1), milliseconds(ours, peer))
