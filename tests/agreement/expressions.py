"""Random expressions, over what is in scope. They may fail when they run; repair.py sees to that."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from random import Random
from typing import TypeVar

import tree as t

T = TypeVar("T")

EXTREMES = [t.GREATEST, t.GREATEST - 1, t.LEAST, t.LEAST + 1, 2**30, -(2**30), 46340, 46341, 65536, 32768, -32769]
DIVISORS = [1, -1, 2, -2, 3, 4, 5, 6, 7, -7, 8, 10, 16, -16, 100, 255, 641, 1000, 1024, 65536, 1000003]
FLOATS = [0.0, -0.0, 1.0, -1.0, 0.5, 2.0, 4.0, 0.1, 3.25, -7.5, 1e-5, 1e15, 1e300, 123456.789]
WORDS = ["", "a", "ab", "b", "abcd", "?%s"]
RELATIONS = ["=", "<>", "<", "<=", ">", ">="]


@dataclass(frozen=True)
class Range:
    """What a variable holds, unless it is changed by another name."""

    variable: t.Variable
    low: int
    high: int


@dataclass
class Scope:
    routine: t.Routine
    variables: list[t.Variable] = field(default_factory=list)
    routines: list[t.Routine] = field(default_factory=list)
    ranges: list[Range] = field(default_factory=list)
    loops: list[t.Loop] = field(default_factory=list)
    repeatable: list[t.Expression] = field(default_factory=list)  # to give value numbering something to find
    sees_globals: bool = True

    def inner(self) -> "Scope":
        return replace(self, **{key: value[:] for key, value in vars(self).items() if isinstance(value, list)})


def holds(whole: t.Type, part: t.Type) -> bool:
    return whole is part or (not isinstance(whole, t.Scalar) and any(holds(p, part) for p in t.parts_of(whole)))


class Expressions:
    def __init__(self, random: Random, program: t.Program) -> None:
        self.random = random
        self.program = program
        self.is_m = program.language is t.Language.M
        self.scope = Scope(program.main)
        self.inputs: dict[int, t.Variable] = {}
        self.recursive: set[t.Routine] = set()  # their first parameter bounds the depth
        self.risk = 0.04  # the chance of stepping just past a limit
        self.names = 0
        self.tastes: dict[str, int] = {}

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, weights: dict[Callable[..., T], int]) -> Callable[..., T]:
        """Each program has its own taste for each choice, so that some have much of one thing."""
        for choice in weights:
            if choice.__name__ not in self.tastes:
                self.tastes[choice.__name__] = self.random.choice([1, 3, 3, 3, 9])
        return self.random.choices(list(weights), [w * self.tastes[c.__name__] for c, w in weights.items()])[0]

    def new_name(self, prefix: str) -> str:
        self.names += 1
        return f"{prefix}{self.names}"

    def slip(self) -> int:
        return self.random.choice([-1, 1]) if self.chance(self.risk) else 0

    def scalar_type(self) -> t.Type:
        return self.random.choices([t.INT, t.FLOAT, t.BOOL, t.CHAR if self.is_m else t.STRING], [12, 4, 2, 1])[0]

    def any_type(self) -> t.Type:
        return self.random.choice(self.program.types) if self.chance(0.3) else self.scalar_type()

    def integer(self) -> int:
        if self.chance(0.08):
            return self.random.choice([*EXTREMES, self.random.randint(t.LEAST, t.GREATEST)])
        return self.random.randint(-2, 9) if self.chance(0.6) else self.random.randint(-300, 1000)

    def known(self, value: int) -> t.Expression:
        """The value as a literal, or as a variable that is read from the input, which no optimizer can know."""
        value = min(max(value, t.LEAST), t.GREATEST)
        if not self.scope.sees_globals or (value not in self.inputs and (len(self.inputs) >= 8 or self.chance(0.5))):
            return t.number(value)
        return t.name(self.inputs.setdefault(value, t.Variable(self.new_name("k"), t.INT)))

    def literal(self, kind: t.Type) -> t.Expression:
        if kind is t.INT:
            return self.known(self.integer()) if self.chance(0.15) else t.number(self.integer())
        if kind is t.FLOAT:
            return t.Literal(kind, [], self.random.choice(FLOATS))
        if kind is t.BOOL:
            return t.Literal(kind, [], self.chance(0.5))
        return t.Literal(kind, [], ord(self.random.choice("Aabz0~")) if kind is t.CHAR else self.random.choice(WORDS))

    def affine_index(self, array: t.Array) -> t.Expression | None:
        """A sum of multiples of counters that just fits the bounds, or just does not."""
        ranges = self.scope.ranges
        first = ranges[-1] if self.chance(0.7) else self.random.choice(ranges)
        factor = self.random.choice([1, 1, 1, 1, -1, 2, 3]) if abs(first.low) < 2**20 else 1
        index = t.name(first.variable) if factor == 1 else t.operate(self.known(factor), "*", t.name(first.variable))
        low, high = sorted([first.low * factor, first.high * factor])
        second = self.random.choice(ranges)
        if second is not first and abs(second.low) < 2**20 and high + second.high - low - second.low < array.length:
            sign, least, most = self.random.choice([("+", second.low, second.high), ("-", -second.high, -second.low)])
            index, low, high = t.operate(index, sign, t.name(second.variable)), low + least, high + most
        if high - low >= array.length:
            return None
        offset = self.random.choice([array.low - low, array.high - high]) + self.slip()
        return t.operate(index, "+", self.known(offset)) if self.chance(0.2) else t.plus(index, offset)

    def index(self, array: t.Array, depth: int) -> t.Expression:
        if self.scope.ranges and self.chance(0.85) and (index := self.affine_index(array)):
            return index
        if depth > 0 and self.chance(0.25):
            return t.into_bounds(self.expression(t.INT, depth - 1), array)
        return self.known(self.random.randint(array.low, array.high) + self.slip())

    def part(self, place: t.Expression, kind: t.Type, depth: int) -> t.Expression:
        while (whole := place.type) is not kind:
            if isinstance(whole, t.Array):
                place = t.Index(whole.element, [place, self.index(whole, depth)])
            else:
                parts = t.parts_of(whole)
                position = self.random.choice([i for i, part in enumerate(parts) if holds(part, kind)])
                place = t.Field(parts[position], [place], position)
        return place

    def place(self, kind: t.Type, depth: int = 1, to_change: bool = False) -> t.Expression:
        """Each type has a global, so there is always one. Inner variables are preferred, and in loops arrays."""
        variables = [variable for variable in self.scope.variables if holds(variable.type, kind)]
        if to_change:
            counters = {known.variable for known in self.scope.ranges}
            variables = [v for v in variables if v.mode is not t.Mode.IN and v not in counters]
        if self.scope.ranges and self.chance(0.4):
            variables = [variable for variable in variables if variable.type is not kind] or variables
        return self.part(t.name(self.random.choice(variables[-3:] if self.chance(0.5) else variables)), kind, depth)

    def assignable(self, kind: t.Type, depth: int) -> t.Expression:
        return self.expression(t.INT if kind is t.FLOAT and self.chance(0.15) else kind, depth)

    def argument(self, formal: t.Variable, earlier: list[t.Expression]) -> t.Expression:
        """`earlier` are variables that the call passes already; using one again, or a part of it, makes an alias."""
        aliases = [place for place in earlier if holds(place.type, formal.type)]
        if aliases and self.chance(0.4):
            return self.part(self.random.choice(aliases), formal.type, 0)
        if formal.mode is t.Mode.IN:
            return self.assignable(formal.type, 1)
        widens = formal.mode is t.Mode.OUT and formal.type is t.INT and self.chance(0.1)
        earlier.append(self.place(t.FLOAT if widens else formal.type, to_change=True))
        return earlier[-1]

    def call(self, routine: t.Routine) -> t.Call:
        earlier: list[t.Expression] = []
        arguments = [self.argument(formal, earlier) for formal in routine.parameters]
        if routine in self.recursive:
            arguments[0] = self.known(self.random.randint(0, 4))
        return t.Call(routine.result or t.INT, arguments, routine)

    def arithmetic(self, depth: int) -> t.Expression:
        operator = self.random.choices(["+", "-", "*", "/", "mod"], [8, 6, 4, 1, 1])[0]
        return t.operate(self.expression(t.INT, depth), operator, self.expression(t.INT, depth))

    def by_constant(self, depth: int) -> t.Expression:
        constant = self.random.choice(DIVISORS) if self.chance(0.8) else self.integer()
        return t.operate(self.expression(t.INT, depth), self.random.choice(["/", "mod", "mod", "*"]), constant)

    def negation(self, depth: int) -> t.Expression:
        return t.Operation(t.INT, [self.expression(t.INT, depth)], "-")

    def near_limit(self, depth: int) -> t.Expression:
        """A value with a known range is moved to the very end of the integers, then made small again."""
        value: t.Expression
        if self.scope.ranges and self.chance(0.7):
            known = self.random.choice(self.scope.ranges)
            value, low, high = t.name(known.variable), known.low, known.high
        else:
            high = self.random.randint(1, 4)
            value, low = t.operate(self.expression(t.INT, depth), "mod", high + 1), -high
        greatest_factor = t.GREATEST // max(-low, high, 1)
        moved = self.random.choice(
            [
                t.plus(value, t.GREATEST - high + self.slip()),
                t.plus(value, t.LEAST - low + self.slip()),
                t.operate(value, "*", min(greatest_factor + self.slip(), t.GREATEST)),
            ]
        )
        return t.operate(moved, self.random.choice(["/", "mod"]), self.random.choice(DIVISORS[2:]))

    def float_operation(self, depth: int) -> t.Expression:
        if self.chance(0.1):
            return t.Operation(t.FLOAT, [self.expression(t.FLOAT, depth)], "-")
        operands = [self.expression(t.FLOAT, depth), self.assignable(t.FLOAT, depth)]
        self.random.shuffle(operands)
        return t.Operation(t.FLOAT, operands, self.random.choice("++--**/"))

    def comparison(self, depth: int) -> t.Expression:
        kind = self.scalar_type()
        is_ordered = kind is not t.STRING and not (self.is_m and kind is t.BOOL)
        relation = self.random.choice(RELATIONS if is_ordered else RELATIONS[:2])
        return t.operate(self.expression(kind, depth), relation, self.assignable(kind, depth))

    def logic(self, depth: int) -> t.Expression:
        if self.chance(0.2):
            return t.Operation(t.BOOL, [self.condition(depth)], "not")
        return t.operate(self.condition(depth), self.random.choice(["and", "or"]), self.condition(depth))

    def condition(self, depth: int = 2) -> t.Expression:
        return self.comparison(max(depth - 1, 0)) if self.chance(0.6) else self.expression(t.BOOL, depth)

    def leaf(self, kind: t.Type, depth: int) -> t.Expression:
        if kind is t.INT and self.scope.ranges and self.chance(0.2):
            return t.name(self.random.choice(self.scope.ranges).variable)
        if (isinstance(kind, t.Scalar) or t.is_text(kind)) and self.chance(0.25):
            return self.literal(kind)
        return self.place(kind, depth)

    def expression(self, kind: t.Type, depth: int = 2) -> t.Expression:
        if depth == 0 or self.chance(0.2):
            return self.leaf(kind, depth)
        if self.chance(0.15) and (functions := [r for r in self.scope.routines if r.result is kind]):
            return self.call(self.random.choice(functions))
        if self.chance(0.1) and (earlier := [e for e in self.scope.repeatable[-6:] if e.type is kind]):
            return self.random.choice(earlier)
        choices: dict[t.Type, dict[Callable[..., t.Expression], int]] = {
            t.INT: {self.arithmetic: 12, self.by_constant: 5, self.negation: 1, self.near_limit: 1},
            t.FLOAT: {self.float_operation: 1},
            t.BOOL: {self.comparison: 1, self.logic: 1},
        }
        if kind not in choices:
            return self.leaf(kind, depth)
        self.scope.repeatable.append(self.pick(choices[kind])(depth - 1))
        return self.scope.repeatable[-1]
