"""Makes a random program run to its end: it is run, and what failed is changed, until nothing fails."""

from collections.abc import Callable
from random import Random

import tree as t
from interpreter import TOO_LONG, Failure, Outcome, interpret


def smaller(operand: t.Expression) -> t.Expression:
    if isinstance(operand, t.Literal):
        return t.number(int(operand.value) % 1000)
    return t.operate(operand, "mod", 1009)


def mend_operands(kind: str, culprit: t.Expression) -> None:
    left, right = culprit.operands[0], culprit.operands[-1]
    if isinstance(left.type, t.Array):
        culprit.operands = [left, t.into_bounds(right, left.type)]
    elif kind == "overflow":
        culprit.operands = [smaller(operand) for operand in culprit.operands]
    else:
        culprit.operands = [left, t.plus(t.operate(right, "mod", 7), 8)]


def remove(program: t.Program, statement: t.Statement) -> None:
    for routine in t.used_declarations(program)[0]:
        for block in t.blocks_in(routine.body):
            if statement in block:
                block[block.index(statement):block.index(statement) + 1] = t.without(statement)


def mend(program: t.Program, random: Random, failure: Failure) -> Callable[[], object] | None:
    """Returns what brings the failure back, unless its effect is not defined."""
    culprit = failure.culprit
    assert culprit
    if failure.kind == TOO_LONG and isinstance(culprit, t.Statement):
        remove(program, culprit)
        return None
    if isinstance(culprit, t.Statement):
        words = program.input
        program.input = words + [random.randint(-50, 500) for _ in range(len(words) + 4)]
        return lambda: setattr(program, "input", words)
    if isinstance(culprit, t.Call):
        body = culprit.routine.body
        body.append(t.Return([any_value(program, culprit.type)]))
        return body.pop
    operands = culprit.operands
    mend_operands(failure.kind, culprit)
    is_defined = program.has_checks or not isinstance(culprit, t.Index)
    return (lambda: setattr(culprit, "operands", operands)) if is_defined else None


def any_value(program: t.Program, kind: t.Type) -> t.Expression:
    return t.name(next(variable for variable in program.main.variables if variable.type is kind))


def repair(program: t.Program, random: Random, should_fail: bool) -> Outcome:
    """A program that should fail keeps its last failure, which leaves the most of it running."""
    undo = None
    while (outcome := interpret(program)).failure:
        undo = mend(program, random, outcome.failure)
    if should_fail and undo:
        undo()
        return interpret(program)
    return outcome
