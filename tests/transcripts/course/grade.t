macrame's own compilers get full marks. The build with sanitizers takes a part of each suite.

  $ macrame suite --lang macro --seed 3 -o macro >/dev/null; macrame suite --lang m --seed 3 -o m >/dev/null
  $ [ -z "$MACRAME_SANITIZED" ] || rm macro/*/[a-eg-z]* m/*/[a-eg-z]*
  $ mkdir one; marks() { macrame grade "$@" one | tail -n 1 | sed 's|.* \([0-9]*\)/\1$|full marks|'; }
  $ marks macro --strict --compiler 'macrame build --strict --target mips --runtime syscalls {source} -o {output}'
  full marks
  $ marks m --produces executable --compiler 'macrame build -O0 --lang m - -o -'
  full marks
  $ marks macro/14-records --produces tree --compiler 'sh -c "macrame show tree $0 -o $1 && sed -i s/^.*$/\\\\L\\&/ $1" {source} {output}'
  full marks

A failure shows the first difference, the program and its input. Folders are topics.

  $ mkdir -p tests/compare/deeper tests/rules tests/empty tests/.hidden; touch tests/notes.txt tests/.hidden/p.m
  $ ln -s .. tests/compare/loop
  $ cat >tests/compare/deeper/edge.macro <<'END'
  > package p is body n : integer; begin
  >   readln(n); writeln("start");
  >   if n <= 1 then writeln("n ", 1); else writeln("n ", 2); end if;
  > end;
  > END
  $ echo 1 >tests/compare/deeper/edge.in
  $ printf 'package p is body begin\n  writeln(\n\n\n  x\n\n  );\nend;\n' >tests/rules/name.MAC
  $ echo 'package p is body begin write(3); end;' >tests/plain.macro
  $ for name in right wrong; do mkdir $name; done
  $ echo 'macrame build --lang macro --target mips - -o -' >right/mine.sh
  $ echo 'sed "s/<=/</; s/^  x/1/" | sh ../right/mine.sh' >wrong/mine.sh
  $ macrame grade tests --compiler 'sh mine.sh' wrong
  FAIL tests/compare/deeper/edge.macro
    the output differs in line 2: expected '1', but found '2'
    expected: n 1
       found: n 2
    program:
      1 | package p is body n : integer; begin
      2 |   readln(n); writeln("start");
      3 |   if n <= 1 then writeln("n ", 1); else writeln("n ", 2); end if;
      4 | end;
    input:
        | 1
  
  FAIL tests/rules/name.MAC
    the compiler accepted a faulty program (line 5: 'x' is not declared)
    program:
      1 | package p is body begin
      2 |   writeln(
      3 |
      4 |
      5 |   x
      6 |
      7 |   );
      8 | end;
  
  compare    0/1  FAILED
  rules      0/1  FAILED
  tests      1/1
  total      1/3  FAILED
  [1]

A class is one table. A submission that cannot start scores zero, and alone it is bad usage.

  $ macrame grade tests --compiler 'sh mine.sh' right wrong absent | sed -n '/^FAIL/p; /^ *1  compare/,$p'
  FAIL wrong: tests/compare/deeper/edge.macro
  FAIL wrong: tests/rules/name.MAC
  FAIL absent: cannot copy the folder 'absent': No such file or directory
     1  compare
     2  rules
     3  tests
  
  submission     total     1     2     3
  right            3/3   1/1   1/1   1/1
  wrong            1/3   0/1   0/1   1/1
  absent           0/3   0/1   0/1   0/1
  $ macrame grade tests --compiler ./mine right; macrame grade tests --compiler 'sh mine.sh' absent
  macrame: error: cannot start './mine': No such file or directory
  macrame: error: cannot copy the folder 'absent': No such file or directory
  [2]
  $ macrame grade tests --compiler ./mine right --format csv
  submission,passed,total,"compare (of 1)","rules (of 1)","tests (of 1)"
  right,0,3,0,0,0
  macrame: error: cannot start './mine': No such file or directory
  [2]
  $ PATH=$MACRAME_BUILD macrame grade tests --compiler '/bin/sh mine.sh' right
  macrame: error: cannot start the MIPS simulator 'spim': No such file or directory
  [2]

