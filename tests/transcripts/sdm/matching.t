How calls are found and matched.

  $ sdm() { macrame expand --engine sdm "$@"; }

The longest reserved string wins, in either case, and only as a whole word. Results are not read again.

  $ sdm <<'EOF'
  > macro 'go' define 'short' endmacro
  > macro 'go  on ' define 'go em' endmacro
  > macro 'ÉTÉ' define 'summer' endmacro
  > macro '<<' <integer> '>>' define '#' $1 endmacro
  > go em, GO
  >   On em, go_ em, ago em, goé em, été em, a<<1>>b
  > EOF
  short, go em, go_ em, ago em, goé em, summer, a#1b

Comments and literals hide calls. A literal ends with its line at the latest, and a mark that is a word is a whole word.

  $ sdm <<'EOF'
  > comment '//'; comment '/*' '*/'; comment 'REM'; comment '#' column 3;
  > string '"' escape '\'; string "'" escape "'"; string '"""';
  > macro 'x' ';' define 'X' endmacro
  > x; /* x;
  > x; */ x /* between */ ; // x;
  > "x; \" x;" x; 'it''s x;' x; """ " x; """ x; "open x;
  > x; REMAINDER x; rem x;
  >   # x;
  >  # x; /* never closed x;
  > EOF
  X /* x;
  x; */ X // x;
  "x; \" x;" X 'it''s x;' X """ " x; """ X "open x;
  X REMAINDER X rem x;
    # x;
   # X /* never closed x;

With `case sensitive`, `EM` is a name like any other.

  $ sdm <<'EOF'
  > case sensitive;
  > macro 'say' <identifier># define repeat 2 $1 '.' end endmacro
  > say EM Es em SAY a em
  > EOF
  EM.Es. SAY a em

The classes that are one token.

  $ sdm <<'EOF'
  > string '"';
  > macro 'n' <number> <all> define $1 ' | ' $2 endmacro
  > macro 'v' <variable> <all> define $1 ' | ' $2 endmacro
  > macro 's' <string> <null> <integer> define $1 $2 $3 endmacro
  > n 2. em
  > n 1.5E-3+1 em
  > n 1.E3 em
  > n 1.LT.2 em
  > n 1..9 em
  > n 1.EQ.2 em
  > v a(1)[")"]({2}) (3) em
  > v größe_2(] em
  > s "a em" 12 em
  > EOF
  2. | 
  1.5E-3 | +1
  1.E3 | 
  1 | .LT.2
  1 | ..9
  1 | .EQ.2
  a(1)[")"]({2}) | (3)
  größe_2 | (]
  "a em"12

A grammar may redefine them, and may spell words with strings of one character. Longer strings are whole words.

  $ sdm <<'EOF'
  > <IDENTIFIER> ::= <letter> | <identifier> <letter> | <identifier> '-' <letter>;
  > <letter> : 'a' | 'e' | 'm';
  > <letter> : 'b' |  'cd';
  > end
  > macro 'w' <identifier> define '[' $1 ']' endmacro
  > w a-bem em and me em
  > w a cd em
  > w acd em
  > EOF
  [a-bem] and me em
  [a cd]
  
  <stdin>:8:4: error: the call of 'w' does not match: in <identifier>, expected '-', 'a', 'e', 'm', 'b' or 'cd', found 'cd' in the middle of a word
      w acd em
         ^~
  <stdin>:8:1: note: in this call of 'w'
      w acd em
      ^
  [1]

Where words are joined, tokens give back what the rest of the call needs.

  $ sdm <<'EOF'
  > words joined;
  > macro 'DO' <integer> <variable> '=' <number> 'TO' <identifier> define $1 ' ' $2 ' ' $3 ' ' $4 endmacro
  > macro 'N' <number> <number> define $1 ' ' $2 endmacro
  > macro 'V' <variable> 'X(1)' define $1 endmacro
  > DO10I(2)=1.5TOKEM
  > N1.5E12EM
  > VABX(1)
  > EOF
  10 I(2) 1.5 K
  1.5E1 2
  AB

Earlier alternatives, present options, more repetitions and longer parameters come first.

  $ sdm <<'EOF'
  > <ones> : '1' | <ones> '1'; end
  > macro 'a' (<integer> | <number>) define if 2 then 'first' if 4 then 'second' endmacro
  > macro 'b' <integer>? <integer>? define $1 '/' $3 endmacro
  > macro 'c' <integer># <integer># define repeat 2 $1 end '/' repeat 4 $3 end endmacro
  > macro 'd' <ones> <ones> define $1 '/' $2 endmacro
  > macro 'e' (<integer>?)# define repeat 3 '(' $1 ')' end endmacro
  > a 1 em a 1.5 em b 1 em c 1 2 3 em d 1 1 1 em e em e 1 2 em
  > EOF
  first second 1/ 12/3 1 1/1 () (1)(2)

