#!/usr/bin/env python3
"""Runs libFuzzer on each language in turn, with seeds taken from the tests, examples and docs. `make fuzz` calls it."""

import argparse
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from runner import documents, transcripts
from runner.sandbox import ROOT, read_text, write_text

LANGUAGES = ["macro", "m", "gpm", "mg", "sdm", "lsp"]
SEED_FOLDERS = ["tests", "examples", "lib", "docs", "bench/kernels"]
# The body of a here-document, or a long word in single quotes.
QUOTED_TEXT = re.compile(r"<<-?\s*['\"\\]?(\w+).*\n((?s:.*?))^\1$|'([^']{8,})'", re.MULTILINE)
LIMITS = ["-max_len=4096", "-len_control=20", "-timeout=20", "-rss_limit_mb=2048"]
PROGRESS = re.compile(r"^#(\d+)\s.* cov: (\d+)", re.MULTILINE)
REPORT_LINES = 60


def seeds(language: str) -> Iterator[str]:
    for path in sorted(path for folder in SEED_FOLDERS for path in (ROOT / folder).rglob("*.*")):
        if path.suffix == f".{language}":
            yield read_text(path)
        elif path.suffix in (".t", ".md"):
            is_about_it = language in re.split(r"[^a-z]+", str(path.relative_to(ROOT)))
            for step in (transcripts if path.suffix == ".t" else documents).parse(read_text(path)):
                if is_about_it or re.search(rf"\.{language}\b", step.command):
                    yield from (found[2] or found[3] or "" for found in QUOTED_TEXT.finditer(step.command))


def fuzz(build: Path, language: str, seconds: int) -> bool:
    """Returns whether the run found nothing. The corpus stays in the build folder, and the next run goes on from it."""
    folder = build / language
    corpus, log = folder / "corpus", folder / "log"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds(language)):
        write_text(corpus / f"seed-{number}", seed)
    options = [f"-max_total_time={seconds}", f"-dict={ROOT}/tests/fuzz/{language}.dict", f"-artifact_prefix={folder}/"]
    environment = os.environ | {"MACRAME_FUZZ": language, "UBSAN_OPTIONS": "print_stacktrace=1"}
    with log.open("wb") as stream:
        done = subprocess.run([build / "fuzzer", *LIMITS, *options, corpus], env=environment, stderr=stream)
    text = log.read_text(errors="replace")
    runs, edges = (PROGRESS.findall(text) or [(0, 0)])[-1]
    print(f"{language}: {runs} inputs, {edges} edges, {'a FIND' if done.returncode else 'nothing found'}", flush=True)
    if done.returncode:
        report = re.split(r"^#\d+\s.*\n", text, flags=re.MULTILINE)[-1].splitlines()
        print(*report[:REPORT_LINES], f"The whole report is in {log}.", sep="\n", flush=True)
    return done.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="+", choices=LANGUAGES)
    parser.add_argument("--build", type=Path, required=True, metavar="DIR")
    parser.add_argument("--seconds", type=int, required=True, metavar="N")
    arguments = parser.parse_args()
    clean = [fuzz(arguments.build, language, arguments.seconds) for language in arguments.languages]
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
