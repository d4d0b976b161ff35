The rules of `language`.

  $ sdm() { macrame expand --engine sdm "$@"; }
  $ brief() { sdm "$@" 2>&1 >/dev/null | grep '^[^ ]*:[0-9]*:[0-9]*: '; }

A call ends with its last element, starts only where its second string follows, and not after a backslash. `em` and `es`
are words like any other.

  $ sdm <<'EOF'
  > language c;
  > macro 'PI' define '3.14' endmacro
  > macro 'swap' '(' a:<identifier> ',' b:<identifier> ')' define `\swap(&$a, &$b)` endmacro
  > macro 'all' x:<all> 'then' y:<all> 'done' define `<$x|$y>` endmacro
  > PI \PI pi "PI" p->swap = 0; swap (em, es) em; all es ( then \PI PI done
  > EOF
  3.14 PI pi "PI" p->swap = 0; swap(&em, &es) em; <es (|PI 3.14>

Macros use each other and themselves. A parameter that is written twice gets fresh names twice. `where` is the place of
the outermost call.

  $ sdm <<'EOF'
  > language c;
  > macro 'reverse' '(' first:<item> (',' rest:<balanced>)? ')' define if rest then `reverse($rest), ` $first endmacro
  > macro 'twice' '(' x:<balanced> ')' define `$x $x` endmacro
  > macro 'fresh' define `@n:` where endmacro
  > reverse(a, f(b, c), reverse(d, e))
  > twice(
  >   fresh)
  > EOF
  e, d, f(b, c), a
  
    nZq1:<stdin>:6 
    nZq2:<stdin>:6

A stretch keeps the comments and line ends at its edges, and a name does not. The routine's lines are indented as the
call's line, also where that is a line of a result.

  $ sdm <<'EOF'
  > language python;
  > macro 'timed' name:<identifier> ':' body:<balanced> 'done' define `start_$name()
  > try: ${body}finally:
  >     stop($name)` endmacro
  > macro 'stop' '(' name:<identifier> ')' define `stop_$name()` line 'log()' endmacro
  > if x:
  >     timed work  # of the day
  >     :  # first
  >         a()
  >         b()  # last
  >     done
  > EOF
  if x:
      start_work()
      try: # first
          a()
          b()  # last
      finally:
          stop_work()
          log()

The indentation is known even if the line's start was read long before.

  $ echo "language c; macro 'two' define 'a' line 'b' endmacro" >two.sdm
  $ { printf '\t  '; yes 'x ' | head -300000 | tr -d '\n'; echo two; } | sdm --macros two.sdm | tail -1 | cat -A
  ^I  b$

The paper's macros and these nest in each other. Each keeps its own rules, and the brackets of a language are only for
its macros.

  $ cat >old.sdm <<'EOF'
  > macro 'old' <balanced> ';' define '[' $1 ' ' $1 ' new(' l1 ')]' endmacro
  > EOF
  $ echo "language pascal; macro 'new' '(' x:<balanced> ')' define \`<old \$x;>\` endmacro" >new.sdm
  $ echo 'old begin new(a) \new; em' | sdm --macros old.sdm --macros new.sdm
  [begin <[a a new(999)]> new begin <[a a new(999)]> new new(998)]

With `results final` inner calls come first, and nothing is read again.

  $ printf "language c; results final; macro 'f' '(' x:<item> ')' define \`f(\$x, \$x, @n)\` endmacro\nf(f(em))\n" | sdm
  f(f(em, em, nZq1), f(em, em, nZq1), nZq2)

Columns work through a result too.

  $ sdm <<'EOF'
  > language fortran; labels from 900;
  > macro 'FOREVER' '(' body:<balanced> ')' define c1 l1 c7 'CONTINUE' c7 $body c7 'GO TO ' l1 endmacro
  > macro 'TWICE' '(' body:<balanced> ')' define c7 $body c7 $body endmacro
  >       FOREVER(TWICE(FOREVER(CALL A)))
  > EOF
  900   CONTINUE
  901   CONTINUE
        CALL A
        GO TO 901
  902   CONTINUE
        CALL A
        GO TO 902
        GO TO 900

-D defines a constant whose text is not read again. The last of one name counts.

  $ echo 'N \N M NN' | macrame expand -D N=1 -D 'M=N `$x`' -D N=2
  2 N N `$x` NN

Letter case: `case insensitive` is for one file, whatever the others say.

  $ echo "case sensitive; macro 'for' ';' define 'mine' endmacro" >exact.sdm
  $ echo "language ada; macro 'FOR' 'x' define 'ada' endmacro" >ada.sdm
  $ echo 'for; For X FOR;' | sdm --macros ada.sdm --macros exact.sdm
  mine ada FOR;

In each language, a call of `m` is found in code and nowhere else, and `w` takes a whole stretch of it.

  $ try() {
  >   echo "language $1; macro 'm' '(' ')' define 'M' endmacro macro 'w' x:<balanced> '$2' define \`<\$x>\` endmacro" >d.sdm
  >   cat >"${3:-text}"; sdm --macros d.sdm "${3:-text}"
  > }
  $ try c ';' <<'EOF'
  > #error don't m()
  > w '(' "(\
  > m()" // ( \
  > m()
  > ;
  > EOF
  #error don't M
  <'(' "(\
  m()" // ( \
  m()
  >
  $ try javascript ';' <<'EOF'
  > w a / m() / b, /[/(]m()/, x => { return /\/(/ }, `m() ${f(`(${"}"}`)}
  > (` ; (a) / m() / 2
  > EOF
  <a / M / b, /[/(]m()/, x => { return /\/(/ }, `m() ${f(`(${"}"}`)}
  (`> (a) / M / 2
  $ try python ';' <<'EOF'
  > w '''(
  > m()''' f"{m()}" # (
  > m();
  > EOF
  <'''(
  m()''' f"{m()}" # (
  M>
  $ try pascal end <<'EOF'
  > w type r = record case b of 1: (case c of 2: ()) end;
  > begin { { m() } ( } (* ( *) try repeat m() until '(''' finally end end end.
  > EOF
  <type r = record case b of 1: (case c of 2: ()) end;
  begin { { m() } ( } (* ( *) try repeat M until '(''' finally end end>.
  $ try ada 'end' <<'EOF'
  > w type t is null record; begin for i in A'Range(m()) loop if T'('(') = ''' then x := (if a then b else c); end -- (
  > if; end loop; end; end.
  > EOF
  <type t is null record; begin for i in A'Range(M) loop if T'('(') = ''' then x := (if a then b else c); end -- (
  if; end loop; end;>.
  $ try sql 'end' <<'EOF'
  > w begin; select case when E'\'(' = 'a
  > m()' then "(" end, $$ m() $$ end.
  > EOF
  <begin; select case when E'\'(' = 'a
  m()' then "(" end, $$ M $$>.
  $ printf 'Call m()\nC m()\n* m()\n      m() ! m()\n' >form; for name in p.f p.f90 p.txt; do try fortran ';' $name <form | tr '\n' '|'; echo; done
  Call m()|C m()|* m()|      M ! m()|
  Call M|C M|* M|      M ! m()|
  Call M|C m()|* m()|      M ! m()|
  $ echo '"m()" -- m()' | try text ';'
  "M" -- M

An error is reported once, where it was typed, with the calls that led there. One in a definition names each call.

  $ cat >d.sdm <<'EOF'
  > language c;
  > macro 'twice' '{' body:<balanced> '}' define `$body $body` endmacro
  > macro 'often' '{' body:<balanced> '}' define `twice { twice { twice { twice { twice { twice { twice { $body } } } } } } }` endmacro
  > macro 'abs' '(' x:<integer> ')' define $x endmacro
  > macro 'broken' define 'abs(x)' endmacro
  > macro 'open' define 'twice {' endmacro
  > macro 'size' n:<integer> define $n endmacro
  > EOF
  $ echo 'often { abs(y) } abs(z)' | brief --macros d.sdm | grep -v "call of 'twice'"
  <stdin>:1:13: error: the call of 'abs' does not match: expected <integer>, found 'y'
  <stdin>:1:9: note: in this call of 'abs'
  <stdin>:1:1: note: in this call of 'often'
  <stdin>:1:22: error: the call of 'abs' does not match: expected <integer>, found 'z'
  <stdin>:1:18: note: in this call of 'abs'
  $ printf 'broken\nbroken open size x\n' | brief --macros d.sdm
  d.sdm:5:28: error: the call of 'abs' does not match: expected <integer>, found 'x'
  d.sdm:5:24: note: in this call of 'abs'
  <stdin>:1:1: note: in this call of 'broken'
  <stdin>:2:1: note: this call of 'broken' fails in the same way
  d.sdm:6:22: error: unclosed call of 'twice': expected its closing word '}' before the end of the macro's result
  <stdin>:2:8: note: in this call of 'open'
  <stdin>:2:18: error: the call of 'size' does not match: expected <integer>, found 'x'
  <stdin>:2:13: note: in this call of 'size'

The trace and the line directives follow text into results.

  $ echo 'twice { abs(1) }' | sdm --macros d.sdm --trace 2>&1 | head -8
    [1] match twice = "'twice' '{' body:<balanced>:1 '}'" at <stdin>:1:1
      | parameters: body "abs(1)"
    [1] enter twice = "abs(1) abs(1)" at <stdin>:1:1
      [2] match abs = "'abs' '(' x:<integer>:1 ')'" at <stdin>:1:9
        | parameters: x "1"
      [2] enter abs = "1" at <stdin>:1:9
    [1] leave abs at <stdin>:1:9
      [2] match abs = "'abs' '(' x:<integer>:1 ')'" at <stdin>:1:9
  $ printf 'often\n{\nint x = abs(1);\n}\n' | sdm --macros d.sdm --line-directives | head -5
  
  #line 3 "<stdin>"
  int x = 1;
   
  #line 3 "<stdin>"

A runaway ends at a limit, however it grows.

  $ runaway() { printf 'language c;\nmacro "r" "(" x:<balanced> ")" define `%s` endmacro\nr(a)\n' "$1" | brief "${@:2}" | head -1; }
  $ runaway 'r($x)'
  <stdin>:2:40: error: macro call depth exceeds the limit of 100000; --max-depth raises it
  $ runaway 'r($x $x)' --max-text 10000000
  <stdin>:2:40: error: the text held in memory exceeds the limit of 10000000 bytes; --max-text raises it
  $ runaway 'r($x) r($x)' --max-depth 50
  <stdin>:2:40: error: macro call depth exceeds the limit of 50; --max-depth raises it
  $ { echo 'language c; macro "d" "(" x:<balanced> ")" define endmacro'
  >   for i in $(seq 30); do echo "macro 'r$i' '(' x:<balanced> ')' define \`r$((i + 1))(\$x) r$((i + 1))(\$x)\` endmacro"; done
  >   echo "macro 'r31' '(' x:<balanced> ')' define endmacro"; echo "r1(\"$(printf %010000d 0)\")"; } | brief --max-text 1000000 | head -1
  <stdin>:30:50: error: the text that one call reads again exceeds the limit of 33554432 bytes; --max-text raises it
