"""A tree as source text, without the declarations that it does not use."""

from abc import ABC, abstractmethod

import tree as t

STRENGTHS = {"or": 1, "and": 2, "+": 4, "-": 4, "*": 5, "/": 5, "mod": 5}
COMPARISON, PRIMARY = 3, 6


def indented(lines: list[str]) -> list[str]:
    return ["  " + line for line in lines]


def strength(expression: t.Expression) -> int:
    """The languages differ on unary operators, so those always get brackets."""
    if isinstance(expression, t.Operation):
        return STRENGTHS.get(expression.operator, COMPARISON) if len(expression.operands) == 2 else 0
    return 0 if isinstance(expression, t.Literal) and str(expression.value).startswith("-") else PRIMARY


def literal_text(literal: t.Literal) -> str:
    if isinstance(literal.value, str):
        return f'"{literal.value}"'
    if literal.type is t.CHAR:
        return f"'{chr(int(literal.value))}'"
    digits, e, exponent = str(literal.value).lower().partition("e" if literal.type is t.FLOAT else " ")
    return digits + (".0" if e and "." not in digits else "") + e + exponent


class Printer(ABC):
    not_equal: str
    index_brackets: str
    no_arguments: str

    def __init__(self, program: t.Program) -> None:
        self.program = program
        self.routines, self.variables = t.used_declarations(program)

    @abstractmethod
    def statement(self, statement: t.Statement, operands: list[str]) -> list[str]:
        """Its lines, given its operands' text."""

    @abstractmethod
    def lines(self) -> list[str]:
        """The whole program."""

    def block(self, block: t.Block) -> list[str]:
        return indented([line for s in block for line in self.statement(s, [self.text(o) for o in s.operands])])

    def operand(self, expression: t.Expression, least_strength: int) -> str:
        return self.text(expression) if strength(expression) >= least_strength else f"({self.text(expression)})"

    def operation(self, operation: t.Operation) -> str:
        if len(operation.operands) == 1:
            return ("not " if operation.operator == "not" else "-") + self.operand(operation.operands[0], PRIMARY)
        own = strength(operation)
        left = self.operand(operation.operands[0], own + (own == COMPARISON))
        operator = self.not_equal if operation.operator == "<>" else operation.operator
        return f"{left} {operator} {self.operand(operation.operands[1], own + 1)}"

    def text(self, expression: t.Expression) -> str:
        if isinstance(expression, t.Name):
            return expression.variable.name
        if isinstance(expression, t.Literal):
            return literal_text(expression)
        if isinstance(expression, t.Operation):
            return self.operation(expression)
        operands = [self.text(operand) for operand in expression.operands]
        if isinstance(expression, t.Call):
            return expression.routine.name + (f"({', '.join(operands)})" if operands else self.no_arguments)
        if isinstance(expression, t.Field):
            return f"{operands[0]}.f{expression.position}"
        return operands[0] + operands[1].join(self.index_brackets)

    def used_types(self) -> list[t.Array | t.Record]:
        used = {variable.type for variable in self.variables}
        for routine in self.routines:
            used |= {routine.result or t.INT, *(parameter.type for parameter in routine.parameters)}
        for whole in reversed(self.program.types):
            used |= set(t.parts_of(whole) if whole in used else [])
        return [whole for whole in self.program.types if whole in used]

    @staticmethod
    def items(operands: list[str]) -> str:
        return ', " ", '.join(operands)


