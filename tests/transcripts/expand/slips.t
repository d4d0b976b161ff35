Text that is not read as it looks gets a message that names the cause.

  $ try() { printf "$2\n" | macrame expand --engine "$1" "${@:3}" 2>&1 >/dev/null | grep -v '^ '; true; }
  $ nbsp='\302\240' en='\342\200\202' zero='\342\200\213' minus='\342\210\222' fi='\357\254\201' ls='\342\200\250' nel='\302\205'

In GPM, at the edges of arguments, in the source and in bodies, in UTF-8 and in Windows-1252:

  $ try gpm "\$DEF,b,<[&1]>;\$b,${nbsp}x; \$b,x$en ; \$DEF,c,<\$b, ${zero}y;>; \$b,x$ls;"
  <stdin>:1:18: warning: a no-break space (U+00A0) is not white space, so it stays in this argument; type a blank in its place
  <stdin>:1:26: warning: an en space (U+2002) is not white space, so it stays in this argument; type a blank in its place
  <stdin>:1:52: warning: a line separator (U+2028) is not white space, so it stays in this argument; type a line end in its place
  <stdin>:1:42: warning: a zero-width space (U+200B) is not white space, so it stays in this argument; delete it
  $ try gpm "\$DEF,b,<[&1]>;\$b,x\\240;"
  <stdin>:1:19: warning: a no-break space (U+00A0) is not white space, so it stays in this argument; type a blank in its place

In names, numbers, parameters and comments:

  $ try gpm "\$${zero}DEF,a,b;"
  <stdin>:1:2: warning: a zero-width space (U+200B) is not white space, so it stays in this argument; delete it
  <stdin>:1:1: error: undefined macro '�DEF'; it holds a zero-width space (U+200B)
  <stdin>:1:1: note: did you mean 'DEF'?
  $ try gpm "\$DEF,pro${fi}le,b;\$profile;"
  <stdin>:1:15: error: undefined macro 'profile'
  <stdin>:1:1: note: did you mean 'proﬁle'? it holds a ligature (U+FB01)
  $ try gpm "\$$minus,5,3;"
  <stdin>:1:1: error: undefined macro '−'; it holds a minus sign (U+2212)
  <stdin>:1:1: note: did you mean '-'?
  $ try gpm "\$+,${minus}5,3;"
  <stdin>:1:1: error: bad number '−5': expected an optional sign and digits; it holds a minus sign (U+2212)
  $ try gpm "\$BAR,$minus,5,3;"
  <stdin>:1:1: warning: a minus sign (U+2212) in the operator makes this call take the remainder; type '-' in its place
  $ try gpm "\$DEF,a,<&${zero}1>;\$a,1;"
  <stdin>:1:9: error: '&' in a body must be followed by the digit of a parameter, not by a zero-width space (U+200B)
  <stdin>:1:14: note: in this call of 'a'
  $ try gpm '$+,1,2\357\274\233'
  <stdin>:1:1: error: unclosed call: this '$' has no ';'; it holds a full-width semicolon (U+FF1B)
  $ for end in "$ls" "$nel" '\v'; do try gpm "# note$end\$+,1,2;" --comment '#'; done
  <stdin>:1:7: warning: a line separator (U+2028) does not end this comment; type a line end in its place
  <stdin>:1:7: warning: a next-line character (U+0085) does not end this comment; type a line end in its place
  <stdin>:1:7: warning: a vertical tab (U+000B) does not end this comment; type a line end in its place
  $ try gpm "# note\n${nbsp}x" --comment '#'
  <stdin>:2:1: warning: a no-break space (U+00A0) is not white space, so the comment before it does not drop it; type a blank in its place

In MG's calls, definitions and parameters:

  $ try mg "@a$nbsp[x] @$fi""le[y] @b[&${zero}1]"
  <stdin>:1:3: warning: a no-break space (U+00A0) keeps this from being a definition; type a blank in its place
  <stdin>:1:9: warning: a ligature (U+FB01) keeps this from being a definition; type 'fi' in its place
  <stdin>:1:20: warning: a zero-width space (U+200B) keeps this from being a parameter; delete it
  $ try mg "@a[x]\$a$en[1] \$$minus[2,1] \$${zero}a"
  <stdin>:1:8: warning: an en space (U+2002) breaks this call; type a blank in its place
  <stdin>:1:14: warning: a minus sign (U+2212) breaks this call; type '-' in its place
  <stdin>:1:22: warning: a zero-width space (U+200B) breaks this call; delete it
  $ try mg "@profile[x]\$pro${fi}le"
  <stdin>:1:16: warning: a ligature (U+FB01) breaks this call; type 'fi' in its place
  <stdin>:1:12: error: undefined macro 'pro'

