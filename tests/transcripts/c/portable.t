The C file compiles without a warning under gcc and clang, at any level, and means the same.

  $ strictly() {
  >   for compiler in 'gcc -O2' 'clang -O0'; do
  >     $compiler -std=c11 -Wall -Wextra -pedantic -Werror -pthread "$1" -o program && ./program
  >   done
  > }

Names may be C's words, the C library's, or those of the generated code.

  $ cat >names.macro <<'END'
  > package main is body
  >   int, errno, runtime, limit, sites, v1, int_g0, unix, EOF, NULL : integer;
  >   procedure printf(static, limit : integer; return : out integer) is
  >   begin
  >     if static > 0 then printf(static - 1, limit, return); end if;
  >     return := return + limit;
  >   end;
  >   procedure start is
  >     procedure start is begin errno := errno + 1; end;
  >   begin start; start; end;
  > begin
  >   printf(2, 5, int); start;
  >   writeln(int, " ", errno, " ", runtime + limit + sites + v1 + int_g0 + unix + eof + null);
  > end;
  > END
  $ macrame build -w --target c -O0 names.macro && strictly names.c
  15 2 0
  15 2 0

Strings, comments and file names may hold what C would take for an escape, a trigraph, a comment or a joined line.

  $ cat >'a "b" \c??-.macro' <<'END'
  > package p is body
  >   zero : integer;
  > begin
  >   write("%s%n \n ??/ ??= */ /* "" é1"); -- \
  >   write(" second"); -- ??/
  >   writeln(" third\");
  >   write(1 / zero);
  > end;
  > END
  $ macrame build -w --target c -O0 a*.macro -o strings.c && strictly strings.c
  %s%n \n ??/ ??= */ /* " é1 second third\
  a "b" \c??-.macro:7:11: runtime error: division by zero
  %s%n \n ??/ ??= */ /* " é1 second third\
  a "b" \c??-.macro:7:11: runtime error: division by zero
  [3]

A string may be longer than a C literal, and statements may nest deeper than C's blocks.

  $ python3 -c 'print("var n:int; function main() { input(n);", "if (n < 9) { while (n < 1) {" * 150,
  >   "n := 1; output(\"" + "x" * 9000 + "\\n\");", "} }" * 150, "}")' >large.m
  $ macrame build --target c -O0 large.m && yes 0 | strictly large.c | wc -c
  18002

A program that does nothing, and one that uses every routine of the library:

  $ echo 'function main() { }' >empty.m
  $ macrame build --target c empty.m && strictly empty.c && grep -c runtime_read empty.c
  0
  [1]
  $ cat >all.m <<'END'
  > function main() {
  >   var i:int; var r:real; var b:bool; var c:char; var w:char[9];
  >   input(i, r, b, c, w);
  >   output(i, " ", r / 0, " ", b, " ", c, " ", w, " ", 1e308 * 10, " ", -(0.0), " ", 0.0 / 0, " ", 0.1 + 0.2, "\n");
  > }
  > END
  $ macrame build --target c all.m && strictly all.c </dev/null
  all.m:3:9: runtime error: end of input: expected an integer
  all.m:3:9: runtime error: end of input: expected an integer
  [3]

It needs neither GNU C nor POSIX.

  $ clang -std=c11 -w -U__GNUC__ -U__clang__ -U__unix__ all.c -o program
  $ echo -2147483648 -1.5 true x word | ./program
  -2147483648 -inf true x word inf -0.0 nan 0.3

Floats are not left to a compiler that would reorder them.

  $ gcc -ffast-math -fsyntax-only all.c 2>&1 | grep -o -m 1 'ffast-math would.*s'
  ffast-math would change this program's results

Random programs show no undefined behaviour to the sanitizers.

  $ "$MACRAME_BUILD/agree" --count 4 --configs sanitized-O2 | grep -v seeds,
  4 of 4 programs agree: sanitized-O2

gcc can see that a divisor is always 0 where macrame cannot. That is about the program, and draws no warning either.

  $ echo 'function main() { var n:int; input(n); output(n / (n mod 3 * 1073741823 mod (-7))); }' >zero.m
  $ macrame build --target c -O2 zero.m && gcc -std=c11 -Wall -Wextra -Werror -pthread zero.c -o zero && echo 5 | ./zero
  zero.m:1:49: runtime error: division by zero
  [3]
