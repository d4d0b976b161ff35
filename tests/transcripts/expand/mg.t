  $ mg() { printf '%s\n' "$1" | macrame expand --engine mg "${@:2}"; }

A parameter is interpreted anew at each use, and never if it is not used.

  $ mg '@show[@n[1]&1 @n[2]&1]@drop[&0]$show[$+[$n,10]] $drop[$undefined,&7,$if]'
  11 12 drop

An `&1` in a parameter belongs to the body where it was typed, and one in a nested definition to that.

  $ mg '@wrap[(&1)]@outer[$wrap[$wrap[&0 &2]] @inner[&1]$inner[own]]$outer[a,b]'
  ((outer b)) own

Blanks stay in parameters, one covering pair of brackets goes, and parameters past the ninth are ignored.

  $ mg '@b[<&1>]@last[&9]$b [ x ] $b[] $b[[a,b]] $b[[[c]]] $b[[d][e]] $b[ [f]] $last[1,2,3,4,5,6,7,8,9,10]'
  < x > <> <a,b> <[c]> <[d][e]> < [f]> 9

Definitions end with their level, unless the library is global. A branch opens no level, and an operand does.

  $ text='@v[0]@use[&1$v]$use[@v[1]$v] $if @v[2]a = a then $v fi $if a = a then @v[3] fi$v'
  $ mg "$text"
  10 0 3
  $ mg "$text" --library global
  11 2 3

Integers of any length are compared by value, and other texts by their bytes.

  $ for pair in '9 10' '-10 -9' '+007 7' '0 -0' '99999999999999999999 100000000000000000000' '9 10a' 'ab a'; do
  >   mg "@t[\$if &1 < &2 then [< ] fi\$if &1 <= &2 then [<= ] fi\$if &1 = &2 then [= ] fi\$if &1 <> &2 then [<> ] fi\$if &1 >= &2 then [>= ] fi\$if &1 > &2 then [> ] fi]\$t[${pair/ /,}]: $pair"
  > done
  < <= <> : 9 10
  < <= <> : -10 -9
  <= = >= : +007 7
  <= = >= : 0 -0
  < <= <> : 99999999999999999999 100000000000000000000
  <> >= > : 9 10a
  <> >= > : ab a

Delimiters are whole words outside brackets, and only the first operator counts.

  $ mg '@fi[call]$if [a=b] = a=b then [then ]thence_fi else no fi, $if $fi <> call then no else $fi else fi.'
  [then ]thence_fi, call else.

What starts no construct is free text.

  $ mg 'a && b, $ 5, $+1, me@example.org, @[x] # \$a \@a\[ \&1 \, C:\dir \\$'
  a && b, $ 5, $+1, me@example.org, @[x] # $a @a[ &1 , C:\dir \$

The discriminants may be any characters, the backslash too.

  $ mg '¶b[<§1>]→b[$5 \→ \$]' --chars '→¶§'
  <$5 → \$>
  $ mg 'ç1 ¶b[ç1§1]→b[ç]' --chars '→¶§'
  ç1 ç1ç
  $ mg '@b[<#1>]\b[x] \\b \+[1,2]' --chars '\@#'
  <x> \b 3
  $ mg '' --chars '$@'
  macrame: error: --chars needs exactly 3 characters
  [2]
  $ mg '' --chars '$@,'
  macrame: error: --chars may not hold '[', ']' or ',', which are MG's delimiters
  [2]
  $ mg '' --dialect strachey
  macrame: error: --dialect is not an option of the mg engine
  [2]
  $ mg '' --comment '#'
  macrame: error: --comment is not an option of the mg engine
  [2]
  $ macrame expand --engine sdm --chars '$@&'
  macrame: error: --chars is not an option of the sdm engine
  [2]

