Operands, conditions and assignments.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   i : integer; x : float; b : boolean; s : string;
  >   a : array(1..2) of integer;
  >   c : array(1..2) of integer;
  >   r : record f : integer; end record;
  > begin
  >   i := x;
  >   a := c;
  >   i := 1 + b;
  >   i := -s;
  >   i := i mod x;
  >   b := b and i;
  >   b := not i;
  >   b := s < s;
  >   b := r = r;
  >   b := i = b;
  >   if i then i := a(x); end if;
  >   loop exit when s; end loop;
  >   i := a(1, 2) + i(1) + a.f;
  > end;
  > EOF
  $ macrame check p.macro
  p.macro:7:8: error: the value assigned must be integer, not float
        i := x;
             ^
  p.macro:7:8: note: a float never becomes an integer
  p.macro:8:8: error: the value assigned must be ARRAY(1..2) OF integer, not ARRAY(1..2) OF integer
        a := c;
             ^
  p.macro:8:8: note: each ARRAY or RECORD in the text makes a type of its own, even if two look alike
  p.macro:9:12: error: an operand of '+' must be a number, not boolean
        i := 1 + b;
                 ^
  p.macro:10:9: error: an operand of '-' must be a number, not string
        i := -s;
              ^
  p.macro:11:14: error: an operand of 'mod' must be integer, not float
        i := i mod x;
                   ^
  p.macro:12:14: error: an operand of 'and' must be boolean, not integer
        b := b and i;
                   ^
  p.macro:13:12: error: an operand of 'not' must be boolean, not integer
        b := not i;
                 ^
  p.macro:14:8: error: '<' cannot compare values of type string
        b := s < s;
             ^
  p.macro:15:8: error: '=' cannot compare values of type RECORD ... END RECORD
        b := r = r;
             ^
  p.macro:16:12: error: cannot compare integer with boolean
        b := i = b;
                 ^
  p.macro:17:6: error: a condition must be boolean, not integer
        if i then i := a(x); end if;
           ^
  p.macro:17:20: error: an index must be integer, not float
        if i then i := a(x); end if;
                         ^
  p.macro:17:20: note: a float never becomes an integer
  p.macro:18:18: error: a condition must be boolean, not string
        loop exit when s; end loop;
                       ^
  p.macro:19:13: error: too many indices for 'a'
        i := a(1, 2) + i(1) + a.f;
                  ^
  p.macro:19:18: error: 'i' is of type integer, and only an array can be indexed
        i := a(1, 2) + i(1) + a.f;
                       ^
  p.macro:19:25: error: 'a' is of type ARRAY(1..2) OF integer, and only a record has fields
        i := a(1, 2) + i(1) + a.f;
                              ^
  [1]

Only a variable can change.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   type row is array(1..2) of integer;
  >   k : constant := 1;
  >   i : integer; x : float; b : boolean; g : row;
  >   procedure q(n : integer; r : row; o : out integer; io : in out float) is
  >   begin n := 1; r(1) := 2; end;
  > begin
  >   k := 2;
  >   true := false;
  >   q(1, g, (i), x);
  >   q(1, g, 3, i);
  >   q(x, i, b, x);
  >   q;
  >   read(k, i + 1, b, g);
  >   write(g);
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:6:9: error: 'n' is an IN parameter, and cannot be assigned
  p.macro:5:15: note: 'n' is declared here
  p.macro:6:9: note: to change the caller's variable, give the parameter the mode IN OUT or OUT
  p.macro:6:17: error: 'r(1)' is a part of an IN parameter, and cannot be assigned
  p.macro:5:28: note: 'r' is declared here
  p.macro:6:17: note: to change the caller's variable, give the parameter the mode IN OUT or OUT
  p.macro:8:3: error: 'k' is a constant, and cannot be assigned
  p.macro:3:3: note: 'k' is declared here
  p.macro:9:3: error: 'true' is a constant, and cannot be assigned
  p.macro:10:11: error: only a variable can be passed as OUT, and this is an expression
  p.macro:11:11: error: only a variable can be passed as OUT, and this is a literal
  p.macro:11:14: error: the variable for 'io' must be float, not integer
  p.macro:12:5: error: the argument for 'n' must be integer, not float
  p.macro:12:5: note: a float never becomes an integer
  p.macro:12:8: error: the argument for 'r' must be row, not integer
  p.macro:12:11: error: the variable for 'o' must be integer, not boolean
  p.macro:13:3: error: 'q' takes 4 arguments, and this call has 0
  p.macro:5:13: note: 'q' is declared here
  p.macro:14:8: error: 'k' is a constant, and cannot be read into
  p.macro:3:3: note: 'k' is declared here
  p.macro:14:11: error: only a variable can be read into, and this is an expression
  p.macro:14:18: error: a value of type boolean cannot be read
  p.macro:14:18: note: READ takes integers and floats
  p.macro:14:21: error: a value of type row cannot be read
  p.macro:14:21: note: name its parts one by one
  p.macro:15:9: error: a value of type row cannot be written
  p.macro:15:9: note: name its parts one by one

