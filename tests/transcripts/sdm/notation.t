Names, templates and the statements that go with them. They work in every file.

  $ sdm() { macrame expand --engine sdm "$@"; }
  $ brief() { sdm "$@" 2>&1 >/dev/null | grep '^[^ ]*:[0-9]*:[0-9]*: '; }

A name stands for any unit, and the numbers count as before. Inner calls are expanded in a group's text too.

  $ sdm <<'EOF'
  > macro 'op' sign:('+' | '-') pair:(<integer> ',' last_1:<balanced>) v:'!'? ';'
  > define $sign '|' $pair '|' $3 '|' $4 '|' if v then $v else 'no' if 2 and not 5 then '.' endmacro
  > macro 'one' '(' ')' define '1' endmacro
  > op + 2 , one() x !; op - 3,4;
  > EOF
  +|2 , 1 x|2|1 x|! -|3,4|3|4|no.

Lists: a separator, the count and the index, a list's whole text, and lists in lists. `f()` has no items.

  $ sdm <<'EOF'
  > macro 'f' '(' x:<item>#? by ',' ')' define count x ':' repeat x by '; ' index x '=' $x end ' <' $x '>' endmacro
  > macro 'rows' row:('[' cell:<integer># by '|' ']')# by ',' ';'
  > define repeat row by ' ' index row '/' count row $row count cell repeat cell by '+' $cell end end ' ' count cell endmacro
  > f() f(a) f(a, g(b, c), [d, e]) f(, b)
  > rows [1|2], [3];
  > EOF
  0: <> 1:0=a <a> 3:0=a; 1=g(b, c); 2=[d, e] <a, g(b, c), [d, e]> 2:0=; 1=b <, b>
  0/2[1|2]21+2 1/2[3]13 3

A grammar's own <item> comes first.

  $ printf "<item> : 'x' ',' 'y'; end macro 'm' <item> ';' define \$1 endmacro\nm x, y;\n" | sdm
  x, y

Templates: parameters, fresh names, the plain signs, and line ends. An `else` belongs to the nearest `if`.

  $ sdm <<'EOF'
  > macro 't' a:<identifier> b:'b'? c:'c'? ';' define `${a}s $1 $$a @@x ``q`` $ @ @my_tmp @MY_TMP @other
  > ` if b then if c then 'both' else 'b' endmacro
  > t dog b; t cat;
  > EOF
  dogs dog $a @x `q` $ @ mytmpZq1 MYTMPZq1 otherZq2
  b cats cat $a @x `q` $ @ mytmpZq3 MYTMPZq3 otherZq4
  

Comparing, changing case, quoting, and the place.

  $ sdm <<'EOF'
  > string '"' escape '\'; string "'" escape '\'; comment '/*' '*/';
  > macro 'm' '(' x:<balanced> ')' define if $x = 'a b' then 'yes ' upper x ' ' lower x ' ' quote x ' ' where endmacro
  > m(A  B) m( Éñ /* c */
  >   "\n  " '"' )
  > EOF
  yes A  B a  b "A B" <stdin>:3 ÉÑ /* C */
    "\N  " '"' éñ /* c */
    "\n  " '"' "Éñ \"\\n  \" '\"'" <stdin>:3
  $ sdm <<'EOF'
  > case sensitive; string "'" escape "'";
  > macro 'm' x:<balanced> ';' define if $x = 'a' then 'same' else quote x endmacro
  > m a; m A; m 'it''s';
  > EOF
  same 'A' '''it''''s'''

`before` leaves its string, and `error` refuses a call, which then yields nothing.

  $ sdm <<'EOF'
  > macro 'rest' x:<balanced> before '}' define '<' $x '>' endmacro
  > macro 'even' n:<integer> ';' define 'ok' if $n = '3' then error `$n is odd` endmacro
  > { rest a {b} } even 2; even 3; end
  > EOF
  { <a {b}> } ok  end
  <stdin>:3:24: error: 3 is odd
      { rest a {b} } even 2; even 3; end
                             ^~~~
  [1]

Further brackets, literals over several lines, nested comments, and a literal that its escape continues.

  $ sdm <<'EOF'
  > brackets 'begin' 'end'; brackets 'case' 'end'; string '"""' lines; string '"' escape '\'; comment '(*' '*)' nested;
  > macro 'in' a:<item> ',' b:<balanced> 'end' define `[$a|$b]` endmacro
  > in begin a, b end, case c end (* (* *) end *) """
  > end""" "x\
  > end" end
  > EOF
  [begin a, b end|case c end (* (* *) end *) """
  end""" "x\
  end"]
  $ printf "brackets 'begin' 'end'; macro 'f' '(' <balanced> ')' define endmacro\nf(begin x) f(end)\n" | brief | grep -v 'in this'
  <stdin>:2:10: error: the call of 'f' does not match: in <balanced>, expected 'end', found ')'
  <stdin>:2:3: note: this bracket is still open
  <stdin>:2:14: error: the call of 'f' does not match: in <balanced>, expected ')', found 'end'

A file is included once, also if it is named on the command line too, and only from the folders of -I.

  $ mkdir parts; echo "macro 'a' ';' define 'A' endmacro" >parts/a.sdm
  $ echo "include 'a.sdm'; macro 'b' ';' define 'B' endmacro" >parts/b.sdm
  $ printf "include 'a.sdm'; include 'b.sdm';\nmacro 'c' ';' define 'C' endmacro\n" >c.sdm
  $ echo 'a; b; c;' | sdm -I parts --macros parts/a.sdm --macros c.sdm
  A B C
  $ brief --macros c.sdm </dev/null
  c.sdm:1:9: error: cannot include 'a.sdm': no file can be read unless -I names its folder
  $ echo "include 'loop.sdm';" >parts/loop.sdm; brief -I parts --macros parts/loop.sdm </dev/null
  parts/loop.sdm:1:9: error: cycle of includes: 'loop.sdm' includes itself

Text may still start with the word of a new setting.

  $ printf 'language is a virus\ninclude me\n' | sdm
  language is a virus
  include me

Errors in the new notation.

  $ brief <<'EOF'
  > language cobol; include x; brackets 'a'; string '/' not before 'x'; results;
  > <r> : <item>; end
  > macro 'a' name:<identifier> NAME:<integer> line:'x' c7:'y' ';' define `$nmae $name_list` repeat name end endmacro
  > macro 'b' x:(y:<integer> ',')# (z:'z')# ';' define $y index x $z quote 1 endmacro
  > macro 'c' x: define endmacro
  > macro 'd' before '}' 'x' define endmacro
  > macro 'e' x:<balanced> ('a')? define endmacro
  > macro 'f' x:<integer> define if $x then 'a' endmacro
  > macro 'g' x:<integer> define if $x = 1 then 'a' endmacro
  > macro 'h' define error endmacro
  > macro 'i' define `open endmacro
  > macro 'j' define `b` endmacro
  > EOF
  <stdin>:1:10: error: expected ada, c, fortran, javascript, m, macro, pascal, python, sql or text, found 'cobol'
  <stdin>:1:25: error: expected the name of a file in quotes, found 'x'
  <stdin>:1:40: error: expected a closing bracket in quotes, found ';'
  <stdin>:1:57: error: expected 'after', found 'before'
  <stdin>:1:76: error: expected 'final', found ';'
  <stdin>:2:7: error: <item> can stand only in an R-expression, not in a rule
  <stdin>:3:29: error: the name 'NAME' is used twice
  <stdin>:3:11: note: the first is here
  <stdin>:3:44: error: 'line' means something in a routine, so it cannot be a name
  <stdin>:3:53: error: 'c7' means something in a routine, so it cannot be a name
  <stdin>:3:72: error: the R-expression of 'a' has no name 'nmae'
  <stdin>:3:11: note: did you mean 'name'?
  <stdin>:3:78: error: the R-expression of 'a' has no name 'name_list'
  <stdin>:3:11: note: to join text to it, write ${name}
  <stdin>:3:90: error: 'repeat' needs the name of a unit with a '#', but 'name' has none
  <stdin>:3:11: note: this has that name
  <stdin>:4:52: error: 'y' is under a '#', so it can be used only inside 'repeat x'
  <stdin>:4:30: note: this is the '#'
  <stdin>:4:55: error: 'index' counts the rounds of a 'repeat', so it can be used only inside 'repeat x'
  <stdin>:4:30: note: this is the '#'
  <stdin>:4:63: error: 'z' is under a '#', so it can be used only inside 'repeat 3'
  <stdin>:4:39: note: this is the '#'
  <stdin>:4:66: error: number 1 is under a '#', so it can be used only inside 'repeat x'
  <stdin>:4:30: note: this is the '#'
  <stdin>:4:66: note: the numbers are: 'b' x:(y:<integer>:1 ',') #:2 (z:'z') #:3 ';'
  <stdin>:5:14: error: expected a string, a class or '(' after the name, found 'define'
  <stdin>:6:22: error: expected 'define' ('before' and its string come last), found a string
  <stdin>:7:13: error: a call of 'e' could end in <balanced>, and nothing says where; put a string after it, or 'before' and a string that is to stay in the text
  <stdin>:8:36: error: expected '=' (to ask whether it matched, leave out the '$'), found 'then'
  <stdin>:9:38: error: expected a string, found '1'
  <stdin>:10:24: error: expected a string or a template, found 'endmacro'
  <stdin>:11:18: error: this template is not closed
  $ echo "macro 'q' <identifier> define quote 1 endmacro" | brief
  <stdin>:1:31: error: 'quote' needs a 'string' setting that says what a literal is
  $ printf 'macro "t" define\n`a` `b\n' | brief
  <stdin>:2:5: error: this template is not closed

Habits from other notations.

  $ brief <<'EOF'
  > macro 'a' <identifier>* ';' define endmacro
  > macro 'b' <integer> + <integer> define endmacro
  > macro 'c' ['x' <integer>] ';' define $1 endmacro
  > macro 'd' ';' define 'it's' "'" endmacro
  > macro 'e' ';' // none
  > define endmacro
  > EOF
  <stdin>:1:23: error: zero or more is written #? and not *; a sign of the call is written '*'
  <stdin>:2:21: error: one or more is written # and not +; a sign of the call is written '+'
  <stdin>:3:11: error: an option is written (...)? and not [...]; a bracket of the call is written '['
  <stdin>:4:26: error: expected a statement or 'endmacro', found 's'; a string has no escapes, so one with an apostrophe stands in "..."
  <stdin>:5:15: error: expected a string, a class, '(' or 'define', found '/'; a comment starts with --
  $ brief <<'EOF'
  > macro 'a' <identifier> n:<integer> ';' define 'f($1);' 'g($n)' endmacro
  > macro 'b' <identifier> ';' define 'add $1, ' $1 endmacro
  > macro 'c' 'don''t' define 'it''s' '(''x' endmacro
  > EOF
  <stdin>:1:50: warning: $1 is plain text in a string; to write the parameter, use a template: `...`
  <stdin>:1:59: warning: $n is plain text in a string; to write the parameter, use a template: `...`
  <stdin>:3:15: warning: this is the end of one string and the start of the next; a string that holds ' stands in "..."
  <stdin>:3:30: warning: this is the end of one string and the start of the next; a string that holds ' stands in "..."

Where the cure is certain it comes as an edit.

  $ fixes() { sdm --diagnostics json 2>&1 >/dev/null | grep -o '"fix":.*'; }
  $ echo "macro 'a' <identifier>* ';' define 'it''s' 'f(\$1)' deﬁne endmacro" | fixes
  "fix":[{"file":"<stdin>","line":1,"column":36,"end_line":1,"end_column":43,"text":"\"it's\""}]}
  "fix":[{"file":"<stdin>","line":1,"column":44,"end_line":1,"end_column":51,"text":"`f($1)`"}]}
  "fix":[{"file":"<stdin>","line":1,"column":23,"end_line":1,"end_column":24,"text":"#?"}]}
  "fix":[{"file":"<stdin>","line":1,"column":54,"end_line":1,"end_column":55,"text":"fi"}]}
  $ echo "macro 'a' <identifier> ';' define 'f(\$1)' endmacro" | fixes
  "fix":[{"file":"<stdin>","line":1,"column":35,"end_line":1,"end_column":42,"text":"`f($1)`"}]}

