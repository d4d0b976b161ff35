Inputs so large that matching them in quadratic time, or by recursion, would not end well.

  $ times() { yes "$2" | head -"$1" | tr -d '\n'; }
  $ sdm() { macrame expand --macros d.sdm "$@"; }
  $ small() ( [ -n "$MACRAME_SANITIZED" ] || ulimit -v 40000; "$@" )
  $ errors() { sdm 2>&1 >/dev/null | grep -c '^<stdin>.* error:'; }
  $ cat >d.sdm <<'EOF'
  > <left>  : <integer> | <left> ',' <integer>;
  > <right> : <integer> | <integer> ',' <right> <nothing>;
  > <tail>  : <null> | ',' <integer> <tail>;
  > <nothing> : <null>;
  > <value> : <variable> | <macro-call> | '(' <value> ')';
  > end
  > macro 'left' <left> define $1 endmacro
  > macro 'right' <right> define $1 endmacro
  > macro 'tail' <integer> <tail> define $1 $2 endmacro
  > macro 'each' (<integer> ',')# <integer> define repeat 2 $1 ',' end $3 endmacro
  > macro 'nested' (('a'#)#)# 'b' <null> define endmacro
  > macro 'split' (<balanced> ',')# <balanced> 'b' <null> define endmacro
  > macro 'words' <identifier># <all> 'b' <null> define endmacro
  > macro 'box' <all> define '[' $1 ']' endmacro
  > macro 'neg' <value> define '-' $1 endmacro
  > macro 'do' <balanced> 'until' <balanced> ';' define endmacro
  > EOF

Long lists.

  $ for name in left right tail each; do echo "$name $(times 200000 1,)1 em" | sdm | wc -c; done
  400002
  400002
  400002
  400002

Calls that fail after they could be split in very many ways.

  $ echo "nested $(times 50000 'a ') em" | errors
  1
  $ echo "split $(times 50000 'a,') em" | errors
  1
  $ echo "words $(times 50000 'a ') em" | errors
  1

Deep nesting, up to the limit and past it.

  $ echo "$(times 100000 'box ') x $(times 100000 'em ')" | sdm | wc -c
  200003
  $ echo "$(times 100000 'neg (') x $(times 100000 ') em ')" | sdm | wc -c
  400004
  $ echo "$(times 50000 'neg a(') x $(times 50000 ') em ')" | sdm | wc -c
  250004
  $ times 100001 'box ' | sdm 2>&1 | head -1
  <stdin>:1:400001: error: macro call depth exceeds the limit of 100000; --max-depth raises it

The items of a list share their sets also if no separator stands between them, so the chart does not grow.

  $ cat >list.sdm <<'EOF'
  > <list> : <null> | <item> <list>;
  > <item> : <identifier> '=' <sum>;
  > <sum>  : <integer> | <sum> '+' <integer>;
  > end
  > macro 'list' <list> define 'done' endmacro
  > EOF
  $ echo "list $(times 200000 'a=1+2 ') em" | small macrame expand --macros list.sdm
  done

Deep brackets fill the recognizer's chart, which is cleared for the next call.

  $ echo "neg $(times 100000 '(')x$(times 100000 ')') em neg ((y)) em" | sdm | tail -c 10
  )) -((y))

Many calls, each of which looks to the end of the text before it fails.

  $ times 50000 'box ' | errors
  100
  $ times 50000 'neg a( em ' | errors
  100
  $ times 20000 'do a; ' | errors
  1
  $ times 20000 'do (a; ' | errors
  1
  $ times 20000 'do a; ( ' | errors
  1

Memory follows the open call, also through a comment that never ends.

  $ yes 'box left 1, 2 em em and some free text after it, which is copied' | head -c 50000000 | head -n -1 | small sdm | wc -c
  39999960
  $ echo "comment '/*' '*/';" >c.sdm
  $ { echo '/*'; yes 'box' | head -c 50000000; } | small sdm --macros c.sdm | wc -c
  50000003

As many alternatives as calls, in an R-expression and in a rule, also where they start alike.

  $ each() { seq 30000 | sed "s/.*/$1/"; }
  $ each 'pick k&; pick set 1 k&;' >picks
  $ alternatives() { each "'k&' | 'set' <integer> 'k&' |"; echo "'last'"; }
  $ { echo "macro 'pick' word:("; alternatives; echo ") ';' define \$word endmacro"; } >d.sdm; sdm picks | tail -1
  k30000 set 1 k30000
  $ { echo '<k> :'; alternatives; echo "; end macro 'pick' <k> ';' define \$1 endmacro"; } >d.sdm; sdm picks | tail -1
  k30000 set 1 k30000
  $ { echo '<e> :'; each "'k&' '(' <e> ')' |"; echo "<integer>; end macro 'pick' <e> ';' define \$1 endmacro"; } >d.sdm
  $ each 'pick k&(k1(2));' | sdm | tail -1
  k30000(k1(2))

So does a routine with an `if` for each.

  $ { echo "macro 'pick' ("; each "'k&' |"; echo "'last')# ';' define repeat 30002"; each "if & then '&.'"; echo "'|' end endmacro"; } >d.sdm
  $ each 'pick k& last k1;' | sdm | sed -n '1p; $p'
  1.||1.|
  30000.||1.|

An ambiguous grammar ends at the limit on work.

  $ echo "<e> : <e> <e> | <e> <e> <e> | 'a'; end macro 'm' <e> ';' define endmacro" >d.sdm
  $ echo "m $(times 20000 'a ');" | sdm --max-text 1000000 2>&1 | head -1
  <stdin>:1:1: error: this call can be read or repeated in too many ways: the work exceeds the limit of 4194304 steps; --max-text raises it