The report does not depend on the number of jobs, or on the temporary folder.

  $ noisy='sh -c "echo error in $0 $PWD; exit 1" {source}'
  $ macrame grade tests -j 1 --compiler "$noisy" right wrong >one.txt; macrame grade tests -j7 --compiler "$noisy" right wrong -o seven.txt
  [1]
  $ cmp one.txt seven.txt; grep -m 1 'error in' one.txt | sed 's|/[^/]*/[^/]*/right|/right|'
        | error in edge.macro .../right

A faulty program needs a refusal that names the line of the error, 5, or of the token before or after it.

  $ says() { printf '%s\n' "$1" >one/said; printf '%s: ' "$1"
  >   macrame grade tests/rules one --format json --compiler "sh -c 'cat said; exit ${2:-0}'" | sed -n 's/.*"verdict": "\([^"]*\)".*/\1/p'; }
  $ for line in 1 2 3 5 7 8 15; do says "Error at line $line, position 5"; done
  Error at line 1, position 5: wrong-line
  Error at line 2, position 5: passed
  Error at line 3, position 5: wrong-line
  Error at line 5, position 5: passed
  Error at line 7, position 5: passed
  Error at line 8, position 5: wrong-line
  Error at line 15, position 5: wrong-line
  $ says 'name.MAC:5:3: oops' 1; says 'name.MAC:4:5: oops' 1; says '*** error (5,3)'; says 'ERROR: L5 P3'; says 'oops at 5' 255
  name.MAC:5:3: oops: passed
  name.MAC:4:5: oops: wrong-line
  *** error (5,3): passed
  ERROR: L5 P3: passed
  oops at 5: passed
  $ says 'error col 5'; says 'line 4: error near x5, 5' ; says '{"line": 5, "kind": "SyntaxError"}'; says '# error on line no. 5'
  error col 5: wrong-line
  line 4: error near x5, 5: wrong-line
  {"line": 5, "kind": "SyntaxError"}: passed
  # error on line no. 5: passed
  $ says '5 lines, 0 errors'; says 'line 5: undeclared'; says 'm: .asciiz "error 5"'; says 'j error_5'; says '# 5: error'
  5 lines, 0 errors: accepted
  line 5: undeclared: accepted
  m: .asciiz "error 5": accepted
  j error_5: accepted
  # 5: error: accepted
  $ says 'error in line 5' 139; says 'error in line 5' 127; says 'Traceback (most recent call last): line 5' 1
  error in line 5: compiler-crashed
  error in line 5: compiler-crashed
  Traceback (most recent call last): line 5: compiler-crashed

A right program must not be refused, and needs a product.

  $ mkdir plain; cp tests/plain.macro plain; why() { macrame grade plain one "${@:2}" --compiler "$1" | sed '1d; /program:/,$d'; }
  $ why 'sh -c "echo no >&2; exit 1"'; why 'sh -c "echo error in line 1 >&2; sh ../right/mine.sh"'
    the compiler refused a right program, with status 1
    messages:
        | no
    the compiler reported an error in a right program
    messages:
        | error in line 1
  $ why true; why 'true {output}'; why 'mkfifo {output}'; why 'echo main: lx'; why 'echo text' --produces executable
    the compiler wrote nothing to standard output
    the compiler wrote no file at {output}
    the compiler wrote no file at {output}
    the output differs in line 1: expected '3', but found the end
    messages:
        | spim: (parser) syntax error on line 1 of file product.s
        | 	  main: lx
        | 	        ^
        | Attempt to execute non-instruction at 0x00400024
    the output differs in line 1: expected '3', but found the end
    messages:
        | product.exe: 1: text: not found
  $ why "ln -s $PWD/right/mine.sh {output}"
    the compiler wrote no file at {output}
  $ why "sh -c 'ln -s $PWD/right/mine.sh \$TMPDIR/product.s; sh ../right/mine.sh'"; wc -l <right/mine.sh
  total    1/1
  1
  $ why "printf '#!/bin/sh\nkill -SEGV \$\$'" --produces executable
    the program crashed: segmentation fault

