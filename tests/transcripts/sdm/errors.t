SDM's messages.

  $ sdm() { macrame expand --engine sdm "$@"; }
  $ brief() { sdm "$@" 2>&1 >/dev/null | grep '^[^ ]*:[0-9]*:[0-9]*: '; }

All errors in definitions come in one run, in order, and no text is read.

  $ brief <<'EOF'
  > <loop> : <loop> '+'; <null> : 'x'; <r> : <all> | <missing>; end
  > macro 'a' <string> <integer>#? define $2 repeat 1 end $4 if 0 v 1 then '' endmacro
  > macro 'A' define $1 c2000000 endmacro
  > macro ' ' define endmacro
  > text
  > EOF
  <stdin>:1:1: error: no text can match <loop>: each of its rules needs a class that cannot be completed
  <stdin>:1:22: error: the predefined class <null> cannot be redefined
  <stdin>:1:42: error: <all> can stand only in an R-expression, not in a rule
  <stdin>:1:50: error: the class <missing> is not defined
  <stdin>:2:11: error: no text can match <string>: no 'string' setting says what a literal is
  <stdin>:2:39: error: number 2 is under a '#', so it can be used only inside 'repeat 3'
  <stdin>:2:29: note: this is the '#'
  <stdin>:2:39: note: the numbers are: 'a' <string>:1 <integer>:2 #:3 ?:4
  <stdin>:2:42: error: 'repeat' needs the number of a '#', but 1 is that of a parameter
  <stdin>:2:11: note: this has that number
  <stdin>:2:42: note: the numbers are: 'a' <string>:1 <integer>:2 #:3 ?:4
  <stdin>:2:55: error: '$' needs the number of a parameter, but 4 is that of a '?'
  <stdin>:2:30: note: this has that number
  <stdin>:2:55: note: the numbers are: 'a' <string>:1 <integer>:2 #:3 ?:4
  <stdin>:2:61: error: the R-expression of 'a' has no number 0: its last is 4
  <stdin>:2:61: note: the numbers are: 'a' <string>:1 <integer>:2 #:3 ?:4
  <stdin>:3:7: error: the reserved string 'A' is already that of another macro
  <stdin>:2:7: note: the other macro is here
  <stdin>:3:18: error: the R-expression of 'A' has no number 1: it has none
  <stdin>:3:22: error: a column must be from 0 to the limit of 1000000
  <stdin>:4:7: error: the macro's reserved string may not be empty

A misspelt class gets a suggestion.

  $ echo "<expression> : <integr>; end macro 'a' <expresion> define endmacro" | brief
  <stdin>:1:16: error: the class <integr> is not defined
  <stdin>:1:16: note: did you mean <integer>?
  <stdin>:1:40: error: the class <expresion> is not defined
  <stdin>:1:1: note: did you mean <expression>?

