SDM's messages.

  $ sdm() { macrame expand --engine sdm "$@"; }
  $ brief() { sdm "$@" 2>&1 | grep '^[^ ]*:[0-9]*:[0-9]*: '; }

All errors in definitions come in one run, in order, and no text is read.

  $ sdm <<'EOF'
  > <loop> : <loop> '+'; <null> : 'x'; <r> : <all> | <missing>; end
  > macro 'a' <string> <integer>#? define $2 repeat 1 end $4 if 0 v 1 then '' endmacro
  > macro 'A' define $1 c2000000 endmacro
  > macro ' ' define endmacro
  > text
  > EOF

Syntax errors. The parser goes on with the next setting, rule or macro.

  $ brief <<'EOF'
  > comment; comment '' column 0; string '"' escape; case insensitive; words; labels from x;
  > coment '!';
  > comment '#'
  > <a> 'x'; <b> :: 'x'; <c> : 'x' ( 'y' );
  > <d> : 'x'
  > <e> : 'y';
  > comment '%';
  > what
  > macro 'm1' 'a' | 'b' define endmacro
  > macro 'm2' ('a' |) define endmacro
  > macro 'm3' ('a' define endmacro
  > macro 'm4' <> define endmacro
  > macro 'm5' 'a'? define if 1 'x' endmacro
  > macro 'm6' 'a'? define if (1 then 'x' endmacro
  > macro 'm7' 'a'? define if 1 then endmacro
  > macro 'm8' 'a'# define repeat 1 'x' endmacro
  > macro 'm9' define $ endmacro
  > macro 'm10' define c endmacro
  > macro 'm11' define 'x'
  > macro 'm12' define else endmacro
  > macro 'm13' define
  > EOF
  $ echo "macr 'a' define endmacro" | brief
  $ echo "macro a define endmacro" | brief
  $ printf "macro 'a define 'x' endmacro\nmacro 'b' define 'y' endmacro\n" | brief
  $ echo "macro 'a' define 'x endmacro" | brief
  $ echo "macro ‘a’ define endmacro" | brief
  $ echo "comment '!'; — remark" | brief

Nesting has a limit, and flat chains have none.

  $ times() { yes "$2" | head -"$1" | tr -d '\n'; }
  $ echo "macro 'a' $(times 1000 '(') 'b' $(times 1000 ')') define 'fine' endmacro"$'\n''a b' | sdm
  $ echo "macro 'a' $(times 50000 '(')" | brief
  $ echo "macro 'a' 'b'$(times 50000 '?')" | brief
  $ echo "macro 'a' 'b'? define $(times 50000 'if 1 then ')" | brief
  $ echo "macro 'a' 'b'? define if $(times 50000 '(')" | brief
  $ echo "macro 'a' 'b'# define $(times 50000 'repeat 1 ')" | brief
  $ echo "macro 'a' 'b'? define if $(times 50000 'not ') 1 $(times 50000 ' and 1') then 'fine' endmacro"$'\n''a b em' | sdm

Text that looks as if it were meant for something else gets a warning.

  $ printf "macro 'a' define endmacro lost\nkept\n" | sdm
  $ printf "macro 'a' define endmacro\ncomment '!';\n" >late.sdm; macrame expand --macros late.sdm </dev/null

A faulty call is reported where the best reading stopped, and yields nothing. The calls in it are checked, and the call
around it expands.

  $ cat >d.sdm <<'EOF'
  > comment '/*' '*/'; string '"';
  > <sum> : <integer> | <sum> '+' <integer>;
  > <key> : 'a'|'b'|'c'|'d'|'e'|'f'|'g'|'h'|'i'|'j'|'k'|'l'|'m'|'n'|'o'|'p'|'q'|'r';
  > end
  > macro 'show' <sum> 'with' <all> define '[' $1 ':' $2 ']' endmacro
  > macro 'let' '(' <identifier> '=' <sum> ')' define $1 ' := ' $2 endmacro
  > macro 'do' <balanced> 'until' <balanced> ';' define 'D' endmacro
  > macro 'if' <balanced> 'then' <balanced> 'end' 'if' define 'I' endmacro
  > macro 'press' <key> <macro-call> define 'P' endmacro
  > EOF
  $ macrame expand --macros d.sdm 2>messages <<'EOF'
  > show 1 with before show 1 + with /* em */ "em" let(1 = 2) em after em
  > EOF
  $ cat messages
  $ brief --macros d.sdm <<'EOF'
  > show 1 2 em
  > show let(a) 1 + em
  > if a end if
  > if (a] then b end if
  > if let(a) then b) end if
  > show 1 with a es b em
  > press z em press a b em
  > do a; do (b;
  > EOF

After a faulty call that closes with a bracket, the text goes on behind the call's own bracket.

  $ echo 'let(a = f(1) + [2) rest) let a) tail' | macrame expand --macros d.sdm 2>/dev/null

An unclosed call takes the rest of the text.

  $ printf 'kept show 1 with\nlet(a) if b then\n' | macrame expand --macros d.sdm 2>messages
  $ cat messages

After 100 errors the text is still expanded.

  $ { yes 'let(1)' | head -150; echo 'let(a = 1)'; } | macrame expand --macros d.sdm 2>messages | tail -1
  $ grep -c '^<stdin>.* error:' messages

The limits.

  $ echo "macro 'two' <all> define \$1 \$1 endmacro macro 'all' <integer># define $(times 9 'repeat 2 ') $(times 9 'end ') endmacro" >two.sdm
  $ echo "$(times 60 'two ') x $(times 60 'em ')" | brief --macros two.sdm | head -1
  $ echo 'two two two abcdefgh em em em' | brief --macros two.sdm --max-text 60 | head -1
  $ echo "two $(times 100 ' ') em" | brief --macros two.sdm --max-text 100
  $ echo "all $(times 20 '1 ') em" | brief --macros two.sdm --max-text 1000
  $ echo 'two two two x em em em' | brief --macros two.sdm --max-depth 2
  $ echo 'two two two x em em em' | sdm --macros two.sdm --max-depth 3
  $ echo 'two a em two b em' | brief --macros two.sdm --max-calls 1
