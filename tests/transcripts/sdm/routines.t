What routines write.

  $ sdm() { macrame expand --engine sdm "$@"; }

Conditions, in both spellings. `not` binds tightest, and `or` least.

  $ sdm <<'EOF'
  > macro 't' 'a'? 'b'? 'c'? define
  >   if 1 v 2 ^ ¬3 then 'x'  IF (1 OR 2) AND NOT 3 THEN 'y'  if not not 1∧2∨3 then begin 'z' "'" end '.'
  > endmacro
  > t em t a em t b em t a c em t b c em t a b em
  > EOF
  . xy. xy. xz'. z'. xyz'.

A `repeat` inside one that holds it runs within the current occurrence, even if it skips a level. Elsewhere it runs
over the whole call.

  $ sdm <<'EOF'
  > macro 'r' ('[' ('(' <integer># ')')# ']')# define
  >   repeat 4 '[' repeat 3 '(' repeat 2 $1 end ')' end ']' end line
  >   repeat 4 '[' repeat 2 $1 end ']' end line
  >   repeat 2 $1 end line
  >   repeat 3 repeat 4 '.' end end
  > endmacro
  > r [(1 2) (3)] [(4)] em
  > EOF
  [(12)(3)][(4)]
  [123][4]
  1234
  ......

Labels are given out at first use, inner calls first, and once however often a parameter is written.

  $ sdm <<'EOF'
  > macro 'm' <all> define '(' l2 ' ' $1 ' ' $1 ' ' l 1 ' ' l2 ')' endmacro
  > macro 'k' define l7 endmacro
  > m k em k em em
  > EOF
  (997 999 998 999 998 996 997)
  $ echo "macro 'k' define l1 endmacro" >k.sdm
  $ yes 'k em' | head -902 | macrame expand --macros k.sdm | sed -n '1p; 899,$p'
  999
  101
  100
  1000
  1001
  $ printf "labels from 0; macro 'k' define l1 endmacro\nk em k em\n" | sdm
  0 1

A column is reached on this line if there is room, else on the next. Blanks before and after a `c` go.

  $ sdm <<'EOF'
  > macro 'a' define 'ab   ' c3 '  cd' c4 'e' c1 c9 'f' line line ' g' endmacro
  > macro 'b' define c6 'é' c8 'x' endmacro
  > a em
  > 12   b em
  > EOF
  abcd
     e    f
  
          g
  12   é x

The margin holds for the lines of parameters, but not for what an inner call has placed, or for a column comment.

  $ sdm <<'EOF'
  > comment 'C' column 1; comment '!' column 12;
  > macro 'outer' <all> define c5 $1 endmacro
  > macro 'label' define c2 'L' c0 line 'back' endmacro
  > macro 'plain' define 'p' line '        q' endmacro
  > outer one
  >         two
  > C  remark
  >   three    ! note
  > label em
  > plain em em
  >   free
  > EOF
      one
      two
  C  remark
      three  ! note
   L
      back
      p
      q
    free

`c0` stops indenting and leaves a waiting column. One that waits after the call places the rest of that line only.

  $ sdm <<'EOF'
  > macro 'first' <all> define c4 c0 $1 endmacro
  > macro 'tab' define 'T' c10 endmacro
  > macro 'both' define 'a
  > b' endmacro
  > first one
  >  two em
  > tab em   placed
  > tab em
  >  not placed, both em
  > EOF
     one
   two
  T        placed
  T
   not placed, a
  b

--cards counts characters, in free text too.

  $ echo "macro 'w' <all> define c80 \$1 endmacro" >w.sdm
  $ echo 'w é em' | macrame expand --cards --macros w.sdm | wc -c
  82
  $ printf 'ok\r\nw ab em\n%081d\n' 0 | macrame expand --cards --macros w.sdm >/dev/null
  <stdin>:2:4: error: line 2 of the output is longer than the 80 characters that --cards allows
      w ab em
         ^
  <stdin>:2:1: note: in this call of 'w'
      w ab em
      ^
  <stdin>:3:81: error: line 3 of the output is longer than the 80 characters that --cards allows
      ...000000000000000000000000000000000000000000000000000000000000000000000000000000000
                                                                                         ^
  [1]

The trace shows the numbers, what they matched, and what an inner call wrote.

  $ sdm --trace >/dev/null <<'EOF'
  > macro 'f' '(' (<integer> ('a' | 'b')#)#? <macro-call>? ')' define 'F' l1 line repeat 5 $1 end endmacro
  > f(1 a b 2 b f(3 a))
  > EOF
    [1] match f = "'f' '(' (<integer>:1 ('a' |:2 'b'):3 #:4) #:5 ?:6 <macro-call>:7 ?:8 ')'" at <stdin>:2:1
      | parameters: 1.1 "1", 1.2 "2", 2.1 "true", 3.2 "true", 3.3 "true", 4.1 "2 times", 4.2 "1 time", 5 "2 times", 6 "true", 7 "f(3 a)", 8 "true"
      [2] match f = "'f' '(' (<integer>:1 ('a' |:2 'b'):3 #:4) #:5 ?:6 <macro-call>:7 ?:8 ')'" at <stdin>:2:13
        | parameters: 1.1 "3", 2.1 "true", 3 "false", 4.1 "1 time", 5 "1 time", 6 "true", 7 "(not matched)", 8 "false"
    [1] leave f -> "F999\n3" at <stdin>:2:13
  [0] leave f at <stdin>:2:1

It shows only the start of a long result.

  $ printf "macro 'f' <all> define \$1 \$1 endmacro\nf f f %s em em em\n" "$(printf 'é%.0s' {1..300})" | sdm --trace 2>&1 | grep -c 'leave f -> "é*\.\.\."'
  2
