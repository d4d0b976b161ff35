"""Random statements. Most have a shape that some pass of the optimizer looks for."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from random import Random

import tree as t
from expressions import DIVISORS, RELATIONS, Expressions, Range

OPPOSITES = {"=": "<>", "<>": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
DEEPEST_LOOP = 3


def opposite(condition: t.Expression) -> t.Expression:
    if isinstance(condition, t.Operation) and condition.operator in OPPOSITES and condition.operands[0].type is t.INT:
        return t.Operation(t.BOOL, condition.operands[:], OPPOSITES[condition.operator])
    return t.Operation(t.BOOL, [condition], "not")


class Statements(Expressions):
    def __init__(self, random: Random, program: t.Program) -> None:
        super().__init__(random, program)
        self.room = 0  # how many more statements the routine should get

    @contextmanager
    def inner_scope(self) -> Iterator[None]:
        outer, self.scope = self.scope, self.scope.inner()
        yield
        self.scope = outer

    def declare(self, variable: t.Variable, *value: t.Expression) -> t.Block:
        self.scope.variables.append(variable)
        if self.is_m:
            return [t.Declare([t.name(variable), *value])]
        self.scope.routine.variables.append(variable)
        return [t.Assign([t.name(variable), *value])] if value else []

    def local(self) -> t.Block:
        variable = t.Variable(self.new_name("v"), self.any_type())
        if self.chance(0.3):
            return self.declare(variable)
        variable.mode = t.Mode.IN if self.is_m and self.chance(0.3) else t.Mode.LOCAL
        return self.declare(variable, self.assignable(variable.type, 2))

    def assignment(self) -> t.Block:
        kind = self.any_type()
        return [t.Assign([self.place(kind, to_change=True), self.assignable(kind, self.random.randint(1, 3))])]

    def update(self) -> t.Block:
        kind = t.INT if self.chance(0.75) else t.FLOAT
        target = self.place(kind, to_change=True)
        return [t.Assign([target, t.operate(target, self.random.choice("+++-"), self.expression(kind, 1))])]

    def choice(self) -> t.Block:
        """What can become a conditional move: a minimum, a clamp, one of two values."""
        target, value = self.place(t.INT, 0, to_change=True), self.expression(t.INT, 1)
        condition = t.operate(value, self.random.choice(RELATIONS), target) if self.chance(0.6) else self.condition(1)
        otherwise: t.Block = [t.Assign([target, self.expression(t.INT, 1)])] if self.chance(0.5) else []
        return [t.If([condition], [[t.Assign([target, value])], otherwise])]

    def rotation(self) -> t.Block:
        kind = self.any_type()
        places = [self.place(kind, 0, to_change=True) for _ in range(self.random.randint(2, 3))]
        spare = t.Variable(self.new_name("v"), kind)
        moves = zip(places, [*places[1:], t.name(spare)])
        return [*self.declare(spare, places[0]), *(t.Assign(list(move)) for move in moves)]

    def write(self) -> t.Block:
        kinds = [self.any_type() for _ in range(self.random.randint(1, 2))]
        return [t.Write([self.expression(k if isinstance(k, t.Scalar) or t.is_text(k) else t.INT) for k in kinds])]

    def read(self) -> t.Block:
        return [t.Read([self.place(self.random.choice([t.INT, t.FLOAT]), to_change=True)])]

    def perform(self) -> t.Block:
        return self.calls_of(self.random.choice(self.scope.routines)) if self.scope.routines else []

    def calls_of(self, routine: t.Routine) -> t.Block:
        """Some calls are made again with the same arguments, which may have changed meanwhile."""
        call = self.call(routine)
        shows_result = isinstance(routine.result, t.Scalar) and self.chance(0.7)
        statement = t.Write([call]) if shows_result else t.Perform([call])
        return [statement, *self.update(), statement] if self.chance(0.2) else [statement]

    def return_statement(self) -> t.Statement:
        result = self.scope.routine.result
        return t.Return([self.assignable(result, 2)] if result else [])

    def leave(self) -> t.Block:
        if self.is_m:
            is_main = self.scope.routine is self.program.main
            return [] if is_main else [t.If([self.condition()], [[self.return_statement()], []])]
        if not self.scope.loops:
            return []
        loop = self.random.choice(self.scope.loops)
        if self.chance(0.6):
            return [t.Exit([self.condition()], loop=loop)]
        return [t.If([self.condition()], [[*self.block(1), t.Exit([], loop=loop)], []])]

    def conditional(self) -> t.Block:
        return [t.If([self.condition()], [self.block(2), self.block(2) if self.chance(0.5) else []])]

    def array(self) -> t.Array:
        return self.random.choice([whole for whole in self.program.types if isinstance(whole, t.Array)])

    def guarded(self) -> t.Block:
        """A test that makes the checks under it needless, or nearly so."""
        array, variable = self.array(), t.Variable(self.new_name("v"), t.INT)
        start = self.declare(variable, t.operate(self.expression(t.INT, 1), "mod", array.length + 3))
        above = t.operate(t.name(variable), *self.random.choice([(">=", 0), (">", -1)]))
        below = t.operate(t.name(variable), *self.random.choice([("<", array.length), ("<=", array.length - 1)]))
        with self.inner_scope():
            self.scope.ranges.append(Range(variable, 0, array.length - 1))
            body = self.block(2)
        if self.chance(0.7):
            return [*start, t.If([t.operate(above, "and", below)], [body, []])]
        return [*start, t.If([t.operate(opposite(above), "or", opposite(below))], [self.block(1), body])]

    def narrowed(self) -> t.Block:
        """A test of a counter, under which an index may reach further."""
        if not self.scope.ranges:
            return []
        known = self.scope.ranges[-1]
        middle = self.random.randint(known.low, known.high)
        relation, low, high = self.random.choice([(">=", middle, known.high), ("<=", known.low, middle)])
        condition = t.operate(t.name(known.variable), relation, self.known(middle + self.slip()))
        with self.inner_scope():
            self.scope.ranges[-1] = Range(known.variable, low, high)
            blocks: list[t.Block] = [self.block(2), []]
        return [t.If([condition], blocks) if self.chance(0.6) else t.If([opposite(condition)], blocks[::-1])]

    def flag(self) -> t.Block:
        """A constant that is set on some paths, and tested soon after."""
        kind = self.random.choice([t.BOOL, t.INT])
        flag = t.name(t.Variable(self.new_name("v"), kind))
        values = [self.literal(kind) for _ in range(2)]
        start = self.declare(flag.variable, values[0])
        setting = t.If([self.condition()], [[*self.block(1), t.Assign([flag, values[1]])], []])
        return [*start, setting, t.If([t.operate(flag, "=", self.random.choice(values))], [self.block(2), []])]

    def loop(
        self, condition: t.Expression, make_body: Callable[[], t.Block], step: t.Block, tests_before_step: bool = False
    ) -> t.Loop:
        """In Macro the test may also come after the step, or just before it."""
        loop = t.Loop([condition] if self.is_m else [])
        with self.inner_scope():
            self.scope.loops.append(loop)
            body = make_body()
        test: t.Block = [] if self.is_m else [t.Exit([opposite(condition)], loop=loop)]
        if tests_before_step:
            loop.blocks = [body + test + step]
        else:
            loop.blocks = [test + body + step if self.chance(0.75) else body + step + test]
        return loop

    def counter_range(self, counter: t.Variable, stride: int) -> Range:
        array = self.array()
        span = (array.length - 1 if self.chance(0.6) else self.random.randrange(array.length)) // stride * stride
        if self.chance(0.1):
            margin = stride - abs(self.slip())
            low = self.random.choice([t.GREATEST - span - margin, t.LEAST + margin])
        else:
            low = self.random.choice([array.low, array.low, 0, 1, -3])
        return Range(counter, low, low + span)

    def step(self, counter: t.Variable, amount: int) -> t.Statement:
        value = t.name(counter)
        following = t.operate(value, "+", self.known(amount)) if self.chance(0.2) else t.plus(value, amount)
        return t.Assign([value, following])

    def counted_loop(self) -> t.Block:
        """Some have a second counter, a second reason to end, or the step in both arms of a conditional."""
        stride, sign = self.random.choice([1, 1, 1, 1, 2, 3]), self.random.choice([1, 1, -1])
        counter = t.Variable(self.new_name("i"), t.INT)
        known = self.counter_range(counter, stride)
        first, last = [known.low, known.high][::sign]
        tests_before_step = not self.is_m and self.chance(0.25)
        last -= sign * stride * tests_before_step
        inclusive, exclusive = ("<=", "<") if sign > 0 else (">=", ">")
        relation, end = self.random.choice([(inclusive, last), (exclusive, last + sign), ("<>", last + sign * stride)])
        ends = [self.known(first), self.known(first - sign if self.chance(0.03) else end)]
        outer = [r.variable for r in self.scope.ranges if known.low <= r.low and r.high <= known.high]
        if outer and relation != "<>" and self.chance(0.5):
            ends[self.chance(0.5)] = t.name(self.random.choice(outer))
        start = self.declare(counter, ends[0])
        condition = t.operate(t.name(counter), relation, ends[1])
        steps, ranges = [self.step(counter, sign * stride)], [known]
        if self.chance(0.2):
            ranges.append(Range(t.Variable(self.new_name("i"), t.INT), 0, (known.high - known.low) // stride))
            goes_down = self.chance(0.5)
            start += self.declare(ranges[1].variable, self.known(ranges[1].high if goes_down else 0))
            steps.append(self.step(ranges[1].variable, -1 if goes_down else 1))

        def make_body() -> t.Block:
            self.scope.ranges += ranges
            if self.chance(0.08):
                steps[:] = [t.If([self.condition(1)], [self.update() + steps, steps[:]])]
            if self.chance(0.15):
                condition.operands = [t.operate(t.name(counter), relation, ends[1]), self.condition(1)]
                condition.operator = "and"
            return self.block(3) if self.chance(0.6) else self.update() + self.pick({self.update: 1, self.choice: 1})()

        return [*start, self.loop(condition, make_body, steps, tests_before_step)]

    def halving_loop(self) -> t.Block:
        variable = t.Variable(self.new_name("v"), t.INT)
        start, value = self.declare(variable, self.expression(t.INT, 1)), t.name(variable)
        step = t.Assign([value, t.operate(value, "/", self.random.choice(DIVISORS[2:12]))])
        return [*start, self.loop(t.operate(value, self.random.choice([">", "<>"]), 0), lambda: self.block(2), [step])]

    def crowd(self) -> t.Block:
        """More live values than there are registers, across other statements."""
        kinds = self.random.choice([[t.INT], [t.FLOAT], [t.INT, t.FLOAT]])
        count = self.random.randint(9, 22)
        variables = [t.Variable(self.new_name("v"), kind) for kind in self.random.choices(kinds, k=count)]
        start = [s for v in variables for s in self.declare(v, self.expression(v.type, 1))]
        self.room -= len(variables) // 2
        middle = self.counted_loop() + self.perform()
        self.random.shuffle(variables)
        return [*start, *middle, t.Write([t.name(variable) for variable in variables])]

    def statement(self) -> t.Block:
        self.room -= 1
        choices: dict[Callable[..., t.Block], int] = {self.assignment: 24, self.update: 16, self.choice: 8}
        choices |= {self.local: 8, self.rotation: 3, self.write: 8, self.read: 1, self.perform: 14, self.leave: 5}
        if self.room > 0:
            choices |= {self.conditional: 10, self.guarded: 4, self.narrowed: 6, self.flag: 3}
            if len(self.scope.loops) < DEEPEST_LOOP:
                choices |= {self.counted_loop: 22, self.halving_loop: 2, self.crowd: 1}
        return self.pick(choices)()

    def block(self, most: int) -> t.Block:
        with self.inner_scope():
            return [statement for _ in range(self.random.randint(1, most)) for statement in self.statement()]

    def fill_room(self, room: int) -> t.Block:
        self.room = room
        block: t.Block = []
        while self.room > 0:
            block += self.statement()
        return block
