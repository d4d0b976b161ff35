Characters, strings, escapes and comments.

  $ cat >p.m <<'EOF'
  > function main() {
  >   output('ab', '', 'é');
  >   output("bad \q escape");
  >   output('x);
  >   output(1.e5, 3x);
  >   output(‘c’);
  >   # one
  > }
  > /* never closed
  > EOF
  $ macrame check p.m
  p.m:2:10: error: a character is one byte, and this has 2; a string takes double quotes
        output('ab', '', 'é');
               ^~~~
  p.m:2:16: error: a character is one byte, and this has 0; a string takes double quotes
        output('ab', '', 'é');
                     ^~
  p.m:2:20: error: a character is one byte, and this has 2; a string takes double quotes
        output('ab', '', 'é');
                         ^~~
  p.m:3:15: error: unknown escape: expected \n, \t, \r, \0, \\, \' or \"
        output("bad \q escape");
                    ^
  p.m:4:10: error: this quote is not closed: expected ' before the end of the line
        output('x);
               ^~~~
  p.m:5:10: error: a number needs a digit after its point, as in 1.0
        output(1.e5, 3x);
               ^~~~
  p.m:5:16: error: a letter cannot come straight after a number: expected an operator between them
        output(1.e5, 3x);
                     ^~
  p.m:6:10: error: ‘ is a curly quote (U+2018): write the straight quote '
        output(‘c’);
               ^
  p.m:6:10: note: this often happens to text that is pasted from a PDF, a word processor or a web page
  p.m:7:3: error: unexpected '#': a comment starts with '//'
        # one
        ^
  p.m:9:1: error: this comment is never closed: expected '*/'
      /* never closed
      ^~
  [1]

Symbols of other languages.

  $ cat >p.m <<'EOF'
  > function f(a:int):bool { return !(a == 1) && a != 2 || a % 2 = 0; }
  > EOF
  $ macrame check p.m 2>&1 | grep error
  p.m:1:33: error: M has no '!': write 'not'
  p.m:1:37: error: M has no '==': write '='
  p.m:1:43: error: M has no '&&': write 'and'
  p.m:1:48: error: M has no '!=': write '<>'
  p.m:1:53: error: M has no '||': write 'or'
  p.m:1:58: error: M has no '%': write 'mod'