Errors.

  $ mg '@inner[&2]@outer[$inner[&1]]$outer[x]'
  <stdin>:1:8: error: missing parameter 2: 'inner' is called with only 1
      @inner[&2]@outer[$inner[&1]]$outer[x]
             ^~
  <stdin>:1:18: note: in this call of 'inner'
      @inner[&2]@outer[$inner[&1]]$outer[x]
                       ^~~~~~~~~~
  <stdin>:1:29: note: in this call of 'outer'
      @inner[&2]@outer[$inner[&1]]$outer[x]
                                  ^~~~~~~~~
  [1]
  $ mg '@b[&1]$b[&1]'
  <stdin>:1:10: error: missing parameter: this '&1' is in no macro's body; write '\&1' for plain text
      @b[&1]$b[&1]
               ^~
  <stdin>:1:7: note: in this call of 'b'
      @b[&1]$b[&1]
            ^~~~~~
  [1]
  $ mg '@b[&1]$b'
  <stdin>:1:4: error: missing parameter 1: 'b' is called with none
      @b[&1]$b
         ^~
  <stdin>:1:7: note: in this call of 'b'
      @b[&1]$b
            ^~
  [1]
  $ mg '$5'
  <stdin>:1:1: error: undefined macro '5'
      $5
      ^~
  <stdin>:1:1: note: if no call is meant, start it with '\$'
      $5
      ^~
  [1]
  $ mg '$*[2]'
  <stdin>:1:1: error: missing parameter 2: '*' is called with only 1
      $*[2]
      ^~~~~
  [1]
  $ mg '@half[$/[&1,2]]$half[$/[1,0]]'
  <stdin>:1:22: error: division by zero
      @half[$/[&1,2]]$half[$/[1,0]]
                           ^~~~~~~
  <stdin>:1:7: note: in this call of '/'
      @half[$/[&1,2]]$half[$/[1,0]]
            ^~~~~~~~
  <stdin>:1:16: note: in this call of 'half'
      @half[$/[&1,2]]$half[$/[1,0]]
                     ^~~~~~~~~~~~~~
  [1]
  $ mg '@if[x]'
  <stdin>:1:1: error: 'if' cannot be defined: it starts a conditional
      @if[x]
      ^~~~~~
  [1]
  $ mg '@a[[b]'
  <stdin>:1:1: error: unclosed definition of 'a': its '[' has no ']'
      @a[[b]
      ^~
  [1]
  $ mg '$a[$b[c]'
  <stdin>:1:1: error: unclosed call of 'a': its '[' has no ']'
      $a[$b[c]
      ^~
  [1]
  $ mg '$if a then b fi'
  <stdin>:1:1: error: this conditional has no operator (= <> < <= > >=)
      $if a then b fi
      ^~~~~~~~~~~~~~~
  [1]
  $ mg '$if a = b fi'
  <stdin>:1:1: error: this conditional has no 'then'
      $if a = b fi
      ^~~~~~~~~~~~
  [1]
  $ mg '$if a = b then $if c = d then e fi'
  <stdin>:1:1: error: this conditional has no 'fi'
      $if a = b then $if c = d then e fi
      ^~~
  [1]
  $ mg '@b[&1]$b[$if a = a then x,y fi]'
  <stdin>:1:10: error: this conditional has no 'fi'
      @b[&1]$b[$if a = a then x,y fi]
               ^~~
  <stdin>:1:7: note: in this call of 'b'
      @b[&1]$b[$if a = a then x,y fi]
            ^~~~~~~~~~~~~~~~~~~~~~~~~
  [1]

The trace shows each change of level, with the status descriptor.

  $ mg '@b[@v[]$if &1 = 3 then fi]$b[$+[1,2]]' --trace >/dev/null
  [0] define b = "@v[]$if &1 = 3 then fi" at <stdin>:1:1
    [1] enter b = "@v[]$if &1 = 3 then fi" at <stdin>:1:27
      | reading the body of b, with the parameters of level 1
      | parameters: &1 "$+[1,2]"
      | macros: b
    [1] define v at <stdin>:1:4
      [2] substitute operand = "&1" at <stdin>:1:8
        | reading an operand of if, with the parameters of level 1
        | parameters: &1 "$+[1,2]"
        | macros: v, b
        [3] substitute &1 = "$+[1,2]" at <stdin>:1:12
          | reading &1 of b, with no parameters
          | macros: v, b
        [3] enter + = "$+[1,2]" at <stdin>:1:30
          | reading &1 of b, with no parameters
          | macros: v, b
          [4] substitute operand = "1" at <stdin>:1:30
            | reading an operand of +, with no parameters
            | macros: v, b
        [3] finish operand -> "1" at <stdin>:1:30
          | reading &1 of b, with no parameters
          | macros: v, b
          [4] substitute operand = "2" at <stdin>:1:30
            | reading an operand of +, with no parameters
            | macros: v, b
        [3] finish operand -> "2" at <stdin>:1:30
          | reading &1 of b, with no parameters
          | macros: v, b
        [3] leave + -> "3" at <stdin>:1:30
          | reading &1 of b, with no parameters
          | macros: v, b
      [2] finish &1 at <stdin>:1:12
        | reading an operand of if, with the parameters of level 1
        | parameters: &1 "$+[1,2]"
        | macros: v, b
    [1] finish operand -> "3" at <stdin>:1:8
      | reading the body of b, with the parameters of level 1
      | parameters: &1 "$+[1,2]"
      | macros: v, b
      [2] substitute operand = "3" at <stdin>:1:8
        | reading an operand of if, with the parameters of level 1
        | parameters: &1 "$+[1,2]"
        | macros: v, b
    [1] finish operand -> "3" at <stdin>:1:8
      | reading the body of b, with the parameters of level 1
      | parameters: &1 "$+[1,2]"
      | macros: v, b
    [1] remove v at <stdin>:1:4
  [0] leave b at <stdin>:1:27
    | reading the source, with no parameters
    | macros: b