What must be known at compile time.

  $ cat >p.macro <<'EOF'
  > package p is
  >   n : integer;
  >   type row is array(1..2) of integer;
  >   a : array(1..n > 0) of integer;
  >   b : array(1..2.0) of integer;
  >   c : array(3..1 + 1) of integer;
  >   d : constant := n;
  >   e : constant := 1 / 0;
  >   f : constant := 2147483647 + 1;
  >   g : constant integer := 1.5;
  >   h : constant row := 1;
  >   safe : constant := false and 1 / 0 = 1;
  >   i : array(1..d) of integer;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:4:16: error: an array bound must be integer, not boolean
  p.macro:5:16: error: an array bound must be integer, not float
  p.macro:5:16: note: a float never becomes an integer
  p.macro:6:13: error: the lower bound 3 is above the upper bound 2
  p.macro:7:19: error: the value of a constant must be known at compile time
  p.macro:7:19: note: it may use literals, constants and operators, but no variables
  p.macro:8:21: error: division by zero in a constant
  p.macro:9:30: error: integer overflow in a constant
  p.macro:10:27: error: the value of this constant must be integer, not float
  p.macro:10:27: note: a float never becomes an integer
  p.macro:11:16: error: a constant must be a scalar or a string, not row
  p.macro:12:34: warning: division by zero: the program will stop if it gets here

What is sure to fail is a warning, and fails only if it is reached.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   a : array(1..3) of integer; i : integer;
  > begin
  >   if i = 1 then write(a(4), i mod 0, 1 / 0 + 1, 65536 * 65536, -(-2147483648)); end if;
  >   writeln("passed");
  > end;
  > EOF
  $ macrame run p.macro 2>&1 | grep -v '^ '
  p.macro:2:3: warning: 'a' is read but never set
  p.macro:2:31: warning: 'i' is read but never set
  p.macro:4:25: warning: the index 4 is outside the bounds 1..3
  p.macro:4:31: warning: division by zero: the program will stop if it gets here
  p.macro:4:40: warning: division by zero: the program will stop if it gets here
  p.macro:4:55: warning: integer overflow: the program will stop if it gets here
  p.macro:4:64: warning: integer overflow: the program will stop if it gets here
  passed

`--strict` names each extension.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   two_words : integer;
  >   k : constant := 1;
  >   x : float; b : boolean; s : string;
  >   procedure q(o : out integer; f : float) is begin o := 1; end q;
  > begin
  >   x := 1.5e3;
  >   b := not b and b or 1 mod 2 = 0;
  >   b := x < 1;
  >   x := 1;
  >   q(x, 2);
  >   s := "text";
  >   write("item", ("bracketed"), s = "compared");
  >   again : loop exit; end loop again;
  >   b := x < 1 + 0.5;
  >   if b then readln; writeln("allowed"); end if;
  > end;
  > EOF
  $ macrame check p.macro && macrame check --strict p.macro 2>&1 | grep -v '^ '
  p.macro:2:3: error: an underscore in a name is an extension of Macro, which --strict refuses
  p.macro:3:7: error: a CONSTANT declaration is an extension of Macro, which --strict refuses
  p.macro:5:64: error: a name after END is an extension of Macro, which --strict refuses
  p.macro:7:8: error: an exponent is an extension of Macro, which --strict refuses
  p.macro:8:8: error: the operator NOT is an extension of Macro, which --strict refuses
  p.macro:8:14: error: the operator AND is an extension of Macro, which --strict refuses
  p.macro:8:20: error: the operator OR is an extension of Macro, which --strict refuses
  p.macro:8:25: error: the operator MOD is an extension of Macro, which --strict refuses
  p.macro:9:12: error: comparing an integer with a float is an extension of Macro, which --strict refuses
  p.macro:10:8: error: assigning or passing an integer to a float is an extension of Macro, which --strict refuses
  p.macro:11:5: error: a float actual for an OUT integer formal is an extension of Macro, which --strict refuses
  p.macro:11:8: error: assigning or passing an integer to a float is an extension of Macro, which --strict refuses
  p.macro:12:8: error: a string constant that is no item of WRITE or WRITELN is an extension of Macro, which --strict refuses
  p.macro:13:18: error: a string constant that is no item of WRITE or WRITELN is an extension of Macro, which --strict refuses
  p.macro:13:36: error: a string constant that is no item of WRITE or WRITELN is an extension of Macro, which --strict refuses
  p.macro:14:31: error: a name after END is an extension of Macro, which --strict refuses
