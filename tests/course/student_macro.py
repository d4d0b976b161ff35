"""A compiler from Macro to MIPS such as a student would write. It shares nothing with macrame, and follows the manual.

It makes one pass, and its code keeps a value in $t0 and the rest on the stack. Floats have single precision. A frame
holds the static link, the bounds of arrays, and the address of each variable, whose storage lies further down.
"""

from __future__ import annotations

import sys

from student_front import Parser, Token, refuse, scan

KEYWORDS = "array begin body else elsif end exit if loop procedure read record then type when write package private " \
           "in out is of"
PATTERNS = {"blank": r"[ \t\n]+", "comment": r"--.*", "name": r"[a-zA-Z][a-zA-Z0-9]*",
            "float": r"\d+\.\d+(?![a-zA-Z0-9])", "integer": r"\d+(?![a-zA-Z0-9])", "string": r'"(?:[^"\n]|"")*"',
            "symbol": r":=|<=|>=|/=|\.\.|[-+*/<>=:;,.()]"}
ARITHMETIC = {"+": "addu", "-": "subu", "*": "mul", "/": "div"}
FLOAT_ARITHMETIC = {"+": "add.s", "-": "sub.s", "*": "mul.s", "/": "div.s"}
COMPARISONS = {"<": "slt", "<=": "sle", ">": "sgt", ">=": "sge", "=": "seq", "/=": "sne"}
FLOAT_COMPARISONS = {"<": "c.lt.s $f0,$f2", "<=": "c.le.s $f0,$f2", ">": "c.lt.s $f2,$f0", ">=": "c.le.s $f2,$f0",
                     "=": "c.eq.s $f0,$f2", "/=": "c.eq.s $f0,$f2"}
PUSH = "subu $sp,$sp,4; sw $t0,0($sp);"
POP = "lw $t0,0($sp); addu $sp,$sp,4;"
# allocate gives $t0 bytes of the stack their first value, and copy moves $t0 bytes from $t2 to $t1.
LIBRARY = "allocate: li $t1,0; fill: subu $sp,$sp,4; sw $t1,0($sp); subu $t0,$t0,4; bgtz $t0,fill; move $t0,$sp;" \
          "jr $ra; copy: lw $t3,0($t2); sw $t3,0($t1); addu $t1,$t1,4; addu $t2,$t2,4; subu $t0,$t0,4;" \
          "bgtz $t0,copy; jr $ra;"

Slot = tuple[int, int]  # a frame's level, and an offset in it


class Type:
    def __init__(self, kind: str, element: Type | None = None, low: Slot = (0, 0), high: Slot = (0, 0)) -> None:
        self.kind, self.low, self.high = kind, low, high
        self.element = element or self  # of a private type, the full one
        self.fields: dict[str, Type] = {}
        self.is_open = False

    def seen(self) -> Type:
        return self.element.seen() if self.is_open else self

    def is_complete(self) -> bool:
        if self.kind in ("array", "private"):
            return self.element is not self and self.element.is_complete()
        return all(field.is_complete() for field in self.fields.values())


INTEGER, FLOAT, BOOLEAN = Type("integer"), Type("float"), Type("boolean")


class Symbol:
    def __init__(self, kind: str, of: Type = INTEGER, slot: Slot = (0, 0), label: str = "") -> None:
        self.kind, self.type, self.slot, self.label = kind, of, slot, label
        self.formals: list[tuple[Token, str, Type]] = []
        self.members: dict[str, Symbol] = {}
        self.awaited: Token | None = None  # a header or a private type that has still to be completed


class Value:
    def __init__(self, of: Type, code: str, is_address: bool = False, is_variable: bool = False) -> None:
        self.type, self.code, self.is_address, self.is_variable = of.seen(), code, is_address, is_variable

    def loaded(self) -> str:
        return self.code + ("lw $t0,0($t0);" if self.is_address else "")

    def as_float(self) -> str:
        return self.loaded() + ("mtc1 $t0,$f0; cvt.s.w $f0,$f0; mfc1 $t0,$f0;" if self.type is INTEGER else "")


def both(left: str, right: str) -> str:
    """Leaves the first in $t0, and the second in $t1."""
    return f"{left}{PUSH}{right} move $t1,$t0; {POP}"


