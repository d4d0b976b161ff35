"""Ten times the input must take under twelve times the time and memory, whatever its shape."""

import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from dialects import M, MACRO
from generate import generate
from tables import Table, at_most, heading, milliseconds, row
from timing import Bench, Command

GROWTH = 10
TARGET = at_most(12)
PATIENCE_SECONDS = 20
BUILDS = ("build -O0", "build -O1")
EXPANDS = ("expand",)
GROWTHS: Table = {"Shape": 38, "Time": -6, "Memory": -6, "Target": 17, "Measured": 16}


@dataclass(frozen=True)
class Shape:
    name: str
    suffix: str
    size: int
    text: Callable[[int], str]
    commands: tuple[str, ...] = BUILDS
    status: int = 0


def each(form: str, count: int) -> str:
    """So many copies of a text, each with its number in place of `#`."""
    return "".join(form.replace("#", str(number)) for number in range(count))


def macro(declarations: str, statements: str) -> str:
    return f"package p is body x, y : integer;\n{declarations}begin read(x);\n{statements}writeln(y); end;\n"


def m(declarations: str, statements: str) -> str:
    return f"{declarations}function main() {{ var x, y:int; input(x);\n{statements}output(y); }}\n"


def nested_procedures(depth: int) -> str:
    innermost = "begin\n" + each("v# := v# + x;\n", depth) * 30 + "end;\n"
    others = "".join(f"begin p{k}; y := y + v{k // 2}; end;\n" for k in range(depth - 1, 0, -1))
    return macro(each("procedure p# is v# : integer;\n", depth) + innermost + others, "p0;")


def names_under_nested_ifs(count: int) -> str:
    depth = count // 40
    return m("", each("var v#:int := x + #;\n", count) + each("if (x > #) {", depth) + each("v# := v# + 1;\n", count)
             + "}" * depth + each("y := y + v#;\n", count))


