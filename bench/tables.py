"""Prints results as Markdown tables, a row at a time, in columns that also line up on a terminal."""

from collections.abc import Sequence
from dataclasses import dataclass

Table = dict[str, int]  # each column's title and width; a negative width sets it flush right

RATIOS: Table = {"Case": 40, "Ratio": -6, "Target": 19, "Measured": 22}


@dataclass(frozen=True)
class Target:
    """The bound that a ratio should reach."""

    bound: float
    at_least: bool

    def verdict(self, ratio: float) -> str:
        met = ratio >= self.bound if self.at_least else ratio <= self.bound
        return f"{'at least' if self.at_least else 'at most'} {self.bound:g}{'' if met else ' MISSED'}"


def at_least(bound: float) -> Target:
    return Target(bound, at_least=True)


def at_most(bound: float) -> Target:
    return Target(bound, at_least=False)


def row(table: Table, cells: Sequence[str]) -> None:
    padded = [cell.ljust(width) if width > 0 else cell.rjust(-width) for cell, width in zip(cells, table.values())]
    print(f"| {' | '.join(padded)} |", flush=True)


def start(table: Table) -> None:
    print()
    row(table, list(table))
    row(table, ["-" * width if width > 0 else ":".rjust(-width, "-") for width in table.values()])


def heading(title: str, meaning: str, table: Table) -> None:
    print(f"\n### {title}\n\n{meaning}")
    start(table)


def report(case: str, ratio: float, target: Target | None = None, measured: str = "") -> None:
    """A row of RATIOS."""
    row(RATIOS, [case, f"{ratio:.2f}", target.verdict(ratio) if target else "", measured])


def milliseconds(*seconds: float) -> str:
    return " / ".join(f"{each * 1000:.{1 if each < 0.1 else 0}f}" for each in seconds) + " ms"
