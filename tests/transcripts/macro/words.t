Numbers that are cut short, too large, or joined to a word.

  $ cat >p.macro <<'EOF'
  > package p is body x : float; i : integer; begin
  >   x := 1.;
  >   x := .5;
  >   x := 1e5;
  >   x := 1.0e999;
  >   i := 2147483648;
  >   i := 1 - 2147483648;
  >   i := -(2147483648);
  >   i := 99999999999999999999999;
  >   i := 12abc;
  >   if i = 1then i := -2147483648; end if;
  > end;
  > EOF
  $ macrame check p.macro
  p.macro:2:8: error: a number needs a digit after its point, as in 1.0
        x := 1.;
             ^~
  p.macro:3:8: error: a number needs a digit before its point, as in 0.5
        x := .5;
             ^~
  p.macro:4:8: error: a number needs a point before its exponent, as in 1.0e5
        x := 1e5;
             ^~~
  p.macro:5:8: error: this number is too large: the limit is about 1.8e308
        x := 1.0e999;
             ^~~~~~~
  p.macro:6:8: error: this integer is too large: the limit is 2147483647
        i := 2147483648;
             ^~~~~~~~~~
  p.macro:7:12: error: this integer is too large: the limit is 2147483647
        i := 1 - 2147483648;
                 ^~~~~~~~~~
  p.macro:8:10: error: this integer is too large: the limit is 2147483647
        i := -(2147483648);
               ^~~~~~~~~~
  p.macro:9:8: error: this integer is too large: the limit is 2147483647
        i := 99999999999999999999999;
             ^~~~~~~~~~~~~~~~~~~~~~~
  p.macro:10:8: error: a letter cannot come straight after a number: expected an operator between them
        i := 12abc;
             ^~~~~
  p.macro:11:10: error: a letter cannot come straight after a number: expected a blank between them
        if i = 1then i := -2147483648; end if;
               ^~~~~
  [1]

A fault in a name is reported where the name first stands.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   _x, größe, a23456789012345678901234567890123 : integer;
  > begin
  >   _x := größe + a23456789012345678901234567890123;
  > end;
  > EOF
  $ macrame check p.macro
  p.macro:2:3: error: a name must start with a letter, not with '_'
        _x, größe, a23456789012345678901234567890123 : integer;
        ^~
  p.macro:2:9: error: a name cannot hold 'ö': its letters are A to Z
        _x, größe, a23456789012345678901234567890123 : integer;
              ^
  p.macro:2:14: error: this name has 33 characters, and the limit is 32
        _x, größe, a23456789012345678901234567890123 : integer;
                   ^~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
  [1]

Strings, and comments in the style of other languages.

  $ cat >p.macro <<'EOF'
  > package p is body begin
  >   write("open);
  >   write('single');
  >   // one
  >   /* two */
  >   # three
  >   write(1);
  > end;
  > EOF
  $ macrame check p.macro
  p.macro:2:9: error: this string is not closed: expected " before the end of the line
        write("open);
              ^~~~~~~
  p.macro:3:9: error: a string stands between double quotes
        write('single');
              ^~~~~~~~
  p.macro:4:3: error: unexpected '//': a comment starts with '--'
        // one
        ^~
  p.macro:5:3: error: a comment starts with '--' and runs to the end of the line
        /* two */
        ^~
  p.macro:6:3: error: unexpected '#': a comment starts with '--'
        # three
        ^
  [1]
  $ printf 'package p is body begin write("a\033b"); \001\001 write(1); end;\n' | macrame check - 2>&1 | grep error
  <stdin>:1:33: error: the control character U+001B cannot stand between quotes
  <stdin>:1:39: error: unexpected control character U+0001

Symbols of other languages are read as what they mean, so the checks go on.

  $ cat >p.macro <<'EOF'
  > package p is body a : array(1..2) of integer; b : boolean; begin
  >   b := a[1] == 2 && a(2) != 3 || 4 % 2 <> 0;
  >   b := b @@ ;
  >   b := true; €
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep error
  p.macro:2:9: error: Macro has no square brackets: write '(' and ')'
  p.macro:2:13: error: Macro has no '==': write '='
  p.macro:2:18: error: Macro has no '&&': write 'AND'
  p.macro:2:26: error: Macro has no '!=': write '/='
  p.macro:2:31: error: Macro has no '||': write 'OR'
  p.macro:2:36: error: Macro has no '%': write 'MOD'
  p.macro:2:40: error: Macro has no '<>': write '/='
  p.macro:3:10: error: unexpected character '@'
  p.macro:4:14: error: unexpected character '€' (U+20AC)

Text that was pasted from a PDF.

  $ cat >p.macro <<'EOF'
  > package p is body i : integer; begin – one comment
  >   – and another
  >   write(“both”);
  >   write("one”);
  >   i := 5 − 2 × 3 ÷ 1;
  >   if i ≠ 1 and i ≤ 2 and i ≥ 3 then write(i); end if;
  > end;
  > package q is a : array(1 … 2) of integer; end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:1:38: error: '–' is a long dash, an en dash (U+2013): write the ASCII '--'
  p.macro:1:38: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:2:3: error: '–' is a long dash, an en dash (U+2013): write the ASCII '--'
  p.macro:2:3: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:3:9: error: “ is a curly quote (U+201C): write the straight quote "
  p.macro:3:9: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:4:13: error: ” is a curly quote (U+201D): write the straight quote "
  p.macro:4:13: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:5:10: error: '−' is a long dash, a minus sign (U+2212): write the ASCII '-'
  p.macro:5:10: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:5:14: error: '×' is a multiplication sign (U+00D7): write the ASCII '*'
  p.macro:5:14: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:5:18: error: '÷' is a division sign (U+00F7): write the ASCII '/'
  p.macro:5:18: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:6:8: error: '≠' is a not-equal sign (U+2260): write the ASCII '/='
  p.macro:6:8: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:6:18: error: '≤' is a less-or-equal sign (U+2264): write the ASCII '<='
  p.macro:6:18: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:6:28: error: '≥' is a greater-or-equal sign (U+2265): write the ASCII '>='
  p.macro:6:28: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.macro:8:26: error: '…' is an ellipsis (U+2026): write the ASCII '..'
  p.macro:8:26: note: this often happens to text that is pasted from a PDF, a word processor or a web page

Odd blanks separate tokens.

  $ printf 'package\302\240p\fis\342\200\211body\tbegin\vwriteln(1);end;' | macrame run -
  1
