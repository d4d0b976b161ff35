#!/usr/bin/env python3
"""Checks each line of standard input as a program, and shows its messages.

Usage: try.py LANGUAGE FRAME [OPTION...]. A line takes the place of `...` in the frame, and `¶` in it is a line end.
If the messages have fixes, they are applied, and the result is shown and compiled.
"""

import json
import subprocess
import sys
from typing import Any


def check(text: str, options: list[str]) -> list[dict[str, Any]]:
    command = ["macrame", "check", "--diagnostics", "json", *options, "-"]
    result = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    assert result.returncode in (0, 1), result
    return [json.loads(line) for line in result.stderr.split("\n") if line]


def apply(text: str, edits: list[dict[str, Any]]) -> str:
    lines = text.split("\n")

    def offset(line: int, column: int) -> int:
        return sum(len(before) + 1 for before in lines[:line - 1]) + column - 1

    for edit in reversed(sorted(edits, key=lambda edit: (edit["line"], edit["column"]))):
        start, end = offset(edit["line"], edit["column"]), offset(edit["end_line"], edit["end_column"])
        text = text[:start] + edit["text"] + text[end:]
    return text


def main() -> None:
    language, frame, *options = sys.argv[1:]
    options += ["--lang", language]
    head, tail = frame.split("...")
    for line in sys.stdin.buffer.read().decode().rstrip("\n").split("\n"):
        text = head + line.replace("¶", "\n") + tail
        messages = check(text, options)
        print(line)
        for message in messages:
            notes = "".join(f" [{note['message']}]" for note in message["notes"])
            print(f"    {message['severity']}: {message['message']}{notes}")
        if edits := [edit for message in messages for edit in message["fix"]]:
            fixed = apply(text, edits)
            errors = [message["message"] for message in check(fixed, [*options, "-w"])]
            print("    fixed:", fixed.removeprefix(head).removesuffix(tail).replace("\n", "¶"))
            for error in errors:
                print("    BUT THEN:", error)


if __name__ == "__main__":
    main()
