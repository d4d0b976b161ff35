Arrays with run-time bounds. The tree shows where the bounds are evaluated, and the tables show the descriptor.

  $ cat >p.macro <<'EOF'
  > package p is n : integer; body
  >   type row is array (1 .. n + 1) of float;
  >   a : array (n .. 9) of array (1 .. 2) of row;
  > end;
  > EOF
  $ macrame show tree p.macro
  (PACKDEF
    (PACKAGE p L1 P9 SCP2)
    { (DECL
        (VAR n L1 P14 SCP3 INTEGER)
      )
      (ARRAYDEF
        (ARRAY row 1..row'last S(row'size) A8 (FLOAT S8 A8))
        (RANGE
          (ILIT 1 S4)
          (ADD
            (VAR n L1 P14 SCP3 INTEGER)
            (ILIT 1 S4)
          )
        )
      )
      (ARRAYDEF
        (ARRAY array2'first..9 S(array2'size) A8 (ARRAY 1..2 S(2*row'size) A8 (ARRAY row 1..row'last S(row'size) A8)))
        (RANGE
          (VAR n L1 P14 SCP3 INTEGER)
          (ILIT 9 S4)
        )
      )
      (DECL
        (VAR a L3 P3 SCP3 (ARRAY array2'first..9 S(array2'size) A8 (ARRAY 1..2 S(2*row'size) A8 (ARRAY row 1..row'last S(row'size) A8))))
      )
    }
  )
  p.macro:1:14: warning: 'n' is read but never set
      package p is n : integer; body
                   ^
  $ macrame show tables p.macro | grep "'"
  p.macro:1:14: warning: 'n' is read but never set
      package p is n : integer; body
                   ^
  (ARRAY row 1..row'last S(row'size) A8 (FLOAT S8 A8))
  (ARRAY 1..2 S(2*row'size) A8 (ARRAY row 1..row'last S(row'size) A8))
  (ARRAY array2'first..9 S(array2'size) A8 (ARRAY 1..2 S(2*row'size) A8 (ARRAY row 1..row'last S(row'size) A8)))
  (TYPE row L2 P8 SCP3 (ARRAY row 1..row'last S(row'size) A8 (FLOAT S8 A8)))
  (VAR a L3 P3 SCP3 (ARRAY array2'first..9 S(array2'size) A8 (ARRAY 1..2 S(2*row'size) A8 (ARRAY row 1..row'last S(row'size) A8))))
  (VAR row'last L0 P0 SCP0 INTEGER)
  (VAR row'size L0 P0 SCP0 INTEGER)
  (VAR array2'first L0 P0 SCP0 INTEGER)
  (VAR array2'size L0 P0 SCP0 INTEGER)
  $ macrame show tables --format json p.macro | grep '"ARRAY"' | sed 's/"text".*"low"/"low"/'
  p.macro:1:14: warning: 'n' is read but never set
      package p is n : integer; body
                   ^
    {"kind": "ARRAY", "name": "row", "size": "row'size", "alignment": 8, "low": 1, "high": "row'last", "element": "float"},
    {"kind": "ARRAY", "name": "ARRAY(1..2) OF row", "size": "2*row'size", "alignment": 8, "low": 1, "high": 2, "element": "row"},
    {"kind": "ARRAY", "name": "ARRAY(?..9) OF ARRAY(1..2) OF row", "size": "array2'size", "alignment": 8, "low": "array2'first", "high": 9, "element": "ARRAY(1..2) OF row"}

A record cannot hold one, not even by way of a private type that turns out to be one.

  $ cat >p.macro <<'EOF'
  > package p is
  >   n : integer;
  >   type t is private;
  >   type early is record x, y : t; end record;
  >   type direct is record z : array (1 .. 2) of array (1 .. n) of integer; end record;
  > private
  >   type t is array (n .. n) of integer;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:2:3: warning: 'n' is read but never set
  p.macro:4:27: error: a record cannot hold an array whose bounds are known only at run time
  p.macro:7:13: note: the bounds of this array are not constants
  p.macro:5:25: error: a record cannot hold an array whose bounds are known only at run time
  p.macro:5:47: note: the bounds of this array are not constants

Each ARRAY is a type of its own, a constant bound still draws its warning, and elements that cannot fit are refused.

  $ cat >p.macro <<'EOF'
  > package p is n : integer; body
  >   a : array (1 .. n) of integer;
  >   b : array (1 .. n) of integer;
  >   c : array (1 .. n) of array (1 .. 2000000000) of integer;
  > begin
  >   a := b;
  >   a(0) := 1;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:4:3: error: this variable is too large: the limit for one variable is 1 GiB
  p.macro:6:8: error: the value assigned must be ARRAY(1..?) OF integer, not ARRAY(1..?) OF integer
  p.macro:6:8: note: each ARRAY or RECORD in the text makes a type of its own, even if two look alike
  p.macro:7:5: warning: the index 0 is outside the bounds 1..?

All such arrays together have a limit too, so endless recursion ends.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   procedure deeper (n : integer) is
  >     a : array (1 .. n) of float;
  >   begin write("."); deeper(n); end;
  > begin deeper(100000000); end;
  > EOF
  $ macrame run p.macro
  p.macro:4:21: warning: 'deeper' calls itself on every path, so it never returns
        begin write("."); deeper(n); end;
                          ^~~~~~
  p.macro:4:21: note: recursion needs a case that ends it
  ..p.macro:3:5: runtime error: out of memory: the limit for all arrays with run-time bounds is 2 GiB
  [3]

One test before a loop stands for its checks, as with constant bounds.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   procedure fill (n, last : integer) is
  >     a : array (1 .. n) of integer;
  >     i : integer;
  >   begin
  >     i := 1;
  >     loop exit when i > last; a(i) := a(i) / i; i := i + 1; end loop;
  >   end;
  > end;
  > EOF
  $ macrame show ir p.macro | grep -E 'check|compare|loop'
      %55: int = compare %2 < 1
      %74: int = compare %1 >= 1
      %79: int = compare %2 <= 2147483646
      %81: int = compare %1 >= %2
  b4: loop
      %29: int = compare %2 < %49
  b9: loop cold
      check %63 in 1..%1
      %69: int = add.checked.natural %63, 1
      %70: int = compare %2 < %69
