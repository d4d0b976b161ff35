"""The speed of the macro processors, beside GNU m4 on input that gives the same bytes."""

import random
from collections.abc import Callable
from dataclasses import dataclass

from tables import RATIOS, Target, at_least, heading, milliseconds, report
from timing import Bench, Command, output

DISTINCT_LINES = 5000
WORDS = """the a of and to in that it was for on are with as they be at one have this from or by but some what there we
can out other were all when up use word how each which do their time will way about many then them would write like
these long make thing see two has look more day could come number sound most people over know water than call first
compiler program machine statement procedure register language parameter""".split()


@dataclass(frozen=True)
class Processor:
    name: str
    call: str  # formats a macro's name and its arguments
    definitions: str  # of pair, loud, assign and entry, of down and hanoi, or of all six
    suffix: str = ""  # if it is not the name


M4 = Processor("m4", "{}({})", """divert(-1)
define(`pair', `$1 and $2') define(`loud', `**$1**') define(`assign', `$1 := $2')
define(`entry', `| $1 | $2 | $3 | $1 |')
define(`down', `ifelse($1, 0, , `$1 down(decr($1)).')')
define(`hanoi', `ifelse($1, 0, , `hanoi(decr($1),$2,$4,$3)$2-$3 hanoi(decr($1),$4,$3,$2)')')
divert`'dnl
""")

# GPM chooses by defining a macro whose name is the number, and then a newer one named 0.
GPM = Processor("GPM", "${},{};", """
$DEF,pair,<&1 and &2>; $DEF,loud,<**&1**>; $DEF,assign,<&1 := &2>; $DEF,entry,<| &1 | &2 | &3 | &1 |>;
$DEF,down,<$&1,$DEF,&1,<&0 $down,$-,&0,1;;.>;$DEF,0,;;>;
$DEF,hanoi,<$&1,&2,&3,&4,$DEF,&1,<$hanoi,$-,&0,1;,&1,&3,&2;&1-&2 $hanoi,$-,&0,1;,&3,&2,&1;>;$DEF,0,;;>;
""")

MG = Processor("MG", "${}[{}]", """
@pair[&1 and &2] @loud[**&1**] @assign[&1 := &2] @entry[| &1 | &2 | &3 | &1 |]
@down[$if &1 > 0 then [&1 $down[$-[&1,1]].] fi]
@hanoi[$if &1 > 0 then [$hanoi[$-[&1,1],&2,&4,&3]&2-&3 $hanoi[$-[&1,1],&4,&3,&2]] fi]
""")

SDM = Processor("SDM", "{}({})", """
<sum> : <term> | <sum> '+' <term>;
<term> : <identifier> | <integer>;
end
macro 'pair' '(' <balanced> ',' <balanced> ')' define $1 ' and ' $2 endmacro
macro 'loud' '(' <identifier> ')' define '**' $1 '**' endmacro
macro 'assign' '(' <variable> ',' <sum> ')' define $1 ' := ' $2 endmacro
macro 'entry' '(' <identifier> ',' <integer> ',' <balanced> ')' define '| ' $1 ' | ' $2 ' | ' $3 ' | ' $1 ' |' endmacro
""")

SDM_LANGUAGE = Processor("SDM, language", "{}({})", """
language text;
<sum> : <term> | <sum> '+' <term>;
<term> : <identifier> | <integer>;
end
macro 'pair' '(' a:<item> ',' b:<item> ')' define `$a and $b` endmacro
macro 'loud' '(' word:<identifier> ')' define `**$word**` endmacro
macro 'assign' '(' target:<variable> ',' value:<sum> ')' define `$target := $value` endmacro
macro 'entry' '(' key:<identifier> ',' n:<integer> ',' text:<item> ')' define `| $key | $n | $text | $key |` endmacro
""", "sdm")

