A message gives the place, the line and the span. It goes to standard error.

  $ printf 'function main() {\n  var count:int;\n  output("é", cuont);\n}\n' >p.m
  $ macrame check p.m 2>&1 >/dev/null
  p.m:3:15: error: 'cuont' is not declared
        output("é", cuont);
                    ^~~~~
  p.m:3:15: note: did you mean 'count'?
  [1]
  $ macrame check - <p.m 2>&1 | head -n 1
  <stdin>:3:15: error: 'cuont' is not declared

With JSON each message is an object on a line, also one about the usage.

  $ macrame check --diagnostics json p.m
  {"file":"p.m","line":3,"column":15,"severity":"error","message":"'cuont' is not declared","notes":[{"file":"p.m","line":3,"column":15,"severity":"note","message":"did you mean 'count'?"}],"kind":"semantic","end_line":3,"end_column":20,"fix":[{"file":"p.m","line":3,"column":15,"end_line":3,"end_column":20,"text":"count"}]}
  [1]
  $ macrame check --diagnostics=json --nonsense
  {"file":null,"line":0,"column":0,"severity":"error","message":"unknown option '--nonsense'","notes":[{"file":null,"line":0,"column":0,"severity":"note","message":"'macrame check --help' lists the options"}],"kind":"usage","end_line":0,"end_column":0,"fix":[]}
  [2]
  $ macrame check --diagnostics json gone.m
  {"file":null,"line":0,"column":0,"severity":"error","message":"cannot read 'gone.m': No such file or directory","notes":[],"kind":"usage","end_line":0,"end_column":0,"fix":[]}
  [2]

Colour is for a terminal, unless NO_COLOR is set.

  $ on_terminal() { python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "$@" </dev/null; }
  $ on_terminal env TERM=xterm macrame check p.m | head -n 1 | cut -c 1-40
  \x1b[1mp.m:3:15: \x1b[1;31merror: \x1b[0m'cuont'  (esc)
  $ on_terminal env TERM=xterm NO_COLOR=1 macrame check p.m | grep -c $'\e'
  0
  [1]
  $ on_terminal env TERM=dumb macrame check p.m | grep -c $'\e'
  0
  [1]
  $ on_terminal env TERM=xterm macrame check --diagnostics json p.m | grep -c $'\e'
  0
  [1]
  $ on_terminal env NO_COLOR=1 macrame build p.m -o - | tr -d '\r'
  macrame: error: an executable is not written to a terminal
  macrame: note: name a file with -o

Warnings come before the program starts, and leave the status alone. A run-time error follows the output.

  $ echo 'function main() { output("start\n", 1 / 0); }' >zero.m
  $ macrame check zero.m 2>/dev/null
  $ for way in -O0 '--target c -O0' '--target mips'; do macrame run $way zero.m 2>&1 | grep -v '^ '; echo "${PIPESTATUS[0]}"; done
  zero.m:1:39: warning: * (glob)
  start
  zero.m:1:39: runtime error: division by zero
  3
  zero.m:1:39: warning: * (glob)
  start
  zero.m:1:39: runtime error: division by zero
  3
  zero.m:1:39: warning: * (glob)
  start
  zero.m:1:39: runtime error: division by zero
  3

There are at most 100 errors, and 1000 warnings.

  $ repeated() { echo 'function main() {'; seq -f "$2" "$1"; echo '}'; }
  $ repeated 5000 'output(x%g);' | macrame check - 2>messages; grep -c error: messages; tail -n 1 messages
  100
  macrame: note: stopping after 100 errors
  $ repeated 1500 'output(%g / 0);' | macrame check - 2>messages; grep -c warning: messages; tail -n 1 messages
  1000
  macrame: note: only 1000 warnings are shown

Each message has a kind.

  $ for s in 'x := 1e999;' 'x := ;' 'y := 1;' 'x := true;' 'var a:int[999999999];'; do
  >   echo "function main() { var x:int; $s }" | macrame check --diagnostics json - 2>&1 | grep -o '"kind":"[a-z]*"'
  > done
  "kind":"lexical"
  "kind":"syntax"
  "kind":"semantic"
  "kind":"type"
  "kind":"limit"
  $ echo '$none[]' | macrame expand --engine mg --diagnostics json 2>&1 | grep -o '"kind":.*'
  "kind":"macro","end_line":1,"end_column":8,"fix":[]}

A span may end on a later line.

  $ printf 'function main() { if (1 +\n 2) output(1); }' | macrame check --diagnostics json - 2>&1 | grep -o '"end_line[^f]*'
  "end_line":2,"end_column":3,"

-w drops the warnings, and -Werror makes them errors.

  $ echo 'function main() { output(1 / 0); }' >zero.m
  $ macrame check -w -Werror zero.m
  $ macrame build -Werror zero.m -o zero
  zero.m:1:28: error: division by zero: the program will stop if it gets here
      function main() { output(1 / 0); }
                                 ^
  [1]
  $ test -e zero
  [1]

When two calls fail alike, both are named.

  $ echo '@bump[count := count + &1;]' >lib.mg
  $ printf 'function f() { $bump[1] }\nfunction g() { $bump[2] }\n' >two.m
  $ macrame check --macros lib.mg two.m 2>&1 | grep '^[a-z]'
  lib.mg:1:7: error: 'count' is not declared
  two.m:1:16: note: in this call of 'bump'
  two.m:2:16: note: this call of 'bump' fails in the same way
