"""A front end for M such as a student would write. It shares nothing with macrame, and follows the assignment.

It prints the trees of the functions and then the four tables, in a layout of its own.
"""

from __future__ import annotations

import re
import sys

from student_front import Parser, Token, refuse, scan

KEYWORDS = "const var record function if else while return int real char bool or and not mod true false"
PATTERNS = {"blank": r"[ \t\n]+", "comment": r"//.*|/\*(?s:.*?)\*/", "name": r"[a-zA-Z]\w*",
            "RLIT": r"\d+(?:\.\d+)?[eE][-+]?\d+|\d+\.\d+", "ILIT": r"\d+", "CLIT": r"'(?:\\.|[^'\\\n])'",
            "SLIT": r'"(?:\\.|[^"\\\n])*"', "symbol": r":=|<=|>=|<>|/(?!\*)|[-+*<>=:;,.(){}\[\]]"}
COMPARISONS = {"<": "LT", "<=": "LE", ">": "GT", ">=": "GE", "=": "EQ", "<>": "NE"}
LEVELS = [{"or": "OR"}, {"and": "AND"}, COMPARISONS, {"+": "ADD", "-": "SUB"}, {"*": "MUL", "/": "DIV", "mod": "MOD"}]
SIGNS = {"-": "NEG", "+": "POS", "not": "NOT"}


def symbol(op: str, *attributes: str) -> str:
    return f"({' '.join([op, *filter(None, attributes)])})"


def number(label: str, value: int) -> str:
    return f"{label}{value}"


def node(op: str, *children: str) -> str:
    return f"({op} {' '.join(children)})"


def sequence(items: list[str]) -> str:
    return items[0] if len(items) == 1 else "{ " + "\n".join(items) + " }"


