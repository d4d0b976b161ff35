"""Writes a large program of varied procedures. One seed gives the same program, and output, in every dialect.

Every integer variable stays between 0 and MODULUS, so that no check fails.
"""

import random
from collections.abc import Iterator
from contextlib import contextmanager

from dialects import Dialect

MODULUS = 10007
TABLE_SIZE, ENTRY_COUNT = 64, 16  # as the dialects declare them
PROCEDURES_IN_A_GROUP = 40
VERBS = "update merge scan balance rotate measure collect adjust".split()
NOUNS = "orders scores prices routes samples ledger stock grades".split()
LOCALS = "count width offset limit carry previous best step".split()
COUNTERS = ["i", "j"]


class Generator:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self.random = random.Random(1)
        self.lines: list[str] = []
        self.size = 0  # the lines of the C twin, so that every dialect stops at the same point
        self.depth = 0
        self.group = 0
        self.locals: list[str] = []
        self.counters: list[str] = []  # of the loops that are open
        self.leaves: list[str] = []  # the group's procedures that call no other
        self.callees: list[str] = []

    def emit(self, form: str, *values: object, size: int = 1, **named: object) -> None:
        self.lines += ["  " * self.depth + line for line in form.format(*values, **named).split("\n")]
        self.size += size

    @contextmanager
    def indented(self) -> Iterator[None]:
        self.depth += 1
        yield
        self.depth -= 1

    def assign(self, target: str, value: object) -> None:
        self.emit(self.dialect.assign, target, value)

    def scalar(self) -> str:
        return self.random.choice([*self.locals, *self.counters, "first", "second", f"calls{self.group}"])

    def element(self, array: str, size: int) -> str:
        index = self.counters[-1] if self.counters else f"{self.scalar()} {self.dialect.mod} {size}"
        return self.dialect.element.format(f"{array}{self.group}", index)

    def memory(self) -> str:
        if self.random.random() < 0.6:
            return self.element("table", TABLE_SIZE)
        return self.element("entries", ENTRY_COUNT) + self.random.choice([".count", ".level"])

    def operand(self) -> str:
        return self.memory() if self.random.random() < 0.25 else self.scalar()

    def expression(self) -> str:
        first, second, factor = self.operand(), self.operand(), self.random.randint(2, 97)
        return self.random.choice([
            first,
            str(factor),
            f"({first} + {second}) / 2",
            f"{first} / {factor} + {second} / 4",
            f"{MODULUS} - {first}",
            f"({first} * {factor} + {second}) {self.dialect.mod} {MODULUS}",
        ])

    def condition(self) -> str:
        first, second, bound = self.scalar(), self.operand(), self.random.randrange(MODULUS)
        return self.random.choice([
            f"{first} < {second}",
            f"{second} >= {bound}",
            f"{first} {self.dialect.mod} 3 {self.dialect.equal} 0",
            f"{first} > 0 {self.dialect.and_} {second} <= {bound}",
        ])

    def assignment(self) -> None:
        self.assign(self.memory() if self.random.random() < 0.3 else self.random.choice(self.locals), self.expression())

    def float_work(self) -> None:
        weight = self.element("entries", ENTRY_COUNT) + ".weight"
        self.assign("ratio", f"{weight} * 0.5 + {self.scalar()} / {self.random.randint(2, 9)}.0")
        self.assign(weight, "ratio")
        self.emit(self.dialect.if_, "ratio > 1000.0")
        self.block()
        self.emit(self.dialect.end_if)

    def choice(self) -> None:
        self.emit(self.dialect.if_, self.condition())
        self.block()
        while self.random.random() < 0.25:
            self.emit(self.dialect.elsif, self.condition())
            self.block()
        if self.random.random() < 0.5:
            self.emit(self.dialect.else_)
            self.block()
        self.emit(self.dialect.end_if)

    def loop(self) -> None:
        counter = COUNTERS[len(self.counters)]
        self.assign(counter, 0)
        self.emit(self.dialect.while_less, counter, self.random.randint(4, ENTRY_COUNT))
        self.counters.append(counter)
        self.block()
        with self.indented():
            self.assign(counter, f"{counter} + 1")
        self.counters.pop()
        self.emit(self.dialect.end_while)

    def call(self) -> None:
        callee, result = self.random.choice(self.callees), self.random.choice(self.locals)
        self.emit(self.dialect.call, callee, self.scalar(), self.operand(), result)

    def warning(self) -> None:
        self.emit(self.dialect.if_, f"{self.scalar()} {self.dialect.equal} {self.random.randrange(MODULUS)}")
        with self.indented():
            self.emit(self.dialect.write, f"too many {self.random.choice(NOUNS)}:", self.scalar())
        self.emit(self.dialect.end_if)

    def statement(self) -> None:
        weights = {self.assignment: 12, self.call: 2 if self.callees else 0}
        if self.depth <= len(COUNTERS):
            weights |= {self.choice: 3, self.loop: 3, self.float_work: 1, self.warning: 1}
        self.random.choices(list(weights), list(weights.values()))[0]()

    def block(self) -> None:
        with self.indented():
            for _ in range(self.random.randint(1, 3)):
                self.statement()

    def procedure(self, name: str, size: int) -> None:
        end = self.size + size
        self.locals = self.random.sample(LOCALS, self.random.randint(2, 5))
        self.emit(self.dialect.comment, f"Folds the {self.random.choice(NOUNS)} of group {self.group} into the sum.")
        self.emit(self.dialect.header, size=3, name=name, integers=", ".join(self.locals + COUNTERS))
        with self.indented():
            for local in self.locals:
                self.assign(local, self.random.choice(["first", "second", "0", "1"]))
            while self.size < end:
                self.statement()
            self.assign(f"calls{self.group}", f"(calls{self.group} + 1) {self.dialect.mod} 100")
            terms = " + ".join([self.dialect.result, *self.locals])
            self.assign(self.dialect.result, f"({terms}) {self.dialect.mod} {MODULUS}")
        self.emit(self.dialect.end)

    def procedures(self, end: int, huge: bool) -> list[str]:
        """Writes a group: its variables, and the procedures that work on them."""
        self.group += 1
        self.leaves = []
        self.emit(self.dialect.globals, size=3, table=f"table{self.group}", entries=f"entries{self.group}",
                  counter=f"calls{self.group}")
        names: list[str] = []
        while self.size < end and len(names) < PROCEDURES_IN_A_GROUP:
            names.append(f"{self.random.choice(VERBS)}_{self.random.choice(NOUNS)}_{self.group}_{len(names)}")
            is_leaf = len(names) % 3 == 1
            self.callees = [] if is_leaf else self.leaves
            self.procedure(names[-1], end - self.size if huge and not is_leaf else self.random.randint(5, 35))
            self.leaves += names[-1:] if is_leaf else []
        return names

    def driver(self, names: list[str]) -> str:
        name = f"run_group_{self.group}"
        self.emit(self.dialect.header, size=3, name=name, integers="value")
        with self.indented():
            self.assign("value", self.dialect.result)
            for callee in names:
                self.emit(self.dialect.call, callee, "value", self.random.choice(["first", "second"]), "value")
            self.assign(self.dialect.result, "value")
        self.emit(self.dialect.end)
        return name


def generate(dialect: Dialect, lines: int, huge: bool = False, reads: bool = True) -> str:
    """A program of at least so many lines; if `huge`, nearly all in one procedure. If it `reads`, one small integer."""
    generator = Generator(dialect)
    generator.emit(dialect.prologue)
    drivers = []
    while generator.size < lines:
        drivers.append(generator.driver(generator.procedures(lines, huge)))
    generator.emit(dialect.main)
    with generator.indented():
        if reads:
            generator.emit(dialect.read, "total")
        for index, name in enumerate(drivers):
            generator.emit(dialect.call, name, "total", index % MODULUS, "total")
        generator.emit(dialect.write, "total", "total")
    generator.emit(dialect.epilogue)
    return "\n".join(generator.lines) + "\n"