Macros that would be lost after `endmacro`.

  $ lost() { printf "macro 'a' define endmacro$1 'b' define endmacro\n" >d.sdm; brief --macros d.sdm </dev/null; }
  $ lost '\n// remark\nmacro'
  d.sdm:2:1: warning: the macros from here on are dropped: the definitions end at '/'; a comment starts with --
  $ lost '\nmarco'
  d.sdm:2:1: warning: the macros from here on are dropped: the definitions end at 'marco'; did you mean 'macro'?
  $ lost ';\nmacro'
  d.sdm:1:26: warning: the macros from here on are dropped: the definitions end at ';'; no ';' follows 'endmacro'
  $ lost '\nmacro b'
  d.sdm:2:1: warning: the macros from here on are dropped: the definitions end at 'macro'; 'macro' must be followed by a string in ' or "
  $ lost '\nremark\nmacro'
  d.sdm:2:1: warning: the macros from here on are dropped: the definitions end at 'remark'; only 'macro' and a string can follow 'endmacro'
  $ printf "macro 'a' define endmacro\n# remark\nmacro 'b' define endmacro\n" | brief
  <stdin>:2:1: warning: the macros from here on are only text: the definitions end at '#'; a comment starts with --

Pasted characters. Spaces between tokens are white space, and the others are named.

  $ printf "\342\200\213macro\342\200\202'a'\342\200\250define\302\205'b' endmacro\342\200\213\nmacro 'c' define endmacro\na em\n" | sdm
  b
  $ echo "macro 'a' deﬁne endmacro" | brief
  <stdin>:1:11: error: expected a string, a class, '(' or 'define', found 'deﬁne', which holds a ligature (U+FB01) as pasted from a document; type 'fi' instead
  $ printf "macro 'a' de\302\255fine endmacro\n" | brief
  <stdin>:1:11: error: expected a string, a class, '(' or 'define', found 'de­fine', which holds a soft hyphen (U+00AD) as pasted from a document; delete it
  $ printf "macro 'ﬁnd' 'for\342\200\223each' '≤' define endmacro\n" | brief
  <stdin>:1:8: warning: a ligature (U+FB01) in this string matches only itself; type 'fi' in its place
  <stdin>:1:17: warning: an en dash (U+2013) in this string matches only itself; type '-' in its place
  $ printf -- "-- remark\342\200\250macro 'a' define endmacro\n" >d.sdm; brief --macros d.sdm </dev/null
  d.sdm:1:10: warning: a line separator (U+2028) does not end this comment; type a line end in its place
  $ printf "macro 'a' <integer> ';' define endmacro\na\342\200\2131; x\342\200\202a 1; a 1\342\200\213;\n" | brief
  <stdin>:2:2: warning: a zero-width space (U+200B) is part of this word, so it is no call of 'a'; delete it
  <stdin>:2:7: warning: an en space (U+2002) is part of this word, so it is no call of 'a'; type a blank in its place
  <stdin>:2:15: error: the call of 'a' does not match: expected <integer>, found '1�'; it holds a zero-width space (U+200B)
  <stdin>:2:13: note: in this call of 'a'