Syntax errors. The parser goes on with the next setting, rule or macro.

  $ brief <<'EOF'
  > comment; comment '' column 0; string '"' escape; case blind; words; labels from x;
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
  <stdin>:1:8: error: expected a comment mark in quotes, found ';'
  <stdin>:1:18: error: a comment mark may not be empty
  <stdin>:1:28: error: a column must be from 1 to the limit of 1000000
  <stdin>:1:48: error: expected an escape in quotes, found ';'
  <stdin>:1:55: error: expected 'sensitive' or 'insensitive', found 'blind'
  <stdin>:1:67: error: expected 'joined', found ';'
  <stdin>:1:81: error: expected the first label, found 'x'
  <stdin>:2:1: error: expected a setting, a rule or 'macro', found 'coment'
  <stdin>:3:12: error: expected ';', found '<a>'
  <stdin>:4:17: error: expected the '=' of '::=', found a string
  <stdin>:4:32: error: expected a string, a class, '|' or the semicolon that ends the rule, found '('
  <stdin>:5:10: error: expected ';', found '<e>'
  <stdin>:7:1: error: settings must come before the grammar
  <stdin>:8:1: error: expected a rule or 'end', found 'what'
  <stdin>:9:1: error: expected a rule, or 'end' to close the grammar, found 'macro'
  <stdin>:9:16: error: expected 'define' (alternatives must stand in brackets), found '|'
  <stdin>:10:18: error: expected a string, a class or '(' (an empty alternative is written <null>), found ')'
  <stdin>:11:17: error: expected a string, a class, '(', '|' or ')', found 'define'
  <stdin>:12:12: error: expected a string, a class, '(' or 'define', found '<'
  <stdin>:13:29: error: expected 'and', 'or' or 'then', found a string
  <stdin>:14:30: error: expected 'and', 'or' or ')', found 'then'
  <stdin>:15:34: error: expected a statement or 'begin', found 'endmacro'
  <stdin>:16:37: error: expected a statement or 'end', found 'endmacro'
  <stdin>:17:21: error: expected a number or a name of the R-expression, found 'endmacro'
  <stdin>:18:22: error: expected a column, found 'endmacro'
  <stdin>:20:1: error: expected a statement or 'endmacro', found 'macro'
  <stdin>:20:20: error: expected a statement or 'endmacro', found 'else'
  <stdin>:21:19: error: expected a statement or 'endmacro', found the end of the text
  $ echo "comment '!'; <a> = 'x'; end" | brief
  <stdin>:1:18: error: expected ':' after the name of the class, found '='
  $ echo "macr 'a' define endmacro" | brief
  <stdin>:1:1: error: expected a setting, a rule or 'macro', found 'macr'
  $ echo "macro a define endmacro" | brief
  <stdin>:1:7: error: expected the macro's reserved string in quotes, found 'a'
  $ printf "macro 'a define 'x' endmacro\nmacro 'b' define 'y' endmacro\n" | brief
  <stdin>:1:18: error: expected a string, a class, '(' or 'define', found 'x'
  $ echo "macro 'a' define 'x endmacro" | brief
  <stdin>:1:18: error: this string is not closed on its line
  $ echo "macro ‘a’ define endmacro" | brief
  <stdin>:1:7: error: expected the macro's reserved string in quotes, found '‘', a curly quote as pasted from a document; type ' or " instead
  $ echo "comment '!'; — remark" | brief
  <stdin>:1:14: error: expected a setting, a rule or 'macro', found '—', a long dash as pasted from a document; a comment starts with --

Nesting has a limit, and flat chains have none.

  $ times() { yes "$2" | head -"$1" | tr -d '\n'; }
  $ echo "macro 'a' $(times 1000 '(') 'b' $(times 1000 ')') define 'fine' endmacro"$'\n''a b' | sdm
  fine
  $ echo "macro 'a' $(times 50000 '(')" | brief
  <stdin>:1:1011: error: this definition is nested too deeply: the limit is 1000 levels
  $ echo "macro 'a' 'b'$(times 50000 '?')" | brief
  <stdin>:1:1014: error: this definition is nested too deeply: the limit is 1000 levels
  $ echo "macro 'a' 'b'? define $(times 50000 'if 1 then ')" | brief
  <stdin>:1:10023: error: this definition is nested too deeply: the limit is 1000 levels
  $ echo "macro 'a' 'b'? define if $(times 50000 '(')" | brief
  <stdin>:1:1025: error: this definition is nested too deeply: the limit is 1000 levels
  $ echo "macro 'a' 'b'# define $(times 50000 'repeat 1 ')" | brief
  <stdin>:1:9023: error: this definition is nested too deeply: the limit is 1000 levels
  $ echo "macro 'a' 'b'? define if $(times 50000 'not ') 1 $(times 50000 ' and 1') then 'fine' endmacro"$'\n''a b em' | sdm
  fine

