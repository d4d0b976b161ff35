Trees and tables in the hands of other programs. tests/course has more layouts, and many faults.

  $ mkdir tests; cat >tests/p.m <<'END'
  > record pair { c:char; x:real; }
  > var first:int := 1;
  > function f(var m:real[2][3], p:pair) {
  >   { var n:int := -2; if (n < 0) output("A b", 'q'); else { } }
  >   m[1][2] := p.x;
  > }
  > END
  $ try() { macrame grade tests --produces "$1" --compiler "sh -c 'macrame show $1 \$0 | sed -E \"\$1\"' {source} '$2'" |
  >   sed '1d; /program:/,$d; /^total/d'; }

These are the same tree.

  $ try tree ':a; N; $!ba; s/[[:space:]]+/ /g'; try tree 's/\(LT/(</; s/\(NEG/(-/'; try tree '1,4d'
  $ try tree 's/\(ARRAY S48.*/real[2][3])/; s/\(RECORD pair S16 A8\)/pair/; s/\(FIELD x.*/(FIELD x)/'
  $ try tree 's/\x22A b\x22/A b/; s/\x27q\x27/q/'; try tree 's/\{ \}//'

These are not.

  $ try tree 's/\(LT/(LE/'; try tree 's/A b/a b/'; try tree 's/SCP3/SCP2/'; try tree 's/\(ARRAY S48.*/real[3][2])/'
    the tree differs in 'f'
    expected: (LT (VAR n L4 P9 SCP3 INT) (ILIT 0 S4))
       found: (LE (VAR n L4 P9 SCP3 INT) (ILIT 0 S4))
    the tree differs in 'f'
    expected: (SLIT "A b" S4)
       found: (SLIT "a b" S4)
    the tree differs in 'f': 'm' should not be in the scope of (VAR n L4 P9 SCP2 INT)
    expected: (VARG m L3 P16 SCP2 (ARRAY S48 A8 (ARRAY S24 A8 (REAL S8 A8))))
       found: (VARG m L3 P16 SCP2 (ARRAY S48 A8 (ARRAY S24 A8 (REAL S8 A8))))
    the tree differs in 'f'
    expected: (VARG m L3 P16 SCP2 (ARRAY S48 A8 (ARRAY S24 A8 (REAL S8 A8))))
       found: (VARG m L3 P16 SCP2 real[3][2])
  $ try tree 's/ILIT 1 S4/ILIT 5 S4/'; try tree 's/ L4//'; try tree d; try tree '$s/$/ (FUNCDEF (FUNCTION g))/'
    the tree differs in 'f'
    expected: (ILIT 1 S4)
       found: (ILIT 5 S4)
    the tree differs in 'f'
    expected: (VAR n L4 P9 SCP3 INT)
       found: (VAR n P9 SCP3 INT)
    the output holds no (FUNCDEF ...); if it is not meant to be a tree, say so with --produces
    the tree differs
    expected: nothing
       found: (FUNCDEF (FUNCTION g))
  $ macrame grade tests --compiler "sh -c 'echo \(FUNCDEF; yes \( | head -n 1000000'" | sed -n 2p
    the tree differs in 'f'

These are the same tables.

  $ try tables 's/^\((.*)\)$/\1/'; try tables '/^(Names|Literals|Types|Objects|input|output)$/d; /FUNCTION (in|out)put/d'
  $ try tables 's/^([a-z]+)$/name: \1/; s/^\(([A-Z]+) ([a-z]+) L/(op=\1 name=\2 L/; s/ O([0-9])/ A\1/'
  $ try tables 's/^input$/while/; s/^Types$/(BLIT true S1)\n(ARRAY S4 A1 (CHAR S1 A1))/'
  $ macrame grade tests --produces tables --compiler "sh -c 'macrame show tables \$0 | sort -r' {source}" | tail -n 1
  total    1/1

These are not.

  $ try tables '/^first$/d'; try tables '/^first$/p'; try tables 's/^first$/first\nsecond/'; try tables '/ILIT 3/p'
    the name 'first' is missing
    the name 'first' is listed more than once
    the name 'second' is not in the program
    a symbol is listed more than once
    expected: nothing
       found: (ILIT 3 S4)
  $ try tables 's/ O8/ O4/'; try tables 's/^Types$/(ILIT 9 S4)/'; try tables '/^.BOOL/d'; try tables 's/(VAR n .*) INT/\1/'
    the tables differ
    expected: (FIELD x pair O8 (REAL S8 A8))
       found: (FIELD x pair O4 (REAL S8 A8))
    the tables differ
    expected: nothing
       found: (ILIT 9 S4)
    the tables differ
    expected: (BOOL S1 A1)
       found: nothing
    the tables differ
    expected: (VAR n L4 P9 SCP3 INT)
       found: (VAR n L4 P9 SCP3)
  $ try tables 's/SCP3/SCP2/'
    'n' should not be in the scope of (VARG m L3 P16 SCP2 (ARRAY S48 A8 (ARRAY S24 A8 (REAL S8 A8))))
    expected: (VAR n L4 P9 SCP3 INT)
       found: (VAR n L4 P9 SCP2 INT)

Macro's assignment has no notation, so only white space and letter case are free.

  $ rm tests/p.m; echo 'package p is body begin write(1 + 2); end;' >tests/p.macro
  $ try tree 's/ADD/add/; s/\(/ ( /'; try tree 's/ADD/SUB/'
    line 5 of macrame's notation differs: expected 'ADD', but found 'SUB'