class MacroPrinter(Printer):
    not_equal, index_brackets, no_arguments = "/=", "()", ""
    MODES = {t.Mode.IN: "", t.Mode.OUT: "out ", t.Mode.IN_OUT: "in out "}
    SCALARS = {t.INT: "integer", t.FLOAT: "float", t.BOOL: "boolean", t.STRING: "string"}

    def __init__(self, program: t.Program) -> None:
        super().__init__(program)
        self.loops: list[t.Statement] = []

    def type_name(self, whole: t.Type) -> str:
        return self.SCALARS[whole] if isinstance(whole, t.Scalar) else whole.name

    def block(self, block: t.Block) -> list[str]:
        return super().block(block) or ['  write("");']

    def conditional(self, condition: str, then: t.Block, otherwise: t.Block) -> list[str]:
        lines = [f"if {condition} then", *self.block(then)]
        if len(otherwise) == 1 and isinstance(otherwise[0], t.If):
            first, *rest = self.conditional(self.text(otherwise[0].operands[0]), *otherwise[0].blocks)
            return [*lines, "els" + first, *rest]
        return [*lines, *(["else", *self.block(otherwise)] if otherwise else []), "end if;"]

    def statement(self, statement: t.Statement, operands: list[str]) -> list[str]:
        if isinstance(statement, t.If):
            return self.conditional(operands[0], *statement.blocks)
        if isinstance(statement, t.Loop):
            self.loops.append(statement)
            lines = [f"l{len(self.loops)}: loop", *self.block(statement.blocks[0]), "end loop;"]
            self.loops.pop()
            return lines
        if isinstance(statement, t.Exit):
            depth = self.loops.index(statement.loop) + 1 if statement.loop in self.loops else 0
            label = "" if depth == len(self.loops) else f" l{depth}"
            return [f"exit{label}{''.join(' when ' + operand for operand in operands)};"]
        if isinstance(statement, t.Write):
            return [f"writeln({self.items(operands)});"]
        return [f"read({operands[0]});" if isinstance(statement, t.Read) else " := ".join(operands) + ";"]

    def formal(self, parameter: t.Variable) -> str:
        return f"{parameter.name} : {self.MODES[parameter.mode]}{self.type_name(parameter.type)}"

    def routine(self, routine: t.Routine) -> list[str]:
        """What follows its header."""
        lines = [f"{v.name} : {self.type_name(v.type)};" for v in routine.variables if v in self.variables]
        for inner in routine.routines:
            if inner in self.routines:
                formals = "; ".join(map(self.formal, inner.parameters))
                lines += [f"procedure {inner.name}{formals and f'({formals})'} is", *self.routine(inner)]
        return [*indented(lines), "begin", *self.block(routine.body), "end;"]

    def lines(self) -> list[str]:
        lines = ["package main is body"]
        for whole in self.used_types():
            if isinstance(whole, t.Array):
                element = self.type_name(whole.element)
                lines.append(f"  type {whole.name} is array({whole.low}..{whole.high}) of {element};")
            else:
                fields = " ".join(f"f{i} : {self.type_name(part)};" for i, part in enumerate(whole.fields))
                lines.append(f"  type {whole.name} is record {fields} end record;")
        return lines + self.routine(self.program.main)


class MPrinter(Printer):
    not_equal, index_brackets, no_arguments = "<>", "[]", "()"
    SCALARS = {t.INT: "int", t.FLOAT: "real", t.BOOL: "bool", t.CHAR: "char"}

    def type_name(self, whole: t.Type) -> str:
        sizes = ""
        while isinstance(whole, t.Array):
            sizes, whole = f"{sizes}[{whole.length}]", whole.element
        return (self.SCALARS[whole] if isinstance(whole, t.Scalar) else whole.name) + sizes

    def declaration(self, variable: t.Variable, values: list[str]) -> list[str]:
        keyword = "const" if variable.mode is t.Mode.IN and values else "var"
        text = " := ".join([f"{keyword} {variable.name}:{self.type_name(variable.type)}", *values])
        return [text + ";"] if variable in self.variables else []

    def statement(self, statement: t.Statement, operands: list[str]) -> list[str]:
        if isinstance(statement, t.If):
            then, otherwise = map(self.block, statement.blocks)
            return [f"if ({operands[0]}) {{", *then, *(["} else {", *otherwise] if otherwise else []), "}"]
        if isinstance(statement, t.Loop):
            return [f"while ({operands[0]}) {{", *self.block(statement.blocks[0]), "}"]
        if isinstance(statement, t.Declare) and isinstance(statement.operands[0], t.Name):
            return self.declaration(statement.operands[0].variable, operands[1:])
        if isinstance(statement, t.Return):
            return [" ".join(["return", *operands]) + ";"]
        if isinstance(statement, t.Write):
            return [f'output({self.items(operands)}, "\\n");']
        return [f"input({operands[0]});" if isinstance(statement, t.Read) else " := ".join(operands) + ";"]

    def function(self, routine: t.Routine) -> list[str]:
        formals = ", ".join(
            f"{'var ' if p.mode is t.Mode.IN_OUT else ''}{p.name}:{self.type_name(p.type)}" for p in routine.parameters
        )
        result = f":{self.type_name(routine.result)}" if routine.result else ""
        return [f"function {routine.name}({formals}){result} {{", *self.block(routine.body), "}"]

    def lines(self) -> list[str]:
        main, lines = self.program.main, []
        for whole in self.used_types():
            if isinstance(whole, t.Record):
                fields = " ".join(f"f{i}:{self.type_name(part)};" for i, part in enumerate(whole.fields))
                lines.append(f"record {whole.name} {{ {fields} }}")
        lines += [line for variable in main.variables for line in self.declaration(variable, [])]
        return lines + [line for r in [*main.routines, main] if r in self.routines for line in self.function(r)]


def source_text(program: t.Program) -> str:
    printer = MacroPrinter(program) if program.language is t.Language.MACRO else MPrinter(program)
    return "\n".join(printer.lines()) + "\n"
