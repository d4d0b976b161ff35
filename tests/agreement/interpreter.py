"""Runs a tree by the rules of its language. This gives the expected result without any part of macrame.

An array or record is a list, and a location is a list and a position in it. Routines are not values, so a name always
means its variable's newest instance.
"""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import tree as t

MOST_STEPS = 600  # rounds of loops, and calls
DEEPEST_CALL = 24
TOO_LONG = "too long"

Location: TypeAlias = tuple[list[Any], int]


@dataclass
class Failure(Exception):
    """`kind` is TOO_LONG, or words that the run-time error must hold."""

    kind: str
    culprit: t.Expression | t.Statement | None = None


@dataclass
class Outcome:
    output: str
    status: int
    failure: Failure | None


def divide(a: int, b: int) -> int:
    return a // b if (a < 0) == (b < 0) else -(-a // b)


def divide_floats(a: float, b: float) -> float:
    return a / b if b else a * math.copysign(math.inf, b)


OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": divide,
    "mod": lambda a, b: a - divide(a, b) * b,
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def float_text(value: float) -> str:
    text = f"{value:.15g}"
    return text + ".0" if text.lstrip("-").isdigit() else text


def value_text(value: Any, kind: t.Type) -> str:
    if t.is_text(kind):
        return "".join(map(chr, value)).partition("\0")[0]
    if kind is t.BOOL:
        return "true" if value else "false"
    return float_text(value) if kind is t.FLOAT else chr(value) if kind is t.CHAR else str(value)


def zero(kind: t.Type) -> Any:
    if isinstance(kind, t.Scalar):
        return 0.0 if kind is t.FLOAT else "" if kind is t.STRING else 0
    if isinstance(kind, t.Array):
        return [zero(kind.element) for _ in range(kind.length)]
    return [zero(part) for part in kind.fields]


def store(location: Location, value: Any) -> None:
    """An array or record is overwritten in place, since there may be references into it."""
    holder, position = location
    old = holder[position]
    if isinstance(old, list):
        for index, part in enumerate(value):
            store((old, index), part)
    else:
        holder[position] = float(value) if isinstance(old, float) else value


def new_location(kind: t.Type, value: Any = None) -> Location:
    location = [zero(kind)], 0
    if value is not None:
        store(location, value)
    return location


