"""A program of either language as a tree. Nodes may be shared, and are changed in place."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum
from typing import TypeAlias

LEAST, GREATEST = -(2**31), 2**31 - 1

Language = Enum("Language", ["MACRO", "M"])
Scalar = Enum("Scalar", ["INT", "FLOAT", "BOOL", "CHAR", "STRING"])
INT, FLOAT, BOOL, CHAR, STRING = Scalar.INT, Scalar.FLOAT, Scalar.BOOL, Scalar.CHAR, Scalar.STRING
# In M, IN is `const` and IN_OUT is `var`.
Mode = Enum("Mode", ["LOCAL", "IN", "OUT", "IN_OUT"])


@dataclass(eq=False)
class Array:
    name: str
    low: int
    length: int
    element: "Type"

    @property
    def high(self) -> int:
        return self.low + self.length - 1


@dataclass(eq=False)
class Record:
    name: str
    fields: list["Type"]


Type: TypeAlias = Scalar | Array | Record


def parts_of(whole: Type) -> list[Type]:
    return [whole.element] if isinstance(whole, Array) else whole.fields if isinstance(whole, Record) else []


def is_text(whole: Type) -> bool:
    return isinstance(whole, Array) and whole.element is CHAR


@dataclass(eq=False)
class Variable:
    name: str
    type: Type
    mode: Mode = Mode.LOCAL


@dataclass(eq=False)
class Expression:
    type: Type
    operands: list["Expression"]


@dataclass(eq=False)
class Literal(Expression):
    """A character is a number. A string is a STRING in Macro, and an array of characters in M."""

    value: int | float | str


@dataclass(eq=False)
class Name(Expression):
    variable: Variable


class Index(Expression):
    """The operands are the array and the index."""


@dataclass(eq=False)
class Field(Expression):
    position: int


@dataclass(eq=False)
class Operation(Expression):
    """The operator is spelled as in M."""

    operator: str


@dataclass(eq=False)
class Call(Expression):
    routine: "Routine"


@dataclass(eq=False)
class Statement:
    operands: list[Expression]
    blocks: list[list["Statement"]] = field(default_factory=list)


Block: TypeAlias = list[Statement]


class Assign(Statement):
    """The operands are the target and the value."""


class Declare(Statement):
    """M only. The operands are the name and, if it has one, its value."""


class If(Statement):
    """It has a condition and two blocks."""


class Loop(Statement):
    """It has one block, and in M a condition."""


@dataclass(eq=False)
class Exit(Statement):
    """Macro only. It may have a condition."""

    loop: Loop | None = None


class Return(Statement):
    """M only. It may have a value."""


class Perform(Statement):
    """A call whose result is not used."""


class Read(Statement):
    """It has one target."""


class Write(Statement):
    """Each operand is written with a blank after it."""


@dataclass(eq=False)
class Routine:
    name: str
    parameters: list[Variable] = field(default_factory=list)
    result: Type | None = None
    variables: list[Variable] = field(default_factory=list)
    routines: list["Routine"] = field(default_factory=list)
    body: Block = field(default_factory=list)


@dataclass
class Program:
    language: Language
    has_checks: bool
    main: Routine  # its variables are the globals
    types: list[Array | Record] = field(default_factory=list)
    input: list[int] = field(default_factory=list)


def number(value: int) -> Literal:
    return Literal(INT, [], value)


def name(variable: Variable) -> Name:
    return Name(variable.type, [], variable)


def operate(left: Expression, operator: str, right: Expression | int) -> Operation:
    right = number(right) if isinstance(right, int) else right
    is_arithmetic = operator in ("+", "-", "*", "/", "mod")
    result = BOOL if not is_arithmetic else FLOAT if FLOAT in (left.type, right.type) else INT
    return Operation(result, [left, right], operator)


def plus(left: Expression, amount: int) -> Expression:
    """Adds any amount, in steps that a literal can hold."""
    while amount:
        step = min(abs(amount), GREATEST)
        left = operate(left, "+" if amount > 0 else "-", step)
        amount -= step if amount > 0 else -step
    return left


def into_bounds(index: Expression, array: Array) -> Expression:
    natural = operate(plus(operate(index, "mod", array.length), array.length), "mod", array.length)
    return plus(natural, array.low)


def blocks_in(block: Block) -> Iterator[Block]:
    yield block
    for statement in block:
        for inner in statement.blocks:
            yield from blocks_in(inner)


def expressions_in(block: Block) -> Iterator[Expression]:
    """All but the names that are being declared without a value."""
    pending = [
        operand
        for inner in blocks_in(block)
        for statement in inner
        if len(statement.operands) > 1 or not isinstance(statement, Declare)
        for operand in statement.operands
    ]
    while pending:
        expression = pending.pop()
        pending += expression.operands
        yield expression


def used_declarations(program: Program) -> tuple[list[Routine], set[Variable]]:
    """The routines that the main one can reach, and the variables that they name."""
    routines, variables = [program.main], set()
    for routine in routines:
        for expression in expressions_in(routine.body):
            if isinstance(expression, Name):
                variables.add(expression.variable)
            elif isinstance(expression, Call) and expression.routine not in routines:
                routines.append(expression.routine)
    return routines, variables


def without(statement: Statement) -> Block:
    """What must stay when a statement is taken out."""
    return [Declare(statement.operands[:1])] if isinstance(statement, Declare) else []