Numbers go by value, and floats to single precision.

  $ echo 'package p is body begin writeln(2000000001, " ", 1.0 / 3.0, " ", 2.0, " Done"); end;' >plain/plain.macro
  $ prints() { why "printf '#!/bin/sh\necho $1'" --produces executable | head -n 1; }
  $ prints '+02000000001   0.33333334 2 Done'; prints '2000000001.0 3.333333e-01 2.00000000 Done'
  total    1/1
  total    1/1
  $ prints '2000000000 0.33333334 2 Done'; prints '2000000001 0.3333 2 Done'; prints '2000000001 0.33333334 2 done'
    the output differs in line 1: expected '2000000001', but found '2000000000'
    the output differs in line 1: expected '0.333333333333333', but found '0.3333'
    the output differs in line 1: expected 'Done', but found 'done'
  $ prints '2000000001 0.33333334 2'; prints '2000000001 0.33333334 2 Done more'
    the output differs in line 1: expected 'Done', but found the end
    the output differs in line 1: expected the end, but found 'more'

After a run-time error a message may follow the output. A program that never ends is no test.

  $ echo 'package p is body n : integer; begin n := 0; writeln(1); writeln(1 / n); end;' >plain/plain.macro
  $ prints 1; prints '1 Error: division'; prints '1 0'
  total    1/1
  total    1/1
    the output differs in line 1: expected the end, but found '0'
  $ echo 'package p is body begin loop write("again and again and again "); end loop; end;' >plain/plain.macro; why true
  macrame: error: 'plain/plain.macro' cannot serve as a test: macrame's own run of it passes the output limit of 16M (--output)

--strict makes an extension a fault.

  $ echo 'package p is body begin write(7 mod 4); end;' >plain/plain.macro
  $ why 'sh ../right/mine.sh'; why 'sh ../right/mine.sh' --strict
  total    1/1
    the compiler accepted a faulty program (line 1: the operator MOD is an extension of Macro, which --strict refuses)

On a terminal there is a progress line.

  $ python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' macrame grade tests right --compiler 'sh mine.sh' | head -n 1 | cat -v
  1 of 3 tests^M2 of 3 tests^M3 of 3 tests^M^M^[[Kcompare    1/1^M

Bad usage.

  $ for words in '' tests 'tests/empty --compiler true' 'nowhere --compiler true' 'tests --compiler true --time 0' \
  >   'tests --compiler true --format dot' 'tests --compiler true --output x' 'tests --compiler true -o tests/plain.macro'; do
  >   macrame grade $words 2>&1 | head -n 1; done
  macrame: error: 'grade' needs the folder of a suite
  macrame: error: 'grade' needs a command, as in --compiler './mine {source} {output}'
  macrame: error: 'tests/empty' holds no source file that ends in .macro, .mac or .m
  macrame: error: cannot read 'nowhere': No such file or directory
  macrame: error: --time must be a number of seconds above 0, such as 10 or 0.5, not '0'
  macrame: error: --format must be text, json, csv, junit or gradescope, not 'dot'
  macrame: error: --output must be a whole number above 0, such as 5000 or 64M, not 'x'
  macrame: error: the output is the same file as the input 'tests/plain.macro'
  $ macrame grade tests --compiler ' '; TMPDIR=nowhere macrame grade tests --compiler true
  macrame: error: --compiler holds no command
  macrame: error: cannot start to work in 'nowhere': No such file or directory
  [2]
  $ ln -s nowhere tests/broken.m; macrame grade tests --compiler true
  macrame: error: cannot read 'tests/broken.m': No such file or directory
  [2]