@dataclass
class Interpreter:
    program: t.Program
    locations: dict[t.Variable, Location] = field(default_factory=dict)
    output: list[str] = field(default_factory=list)
    steps: int = 0
    depth: int = 0
    words_read: int = 0
    returned: Any = None

    def locate(self, place: t.Expression) -> Location:
        if isinstance(place, t.Name):
            return self.locations[place.variable]
        whole = self.evaluate(place.operands[0])
        if isinstance(place, t.Field):
            return whole, place.position
        array, index = place.operands[0].type, self.evaluate(place.operands[1])
        assert isinstance(array, t.Array)
        if not array.low <= index <= array.high:
            raise Failure(f"index {index} ", place)
        return whole, index - array.low

    def operate(self, operation: t.Operation) -> Any:
        symbol, operands = operation.operator, operation.operands
        left = self.evaluate(operands[0])
        if len(operands) == 1:
            result = not left if symbol == "not" else -left
        elif symbol in ("and", "or"):
            return self.evaluate(operands[1]) if bool(left) == (symbol == "and") else left
        else:
            right = self.evaluate(operands[1])
            if symbol == "/" and operation.type is t.FLOAT:
                return divide_floats(left, right)
            if right == 0 and symbol in ("/", "mod"):
                raise Failure("division by zero", operation)
            result = OPERATORS[symbol](left, right)
        if operation.type is not t.INT or t.LEAST <= result <= t.GREATEST:
            return result
        if self.program.has_checks:
            raise Failure("overflow", operation)
        return (result - t.LEAST) % 2**32 + t.LEAST

    def evaluate(self, expression: t.Expression) -> Any:
        if isinstance(expression, t.Literal):
            if isinstance(expression.type, t.Array):
                return list(str(expression.value).encode().ljust(expression.type.length, b"\0"))
            return expression.value
        if isinstance(expression, t.Operation):
            return self.operate(expression)
        if isinstance(expression, t.Call):
            return self.call(expression)
        holder, position = self.locate(expression)
        return holder[position]

    def bind(self, formal: t.Variable, actual: t.Expression, copies: list[tuple[Location, Location]]) -> Location:
        """The formal's location. What must be copied back at the return is added to `copies`."""
        is_m, is_scalar = self.program.language is t.Language.M, isinstance(formal.type, t.Scalar)
        if formal.mode is t.Mode.IN:
            value = self.evaluate(actual)
            return ([value], 0) if is_m and not is_scalar else new_location(formal.type, value)
        holder, position = outer = self.locate(actual)
        if formal.mode is t.Mode.IN_OUT and (is_m or not is_scalar):
            return outer
        inner = new_location(formal.type, holder[position] if formal.mode is t.Mode.IN_OUT else None)
        copies.append((outer, inner))
        return inner

    def call(self, call: t.Call) -> Any:
        routine = call.routine
        copies: list[tuple[Location, Location]] = []
        frame = {formal: self.bind(formal, actual, copies) for formal, actual in zip(routine.parameters, call.operands)}
        frame |= {variable: new_location(variable.type) for variable in routine.variables}
        self.take_step()
        self.depth += 1
        if self.depth > DEEPEST_CALL:
            raise Failure(TOO_LONG)
        callers_locations, self.locations = self.locations, self.locations | frame
        has_returned = self.perform_all(routine.body) is not None
        self.locations = callers_locations
        self.depth -= 1
        for outer, (holder, position) in copies:
            store(outer, holder[position])
        if routine.result and not has_returned:
            raise Failure("without returning", call)
        return new_location(routine.result, self.returned)[0][0] if routine.result else None

    def read(self, statement: t.Statement) -> None:
        location = self.locate(statement.operands[0])
        if self.words_read == len(self.program.input):
            raise Failure("end of input", statement)
        store(location, self.program.input[self.words_read])
        self.words_read += 1

    def repeat(self, loop: t.Loop) -> t.Statement | None:
        while not loop.operands or self.evaluate(loop.operands[0]):
            self.take_step()
            if leaving := self.perform_all(loop.blocks[0]):
                return None if isinstance(leaving, t.Exit) and leaving.loop is loop else leaving
        return None

    def perform(self, statement: t.Statement) -> t.Statement | None:
        """Returns the Exit or Return that is being carried out, if any."""
        operands = statement.operands
        if isinstance(statement, t.Assign):
            store(self.locate(operands[0]), self.evaluate(operands[1]))
        elif isinstance(statement, t.If):
            return self.perform_all(statement.blocks[not self.evaluate(operands[0])])
        elif isinstance(statement, t.Exit):
            return statement if not operands or self.evaluate(operands[0]) else None
        elif isinstance(statement, t.Loop):
            return self.repeat(statement)
        elif isinstance(statement, t.Write):
            for operand in operands:
                self.output += value_text(self.evaluate(operand), operand.type), " "
            self.output[-1] = "\n"
        elif isinstance(statement, t.Declare) and isinstance(operands[0], t.Name):
            self.locations[operands[0].variable] = new_location(operands[0].type, *map(self.evaluate, operands[1:]))
        elif isinstance(statement, t.Read):
            self.read(statement)
        elif isinstance(statement, t.Return):
            self.returned = self.evaluate(operands[0]) if operands else None
            return statement
        else:
            self.evaluate(operands[0])
        return None

    def take_step(self) -> None:
        self.steps += 1
        if self.steps > MOST_STEPS:
            raise Failure(TOO_LONG)

    def perform_all(self, block: t.Block) -> t.Statement | None:
        """A run that is too long is blamed on the innermost statement that took a good part of it."""
        for statement in block:
            start = self.steps
            try:
                if leaving := self.perform(statement):
                    return leaving
            except Failure as failure:
                if not failure.culprit and (self.steps - start > MOST_STEPS // 4 or block is self.program.main.body):
                    failure.culprit = statement
                raise
        return None


def interpret(program: t.Program) -> Outcome:
    interpreter = Interpreter(program)
    try:
        status = interpreter.call(t.Call(t.INT, [], program.main)) or 0
    except Failure as failure:
        return Outcome("".join(interpreter.output), 3, failure)
    return Outcome("".join(interpreter.output), status % 256, None)