SHAPES = [
    *(Shape("many procedures", dialect.suffix, 25_000, partial(generate, dialect)) for dialect in (MACRO, M)),
    *(Shape("one procedure", dialect.suffix, 25_000, partial(generate, dialect, huge=True)) for dialect in (MACRO, M)),
    Shape("long sum", ".macro", 20_000, lambda n: macro("", "y := x" + each("\n + x * #", n) + ";")),
    Shape("long sum", ".m", 20_000, lambda n: m("", "y := x" + each("\n + x * #", n) + ";")),
    Shape("long condition", ".macro", 20_000,
          lambda n: macro("", "if x < 0" + each("\n or x = #", n) + " then y := 1; end if;")),
    Shape("long condition", ".m", 20_000, lambda n: m("", "if (x > 0" + each("\n and x <> #", n) + ") y := 1;")),
    Shape("ELSIF chain", ".macro", 20_000,
          lambda n: macro("", "if x < 0 then y := 1;\n" + each("elsif x = # then y := x + #;\n", n) + "end if;")),
    Shape("else-if chain", ".m", 20_000, lambda n: m("", each("if (x = #) y := x + #; else\n", n) + "y := 1;")),
    Shape("many exits", ".macro", 20_000,
          lambda n: macro("", "loop\n" + each("y := y + x; exit when y = #;\n", n) + "end loop;")),
    Shape("many live names", ".macro", 10_000,
          lambda n: macro(each("v# : integer;\n", n), each("v# := x + #;\n", n) + each("y := y + v#;\n", n))),
    Shape("many live names", ".m", 10_000,
          lambda n: m("", each("var v#:int := x + #;\n", n) + each("y := y + v#;\n", n))),
    Shape("names and branches", ".m", 2_000,
          lambda n: m("", each("var v#:int; if (x > #) v# := x;\n", n) + each("y := y + v#;\n", n))),
    Shape("names under nested ifs", ".m", 1_600, names_under_nested_ifs),
    Shape("nested procedures", ".macro", 95, nested_procedures),
    Shape("chain of calls", ".m", 10_000,
          lambda n: m("function f0(x:int):int { return x; }\n" + "".join(
              f"function f{k + 1}(x:int):int {{ return f{k}(x) + 1; }}\n" for k in range(n)), f"y := f{n}(x);")),
    Shape("huge record", ".macro", 20_000,
          lambda n: macro("r, s : record\n" + each("f# : integer;\n", n) + "end record;\n",
                          each("r.f# := x;\n", n) + "s := r; y := s.f1;")),
    Shape("huge record", ".m", 20_000,
          lambda n: m("record big {\n" + each("f#:int;\n", n) + "}\n",
                      "var r, s:big;\n" + each("r.f# := x;\n", n) + "s := r; y := s.f1;")),
    Shape("many errors", ".macro", 20_000, lambda n: macro(each("name# : integer;\n", n), each("y := nam#e;\n", n)),
          ("check",), status=1),
    Shape("many errors", ".m", 20_000, lambda n: m(each("var name#:int;\n", n), each("y := nam#e;\n", n)),
          ("check",), status=1),
    Shape("many warnings", ".m", 5_000, lambda n: m("", each("y := # / 0; ", n)), ("check",)),
    Shape("long argument", ".mg", 200_000, lambda n: "@twice[&1&1]$twice[" + each("word# ", n) + "]\n", EXPANDS),
    Shape("long argument", ".gpm", 200_000, lambda n: "$DEF,twice,<&1&1>;$twice," + each("word# ", n) + ";\n", EXPANDS),
    Shape("nested calls", ".gpm", 9_000, lambda n: "$DEF,a,<(&1)>;" + "$a," * n + "x" + ";" * n,
          (*EXPANDS, "explain -o-")),
    Shape("alternatives of a pattern", ".sdm", 10_000,
          lambda n: "macro 'pick' k:(" + each("'k#' | ", n) + "'k') ';' define $k endmacro\n" + each("pick k#;\n", n),
          EXPANDS),
    Shape("alternatives of a rule", ".sdm", 10_000,
          lambda n: "<k> : " + each("'k#' | ", n) + "'k'; end macro 'pick' <k> ';' define $1 endmacro\n"
          + each("pick k#;\n", n), EXPANDS),
    Shape("long argument", ".sdm", 200_000,
          lambda n: "macro 'twice' <all> 'done' define $1 line $1 endmacro\ntwice " + each("word# ", n) + "done\n",
          EXPANDS),
]


def ends_in_time(command: Command, status: int) -> bool:
    try:
        done = subprocess.run(command, capture_output=True, timeout=PATIENCE_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        return False
    if done.returncode != status:
        raise SystemExit(f"{' '.join(map(str, command))}: status {done.returncode}\n{done.stderr[:1000].decode()}")
    return True


def measure(bench: Bench, shape: Shape, action: str, name: str) -> None:
    commands: list[Command] = []
    for size in (shape.size * GROWTH, shape.size):
        source = bench.folder / f"{shape.name.replace(' ', '-')}-{size}{shape.suffix}"
        source.write_text(shape.text(size))
        destination = ["-o", str(bench.folder / "scaled")] if action in BUILDS else []
        commands.append([bench.macrame, *action.split(), source, *destination])
    if not all(ends_in_time(command, shape.status) for command in commands):
        row(GROWTHS, [name, "", "", TARGET.verdict(float("inf")), f"over {PATIENCE_SECONDS} s"])
        return
    large, small = bench.seconds(commands, fails=shape.status != 0)
    time, memory = large / small, bench.peak_bytes(commands[0]) / bench.peak_bytes(commands[1])
    row(GROWTHS, [name, f"{time:.1f}", f"{memory:.1f}", TARGET.verdict(max(time, memory)), milliseconds(large, small)])


def run(bench: Bench) -> None:
    heading("Growth", f"How time and peak memory grow with {GROWTH} times the input. Less is better.", GROWTHS)
    for shape in SHAPES:
        for action in shape.commands:
            name = f"{shape.name} ({shape.suffix[1:]}), {action}"
            if bench.wants(name):
                measure(bench, shape, action, name)
