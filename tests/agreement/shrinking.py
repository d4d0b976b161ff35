"""Makes a program smaller, one edit at a time, for as long as it still shows a fault."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

import tree as t
from interpreter import TOO_LONG, Outcome, interpret

T = TypeVar("T")


def defined_outcome(program: t.Program) -> Outcome | None:
    """None if an edit has made the program endless or meaningless."""
    try:
        outcome = interpret(program)
    except KeyError:
        return None
    failure = outcome.failure
    if failure and (failure.kind == TOO_LONG or (isinstance(failure.culprit, t.Index) and not program.has_checks)):
        return None
    return outcome


def simpler_expressions(expression: t.Expression) -> Iterator[t.Expression]:
    if not isinstance(expression, t.Literal):
        values: dict[t.Type, list[int | float]] = {t.INT: [0, 1], t.FLOAT: [1.0], t.BOOL: [False, True]}
        yield from (t.Literal(expression.type, [], value) for value in values.get(expression.type, []))
    yield from (operand for operand in expression.operands if operand.type is expression.type)


class Shrinker:
    def __init__(self, program: t.Program, shows_fault: Callable[[Outcome], bool]) -> None:
        self.program, self.shows_fault = program, shows_fault
        self.edits = 0

    def attempt(self, items: list[T], start: int, end: int, replacement: Sequence[T]) -> bool:
        """Keeps the edit only if the fault stays."""
        before = items[:]
        items[start:end] = replacement
        outcome = defined_outcome(self.program)
        if outcome and self.shows_fault(outcome):
            self.edits += 1
            return True
        items[:] = before
        return False

    def remove_statements(self, block: t.Block, start: int, end: int) -> None:
        """Tries all of them, then each half."""
        gone = block[start:end]
        if all(isinstance(statement, t.Declare) and len(statement.operands) == 1 for statement in gone):
            return
        if not self.attempt(block, start, end, [rest for s in gone for rest in t.without(s)]) and len(gone) > 1:
            self.remove_statements(block, (start + end) // 2, end)
            self.remove_statements(block, start, (start + end) // 2)

    def shrink_statements(self, block: t.Block) -> None:
        self.remove_statements(block, 0, len(block))
        for position in reversed(range(len(block))):
            inner_blocks = block[position].blocks
            if not any(self.attempt(block, position, position + 1, inner) for inner in inner_blocks):
                for inner in inner_blocks:
                    self.shrink_statements(inner)

    def shrink_operands(self, node: t.Statement | t.Expression) -> None:
        operands = node.operands
        for position in reversed(range(len(operands))):
            if isinstance(node, t.Write) and len(operands) > 1 and self.attempt(operands, position, position + 1, []):
                continue
            is_variable = position == 0 and isinstance(node, t.Assign | t.Declare | t.Read | t.Perform)
            if isinstance(node, t.Call):
                is_variable = node.routine.parameters[position].mode is not t.Mode.IN
            candidates = [] if is_variable else list(simpler_expressions(operands[position]))
            for simpler in candidates:
                if self.attempt(operands, position, position + 1, [simpler]):
                    break
            self.shrink_operands(operands[position])

    def used_routines(self) -> Iterator[t.Routine]:
        routines = t.used_declarations(self.program)[0]
        return (routine for routine in routines if routine in t.used_declarations(self.program)[0])

    def shrink(self) -> None:
        edits = -1
        while self.edits > edits:
            edits = self.edits
            for routine in self.used_routines():
                self.shrink_statements(routine.body)
            for routine in self.used_routines():
                for block in t.blocks_in(routine.body):
                    for statement in block:
                        self.shrink_operands(statement)
