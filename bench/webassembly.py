"""The speed of the WebAssembly target under Node: each kernel, with its checks on, beside its unchecked C twin."""

from pathlib import Path
from statistics import geometric_mean

from running import KERNELS
from tables import RATIOS, Table, at_least, heading, milliseconds, report, row, start
from timing import ROOT, Bench, Command, output, require_same_words

LANGUAGES = {"Macro -O1": ".macro", "M -O1": ".m"}
SPEEDS: Table = {"Kernel": 10, "clang -O2": -9} | {title: -9 for title in LANGUAGES}
CLANG = ["clang", "--target=wasm32-wasi", "-O2", "-ffp-contract=off", "-Wl,--strip-all,-z,stack-size=8388608"]
RUNNER = (ROOT / "src" / "target" / "wasm" / "js" / "node.mjs").as_uri()
START = f"import('{RUNNER}').then(m => m.runInNode(require('fs').readFileSync(process.argv[1]))).then(process.exit)"


def build(bench: Bench, source: Path) -> Command:
    """Gives the command that runs the module. Both compilers' modules run as `macrame run` runs its own."""
    module = bench.folder / f"{source.name}.wasm"
    compiler = CLANG if source.suffix == ".c" else [str(bench.macrame), "build", "--target", "wasm"]
    output([*compiler, source, "-o", module])
    return ["node", "--eval", START, module]


def measure(bench: Bench, kernel: str, titles: list[str], idle: Command) -> dict[str, float]:
    """Prints the kernel's row, and returns its speeds. The time of an empty program is taken off each."""
    commands = [build(bench, KERNELS / (kernel + suffix)) for suffix in [".c", *map(LANGUAGES.__getitem__, titles)]]
    size = KERNELS / f"{kernel}.in"
    require_same_words(commands, size)
    startup, baseline, *times = bench.seconds([idle, *commands], size)
    startup = min(startup, min(baseline, *times) / 2)  # more than that is a busy machine's noise
    speeds = {title: (baseline - startup) / (time - startup) for title, time in zip(titles, times)}
    cells = [f"{speeds[title]:.2f}" if title in speeds else "" for title in LANGUAGES]
    row(SPEEDS, [kernel, milliseconds(baseline - startup), *cells])
    return speeds


def run(bench: Bench) -> None:
    heading("WebAssembly", "Speed under Node with the checks on, relative to unchecked C. More is better.", SPEEDS)
    empty = bench.folder / "empty.m"
    empty.write_text("function main() { }\n")
    idle = build(bench, empty)
    rows = []
    for kernel in [*sorted(path.stem for path in KERNELS.glob("*.c")), "arrays/matrix", "arrays/stencil"]:
        twins = [title for title, suffix in LANGUAGES.items() if (KERNELS / (kernel + suffix)).exists()]
        if chosen := [title for title in twins if bench.wants(f"{kernel} {title}")]:
            rows.append(measure(bench, kernel, chosen, idle))
    start(RATIOS)
    for title in LANGUAGES:
        speeds = [cells[title] for cells in rows if title in cells]
        if len(speeds) > 1:
            report(f"{title}, geometric mean of {len(speeds)}", geometric_mean(speeds), at_least(0.7))
