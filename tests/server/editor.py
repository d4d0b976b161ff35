#!/usr/bin/env python3
"""Plays an editor: editor.py [ENCODING] <SCRIPT. Each line of the script is a command, and is echoed with its result.

    open FILE [LANGUAGE [TEXT]]    close FILE    show FILE    outline FILE
    type FILE OLD NEW              replaces the first OLD
    fix FILE AT                    applies the first code action
    rename FILE AT NAME            applies the edits
    METHOD FILE AT [PATTERN]       definition, declaration, references, documentHighlight, prepareRename, hover,
                                   signatureHelp, completion (of the labels that match; by default, all but keywords)

After `quietly`, a command does not show the diagnostics that it brings.
AT is a piece of the text, with ^ at the cursor. A range is shown as its line, with the range in «».
"""

import re
import shlex
import sys

from client import ABILITIES, Client, Json, Refusal, name_of, uri_of

KEYWORD = 14


def show_range(client: Client, name: str, span: Json) -> str:
    text, start, end = client.text_of(name), client.offset(name, span["start"]), client.offset(name, span["end"])
    before, after = re.split("[\r\n]", text[:start])[-1], re.split("[\r\n]", text[end:])[0]
    shown = re.sub(r"/.*/control-\d+", "control", name)
    return f"{shown}:{span['start']['line'] + 1}: {before.lstrip()}«{text[start:end]}»{after}".rstrip()


def show_location(client: Client, location: Json) -> str:
    return show_range(client, name_of(location["uri"]), location["range"])


def show_published(client: Client) -> list[str]:
    lines = []
    for name, diagnostics in {name_of(each["uri"]): each["diagnostics"] for each in client.take_published()}.items():
        lines += [] if diagnostics else [f"{name}: no messages"]
        for each in diagnostics:
            lines.append(show_range(client, name, each["range"]))
            severity = ["error", "warning", "note"][each["severity"] - 1]
            lines.append(f"  {severity}: {each['message']}".replace("\n", "\n    "))
            lines += [f"  {show_location(client, note['location'])}: {note['message']}"
                      for note in each.get("relatedInformation", [])]
    return lines


def show_outline(symbols: Json, indent: str = "") -> list[str]:
    lines = []
    for each in symbols:
        points = [(span[edge]["line"], span[edge]["character"]) for span, edge in (
            (each["range"], "start"), (each["selectionRange"], "start"), (each["selectionRange"], "end"),
            (each["range"], "end"))]
        assert points == sorted(points), "a name must lie in its declaration"
        lines.append(f"{indent}{each['name']} {points[0][0] + 1}-{points[3][0] + 1}: {each['detail']}")
        lines += show_outline(each["children"], indent + "  ")
    return lines


def show_signature(reply: Json) -> str:
    label, parameters = reply["signatures"][0]["label"], reply["signatures"][0]["parameters"]
    if reply["activeParameter"] >= len(parameters):
        return str(label)
    start, end = parameters[reply["activeParameter"]]["label"]
    return f"{label[:start]}«{label[start:end]}»{label[end:]}"


def ask(client: Client, method: str, name: str, at: str, extra: str = "") -> list[str]:
    offset = client.texts[name].index(at.replace("^", "")) + at.index("^")
    if method == "fix":
        cursor = client.position(name, offset)
        actions = client.ask("codeAction", name, offset, range={"start": cursor, "end": cursor},
                             context={"diagnostics": []})
        for action in actions[:1]:
            client.apply(action["edit"])
        return [action["title"] for action in actions]
    if method == "rename":
        client.apply(edit := client.ask(method, name, offset, newName=extra))
        return [f"{name_of(uri)}: {len(edits)} edits" for uri, edits in edit["changes"].items()]
    reply = client.ask(method, name, offset)
    if not reply:
        return []
    if method == "hover":
        return [line for line in reply["contents"]["value"].splitlines() if line]
    if method == "completion":
        return [" ".join(item["label"] for item in reply["items"]
                         if (re.match(extra, item["label"]) if extra else item["kind"] != KEYWORD)) or "nothing"]
    if method == "signatureHelp":
        return [show_signature(reply)]
    if method == "prepareRename":
        return [show_range(client, name, reply)]
    return [show_location(client, {"uri": uri_of(name), **location}) for location in reply]


def perform(client: Client, command: str, name: str, *words: str) -> list[str]:
    if command == "open":
        client.open(name, words[1] if words[1:] else client.text_of(name), words[0] if words else "")
    elif command == "close":
        client.close(name)
    elif command == "type":
        start = client.texts[name].index(words[0])
        client.change(name, start, start + len(words[0]), words[1])
    elif command == "show":
        return client.texts[name].splitlines()
    elif command == "outline":
        return show_outline(client.ask("documentSymbol", name, 0))
    else:
        return ask(client, command, name, *words) or ["nothing"]
    return []


def main() -> None:
    client = Client(abilities={**ABILITIES, "general": {"positionEncodings": sys.argv[1:]}})
    for line in sys.stdin:
        print(line, end="")
        words = [word.replace("\\n", "\n").replace("\\r", "\r") for word in shlex.split(line.removeprefix("quietly "))]
        try:
            lines = perform(client, *words)
        except Refusal as refusal:
            lines = [str(refusal)]
        messages = show_published(client)
        for each in lines + ([] if line.startswith("quietly ") else messages):
            print("    " + each.replace("\n", "\n    "))
    client.stop()


if __name__ == "__main__":
    main()