In its conditionals:

  $ try mg "\$if 10$nbsp> 9 then${en}yes else no fi"
  <stdin>:1:7: warning: a no-break space (U+00A0) is not white space, so it stays in this part of the conditional; type a blank in its place
  <stdin>:1:16: warning: an en space (U+2002) is not white space, so it stays in this part of the conditional; type a blank in its place
  <stdin>:1:1: warning: a no-break space (U+00A0) in an operand changes the outcome of this comparison; type a blank in its place
  $ try mg "\$if a = a then yes el${zero}se no $fi"
  <stdin>:1:22: warning: a zero-width space (U+200B) keeps this word from being a part of the conditional; delete it
  <stdin>:1:29: warning: a ligature (U+FB01) keeps this word from being a part of the conditional; type 'fi' in its place
  <stdin>:1:1: error: this conditional has no 'fi'
  $ try mg '$if 1 \342\211\240 2 then yes fi'
  <stdin>:1:7: warning: a not-equal sign (U+2260) is no operator; type '<>' in its place
  <stdin>:1:1: error: this conditional has no operator (= <> < <= > >=)
  $ try mg "@negative[\$if &1 < 0 then yes fi]\$negative[${minus}1]"
  <stdin>:1:11: warning: a minus sign (U+2212) in an operand changes the outcome of this comparison; type '-' in its place
  $ try mg '$if x != y then a fi $if x==y then a fi $if 1 =< 2 then a fi'
  <stdin>:1:7: warning: MG has no '!=': the operator here is '=', and '!' is part of an operand; write '<>'
  <stdin>:1:27: warning: MG has no '==': the operator here is '=', and '=' is part of an operand; write '='
  <stdin>:1:47: warning: MG has no '=<': the operator here is '=', and '<' is part of an operand; write '<='

Typeset text that is read as it looks gets none: nor does an operand in brackets.

  $ try gpm "\$DEF,b,<&1>;a$nbsp; \$b,<$nbsp>; \$b,a${nbsp}b $fi $minus \303\240;"
  $ try mg "@a[&1]\$a[$nbsp$fi]\$a[]\342\200\231s 5\$${nbsp}x \$if [$nbsp] = [!] then $fi""ne else \303\240 fi \$if [!]=[=] then fi"

A definition in GPM that lacks its `;` takes in what follows. The error is where it belongs.

  $ try gpm '$DEF,a,<x>\n$DEF,b,<y>;\n$b; $a;'
  <stdin>:1:11: error: expected ';' to end the definition of 'a'
  <stdin>:3:5: note: without it, 'a' is still undefined here
  $ try gpm '$DEF,a,x\n$a;'
  <stdin>:2:1: error: undefined macro 'a': its definition has no ';' yet
  <stdin>:1:1: note: end this definition with ';'; or, if the call is part of its body, quote that as '<...>'
  $ try gpm '$DEF,a,<x>\ntext'
  <stdin>:1:1: error: unclosed call: this '$' has no ';'
  <stdin>:1:11: note: the definition of 'a' seems to end here
  $ try gpm '$DEF,a,<x>\nint i;\n$a;'
  <stdin>:1:11: warning: a ';' may be missing after the body of 'a'
  <stdin>:2:6: note: the definition runs on to this one
  $ try gpm '$DEF,a,<x>\n  <y>\n;$a;'

What a --macros file yields is dropped, so a definition that is only text would be lost.

  $ cat >d.mg <<'END'
  > These are by me@example.org (see [1]), and @good[x] works.
  > @spaced
  > [x]
  > @my-name[x]
  > @round(x)
  >   plain[x]
  > macro 'a' define 'b' endmacro
  > END
  $ try mg '' --macros d.mg
  d.mg:2:1: warning: this looks like a definition, but is only text, and is dropped; MG's are written '@name[body]'
  d.mg:4:1: warning: this looks like a definition, but is only text, and is dropped; MG's are written '@name[body]'
  d.mg:5:1: warning: this looks like a definition, but is only text, and is dropped; MG's are written '@name[body]'
  d.mg:6:3: warning: this looks like a definition, but is only text, and is dropped; MG's are written '@name[body]'
  d.mg:7:22: warning: this looks like a definition, but is only text, and is dropped; those with 'endmacro' need --engine sdm
  $ printf 'Use DEF, as below.\nDEF,a,b;\nif a < b\n$DEF,c,d;\nor a > b\n$DEF,e,f;\n' >d.gpm; try gpm '' --macros d.gpm
  d.gpm:2:1: warning: this looks like a definition, but is only text, and is dropped; GPM's are written '$DEF,name,body;', outside any quotation
  d.gpm:4:2: warning: this looks like a definition, but is only text, and is dropped; GPM's are written '$DEF,name,body;', outside any quotation

An RTF file is named, in all five languages. It may be expanded as the text that it is.

  $ printf '{\\rtf1\\ansi $+[1,2]}\n' >rich; for name in p.m p.macro; do cp rich $name; macrame check $name; done
  p.m:1:1: error: this is an RTF file (rich text), not plain text
  p.m:1:1: note: save it as plain text; in TextEdit, choose Format > Make Plain Text first
  p.macro:1:1: error: this is an RTF file (rich text), not plain text
  p.macro:1:1: note: save it as plain text; in TextEdit, choose Format > Make Plain Text first
  [1]
  $ for name in p.gpm p.mg p.sdm; do cp rich $name; macrame expand $name 2>&1 | head -n 1; macrame expand --macros $name /dev/null 2>&1 | head -n 1; done
  p.gpm:1:1: error: this is an RTF file (rich text), not plain text
  p.gpm:1:1: error: this is an RTF file (rich text), not plain text
  p.mg:1:1: error: this is an RTF file (rich text), not plain text
  p.mg:1:1: error: this is an RTF file (rich text), not plain text
  p.sdm:1:1: error: this is an RTF file (rich text), not plain text
  p.sdm:1:1: error: this is an RTF file (rich text), not plain text
  $ cp rich p.rtf; macrame expand --engine mg p.rtf; macrame expand --engine mg rich
  {\rtf1\ansi 3}
  {\rtf1\ansi 3}
  rich:1:1: warning: this is an RTF file (rich text), not plain text
  rich:1:1: note: save it as plain text; in TextEdit, choose Format > Make Plain Text first

A small --max-text leaves room for GPM's own names.

  $ echo | macrame expand --engine gpm --max-text 1
  
