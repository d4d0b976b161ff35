"""How Macro, M and C write each piece of a generated program."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Dialect:
    """Each field but the first two is a format string. A procedure has two value parameters and the result `sum`."""

    name: str
    suffix: str
    prologue: str
    globals: str
    header: str
    main: str
    epilogue: str
    end: str
    comment: str
    assign: str
    element: str
    result: str
    call: str
    read: str
    write: str
    if_: str
    elsif: str
    else_: str
    end_if: str
    while_less: str
    end_while: str
    mod: str
    and_: str
    equal: str


MACRO = Dialect(
    name="Macro",
    suffix=".macro",
    prologue="package generated is body\ntype entry is record count, level : integer; weight : float; end record;",
    globals="{table} : array(0..63) of integer;\n{entries} : array(0..15) of entry;\n{counter} : integer;",
    header="procedure {name}(first, second : integer; sum : in out integer) is\n"
    "  {integers} : integer;\n  ratio : float;\nbegin",
    main="total : integer;\nbegin",
    epilogue="end;",
    end="end;",
    comment="-- {}",
    assign="{} := {};",
    element="{}({})",
    result="sum",
    call="{}({}, {}, {});",
    read="read({});",
    write='writeln("{} ", {});',
    if_="if {} then",
    elsif="elsif {} then",
    else_="else",
    end_if="end if;",
    while_less="loop\n  exit when {} >= {};",
    end_while="end loop;",
    mod="mod",
    and_="and",
    equal="=",
)

M = Dialect(
    name="M",
    suffix=".m",
    prologue="record entry {{ count, level:int; weight:real; }}",
    globals="var {table}:int[64];\nvar {entries}:entry[16];\nvar {counter}:int;",
    header="function {name}(first, second:int, var sum:int) {{\n  var {integers}:int;\n  var ratio:real;",
    main="function main() {{\n  var total:int;",
    epilogue="}}",
    end="}}",
    comment="// {}",
    assign="{} := {};",
    element="{}[{}]",
    result="sum",
    call="{}({}, {}, {});",
    read="input({});",
    write='output("{} ", {}, "\\n");',
    if_="if ({}) {{",
    elsif="}} else if ({}) {{",
    else_="}} else {{",
    end_if="}}",
    while_less="while ({} < {}) {{",
    end_while="}}",
    mod="mod",
    and_="and",
    equal="=",
)

C = Dialect(
    name="C",
    suffix=".c",
    prologue="#include <stdio.h>\nstruct entry {{ int count, level; double weight; }};",
    globals="int {table}[64];\nstruct entry {entries}[16];\nint {counter};",
    header="void {name}(int first, int second, int *sum) {{\n  int {integers};\n  double ratio;",
    main="int main(void) {{\n  int total = 0;",
    epilogue="  return 0;\n}}",
    end="}}",
    comment="// {}",
    assign="{} = {};",
    element="{}[{}]",
    result="*sum",
    call="{}({}, {}, &{});",
    read='scanf("%d", &{});',
    write='printf("{} %d\\n", {});',
    if_="if ({}) {{",
    elsif="}} else if ({}) {{",
    else_="}} else {{",
    end_if="}}",
    while_less="while ({} < {}) {{",
    end_while="}}",
    mod="%",
    and_="&&",
    equal="==",
)