def rounded(offset: int, alignment: int) -> int:
    return -(-offset // alignment) * alignment


class Type:
    def __init__(self, op: str, size: int, alignment: int, element: Type | None = None, name: str = "") -> None:
        self.op, self.size, self.alignment, self.element, self.name = op, size, alignment, element, name
        self.fields: dict[str, tuple[str, Type]] = {}

    def __str__(self) -> str:
        return symbol(self.op, self.name, number("S", self.size), number("A", self.alignment), str(self.element or ""))


INT, REAL, CHAR, BOOL = Type("INT", 4, 4), Type("REAL", 8, 8), Type("CHAR", 1, 1), Type("BOOL", 1, 1)
BASIC = {each.op.lower(): each for each in (INT, REAL, CHAR, BOOL)}
NOTHING = Type("", 0, 1)


class Object:
    def __init__(self, op: str, name: Token, scope: int, of: Type) -> None:
        self.op, self.name, self.scope, self.type = op, name, scope, of
        self.formals: list[Object] = []

    def __str__(self) -> str:
        shown = str(self.type) if self.type.op in ("ARRAY", "RECORD") else self.type.op
        place = number("L", self.name.line), number("P", self.name.column), number("SCP", self.scope)
        return symbol(self.op, self.name.text, *place, shown)


class Value:
    def __init__(self, tree: str, of: Type, is_variable: bool = False) -> None:
        self.tree, self.type, self.is_variable = tree, of, is_variable


def fits(value: Value, target: Type) -> bool:
    if value.type.op == "STRING":
        return target.element is CHAR and value.type.size <= target.size
    return value.type is target or (value.type is INT and target is REAL)


class Compiler(Parser):
    def __init__(self, source: str) -> None:
        super().__init__(scan(source, PATTERNS, KEYWORDS))
        self.objects = [Object("FUNCTION", Token("name", name, 0, 0), 1, NOTHING) for name in ("input", "output")]
        self.scopes = [(1, {each.name.text: each for each in self.objects})]
        self.scope_count = 1
        self.types = [str(each) for each in BASIC.values()]
        self.arrays: dict[object, Type] = {}
        self.literals: dict[object, str] = {}
        self.result = NOTHING

    def open_scope(self) -> None:
        self.scope_count += 1
        self.scopes.append((self.scope_count, {}))

    def declare(self, op: str, name: Token, of: Type) -> Object:
        scope, declared = self.scopes[-1]
        if name.text in declared:
            refuse(name, "the name is declared twice")
        declared[name.text] = Object(op, name, scope, of)
        self.objects += [declared[name.text]] if op != "RECORD" else []
        return declared[name.text]

    def named(self) -> Object:
        name = self.expect("name").text
        found = [declared[name] for _, declared in self.scopes if name in declared]
        self.require(found, "the name is not declared")
        return found[-1]

    def program(self) -> str:
        trees = []
        while not self.at("end of file"):
            if self.accept("record"):
                self.record()
            elif self.at("const", "var"):
                self.declaration()
            else:
                trees.append(self.function())
        names = sorted({token.text for token in self.tokens if token.kind == "name"})
        tables = {"Object": map(str, self.objects), "Type": self.types, "Literal": self.literals.values(),
                  "Name": names}
        return "\n".join(trees + [f"\n=== {title} table ===\n" + "\n".join(rows) for title, rows in tables.items()])

    def type(self) -> Type:
        if self.at(*BASIC):
            of = BASIC[self.take().kind]
        else:
            record = self.named()
            self.require(record.op == "RECORD", "a type is needed")
            of = record.type
        counts = []
        while self.accept("["):
            self.require(self.at("ILIT"), "a size is an integer literal")
            counts.append(int(self.tokens[self.position].text))
            self.literal()
            self.expect("]")
        for count in reversed(counts):
            if (count, of) not in self.arrays:
                self.arrays[count, of] = Type("ARRAY", count * of.size, of.alignment, of)
                self.types.append(str(self.arrays[count, of]))
            of = self.arrays[count, of]
        return of

    def record(self) -> None:
        name = self.expect("name")
        record = Type("RECORD", 0, 1, name=name.text)
        self.expect("{")
        while not record.fields or not self.at("}"):
            names, of = self.names(), self.type()
            for field in names:
                self.require(field.text not in record.fields, "the field is declared twice")
                offset = rounded(record.size, of.alignment)
                record.fields[field.text] = symbol("FIELD", field.text, name.text, number("O", offset), str(of)), of
                record.size, record.alignment = offset + of.size, max(record.alignment, of.alignment)
            self.expect(";")
        self.expect("}")
        record.size = rounded(record.size, record.alignment)
        self.types += [str(record), *(text for text, _ in record.fields.values())]
        self.declare("RECORD", name, record)

    def declaration(self) -> list[str]:
        op, names, of = self.take().kind.upper(), self.names(), self.type()
        self.require(op == "VAR" or self.at(":="), "a constant needs a value")
        values = [self.value_for(of, "the initializer has the wrong type")] if self.accept(":=") else []
        declared = [self.declare(op, name, of) for name in names]
        self.expect(";")
        return [node("ASGN", str(each), value) for each in declared for value in values]

    def function(self) -> str:
        self.expect("function")
        function = self.declare("FUNCTION", self.expect("name"), NOTHING)
        self.open_scope()
        self.expect("(")
        while self.accept(",") if function.formals else not self.at(")"):
            op = "VARG" if self.accept("var") else "CARG"
            self.accept("const")
            names, of = self.names(), self.type()
            function.formals += [self.declare(op, name, of) for name in names]
        self.expect(")")
        self.result = function.type = self.type() if self.accept(":") else NOTHING
        return node("FUNCDEF", str(function), sequence(self.block()))

    def block(self) -> list[str]:
        """Closes the scope that its caller has opened."""
        self.expect("{")
        statements: list[str] = []
        while not self.accept("}"):
            statements += self.statement()
        self.scopes.pop()
        return statements

    def condition(self) -> str:
        self.expect("(")
        tree = self.value_for(BOOL, "a condition is a bool")
        self.expect(")")
        return tree

    def statement(self) -> list[str]:
        if self.at("const", "var"):
            return self.declaration()
        if self.at("{"):
            self.open_scope()
            return self.block()
        if self.accept("while"):
            return [node("WHILE", self.condition(), sequence(self.statement()))]
        if self.accept("if"):
            condition, first = self.condition(), sequence(self.statement())
            if self.accept("else"):
                return [node("IF", condition, node("ELSE", first, sequence(self.statement())))]
            return [node("IF", condition, first)]
        if self.accept("return"):
            tree = node("RET", self.value_for(self.result, "the result has the wrong type"))
        elif self.tokens[self.position + 1].kind == "(":
            tree = self.call().tree
        else:
            target = self.object()
            self.expect(":=")
            self.require(target.is_variable, "only a variable can be assigned")
            tree = node("ASGN", target.tree, self.value_for(target.type, "the types differ"))
        self.expect(";")
        return [tree]

    def call(self) -> Value:
        function = self.named()
        self.require(function.op == "FUNCTION", "only a function can be called")
        self.expect("(")
        actuals: list[Value] = []
        while self.accept(",") if actuals else not self.at(")"):
            actuals.append(self.expression())
        self.expect(")")
        if function.name.text == "input":
            self.require(all(actual.is_variable for actual in actuals), "input takes variables")
        elif function.name.text != "output":
            self.require(len(actuals) == len(function.formals), "the number of arguments is wrong")
        for actual, formal in zip(actuals, function.formals):
            self.require(formal.op == "CARG" or actual.is_variable, "the argument is no variable")
            self.require(fits(actual, formal.type), "the argument has the wrong type")
        return Value(node("CALL", str(function), sequence([node("ARG", each.tree) for each in actuals])), function.type)

    def object(self) -> Value:
        named = self.named()
        value = Value(str(named), named.type, named.op in ("VAR", "VARG"))
        while self.at("[", "."):
            if self.accept("["):
                self.require(value.type.element, "only an array can be indexed")
                tree = node("INDEX", value.tree, self.value_for(INT, "an index is an int"))
                value = Value(tree, value.type.element or value.type, value.is_variable)
                self.expect("]")
            elif self.accept("."):
                name = self.expect("name").text
                self.require(name in value.type.fields, "there is no such field")
                field, of = value.type.fields.get(name, (name, INT))
                value = Value(node("DOT", value.tree, field), of, value.is_variable)
        return value

    def value_for(self, target: Type, message: str) -> str:
        value = self.expression()
        self.require(fits(value, target), message)
        return value.tree

    def expression(self, level: int = 0) -> Value:
        if level == len(LEVELS):
            return self.unary()
        value = self.expression(level + 1)
        while self.at(*LEVELS[level]):
            value = self.combine(LEVELS[level][self.take().kind], value, self.expression(level + 1))
            if LEVELS[level] is COMPARISONS:
                break
        return value

    def combine(self, op: str, *operands: Value) -> Value:
        types, is_comparison = {each.type for each in operands}, op in COMPARISONS.values()
        allowed = {BOOL} if op in ("AND", "OR", "NOT") else {INT} if op == "MOD" else {INT, REAL}
        self.require(types <= allowed or (is_comparison and types in ({CHAR}, {BOOL})), "an operand has the wrong type")
        of = BOOL if is_comparison else REAL if REAL in types else operands[0].type
        return Value(node(op, *(each.tree for each in operands)), of)

    def unary(self) -> Value:
        if self.at(*SIGNS):
            return self.combine(SIGNS[self.take().kind], self.unary())
        if self.accept("("):
            value = self.expression()
            self.expect(")")
            return Value(value.tree, value.type)
        if self.at("ILIT", "RLIT", "CLIT", "SLIT", "true", "false"):
            return self.literal()
        return self.call() if self.tokens[self.position + 1].kind == "(" else self.object()

    def literal(self) -> Value:
        token = self.take()
        op, text = token.kind if token.kind.isupper() else "BLIT", token.text
        escapes = {"n": "\n", "t": "\t", "r": "\r", "0": "\0"}
        characters = re.sub(r"\\(.)", lambda escape: escapes.get(escape[1], escape[1]), text[1:-1])
        of = {"ILIT": INT, "RLIT": REAL, "CLIT": CHAR, "BLIT": BOOL}.get(op, Type("STRING", len(characters) + 1, 1))
        value = str(int(text)) if of is INT else repr(float(text)) if of is REAL else text
        return Value(self.literals.setdefault((op, value), symbol(op, value, number("S", of.size))), of)


if __name__ == "__main__":
    print(Compiler(sys.stdin.read()).program())
