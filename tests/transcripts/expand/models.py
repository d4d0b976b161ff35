"""GPM and MG as plain recursive interpreters, and a comparison of macrame with them on random texts.

Usage: models.py gpm|mg COUNT. The two must yield the same text, and fail at the same place.
"""

import operator
import random
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

SPACE = " \t\r\n\f\v"
MAX_STEPS = 400


class Fault(Exception):
    """An error in the text, at an offset if the model knows it."""

    def __init__(self, offset: int | None) -> None:
        self.offset = offset


class TooLong(Exception):
    """The text may never end, so it is not compared."""


def integer(text: str) -> int | None:
    return int(text) if re.fullmatch(r"[+-]?[0-9]+", text.strip(SPACE)) else None


def compute(sign: str, operands: list[str], at: int | None) -> str:
    left, right = map(integer, operands[:2])
    if left is None or right is None or max(abs(left), abs(right)) >= 2**63 or (right == 0 and sign == "/"):
        raise Fault(at)
    if sign == "/":
        return str(abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1))
    result = {"+": left + right, "-": left - right, "*": left * right}[sign]
    if abs(result) >= 2**63:
        raise Fault(at)
    return str(result)


@dataclass
class Model:
    output: list[str] = field(default_factory=list)
    steps: int = 0

    def step(self) -> None:
        self.steps += 1
        if self.steps > MAX_STEPS:
            raise TooLong


# Each character of a GPM text carries the offset where it was typed, if it can start an error.
Typed = list[tuple[str, int | None]]
Scope = dict[str, Typed]


def plain(text: Typed) -> str:
    return "".join(character for character, _ in text)


@dataclass
class Collector:
    """A call whose arguments are being read."""

    at: int | None
    arguments: list[Typed] = field(default_factory=lambda: [[]])
    scope: Scope = field(default_factory=dict)


@dataclass
class Gpm(Model):
    strachey: bool = False
    collectors: list[Collector] = field(default_factory=list)
    scopes: list[Scope] = field(default_factory=lambda: [{}])

    def put(self, text: Typed) -> None:
        if self.collectors:
            self.collectors[-1].arguments[-1] += text
        else:
            self.output.append(plain(text))

    def quote(self, text: Typed, start: int) -> int:
        depth = 0
        for end in range(start, len(text)):
            depth += {"<": 1, ">": -1}.get(text[end][0], 0)
            if depth == 0:
                self.put(text[start + 1 : end])
                return end + 1
        self.put(text[start + 1 :])
        raise Fault(text[start][1])

    def read(self, text: Typed, parameters: list[Typed] | None) -> None:
        spelling, outside, position = plain(text), len(self.collectors), 0
        while position < len(text):
            character, at = text[position]
            in_call = len(self.collectors) > outside
            rest = spelling[position + 1 :].lstrip(SPACE)
            position += 1
            if character == "<":
                position = self.quote(text, position - 1)
            elif character == "$":
                self.collectors.append(Collector(at))
                self.scopes.append(self.collectors[-1].scope)
                position = position if self.strachey else len(text) - len(rest)
            elif character == "," and (in_call or (self.strachey and self.collectors)):
                self.collectors[-1].arguments.append([])
                position = position if self.strachey else len(text) - len(rest)
            elif character == ";" and in_call:
                self.apply(self.collectors.pop())
            elif character == "&" and (in_call or parameters):
                digit = spelling[position : position + 1]
                if not parameters or not digit.isdigit() or int(digit) >= len(parameters):
                    raise Fault(at)
                self.put(parameters[int(digit)])
                position += 1
            elif self.strachey or not (in_call and character in SPACE and rest[:1] in (",", ";")):
                self.put([(character, at)])
        if len(self.collectors) > outside:
            raise Fault(self.collectors[-1].at)

    def scope_of(self, name: str) -> Scope | None:
        return next((scope for scope in reversed(self.scopes) if name in scope), None)

    def apply(self, call: Collector) -> None:
        self.step()
        name, *texts = map(plain, call.arguments)
        if scope := self.scope_of(name):
            self.read(scope[name], call.arguments)
        elif name == "DEF" and len(texts) >= 2:
            owners = [self.scopes[0], *(each.scope for each in self.collectors)] if self.strachey else self.scopes[:-1]
            for newer in self.scopes[[id(each) for each in self.scopes].index(id(owners[-1])) :]:
                newer.pop(texts[0], None)  # it ends first, so it is never seen again
            owners[-1][texts[0]] = call.arguments[2]
        elif name == "VAL" and texts and (scope := self.scope_of(texts[0])):
            self.put(scope[texts[0]])
        elif name == "UPDATE" and len(texts) >= 2 and (scope := self.scope_of(texts[0])):
            scope[texts[0]] = call.arguments[2]
        elif name in ("+", "-", "*", "/") and len(texts) >= 2:
            self.put([(digit, None) for digit in compute(name, texts, call.at)])
        elif name in ("VAL", "UPDATE") and texts and texts[0] in ("DEF", "VAL", "UPDATE", "+", "-", "*", "/"):
            raise TooLong  # the model has no definitions for these
        else:
            raise Fault(call.at)
        self.scopes.pop()

    def run(self, source: str) -> None:
        uncommented = re.sub(r"#[^\r\n]*\s*", lambda comment: "#" * len(comment[0]), source)
        self.read([(character, at) for at, character in enumerate(uncommented) if character != "#"], None)


