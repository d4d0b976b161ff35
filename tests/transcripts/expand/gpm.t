  $ gpm() { printf '%s\n' "$1" | macrame expand --engine gpm "${@:2}"; }

Arguments go by value, a result is not read again, and a name can be computed.

  $ gpm '$DEF,n,0;$DEF,next,<$UPDATE,n,$+,$n;,1;;$n;>;$DEF,twice,<&1 &1>;$twice,$next;; $twice,<$next;>; $n<>ext;'
  1 1 $next; $next; 2

Only `$` and `<` are special outside calls. Surplus arguments are expanded, and ignored.

  $ gpm '$DEF,last,<&0:&9, so; >;a, b; c > d & $last,1,2,3,4,5,6,7,8,9,10,$+,1,1;;'
  a, b; c > d & last:9, so; 

White space at the ends of an argument goes, unless it is quoted or comes from a call or a parameter.

  $ gpm '$DEF,b,<[&1]>;$DEF,s,< >;$DEF,pass,<$b, &1 ;>;$ b , x y ; $b, < x> ; $b, $s; ; $pass,< >; $b,x <> ;'
  [x y] [ x] [ ] [ ] [x ]
  $ gpm '§DEF,b,<[~1]>;§b, x y ;' --dialect strachey
  [ x y ]

In the 1965 dialect a body's definitions stay, and its commas separate arguments.

  $ text='$DEF,v,old;$DEF,set,<$DEF,v,new;>;$DEF,two,<p,q>;$DEF,b,<[&1]>;$b,$set;$v;; $v; $set;$v; $b,$two;; $two;'
  $ gpm "$text"
  [old] old old [p,q] p,q
  $ gpm "$text" --dialect strachey --chars '$,;<>&'
  [new] old new [p] p,q

A body that is running goes on after an update. Built-in macros can be hidden and updated.

  $ gpm '$DEF,once,<$UPDATE,once,later;first>;$once; $once; [$VAL,DEF;] $+,2,$DEF,+,<&1&2>;3; $+,2,3;'
  first later [] 23 5
  $ gpm '$UPDATE,BIN,<binary &1>;$BIN,7; $DEC, +007 ;'
  binary 7 7

Arithmetic has 64 bits.

  $ least=-9223372036854775808
  $ gpm "\$-,-9223372036854775807,1; \$BAR,mod,$least,-1; \$BAR,R,-7,2; \$BAR,/,-7,2; \$/,5,-1; \$BIN,-0;"
  -9223372036854775808 0 -1 -3 -5 0
  $ gpm "\$/,$least,-1;"
  <stdin>:1:1: error: arithmetic overflow: -9223372036854775808 / -1 does not fit in 64 bits
      $/,-9223372036854775808,-1;
      ^~~~~~~~~~~~~~~~~~~~~~~~~~~
  [1]
  $ gpm '$*,4294967296,4294967296;'
  <stdin>:1:1: error: arithmetic overflow: 4294967296 * 4294967296 does not fit in 64 bits
      $*,4294967296,4294967296;
      ^~~~~~~~~~~~~~~~~~~~~~~~~
  [1]
  $ gpm '$+,9223372036854775808,0;'
  <stdin>:1:1: error: bad number '9223372036854775808': it would overflow 64 bits
      $+,9223372036854775808,0;
      ^~~~~~~~~~~~~~~~~~~~~~~~~
  [1]
  $ gpm '$+,1,1.5;'
  <stdin>:1:1: error: bad number '1.5': expected an optional sign and digits
      $+,1,1.5;
      ^~~~~~~~~
  [1]
  $ gpm '$BAR,R,1,0;'
  <stdin>:1:1: error: division by zero
      $BAR,R,1,0;
      ^~~~~~~~~~~
  [1]

