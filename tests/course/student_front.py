"""What the two student compilers share: tokens, scopes, and stopping at the first error."""

from __future__ import annotations

import re
import sys

NEVER = False  # as typing.TYPE_CHECKING, without the time that importing it takes
if NEVER:
    from typing import NoReturn


class Token:
    def __init__(self, kind: str, text: str, line: int, column: int) -> None:
        self.kind, self.text, self.line, self.column = kind, text, line, column


def refuse(token: Token, message: str) -> NoReturn:
    print(f"Error at line {token.line}, position {token.column}: {message}", file=sys.stderr)
    sys.exit(1)


def scan(source: str, patterns: dict[str, str], keywords: str) -> list[Token]:
    """A keyword or a symbol is its own kind."""
    tokens, line, line_start = [], 1, 0
    pattern = "|".join(f"(?P<{kind}>{text})" for kind, text in patterns.items()) + "|(?P<stray>.)"
    for match in re.finditer(pattern, source):
        kind, text = str(match.lastgroup), match.group()
        token = Token(kind, text, line, match.start() - line_start + 1)
        if kind == "stray":
            refuse(token, f"no token starts with {text}")
        if kind == "name":
            token.text = text.lower()
        if kind == "symbol" or (kind == "name" and token.text in keywords.split()):
            token.kind = token.text
        if kind not in ("blank", "comment"):
            tokens.append(token)
        line += text.count("\n")
        if "\n" in text:
            line_start = match.start() + text.rindex("\n") + 1
    return tokens + [Token("end of file", "", line, 1)] * 2


class Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens, self.position = tokens, 0

    def at(self, *kinds: str) -> bool:
        return self.tokens[self.position].kind in kinds

    def take(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def accept(self, kind: str) -> bool:
        return self.at(kind) and bool(self.take())

    def expect(self, kind: str) -> Token:
        if not self.at(kind):
            refuse(self.tokens[self.position], f"expected {kind}")
        return self.take()

    def require(self, condition: object, message: str) -> None:
        if not condition:
            self.fail(message)

    def fail(self, message: str) -> NoReturn:
        refuse(self.tokens[self.position - 1], message)

    def names(self) -> list[Token]:
        names = [self.expect("name")]
        while self.accept(","):
            names.append(self.expect("name"))
        self.expect(":")
        return names
