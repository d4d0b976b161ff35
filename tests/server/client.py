"""A client of `macrame lsp`, for the tests and the benchmark. It keeps the open texts as an editor would."""

import json
import re
import subprocess
from pathlib import Path
from typing import Any
from urllib.parse import unquote

Json = Any
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
LINE_END = re.compile(r"\r\n|\r|\n")
ABILITIES = {"textDocument": {
    "publishDiagnostics": {"relatedInformation": True},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
    "hover": {"contentFormat": ["plaintext"]},
    "rename": {"prepareSupport": True},
    "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": True}}}}}


class Refusal(Exception):
    """The server's error reply."""


def uri_of(name: str) -> str:
    return name if name.startswith("untitled:") else Path(name).absolute().as_uri()


def name_of(uri: str) -> str:
    return unquote(uri).removeprefix("file://").removeprefix(f"{Path.cwd()}/")


class Client:
    def __init__(self, program: str = "macrame", abilities: Json = None) -> None:
        self.process = subprocess.Popen([program, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.texts: dict[str, str] = {}
        self.published: list[Json] = []
        self.count = 0
        reply = self.request("initialize", {"capabilities": ABILITIES if abilities is None else abilities})
        self.encoding: str = reply["capabilities"]["positionEncoding"]
        self.notify("initialized", {})

    def send(self, message: Json) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> Json:
        assert self.process.stdout
        length = int(self.process.stdout.readline().removeprefix(b"Content-Length: "))
        assert self.process.stdout.readline() == b"\r\n"
        return json.loads(self.process.stdout.read(length))

    def notify(self, method: str, params: Json) -> None:
        self.send({"method": method, "params": params})

    def request(self, method: str, params: Json) -> Json:
        self.count += 1
        self.send({"id": self.count, "method": method, "params": params})
        while (reply := self.receive()).get("id") != self.count:
            if reply.get("method") == "textDocument/publishDiagnostics":
                self.published.append(reply["params"])
        if "error" in reply:
            raise Refusal(reply["error"]["message"])
        return reply["result"]

    def take_published(self) -> list[Json]:
        """All the diagnostics that have been sent since the last call."""
        try:
            self.request("$/barrier", None)
        except Refusal:
            pass
        published, self.published = self.published, []
        return published

    def text_of(self, name: str) -> str:
        return self.texts[name] if name in self.texts else Path(name).read_bytes().decode()

    def position(self, name: str, offset: int) -> Json:
        lines = LINE_END.split(self.text_of(name)[:offset])
        codec, width = CODECS[self.encoding]
        return {"line": len(lines) - 1, "character": len(lines[-1].encode(codec)) // width}

    def offset(self, name: str, position: Json) -> int:
        text = self.text_of(name)
        start: int = [0, *(end.end() for end in LINE_END.finditer(text))][position["line"]]
        codec, width = CODECS[self.encoding]
        before = LINE_END.split(text[start:], maxsplit=1)[0].encode(codec)
        assert position["character"] * width <= len(before), f"{position} is past the end of its line"
        return start + len(before[:position["character"] * width].decode(codec))

    def open(self, name: str, text: str, language: str = "") -> None:
        self.texts[name] = text
        self.notify("textDocument/didOpen",
                    {"textDocument": {"uri": uri_of(name), "languageId": language, "version": 0, "text": text}})

    def change(self, name: str, start: int, end: int, text: str) -> None:
        change = {"range": {"start": self.position(name, start), "end": self.position(name, end)}, "text": text}
        self.texts[name] = self.texts[name][:start] + text + self.texts[name][end:]
        self.count += 1
        self.notify("textDocument/didChange",
                    {"textDocument": {"uri": uri_of(name), "version": self.count}, "contentChanges": [change]})

    def close(self, name: str) -> None:
        del self.texts[name]
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri_of(name)}})

    def ask(self, method: str, name: str, offset: int, **more: Json) -> Json:
        return self.request(f"textDocument/{method}",
                            {"textDocument": {"uri": uri_of(name)}, "position": self.position(name, offset), **more})

    def apply(self, edit: Json) -> None:
        for uri, edits in edit["changes"].items():
            name = name_of(uri)
            if name not in self.texts:
                self.open(name, self.text_of(name))
            for each in reversed(edits):
                self.change(name, self.offset(name, each["range"]["start"]), self.offset(name, each["range"]["end"]),
                            each["newText"])

    def stop(self) -> None:
        assert self.request("shutdown", None) is None
        self.notify("exit", None)
        self.process.communicate()
        assert self.process.returncode == 0
