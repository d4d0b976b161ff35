"""The language server: the time from an edit to its diagnostics, beside `macrame check`, and memory over many edits."""

import json
import statistics
import subprocess
import time
from pathlib import Path

from dialects import M, MACRO
from generate import generate
from tables import RATIOS, at_most, heading, milliseconds, report
from timing import KIB, Bench

ALLOWANCE = 0.005
EDITS_IN_A_ROUND = 20
MANY_EDITS, WARM_EDITS = 10_000, 200


class Editor:
    """Has one file open, and types at the start of its middle line."""

    def __init__(self, bench: Bench, source: Path) -> None:
        self.server = subprocess.Popen([bench.macrame, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri, text = source.as_uri(), source.read_text()
        self.line, self.version = text.count("\n") // 2, 0
        self.exchange("initialize", {"capabilities": {}}, id=1)
        self.exchange("textDocument/didOpen", {"textDocument": {"uri": self.uri, "version": 0, "text": text}})

    def exchange(self, method: str, params: object, **more: int) -> bytes:
        assert self.server.stdin and self.server.stdout
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()
        length = int(self.server.stdout.readline().split()[1])
        return self.server.stdout.read(len(b"\r\n") + length)

    def processor_seconds(self) -> float:
        return sum(int((task / "schedstat").read_text().split()[0])
                   for task in Path(f"/proc/{self.server.pid}/task").iterdir()) / 1e9

    def edit(self, typed: str, cpu_time: bool = False) -> float:
        """Types the text, or takes it back, and returns the seconds until the diagnostics have come."""
        self.version += 1
        end = 0 if self.version % 2 else len(typed)
        change = {"range": {"start": {"line": self.line, "character": 0}, "end": {"line": self.line, "character": end}},
                  "text": "" if end else typed}
        clock = self.processor_seconds if cpu_time else time.perf_counter
        start = clock()
        reply = self.exchange("textDocument/didChange",
                              {"textDocument": {"uri": self.uri, "version": self.version}, "contentChanges": [change]})
        seconds = clock() - start
        if (b'"severity":1' in reply) != (not end and not typed.isspace()):
            raise SystemExit(f"the server's diagnostics are wrong: {reply[:500]!r}")
        return seconds

    def resident_bytes(self) -> int:
        return int(Path(f"/proc/{self.server.pid}/status").read_text().split("VmRSS:")[1].split()[0]) * KIB

    def close(self) -> None:
        self.server.communicate()


def measure_delay(bench: Bench, name: str, source: Path) -> None:
    editor = Editor(bench, source)
    edit = statistics.median(editor.edit(" ", bench.cpu_time) for _ in range(EDITS_IN_A_ROUND * bench.runs))
    editor.close()
    check, = bench.seconds([[bench.macrame, "check", source]], runs=EDITS_IN_A_ROUND)
    report(name, edit / (check + ALLOWANCE), at_most(1), milliseconds(edit, check))


def measure_memory(bench: Bench, name: str, source: Path) -> None:
    editor = Editor(bench, source)
    sizes = []
    for count in (WARM_EDITS, MANY_EDITS):
        for _ in range(count):
            editor.edit("slip ")
        sizes.append(editor.resident_bytes())
    editor.close()
    report(name, sizes[1] / sizes[0], at_most(1.05), f"{sizes[1] // KIB} / {sizes[0] // KIB} KiB")


def run(bench: Bench) -> None:
    heading("Language server",
            "From an edit to its diagnostics, relative to `macrame check` plus 5 ms; and memory after\n"
            f"{MANY_EDITS:,} more edits, relative to that after {WARM_EDITS}. Less is better.", RATIOS)
    for dialect in (MACRO, M):
        for lines, case, measure in ((1000, "an edit", measure_delay), (100_000, "an edit", measure_delay),
                                     (1000, "memory", measure_memory)):
            name = f"{case}, {lines:,} lines ({dialect.suffix[1:]})"
            if bench.wants(name):
                source = bench.folder / f"edited-{lines}{dialect.suffix}"
                source.write_text(generate(dialect, lines))
                measure(bench, name, source)