Text that looks as if it were meant for something else gets a warning.

  $ printf "macro 'a' define endmacro lost\nkept\n" | sdm
  kept
  <stdin>:1:27: warning: this is ignored: the text starts on the line after the last 'endmacro'
      macro 'a' define endmacro lost
                                ^~~~
  $ printf "macro 'a' define endmacro\ncomment '!';\n" >late.sdm; macrame expand --macros late.sdm </dev/null
  late.sdm:2:1: warning: this is text, not a definition: only 'macro' and a string can follow 'endmacro'
      comment '!';
      ^~~~~~~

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
  [1:before  after]
  [1]
  $ head -9 messages
  <stdin>:1:29: error: the call of 'show' does not match: in <sum>, expected <integer>, found 'with'
      show 1 with before show 1 + with /* em */ "em" let(1 = 2) em after em
                                  ^~~~
  <stdin>:1:20: note: in this call of 'show'
      show 1 with before show 1 + with /* em */ "em" let(1 = 2) em after em
                         ^~~~
  <stdin>:1:1: note: in this call of 'show'
      show 1 with before show 1 + with /* em */ "em" let(1 = 2) em after em
      ^~~~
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
  <stdin>:1:8: error: the call of 'show' does not match: in <sum>, expected '+' or 'with', found '2'
  <stdin>:1:1: note: in this call of 'show'
  <stdin>:2:6: error: the call of 'show' does not match: in <sum>, expected <integer>, found 'let'
  <stdin>:2:1: note: in this call of 'show'
  <stdin>:2:11: error: the call of 'let' does not match: expected '=', found ')'
  <stdin>:2:6: note: in this call of 'let'
  <stdin>:2:1: note: in this call of 'show'
  <stdin>:3:6: error: the call of 'if' does not match: in <balanced>, expected 'then', found 'end'
  <stdin>:3:1: note: in this call of 'if'
  <stdin>:4:6: error: the call of 'if' does not match: in <balanced>, expected ')', found ']'
  <stdin>:4:1: note: in this call of 'if'
  <stdin>:4:4: note: this bracket is still open
  <stdin>:5:9: error: the call of 'let' does not match: expected '=', found ')'
  <stdin>:5:4: note: in this call of 'let'
  <stdin>:5:1: note: in this call of 'if'
  <stdin>:5:17: error: the call of 'if' does not match: in <balanced>, expected 'end' or 'then', found ')'
  <stdin>:5:1: note: in this call of 'if'
  <stdin>:6:18: error: the call of 'show' does not match: expected 'em', found 'b'
  <stdin>:6:1: note: in this call of 'show'
  <stdin>:7:7: error: the call of 'press' does not match: in <key>, expected 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p' or others, found 'z'
  <stdin>:7:1: note: in this call of 'press'
  <stdin>:7:20: error: the call of 'press' does not match: expected <macro-call>, found 'b'
  <stdin>:7:12: note: in this call of 'press'
  <stdin>:9:1: error: the call of 'do' on line 8 does not match: in <balanced>, expected 'until', found the end of the text
  <stdin>:8:1: note: in this call of 'do'
  <stdin>:9:1: error: the call of 'do' on line 8 does not match: in <balanced>, expected ')', found the end of the text
  <stdin>:8:7: note: in this call of 'do'
  <stdin>:8:10: note: this bracket is still open

After a faulty call that closes with a bracket, the text goes on behind the call's own bracket.

  $ echo 'let(a = f(1) + [2) rest) let a) tail' | macrame expand --macros d.sdm 2>/dev/null
   rest)  tail
  [1]

What a grammar has spelled must end with a word.

  $ printf "<bit> : '0' | '1'; end macro 'b' <bit> define endmacro\nb 10 em\n" | brief
  <stdin>:2:3: error: the call of 'b' does not match: in <bit>, expected '0' or '1', found '10'
  <stdin>:2:1: note: in this call of 'b'

