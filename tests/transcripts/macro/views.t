Tokens, the tree and the tables of a program that has each kind of declaration.

  $ cat >p.macro <<'EOF'
  > package p is
  >   type t is private;
  >   procedure q(a : t; b : in out integer);
  > private
  >   type row is array(1..2) of integer;
  >   type t is record x : float; v : row; end record;
  > body
  >   s : string; k : constant := 2.50; z : t;
  >   procedure q(a : t; b : in out integer) is begin read(b); end;
  > begin
  >   l : loop exit l when s /= "a""b"; end loop;
  >   if true then q(z, z.v(1)); else writeln; end if;
  > end;
  > EOF
  $ macrame show tokens p.macro | sed -n '1,3p;/^8:/p'
  p.macro:8:3: warning: 's' is read but never set
        s : string; k : constant := 2.50; z : t;
        ^
  p.macro:11:12: warning: nothing in the loop changes this condition, so the loop ends at once or never
        l : loop exit l when s /= "a""b"; end loop;
                 ^~~~
  1:1     keyword   package
  1:9     name      p
  1:11    keyword   is
  8:3     name      s
  8:5     symbol    :
  8:7     name      string
  8:13    symbol    ;
  8:15    name      k
  8:17    symbol    :
  8:19    name      constant
  8:28    symbol    :=
  8:31    float     2.50
  8:35    symbol    ;
  8:37    name      z
  8:39    symbol    :
  8:41    name      t
  8:42    symbol    ;
  $ macrame show tree p.macro
  (PACKDEF
    (PACKAGE p L1 P9 SCP2)
    { (DECL
        (VAR s L8 P3 SCP3 STRING)
      )
      (DECL
        (VAR z L8 P37 SCP3 (PRIVATE t S16 A8))
      )
      (PROCDEF
        (PROCEDURE q L3 P13 SCP3)
        (READ
          (ARG
            (INOUT b L9 P22 SCP5 INTEGER)
          )
        )
      )
      (LOOP
        (LABEL l L11 P3 SCP3)
        (EXIT
          (LABEL l L11 P3 SCP3)
          (NE
            (VAR s L8 P3 SCP3 STRING)
            (SLIT "a""b" S4)
          )
        )
      )
      (IF
        (CONST true L0 P0 SCP1 BOOLEAN)
        (ELSE
          (CALL
            (PROCEDURE q L3 P13 SCP3)
            { (ARG
                (VAR z L8 P37 SCP3 (PRIVATE t S16 A8))
              )
              (ARG
                (INDEX
                  (DOT
                    (VAR z L8 P37 SCP3 (PRIVATE t S16 A8))
                    (FIELD v t O8 (ARRAY row 1..2 S8 A4))
                  )
                  (ILIT 1 S4)
                )
              )
            }
          )
          (WRITELN
            { }
          )
        )
      )
    }
  )
  p.macro:8:3: warning: 's' is read but never set
        s : string; k : constant := 2.50; z : t;
        ^
  p.macro:11:12: warning: nothing in the loop changes this condition, so the loop ends at once or never
        l : loop exit l when s /= "a""b"; end loop;
                 ^~~~
  $ macrame show tables p.macro
  Names
  integer
  float
  boolean
  string
  false
  true
  readln
  writeln
  p
  t
  q
  a
  b
  row
  x
  v
  s
  k
  z
  l
  
  Literals
  (ILIT 1 S4)
  (ILIT 2 S4)
  (RLIT 2.5 S8)
  (SLIT "a""b" S4)
  
  Types
  (INTEGER S4 A4)
  (FLOAT S8 A8)
  (BOOLEAN S1 A1)
  (STRING S8 A8)
  (PRIVATE t S16 A8)
  (ARRAY row 1..2 S8 A4 (INTEGER S4 A4))
  (RECORD t S16 A8)
  (FIELD x t O0 (FLOAT S8 A8))
  (FIELD v t O8 (ARRAY row 1..2 S8 A4))
  
  Objects
  (TYPE integer L0 P0 SCP1 INTEGER)
  (TYPE float L0 P0 SCP1 FLOAT)
  (TYPE boolean L0 P0 SCP1 BOOLEAN)
  (TYPE string L0 P0 SCP1 STRING)
  (CONST false L0 P0 SCP1 BOOLEAN)
  (CONST true L0 P0 SCP1 BOOLEAN)
  (PROCEDURE readln L0 P0 SCP1)
  (PROCEDURE writeln L0 P0 SCP1)
  (PACKAGE p L1 P9 SCP2)
  (TYPE t L2 P8 SCP3 (PRIVATE t S16 A8))
  (PROCEDURE q L3 P13 SCP3)
  (IN a L3 P15 SCP4 (PRIVATE t S16 A8))
  (INOUT b L3 P22 SCP4 INTEGER)
  (TYPE row L5 P8 SCP3 (ARRAY row 1..2 S8 A4 (INTEGER S4 A4)))
  (VAR s L8 P3 SCP3 STRING)
  (CONST k L8 P15 SCP3 FLOAT)
  (VAR z L8 P37 SCP3 (PRIVATE t S16 A8))
  (IN a L9 P15 SCP5 (PRIVATE t S16 A8))
  (INOUT b L9 P22 SCP5 INTEGER)
  (LABEL l L11 P3 SCP3)
  p.macro:8:3: warning: 's' is read but never set
        s : string; k : constant := 2.50; z : t;
        ^
  p.macro:11:12: warning: nothing in the loop changes this condition, so the loop ends at once or never
        l : loop exit l when s /= "a""b"; end loop;
                 ^~~~

The tokens of several files carry their file's name.

  $ echo 'package a is' >a.macro; echo 'end;' >b.macro; macrame show tokens a.macro b.macro
  a.macro:1:1     keyword   package
  a.macro:1:9     name      a
  a.macro:1:11    keyword   is
  b.macro:1:1     keyword   end
  b.macro:1:4     symbol    ;