class Compiler(Parser):
    def __init__(self, source: str) -> None:
        super().__init__(scan(source, PATTERNS, KEYWORDS))
        self.scopes = [{kind.kind: Symbol("type", kind) for kind in (INTEGER, FLOAT, BOOLEAN)}]
        self.scopes[0].update(true=Symbol("truth", label="1"), false=Symbol("truth", label="0"))
        self.scopes.append({})
        self.frames = [4]
        self.loops: list[tuple[str, str]] = []
        self.unallocated: list[Symbol] = []
        self.procedures, self.data, self.labels = "", "", 0

    def label(self) -> str:
        self.labels += 1
        return f"L{self.labels}"

    def slot(self) -> Slot:
        self.frames[-1] += 4
        return len(self.frames), -self.frames[-1]

    def frame(self, level: int) -> str:
        return "move $t0,$fp;" + "lw $t0,-4($t0);" * (len(self.frames) - level)

    def fetch(self, slot: Slot) -> str:
        return f"{self.frame(slot[0])} lw $t0,{slot[1]}($t0);"

    def size(self, of: Type) -> str:
        if of.kind == "array":
            count = both(self.fetch(of.high), self.fetch(of.low)) + "subu $t0,$t0,$t1; addu $t0,$t0,1;"
            return both(count, self.size(of.element)) + "mul $t0,$t0,$t1;"
        if of.kind == "record":
            return self.total(list(of.fields.values()))
        return self.size(of.element) if of.kind == "private" else "li $t0,4;"

    def total(self, fields: list[Type]) -> str:
        return both(self.total(fields[1:]), self.size(fields[0])) + "addu $t0,$t0,$t1;" if fields else "li $t0,0;"

    def copy(self, target: str, source: str, of: Type) -> str:
        return f"{self.size(of)}{PUSH}{both(target, source)} move $t2,$t1; move $t1,$t0; {POP} jal copy;"

    def allocate(self, variable: Symbol) -> str:
        return f"{self.size(variable.type)} jal allocate; sw $t0,{variable.slot[1]}($fp);"

    def declare(self, name: Token, symbol: Symbol) -> Symbol:
        if len(name.text) > 32:
            refuse(name, "the name is too long")
        if name.text in self.scopes[-1]:
            refuse(name, "the name is declared twice")
        self.scopes[-1][name.text] = symbol
        return symbol

    def close_scope(self) -> None:
        for symbol in self.scopes.pop().values():
            if symbol.awaited:
                refuse(symbol.awaited, "the declaration is never completed")

    def named(self) -> Symbol:
        name = self.expect("name").text
        found = [scope[name] for scope in self.scopes if name in scope]
        self.require(found, "the name is not declared")
        symbol = found[-1]
        while symbol.kind == "package" and self.accept("."):
            name = self.expect("name").text
            self.require(name in symbol.members, "the package shows no such name")
            symbol = symbol.members[name]
        return symbol

    def program(self) -> str:
        code = ""
        while not self.at("end of file"):
            code += self.package()
        text = f"main: move $fp,$sp; subu $sp,$sp,{self.frames[0]}; {code} li $v0,10; syscall; {self.procedures}"
        return f".data\n{self.data}.text\n.globl main\n" + (text + LIBRARY).replace(";", "\n")

    def package(self) -> str:
        self.expect("package")
        package = self.declare(self.expect("name"), Symbol("package"))
        self.expect("is")
        self.scopes.append(package.members)
        code = self.declarations()
        shown = dict(package.members)
        if self.accept("private"):
            code += self.declarations()
        if self.accept("body"):
            code += self.declarations()
            if self.accept("begin"):
                code += self.statements()
        self.close_scope()
        for symbol in shown.values():
            symbol.type.is_open &= symbol.label != "private"
        package.members = shown
        self.expect("end")
        self.expect(";")
        return code

    def declarations(self) -> str:
        code = ""
        while self.at("package", "procedure", "type", "name"):
            if self.at("package"):
                code += self.package()
                continue
            code += self.procedure() if self.at("procedure") else self.type() if self.at("type") else self.variables()
            self.expect(";")
            code += "".join(self.allocate(each) for each in self.unallocated if each.type.is_complete())
            self.unallocated = [each for each in self.unallocated if not each.type.is_complete()]
        return code

    def variables(self) -> str:
        names = self.names()
        of, code = self.type_form()
        self.unallocated += [self.declare(name, Symbol("variable", of, self.slot())) for name in names]
        return code

    def type(self) -> str:
        self.expect("type")
        name = self.expect("name")
        self.expect("is")
        if self.accept("private"):
            self.declare(name, Symbol("type", Type("private"), label="private")).awaited = name
            return ""
        of, code = self.type_form()
        earlier = self.scopes[-1].get(name.text)
        if earlier and earlier.kind == "type" and earlier.awaited:
            earlier.type.element, earlier.type.is_open, earlier.awaited = of, True, None
        else:
            self.declare(name, Symbol("type", of))
        return code

    def type_name(self) -> Type:
        symbol = self.named()
        self.require(symbol.kind == "type", "a type is needed")
        return symbol.type

    def type_form(self) -> tuple[Type, str]:
        if self.accept("array"):
            low, high = self.slot(), self.slot()
            self.expect("(")
            code = self.of_type(INTEGER, "a bound is an integer") + f"sw $t0,{low[1]}($fp);"
            self.expect("..")
            code += self.of_type(INTEGER, "a bound is an integer") + f"sw $t0,{high[1]}($fp);"
            self.expect(")")
            self.expect("of")
            element, more = self.type_form()
            return Type("array", element, low, high), code + more
        if not self.accept("record"):
            return self.type_name(), ""
        record, code = Type("record"), ""
        while not record.fields or not self.at("end"):
            names = self.names()
            of, more = self.type_form()
            code += more
            for name in names:
                self.require(name.text not in record.fields, "the field is declared twice")
                record.fields[name.text] = of
            self.expect(";")
        self.expect("end")
        self.expect("record")
        return record, code

    def formals(self) -> list[tuple[Token, str, Type]]:
        formals: list[tuple[Token, str, Type]] = []
        while self.accept(";" if formals else "("):
            names = self.names()
            mode = " ".join(word for word in ("in", "out") if self.accept(word)) or "in"
            of = self.type_name()
            formals += [(name, mode, of) for name in names]
            if self.accept(")"):
                break
        return formals

    def procedure(self) -> str:
        self.expect("procedure")
        name, formals = self.expect("name"), self.formals()
        symbol = self.scopes[-1].get(name.text)
        if symbol and symbol.kind == "procedure" and symbol.awaited and self.at("is"):
            old, new = ([(n.text, mode, of.seen()) for n, mode, of in each] for each in (symbol.formals, formals))
            self.require(old == new, "the formals differ from those of the header")
        else:
            symbol = self.declare(name, Symbol("procedure", slot=(len(self.frames), 0), label=self.label()))
        symbol.formals, symbol.awaited = formals, None if self.at("is") else name
        if self.accept("is"):
            self.procedure_body(symbol)
        return ""

    def procedure_body(self, procedure: Symbol) -> None:
        """The caller pushes the address of each actual, and has the static link in $v1."""
        self.scopes.append({})
        self.frames.append(4)
        entry = leave = ""
        for index, (name, mode, of) in enumerate(procedure.formals):
            formal = self.declare(name, Symbol("constant" if mode == "in" else "variable", of, self.slot()))
            actual, own = f"lw $t0,{4 + 4 * (len(procedure.formals) - index)}($fp);", self.fetch(formal.slot)
            entry += self.allocate(formal) + (self.copy(own, actual, of) if mode != "out" else "")
            leave += self.copy(actual, own, of) if mode != "in" else ""
        code = self.declarations()
        self.expect("begin")
        code += self.statements()
        self.expect("end")
        self.close_scope()
        self.procedures += f"{procedure.label}: sw $ra,-4($sp); sw $fp,-8($sp); subu $fp,$sp,8; sw $v1,-4($fp);" \
                           f"subu $sp,$fp,{self.frames.pop()}; {entry}{code}{leave}" \
                           "addu $sp,$fp,8; lw $ra,4($fp); lw $fp,0($fp); jr $ra;"

    def statements(self) -> str:
        code = self.statement()
        while not self.at("end", "else", "elsif"):
            code += self.statement()
        return code

    def statement(self) -> str:
        token = self.tokens[self.position]
        if self.accept("if"):
            code = self.conditional(self.label())
        elif self.at("loop") or self.tokens[self.position + 1].kind == ":":
            code = self.loop()
        elif self.accept("exit"):
            code = self.exit()
        elif token.text in ("read", "readln", "write", "writeln"):
            code = self.transfer(self.take().text)
        elif (symbol := self.named()).kind == "procedure":
            code = self.call(symbol)
        else:
            code = self.assignment(self.variable(symbol))
        self.expect(";")
        return code

    def conditional(self, end: str) -> str:
        other = self.label()
        code = self.of_type(BOOLEAN, "a condition is a Boolean") + f"beqz $t0,{other};"
        self.expect("then")
        code += f"{self.statements()} j {end}; {other}:;"
        if self.accept("elsif"):
            return code + self.conditional(end)
        if self.accept("else"):
            code += self.statements()
        self.expect("end")
        self.expect("if")
        return f"{code}{end}:;"

    def loop(self) -> str:
        start, end = self.label(), self.label()
        self.loops.append(("" if self.at("loop") else self.names()[0].text, end))
        self.expect("loop")
        code = f"{start}:; {self.statements()} j {start}; {end}:;"
        self.loops.pop()
        self.expect("end")
        self.expect("loop")
        return code

    def exit(self) -> str:
        name = self.take().text if self.at("name") else None
        ends = [end for label, end in self.loops if name in (None, label)]
        self.require(ends, "there is no such loop")
        if self.accept("when"):
            return self.of_type(BOOLEAN, "a condition is a Boolean") + f"bnez $t0,{ends[-1]};"
        return f"j {ends[-1]};"

    def transfer(self, word: str) -> str:
        items: list[str] = []
        while self.accept("," if items else "("):
            items.append(self.read() if word.startswith("read") else self.write())
        if items:
            self.expect(")")
        return "".join(items) + ("li $a0,10; li $v0,11; syscall;" if word == "writeln" else "")

    def read(self) -> str:
        target = self.expression()
        self.require(target.is_variable, "only a variable can be read")
        self.require(target.type in (INTEGER, FLOAT), "only a number can be read")
        fetch = "li $v0,5; syscall; sw $v0,0($t0);" if target.type is INTEGER else "li $v0,6; syscall; s.s $f0,0($t0);"
        return target.code + fetch

    def write(self) -> str:
        if self.at("string"):
            text, label = self.take().text[1:-1].replace('""', '"'), self.label()
            self.data += f"{label}: .byte {', '.join(map(str, [*text.encode(), 0]))}\n"
            return f"la $a0,{label}; li $v0,4; syscall;"
        value = self.expression()
        self.require(value.type in (INTEGER, FLOAT, BOOLEAN), "only a scalar can be written")
        return value.loaded() + ("mtc1 $t0,$f12; li $v0,2;" if value.type is FLOAT else "move $a0,$t0; li $v0,1;") + \
            "syscall;"

    def address_of(self, value: Value) -> str:
        offset = self.slot()[1]
        return value.code if value.is_address else f"{value.code} sw $t0,{offset}($fp); addu $t0,$fp,{offset};"

    def call(self, procedure: Symbol) -> str:
        actuals: list[Value] = []
        while self.accept("," if actuals else "("):
            actuals.append(self.expression())
        if actuals:
            self.expect(")")
        self.require(len(actuals) == len(procedure.formals), "the number of actuals is wrong")
        code = ""
        for actual, (_, mode, of) in zip(actuals, procedure.formals):
            self.require(mode == "in" or actual.is_variable, "the actual is no variable")
            self.require(actual.type is of.seen(), "the actual has the wrong type")
            code += self.address_of(actual) + PUSH
        link = self.frame(procedure.slot[0])
        return f"{code}{link} move $v1,$t0; jal {procedure.label}; addu $sp,$sp,{4 * len(actuals)};"

    def assignment(self, target: Value) -> str:
        self.expect(":=")
        self.require(target.is_variable, "only a variable can be assigned")
        value = self.expression()
        self.require(value.type is target.type, "the types differ")
        return self.copy(target.code, self.address_of(value), target.type)

    def variable(self, symbol: Symbol) -> Value:
        self.require(symbol.kind in ("variable", "constant"), "a variable is needed")
        value = Value(symbol.type, self.fetch(symbol.slot), True, symbol.kind == "variable")
        while self.at("(", "."):
            if self.accept("."):
                value = self.field(value)
                continue
            while self.take().kind != ")":
                value = self.element(value)
                self.require(self.at(",", ")"), "expected )")
        return value

    def field(self, record: Value) -> Value:
        name, fields = self.expect("name").text, record.type.fields
        self.require(name in fields, "there is no such field")
        offset = self.total(list(fields.values())[:list(fields).index(name)])
        return Value(fields[name], both(record.code, offset) + "addu $t0,$t0,$t1;", True, record.is_variable)

    def element(self, array: Value) -> Value:
        self.require(array.type.kind == "array", "only an array has subscripts")
        index = both(self.of_type(INTEGER, "a subscript is an integer"), self.fetch(array.type.low))
        offset = both(index + "subu $t0,$t0,$t1;", self.size(array.type.element)) + "mul $t0,$t0,$t1;"
        return Value(array.type.element, both(array.code, offset) + "addu $t0,$t0,$t1;", True, array.is_variable)

    def of_type(self, wanted: Type, message: str) -> str:
        value = self.expression()
        self.require(value.type is wanted, message)
        return value.loaded()

    def expression(self) -> Value:
        left = self.sum()
        if self.at(*COMPARISONS):
            left = self.compare(left, self.take().kind, self.sum())
        return left

    def compare(self, left: Value, operator: str, right: Value) -> Value:
        self.require(left.type is right.type and left.type in (INTEGER, FLOAT, BOOLEAN), "these cannot be compared")
        code, done = both(left.loaded(), right.loaded()), self.label()
        if left.type is not FLOAT:
            return Value(BOOLEAN, f"{code} {COMPARISONS[operator]} $t0,$t0,$t1;")
        return Value(BOOLEAN, f"{code} mtc1 $t0,$f0; mtc1 $t1,$f2; {FLOAT_COMPARISONS[operator]}; li $t0,1;"
                              f"{'bc1f' if operator == '/=' else 'bc1t'} {done}; li $t0,0; {done}:;")

    def combine(self, left: Value, operator: str, right: Value) -> Value:
        self.require({left.type, right.type} <= {INTEGER, FLOAT}, "arithmetic takes numbers")
        if FLOAT not in (left.type, right.type):
            return Value(INTEGER, f"{both(left.loaded(), right.loaded())} {ARITHMETIC[operator]} $t0,$t0,$t1;")
        return Value(FLOAT, f"{both(left.as_float(), right.as_float())} mtc1 $t0,$f0; mtc1 $t1,$f2;"
                            f"{FLOAT_ARITHMETIC[operator]} $f0,$f0,$f2; mfc1 $t0,$f0;")

    def sum(self) -> Value:
        value = self.product()
        while self.at("+", "-"):
            value = self.combine(value, self.take().kind, self.product())
        return value

    def product(self) -> Value:
        value = self.factor()
        while self.at("*", "/"):
            value = self.combine(value, self.take().kind, self.factor())
        return value

    def factor(self) -> Value:
        """A sign may as well bind tighter than * and /: the value is the same."""
        if self.at("+", "-"):
            return self.combine(Value(INTEGER, f"li $t0,{self.take().kind.strip('+')}1;"), "*", self.factor())
        if self.at("integer"):
            return Value(INTEGER, f"li $t0,{int(self.take().text)};")
        if self.at("float"):
            return Value(FLOAT, f"li.s $f0,{float(self.take().text):.12f}; mfc1 $t0,$f0;")
        if self.accept("("):
            value = self.expression()
            self.expect(")")
            return Value(value.type, value.code, value.is_address)
        symbol = self.named()
        return Value(BOOLEAN, f"li $t0,{symbol.label};") if symbol.kind == "truth" else self.variable(symbol)


if __name__ == "__main__":
    sys.stdout.write(Compiler(sys.stdin.read()).program())