An unclosed call takes the rest of the text.

  $ printf 'kept show 1 with\nlet(a) if b then\n' | macrame expand --macros d.sdm 2>messages
  kept  (no-eol)
  [1]
  $ grep '^<' messages
  <stdin>:1:6: error: unclosed call of 'show': expected its closing word 'em' before the end of the text
  <stdin>:2:6: error: the call of 'let' does not match: expected '=', found ')'
  <stdin>:2:1: note: in this call of 'let'
  <stdin>:1:6: note: in this call of 'show'
  <stdin>:2:8: error: unclosed call of 'if': expected its closing word 'end' 'if' before the end of the text
  <stdin>:1:6: note: in this call of 'show'

If the closing words of the calls around it are in that text, those calls get no errors of their own.

  $ brief <<'EOF'
  > macro 'box' <all> define endmacro
  > macro 'if' <all> 'fi' define endmacro
  > box box if a box b em em em
  > EOF
  <stdin>:3:9: error: unclosed call of 'if': expected its closing word 'fi' before the end of the text
  <stdin>:3:5: note: in this call of 'box'
  <stdin>:3:1: note: in this call of 'box'
  $ brief <<'EOF'
  > macro 'box' <all> define endmacro
  > macro 'if' <all> 'fi' define endmacro
  > box if a box b em
  > EOF
  <stdin>:3:1: error: unclosed call of 'box': expected its closing word 'em' before the end of the text
  <stdin>:3:5: error: unclosed call of 'if': expected its closing word 'fi' before the end of the text
  <stdin>:3:1: note: in this call of 'box'

A closing word that lacks its last part is pointed out, and the reserved string in it gets no error of its own.

  $ brief <<'EOF'
  > macro 'while' <all> 'end' 'while' ';' define endmacro
  > while a end while
  > b;
  > EOF
  <stdin>:2:1: error: unclosed call of 'while': expected its closing word 'end' 'while' ';' before the end of the text
  <stdin>:2:9: note: this would close the call if ';' came next

After 100 errors the text is still expanded.

  $ { yes 'let(1)' | head -150; echo 'let(a = 1)'; } | macrame expand --macros d.sdm 2>messages | tail -1
  a := 1
  $ grep -c '^<stdin>.* error:' messages
  100

The limits.

  $ echo "macro 'two' <all> define \$1 \$1 endmacro" >two.sdm
  $ echo "macro 'all' <integer># define $(times 9 'repeat 2 ') $(times 9 'end ') endmacro" >all.sdm
  $ echo "$(times 60 'two ') x $(times 60 'em ')" | brief --macros two.sdm | head -1
  <stdin>:1:117: error: the expansion of 'two' is larger than the limit of 1073741824 bytes; --max-text raises it
  $ echo 'two two two abcdefgh em em em' | brief --macros two.sdm --max-text 60 | head -1
  <stdin>:1:1: error: the text yielded by one call exceeds the limit of 60 bytes; --max-text raises it
  $ echo "two $(times 100 ' ') em" | brief --macros two.sdm --max-text 100
  <stdin>:1:1: error: the text held in memory exceeds the limit of 100 bytes; --max-text raises it
  $ echo "all $(times 20 '1 ') em" | brief --macros all.sdm --max-text 1000
  <stdin>:1:1: error: this call can be read or repeated in too many ways: the work exceeds the limit of 4194304 steps; --max-text raises it
  $ echo 'two two two x em em em' | brief --macros two.sdm --max-depth 2
  <stdin>:1:9: error: macro call depth exceeds the limit of 2; --max-depth raises it
  <stdin>:1:5: note: in this call of 'two'
  <stdin>:1:1: note: in this call of 'two'
  $ echo 'two two two x em em em' | sdm --macros two.sdm --max-depth 3
  xxxxxxxx
  $ echo 'two a em two b em' | brief --macros two.sdm --max-calls 1
  <stdin>:1:10: error: macro calls exceed the limit of 1; --max-calls raises it