# SDM has no arithmetic. So the disks are a list, and a number's predecessor is a macro whose name holds the number.
SDM_RECURSIVE = Processor("SDM, language", "{}({})", """
language text;
macro 'down' '(' n:<integer> ')' define if not $n = '0' then `$n below$n.` endmacro
macro 'hanoi' '(' (<identifier> rest:<item>)? ',' a:<item> ',' b:<item> ',' c:<item> ')'
define if rest then `hanoi($rest,$a,$c,$b)$a-$b hanoi($rest,$c,$b,$a)` endmacro
""" + "".join(f"macro 'below{n + 1}' define 'down({n})' endmacro\n" for n in range(1000)), "sdm")


def call(processor: Processor, name: str, *arguments: object) -> str:
    return processor.call.format(name, ",".join(map(str, arguments)))


def random_call(processor: Processor, chance: random.Random) -> str:
    first, second, third = chance.choices(WORDS, k=3)
    number = chance.randrange(10_000)
    return chance.choice([
        call(processor, "loud", first),
        call(processor, "pair", first, second),
        call(processor, "pair", call(processor, "loud", first), f"{second} {third}"),
        call(processor, "assign", first, f"{second} + {number}"),
        call(processor, "entry", first, number, f"{second} {third}"),
    ])


def prose(processor: Processor, share_of_calls: float, repeats: int) -> str:
    """The same lines of ten words or calls for every processor, about 10 MB in all."""
    chance = random.Random(1)

    def piece() -> str:
        return random_call(processor, chance) if chance.random() < share_of_calls else chance.choice(WORDS)

    lines = "".join(" ".join(piece() for _ in range(10)) + ".\n" for _ in range(DISTINCT_LINES))
    return lines * repeats


def sums(processor: Processor) -> str:
    """Nearly all of this text goes through SDM's recognizer."""
    chance = random.Random(1)
    terms = [*WORDS, *map(str, range(40))]
    return "".join(call(processor, "assign", chance.choice(WORDS), " + ".join(chance.choices(terms, k=10))) + "\n"
                   for _ in range(DISTINCT_LINES)) * 25


def towers(processor: Processor) -> str:
    return call(processor, "hanoi", "o " * 17 if processor is SDM_RECURSIVE else 17, "A", "B", "C") + "\n"


@dataclass(frozen=True)
class Workload:
    name: str
    text: Callable[[Processor], str]
    target: Target
    is_recursive: bool = False  # which SDM can be only under `language`


WORKLOADS = [
    Workload("dense calls", lambda processor: prose(processor, 0.8, 10), at_least(8)),
    Workload("few calls", lambda processor: prose(processor, 0.005, 40), at_least(8)),
    Workload("long sums", sums, at_least(3)),
    Workload("towers of Hanoi", towers, at_least(3), True),
    Workload("recursion 1,000 deep", lambda processor: (call(processor, "down", 1000) + "\n") * 100, at_least(3), True),
]


def command(bench: Bench, processor: Processor, workload: Workload) -> Command:
    suffix = "." + (processor.suffix or processor.name.lower())
    stem = processor.name.replace(", ", "-")
    definitions = bench.folder / f"{stem}{suffix}"
    definitions.write_text(processor.definitions)
    text = bench.folder / f"{workload.name.split()[0]}-{stem}.txt"
    text.write_text(workload.text(processor))
    return ["m4", definitions, text] if processor is M4 else [bench.macrame, "expand", "--macros", definitions, text]


def run(bench: Bench) -> None:
    heading("Macro processors", "Speed relative to GNU m4, for the same output. More is better.", RATIOS)
    for workload in WORKLOADS:
        able = [GPM, MG, SDM_RECURSIVE] if workload.is_recursive else [GPM, MG, SDM, SDM_LANGUAGE]
        chosen = [each for each in able if bench.wants(f"{each.name}, {workload.name}")]
        if not chosen:
            continue
        commands = [command(bench, each, workload) for each in [M4, *chosen]]
        expected = output(commands[0])
        for each, ours in zip(chosen, commands[1:]):
            if output(ours) != expected:
                raise SystemExit(f"{each.name} and m4 give different text for {ours[-1]}")
        peer, *times = bench.seconds(commands)
        for each, time in zip(chosen, times):
            target = at_least(8) if each in (GPM, MG) else workload.target
            report(f"{each.name}, {workload.name}", peer / time, target, milliseconds(time, peer))