Special characters may be any, also in a file saved as Windows-1252, and a comment works in a quotation.

  $ gpm '→DEF·b·«(¶1)†  gone
  >    !»←→b·ç←, $5' --chars '→·←«»¶' --comment †
  (ç)!, $5
  $ printf '\247+,1,2; \351\n' | macrame expand --engine gpm --dialect strachey
  3 \xe9 (esc)
  $ gpm 'ç§+,1,2;秧€ 😀§BIN,4;' --dialect strachey
  ç3秧€ 😀4
  $ gpm '😀+€1€2; 😁 ₤' --chars '😀€;<>&'
  3 😁 ₤
  $ gpm '' --chars '$,;<>'
  macrame: error: --chars needs exactly 6 characters
  [2]
  $ gpm '' --chars '$,;<<&'
  macrame: error: '<' is repeated in --chars
  [2]
  $ gpm '' --comment '//'
  macrame: error: --comment needs exactly 1 character
  [2]
  $ gpm '' --comment ';'
  macrame: error: ';' is repeated in --comment and the special characters
  [2]
  $ gpm '' --library global
  macrame: error: --library is not an option of the gpm engine
  [2]

An error shows its place and the open calls. What came before it has been written.

  $ gpm '$DEF,inner,<&2>;$DEF,outer,<$inner,&1;>;before
  > $outer,x;' 2>messages
  before
  [1]
  $ cat messages
  <stdin>:1:13: error: missing parameter 2: 'inner' is called with only 1
      $DEF,inner,<&2>;$DEF,outer,<$inner,&1;>;before
                  ^~
  <stdin>:1:29: note: in this call of 'inner'
      $DEF,inner,<&2>;$DEF,outer,<$inner,&1;>;before
                                  ^~~~~~~~~~
  <stdin>:2:1: note: in this call of 'outer'
      $outer,x;
      ^~~~~~~~~
  $ gpm '$DEF,colour,red;$color;'
  <stdin>:1:17: error: undefined macro 'color'
      $DEF,colour,red;$color;
                      ^~~~~~~
  <stdin>:1:1: note: did you mean 'colour'?
      $DEF,colour,red;$color;
      ^~~~~~~~~~~~~~~~
  [1]
  $ gpm '$5, or so;'
  <stdin>:1:1: error: undefined macro '5'
      $5, or so;
      ^~~~~~~~~~
  <stdin>:1:1: note: if no call is meant, start it with '<$>'
      $5, or so;
      ^~~~~~~~~~
  [1]
  $ gpm '$VAL,nothing;'
  <stdin>:1:1: error: undefined macro 'nothing'
      $VAL,nothing;
      ^~~~~~~~~~~~~
  [1]
  $ gpm '$DEF,name;'
  <stdin>:1:1: error: missing parameter 2: 'DEF' is called with only 1
      $DEF,name;
      ^~~~~~~~~~
  [1]
  $ gpm '$+,&1,2;'
  <stdin>:1:4: error: missing parameter: this '&' is in no macro's body; quote it as '<&>'
      $+,&1,2;
         ^
  <stdin>:1:1: note: in this call of '+'
      $+,&1,2;
      ^
  [1]
  $ gpm '$DEF,and,<& b>;$and;'
  <stdin>:1:11: error: '&' in a body must be followed by the digit of a parameter
      $DEF,and,<& b>;$and;
                ^
  <stdin>:1:16: note: in this call of 'and'
      $DEF,and,<& b>;$and;
                     ^~~~~
  [1]
  $ gpm '$DEF,a,$DEF,b,c;'
  <stdin>:1:1: error: unclosed call: this '$' has no ';'
      $DEF,a,$DEF,b,c;
      ^
  [1]
  $ gpm '$DEF,a,<<b>;'
  <stdin>:1:8: error: unclosed quotation: this '<' has no '>'
      $DEF,a,<<b>;
             ^
  <stdin>:1:1: note: in this call of 'DEF'
      $DEF,a,<<b>;
      ^
  [1]
  $ gpm '$DEF,open,<$+,1>;$open;,2;'
  <stdin>:1:12: error: unclosed call: this '$' has no ';'
      $DEF,open,<$+,1>;$open;,2;
                 ^
  <stdin>:1:18: note: in this call of 'open'
      $DEF,open,<$+,1>;$open;,2;
                       ^~~~~~
  [1]
  $ gpm '$$+,1,x;;'
  <stdin>:1:2: error: bad number 'x': expected an optional sign and digits
      $$+,1,x;;
       ^~~~~~~
  <stdin>:1:1: note: in this call
      $$+,1,x;;
      ^
  [1]