Part = tuple[int, int]
MG_TOKEN = re.compile(r"\\[$@&\[\],]|[$@]\w+[ \t]*(?=\[)|\$[-+*/][ \t]*(?=\[)|\$\w+|&\d|<>|<=|>=|\w+|.",
                      re.ASCII | re.DOTALL)
RELATIONS: dict[str, Callable[[int, int], bool]] = {
    "=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


@dataclass(frozen=True)
class Supplier:
    name: str
    parameters: list[Part]
    outer: "Supplier | None"


@dataclass
class Mg(Model):
    is_global: bool = False
    source: str = ""
    scopes: list[dict[str, Part]] = field(default_factory=lambda: [{}])

    def outside_brackets(self, start: int, end: int) -> Iterator[re.Match[str]]:
        """The tokens that are in no brackets, with any `]` that closes none."""
        depth = 0
        for token in MG_TOKEN.finditer(self.source, start, end):
            if depth == 0 and token[0] != "[":
                yield token
            depth = max(0, depth + {"[": 1, "]": -1}.get(token[0], 0))

    def uncover(self, start: int, end: int) -> Part:
        if self.source[start:end].startswith("["):
            closing = next((token for token in self.outside_brackets(start + 1, end) if token[0] == "]"), None)
            if closing and closing.end() == end:
                return start + 1, end - 1
        return start, end

    def split(self, head: re.Match[str], end: int) -> list[Part]:
        parts, start = [], head.end() + 1
        for token in self.outside_brackets(start, end):
            if token[0] in (",", "]"):
                parts.append((start, token.start()))
                start = token.end()
            if token[0] == "]":
                return parts
        raise Fault(head.start())

    def level(self, part: Part, supplier: Supplier | None, receiver: list[str]) -> str:
        self.step()
        self.scopes.append({})
        self.read(*part, supplier, receiver)
        self.scopes.pop()
        return "".join(receiver)

    def conditional(self, at: int, end: int, supplier: Supplier | None, receiver: list[str]) -> int:
        parts: list[Part] = []
        start, inner, relation = at + len("$if"), 0, ""
        for token in self.outside_brackets(start, end):
            word = "" if token[0].isalpha() and self.source[token.start() - 1].isalnum() else token[0].strip()
            if word == "]" and self.source.count("[", 0, at) > self.source.count("]", 0, at):
                raise TooLong  # whether it ends the conditional hangs on where that stands
            if inner or word == "$if":
                inner += {"$if": 1, "fi": -1}.get(word, 0)
            elif word == "fi" and len(parts) < 2 or word == "then" and not parts:
                break
            elif word == "fi" or (word in RELATIONS and not parts) or (word, len(parts)) in (("then", 1), ("else", 2)):
                text = self.source[start : token.start()]
                first = token.start() - len(text.lstrip(SPACE))
                parts.append(self.uncover(first, first + len(text.strip(SPACE))))
                start, relation = token.end(), relation or word
                if word == "fi":
                    self.choose(parts, relation, supplier, receiver)
                    return start
        raise Fault(at)

    def choose(self, parts: list[Part], relation: str, supplier: Supplier | None, receiver: list[str]) -> None:
        left, right = (self.level(part, supplier, []) for part in parts[:2])
        first, second = integer(left), integer(right)
        if first is None or second is None:
            first, second = left > right, left < right
        for branch in parts[2:3] if RELATIONS[relation](first, second) else parts[3:]:
            self.read(*branch, supplier, receiver)

    def call(self, head: re.Match[str], parts: list[Part], supplier: Supplier | None, receiver: list[str]) -> None:
        name, parts = head[0][1:].strip(), [self.uncover(*part) for part in parts]
        body = next((scope[name] for scope in reversed(self.scopes) if name in scope), None)
        if body:
            self.level(body, Supplier(name, parts, supplier), receiver)
        elif name in "+-*/" and len(parts) >= 2:
            receiver.append(compute(name, [self.level(part, supplier, []) for part in parts[:2]], head.start()))
        else:
            raise Fault(head.start())

    def substitute(self, token: re.Match[str], supplier: Supplier | None, receiver: list[str]) -> None:
        number = int(token[0][1])
        if not supplier or number > len(supplier.parameters):
            raise Fault(token.start())
        if number:
            self.level(supplier.parameters[number - 1], supplier.outer, receiver)
        else:
            receiver.append(supplier.name)

    def read(self, position: int, end: int, supplier: Supplier | None, receiver: list[str]) -> None:
        while token := MG_TOKEN.match(self.source, position, end):
            word, position = token[0].strip(), token.end()
            mark = word[0] if len(word) > 1 else ""
            if word == "$if":
                position = self.conditional(token.start(), end, supplier, receiver)
            elif mark in ("$", "@"):
                parts = self.split(token, end) if self.source[position:end].startswith("[") else []
                position = parts[-1][1] + 1 if parts else position
                if mark == "$":
                    self.call(token, parts, supplier, receiver)
                else:
                    self.scopes[0 if self.is_global else -1][word[1:]] = (parts[0][0], parts[-1][1])
            elif mark == "&":
                self.substitute(token, supplier, receiver)
            else:
                receiver.append(token[0][mark == "\\" :])

    def run(self, source: str) -> None:
        self.source = source
        self.read(0, len(source), None, self.output)


# In a form, T stands for any text, N for a name, and I for something that is most often an integer.
GRAMMARS = {
    "gpm": {
        "S": ["$DEF,a,<&1&2>;$DEF,b,<B>;$DEF,c,<BB>;TTT"],
        "B": ["T", "&1", "&2T", "T&0", "$N,&1,B;", "$DEF,N,<B>;B", "$DEF,&1,<T>;$&1,T,T;", "$DEF,N,&2;", "B,B"],
        "T": ["x", " y ", "\n", "I", "TT", "<T>", "$N,T,T;", "$ N , T,T ;", "$DEF,N,<B>;", "$VAL,N;", "$UPDATE,N,T;",
              "T # note\n T", "$N,T,T,$DEF,N,<B>;;"],
        "I": ["1", "20", "-3", " 0", "$+,I,I;", "$*,I,I;", "$/,I,7;", "$-,I,I;"],
        "N": ["a", "b", "c"],
    },
    "mg": {
        "S": ["@a[&1&2]@b[B]@c[BB]TTT"],
        "B": ["T", "&1", "&2T", "T&0", "$N[&1,B]", "$N[&2,&1]", "@N[B]B", "$if &1 R T then B else B fi", "$+[&1,I]"],
        "T": ["x", " y ", "\n", "I", "TT", "[T]", "[T,T]", "$N[T,T]", "$N [I,[T]]", "@N[B]", "\\,", "\\[", "\\$",
              "$if I R I then T fi ", "$if T R [T] then [T] else T fi ", "\\y", "$ ", "[ then ]"],
        "I": ["1", "20", "-3", " 0", "$+[I,I]", "$*[I,I]", "$/[I,7]", "$-[I,I]"],
        "N": ["a", "b", "c"],
        "R": list(RELATIONS),
    },
}


def generate(grammar: dict[str, list[str]], symbol: str, depth: int, chance: random.Random) -> str:
    form = chance.choice(grammar[symbol] if depth or symbol in "NR" else grammar[symbol][:3])
    return re.sub(r"DEF|VAL|UPDATE|[A-Z]", lambda found: generate(grammar, found[0], max(0, depth - 1), chance)
                  if found[0] in grammar else found[0], form)


def random_text(engine: str, chance: random.Random) -> str:
    """A well-formed text, from which one character may be missing."""
    text = generate(GRAMMARS[engine], "S", chance.randint(2, 5), chance)
    gap = chance.randrange(3 * len(text))
    return text[:gap] + text[gap + 1 :]


def compare(engine: str, text: str, variant: bool) -> bool:
    """False if the text could not be compared."""
    model: Gpm | Mg = Gpm(strachey=variant) if engine == "gpm" else Mg(is_global=variant)
    options = (["--comment=#", "--chars=$,;<>&", f"--dialect={'strachey' if variant else 'lecture'}"]
               if engine == "gpm" else [f"--library={'global' if variant else 'hierarchical'}"])
    place = ""
    try:
        model.run(text)
    except (TooLong, RecursionError):
        return False
    except Fault as fault:
        lines = text[: fault.offset].split("\n")
        place = f"<stdin>:{len(lines)}:{len(lines[-1]) + 1}: error:"
    done = subprocess.run(["macrame", "expand", "--engine", engine, *options], input=text, text=True,
                          capture_output=True, check=False)
    expected = "".join(model.output)
    if (done.stdout, done.returncode) != (expected, int(bool(place))) or not done.stderr.startswith(place):
        raise SystemExit(f"{options} {text!r}\nexpected {expected!r} {place}\nbut got  {done.stdout!r} {done.stderr}")
    return True


def main() -> None:
    engine, count = sys.argv[1], int(sys.argv[2])
    chance, compared = random.Random(1), 0
    while compared < count:
        compared += compare(engine, random_text(engine, chance), variant=chance.random() < 0.5)
    print(compared, "texts agree")


if __name__ == "__main__":
    main()