<all> ends at `es` or the closing word, and <balanced> as soon as it can. Neither keeps the comments at its ends.

  $ sdm <<'EOF'
  > comment '/*' '*/'; string '"';
  > macro 'all' <all> ('and' <all>)? 'end all' define '[' $1 '|' $2 ']' endmacro
  > macro 'pair' <balanced> ',' <balanced> ';' define '<' $1 '|' $2 '>' endmacro
  > all /* a */ ( "es" /* es */ and /* z */ es and all es end all em end all
  > pair f(a, b); {c, d}, pair 1, 2; [;] ;
  > EOF
  [( "es" /* es */ and|[|]]
  <f(a, b); {c, d}|<1|2> [;]>

An `em` after a closing word is dropped, unless a call around it waits for one.

  $ sdm <<'EOF'
  > comment '/*' '*/';
  > macro 'f' '(' ')' define 'F' endmacro
  > macro 'g' <all> define 'G[' $1 ']' endmacro
  > macro 'h' <all> 'end' define 'H[' $1 ']' endmacro
  > f() em, f() /* c */ em, f() ember, g f() em, h f() em end em, g h f() em end em, f() /*
  > */ em f()
  > em
  > EOF
  F, F, F ember, G[F], H[F], G[H[F em]], F /*
  */ em F
  em

A closing word is not taken for a name if that would run the call into the next one.

  $ sdm <<'EOF'
  > macro 'list' <identifier># 'done' define '(' repeat 2 $1 ';' end ')' endmacro
  > list a done list b done
  > list a done b done
  > list done
  > done
  > EOF
  (a;) (b;)
  (a;done;b;)
  (done;)

In a parameter of a class, a reserved string is a call if that call ends there.

  $ sdm <<'EOF'
  > <e> : <variable> | <e> '+' <e> | '(' <e> ')'; end
  > macro 'show' <e> define '[' $1 ']' endmacro
  > macro 'twice' '(' <e> ')' define '2*' $1 endmacro
  > macro 'pi' define '3.14' endmacro
  > show twice(a) + b(twice (c)) + pi + f(pi em) + twice em
  > EOF
  [2*a + b(2*c) + pi + f(3.14) + twice]

Text that starts with no definition is only text. After definitions it starts on the next line, whatever it looks like.

  $ echo 'nothing to define' | sdm
  nothing to define
  $ sdm <<'EOF'
  > macro 'a' define 'A' endmacro -- the last one
  >
  > -- a em
  > macro a em
  > EOF
  
  -- A
  macro A

With --macros, only an input named *.sdm has definitions. All files share one grammar, and their own text is dropped.

  $ cat >uses.sdm <<'EOF'
  > macro 'n' <digit> define '#' $1 endmacro
  > -- <digit> comes later
  > EOF
  $ cat >grammar.sdm <<'EOF'
  > comment '!'; <digit> : '0' | '1'; end
  > macro 'm' define 'M' endmacro
  > dropped m em
  > EOF
  $ cat >more.SDM <<'EOF'
  > macro 'k' <digit> define 'K' endmacro
  > k 1 em n 0 em m em ! m em
  > EOF
  $ cp more.SDM more.txt
  $ macrame expand --macros uses.sdm --macros grammar.sdm more.SDM
  K #0 M ! m em
  $ macrame expand --macros uses.sdm --macros grammar.sdm more.txt
  macro 'k' <digit> define 'K' endmacro
  k 1 em #0 M ! m em

Files as people save them: CRLF, Windows-1252, no-break spaces, a final Ctrl-Z. New lines end as the first one does.

  $ printf "macro 'caf\351' <integer>? define\240if \2542 then 'none' line 'b' endmacro\r\n\032" >old.sdm
  $ printf 'x\r\nCAF\303\211\302\240em\n' | macrame expand --macros old.sdm | od -An -c
     x  \r  \n   n   o   n   e  \r  \n   b  \n
  $ printf 'caf\351\2401 em\r' | macrame expand --macros old.sdm | od -An -c
    \r   b  \r
  $ printf "<a> : 'x'; end\032" >grammar.sdm
  $ printf "macro 'if' <a> 'fin été' define 'one' line 'two' endmacro\r" >cr.sdm
  $ printf 'a\rif x FIN ÉTÉ\r' | macrame expand --macros grammar.sdm --macros cr.sdm | od -An -c
     a  \r   o   n   e  \r   t   w   o  \r

In <all> and <balanced> too, a reserved string that starts no call there is a name.

  $ macrame expand --engine sdm <<'EOF'
  > macro 'show' '(' <balanced> ')' define '[' $1 ']' endmacro
  > macro 'box' <all> define '{' $1 '}' endmacro
  > macro 'let' <identifier> '=' <integer> 'in' define $1 ':' $2 endmacro
  > show(let) show(show) box let x = 1 in em
  > box p.let + 1 em
  > EOF
  [let] [show] {x:1}
  {p.let + 1}
