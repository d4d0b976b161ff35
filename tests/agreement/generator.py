"""A whole random program: types, globals, routines, and a main part that ends by writing the globals."""

from random import Random

import tree as t
from expressions import Scope
from interpreter import Outcome
from repair import repair
from statements import Statements

MOST_SCALARS = 48  # in one variable
DEEPEST_ROUTINE = 3


def scalar_count(whole: t.Type) -> int:
    return (whole.length if isinstance(whole, t.Array) else 1) * sum(map(scalar_count, t.parts_of(whole))) or 1


class Generator(Statements):
    def add_array(self, element: t.Type) -> None:
        length = min(self.random.choice([1, 2, 3, 4, 5, 8, 9, 12, 17, 33]), MOST_SCALARS // scalar_count(element))
        lows = [0, 0, 1, 1, 1, -2, 7, -1000, t.GREATEST - length, t.LEAST + 1]
        length = max(length, 5 if element is t.CHAR else 1)
        low = 0 if self.is_m else self.random.choice(lows)
        self.program.types.append(t.Array(self.new_name("t"), low, length, element))

    def add_types(self) -> None:
        self.add_array(t.INT)
        for _ in range(self.random.randint(0, 3)):
            if self.chance(0.55):
                self.add_array(self.any_type())
            else:
                fields = [self.any_type() for _ in range(self.random.randint(1, 4))]
                self.program.types.append(t.Record(self.new_name("t"), fields))

    def add_globals(self) -> None:
        kinds: list[t.Type] = [t.CHAR if self.is_m else t.STRING, t.BOOL, t.FLOAT, *self.program.types]
        kinds += [self.any_type() for _ in range(self.random.randint(0, 2))] + [t.INT, t.INT]
        self.program.main.variables += [t.Variable(self.new_name("g"), kind) for kind in kinds]
        self.scope.variables += self.program.main.variables

    def new_header(self) -> t.Routine:
        routine = t.Routine(self.new_name("p"), result=self.any_type() if self.is_m and self.chance(0.7) else None)
        if self.chance(0.3):
            self.recursive.add(routine)
            routine.parameters.append(t.Variable(self.new_name("d"), t.INT, t.Mode.IN))
        modes = [t.Mode.IN, t.Mode.IN, t.Mode.IN_OUT, t.Mode.IN_OUT if self.is_m else t.Mode.OUT]
        for _ in range(self.random.randint(7, 14) if self.chance(0.1) else self.random.randint(0, 4)):
            routine.parameters.append(t.Variable(self.new_name("a"), self.any_type(), self.random.choice(modes)))
        return routine

    def recursion(self, routine: t.Routine) -> t.Statement:
        """Calls of a routine from inside it, which go less deep."""
        depth = t.name(routine.parameters[0])
        calls = [self.call(routine) for _ in range(self.random.randint(1, 2))]
        for step, call in enumerate(calls, 1):
            call.operands[0] = t.plus(depth, -step)
        then: t.Block = [t.Perform([call]) for call in calls]
        if routine.result in (t.INT, t.FLOAT) and self.chance(0.8):
            other = calls[1] if len(calls) > 1 else self.expression(routine.result, 1)
            then = [t.Return([t.operate(calls[0], self.random.choice("++-*"), other)])]
        elif routine.result:
            then[-1] = t.Return([calls[-1]])
        return t.If([t.operate(depth, ">", 0)], [then, []])

    def add_routine(self, parent: t.Routine, enclosing: list[t.Routine]) -> None:
        routine = self.new_header()
        enclosing = [*enclosing, routine]
        with self.inner_scope():
            self.scope.routine = routine
            self.scope.variables += routine.parameters
            self.scope.repeatable = []
            body = [statement for _ in range(self.random.randint(0, 2)) for statement in self.local()]
            while not self.is_m and len(enclosing) < DEEPEST_ROUTINE and self.chance(0.3):
                self.add_routine(routine, enclosing)
            body += self.fill_room(self.random.choice([0, 1, 2, 3, 5]))
            body += [self.recursion(r) for r in enclosing if r in self.recursive and (r is routine or self.chance(0.4))]
            body += [statement for inner in routine.routines for statement in self.calls_of(inner)]
            body += self.fill_room(self.random.choice([0, 1, 2]))
            body += self.ending(routine)
        routine.body = body
        parent.routines.append(routine)
        self.scope.routines.append(routine)

    def add_pure_routine(self) -> None:
        """Its results depend on its arguments alone. It has a variable of each type in the place of the globals."""
        main, routine = self.program.main, t.Routine(self.new_name("p"), result=t.INT if self.is_m else None)
        self.recursive.add(routine)
        modes = [t.Mode.IN] * self.random.randint(1, 2) + [t.Mode.OUT] * (0 if self.is_m else self.random.randint(1, 2))
        routine.parameters = [t.Variable(self.new_name("a"), t.INT, mode) for mode in modes]
        outer, self.scope = self.scope, Scope(routine, sees_globals=False)
        body = [s for model in main.variables for s in self.declare(t.Variable(self.new_name("v"), model.type))]
        self.scope.variables += routine.parameters
        routine.body = [*body, *self.choice(), self.recursion(routine), *self.update()]
        routine.body += [self.return_statement()] if self.is_m else []
        self.scope = outer
        main.routines.append(routine)
        self.scope.routines.append(routine)

    def ending(self, routine: t.Routine) -> t.Block:
        """Makes the routine's work show."""
        changed = [p for p in routine.parameters if p.mode is not t.Mode.IN and self.chance(0.5)]
        block: t.Block = [t.Assign([t.name(p), self.expression(p.type, 1)]) for p in changed if p.mode is t.Mode.OUT]
        own = [v for v in self.scope.variables if v not in self.program.main.variables and isinstance(v.type, t.Scalar)]
        if own and self.chance(0.5):
            block.append(t.Write([t.name(variable) for variable in self.random.sample(own, min(len(own), 3))]))
        if routine.result:
            last = self.return_statement()
            block.append(t.If([self.condition()], [[last], []]) if self.chance(self.risk) else last)
        return block

    def for_each_scalar(self, place: t.Expression, to_write: bool) -> t.Block:
        """Writes each scalar in a variable, or gives each a value."""
        whole = place.type
        if isinstance(whole, t.Scalar):
            return [t.Write([place]) if to_write else t.Assign([place, self.first_value(whole)])]
        if isinstance(whole, t.Record):
            fields = [t.Field(part, [place], position) for position, part in enumerate(whole.fields)]
            return [statement for part in fields for statement in self.for_each_scalar(part, to_write)]
        counter = t.name(t.Variable(self.new_name("i"), t.INT))
        start = self.declare(counter.variable, t.number(whole.low))
        element = t.Index(whole.element, [place, counter])
        step: t.Block = [t.Assign([counter, t.plus(counter, 1)])]
        condition = t.operate(counter, "<=", whole.high)
        return [*start, self.loop(condition, lambda: self.for_each_scalar(element, to_write), step)]

    def first_value(self, kind: t.Scalar) -> t.Expression:
        if not self.scope.loops or kind not in (t.INT, t.FLOAT):
            return self.known(self.integer()) if kind is t.INT else self.literal(kind)
        counter = t.name(self.scope.variables[-1])
        scattered = t.operate(t.operate(counter, "mod", 1000), "*", self.random.randint(3, 999))
        return t.plus(t.operate(scattered, "mod", 101), -30)

    def add_main(self, ends_riskily: bool) -> None:
        main = self.program.main
        own_globals = main.variables[:]
        main.body = self.fill_room(self.random.randint(2, 7))
        main.body += [s for routine in main.routines if self.chance(0.9) for s in self.calls_of(routine)]
        main.body += self.fill_room(self.random.randint(0, 3))
        named = t.used_declarations(self.program)[1]
        used = [variable for variable in own_globals if variable in named]
        with self.inner_scope():
            main.body[:0] = [s for v in used if self.chance(0.6) for s in self.for_each_scalar(t.name(v), False)]
            main.body += [s for v in used for s in self.for_each_scalar(t.name(v), True)]
        if ends_riskily:
            self.risk, self.room = 0.5, 1
            self.tastes[self.near_limit.__name__] = self.random.choice([1, 200])
            main.body += self.counted_loop()
        if main.result:
            main.body.append(self.return_statement())
        main.variables += self.inputs.values()
        main.body[:0] = [t.Read([t.name(variable)]) for variable in self.inputs.values()]
        self.program.input = list(self.inputs)


def generate(seed: int) -> tuple[t.Program, Outcome]:
    """Even seeds give Macro, and odd ones M."""
    random = Random(seed)
    is_m, should_fail = seed % 2 == 1, random.random() < 0.5
    main = t.Routine("main", result=t.INT if is_m and random.random() < 0.3 else None)
    program = t.Program(t.Language.M if is_m else t.Language.MACRO, random.random() < 0.9, main)
    generator = Generator(random, program)
    generator.add_types()
    generator.add_globals()
    if random.random() < 0.15:
        generator.add_pure_routine()
    for _ in range(random.randint(0, 3)):
        generator.add_routine(main, [])
    generator.add_main(should_fail and random.random() < 0.8)
    return program, repair(program, random, should_fail)