A body can be put together from parts that were typed in different places.

  $ gpm '$DEF,make,<$DEF,made,<$+,1,2;>&1;$made;>;$make,<$nothing;>;' >/dev/null
  <stdin>:1:49: error: undefined macro 'nothing'
      $DEF,make,<$DEF,made,<$+,1,2;>&1;$made;>;$make,<$nothing;>;
                                                      ^~~~~~~~~
  <stdin>:1:34: note: in this call of 'made'
      $DEF,make,<$DEF,made,<$+,1,2;>&1;$made;>;$make,<$nothing;>;
                                       ^~~~~~
  <stdin>:1:42: note: in this call of 'make'
      $DEF,make,<$DEF,made,<$+,1,2;>&1;$made;>;$make,<$nothing;>;
                                               ^~~~~~~~~~~~~~~~~~
  [1]

The trace shows the receivers and the table of definitions.

  $ gpm '$DEF,b,<[&1]>;$b,$c,$DEF,c,1;$UPDATE,c,2;;;' --trace >/dev/null
    [1] enter DEF at <stdin>:1:1
      | parameters: &1 "b", &2 "[&1]"
      | receivers: closed "[&1]", closed "b", closed "DEF"
    [1] define b = "[&1]" at <stdin>:1:1
  [0] leave DEF at <stdin>:1:1
    | macros: b
        [3] enter DEF at <stdin>:1:21
          | parameters: &1 "c", &2 "1"
          | receivers: closed "1", closed "c", closed "DEF", open "", closed "c", open "", closed "b"
          | macros: b
        [3] define c = "1" at <stdin>:1:21
      [2] leave DEF at <stdin>:1:21
        | receivers: open "", closed "c", open "", closed "b"
        | macros: c, b
        [3] enter UPDATE at <stdin>:1:30
          | parameters: &1 "c", &2 "2"
          | receivers: closed "2", closed "c", closed "UPDATE", open "", closed "c", open "", closed "b"
          | macros: c, b
        [3] update c = "2" at <stdin>:1:30
      [2] leave UPDATE at <stdin>:1:30
        | receivers: open "", closed "c", open "", closed "b"
        | macros: c, b
      [2] enter c = "2" at <stdin>:1:18
        | parameters: &1 ""
        | receivers: closed "", closed "c", open "", closed "b"
        | macros: c, b
      [2] remove c = "2" at <stdin>:1:18
    [1] leave c -> "2" at <stdin>:1:18
      | receivers: open "2", closed "b"
      | macros: b
    [1] enter b = "[&1]" at <stdin>:1:15
      | parameters: &1 "2"
      | receivers: closed "2", closed "b"
      | macros: b
  [0] leave b at <stdin>:1:15
    | macros: b
  $ gpm '$DEF,a,;$a,1,2,3,4,5,6,$a,1,2,3,4,5,6;;' --trace 2>&1 | grep -m1 more
        | receivers: closed "6", closed "5", closed "4", closed "3", closed "2", closed "1", closed "a", open "", closed "6", closed "5", closed "4", closed "3", and 3 more

A parameter may be copied to the stack that it lies on, while that grows. Code in it keeps its place.

  $ { printf '$DEF,i,<&1>;$DEF,f,<$i,$i,&1&1&1&1;$i,$i,&1;;;>;$i,$f,$f,$f,$f,$f,$f,x;;;;;;;'; } | macrame expand --engine gpm | wc -c
  15625
  $ echo '$DEF,i,<&1>;$DEF,f,<$i,&1 &1;>;$DEF,g,$f,$f,$f,$f,<$u;>;;;;;$g;' | macrame expand --engine gpm 2>&1 | grep error:
  <stdin>:1:52: error: undefined macro 'u'

The trace counts the receivers that a free separator adds.

  $ echo '§DEF,e,;§DEF,c,<1,2,3,4,5,6,7,8,§e,a,b,c,d,e,f,g,h,i;>;§e,§c;;' >many.gpm
  $ macrame expand --dialect strachey --trace many.gpm 2>&1 | grep -o 'and [0-9]* more'
  and 9 more
