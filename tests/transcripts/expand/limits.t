  $ first() { "$@" 2>&1 >/dev/null | grep error:; }
  $ repeat() { yes "$1" | head -n "$2" | tr -d '\n'; }

Depth lives on the heap.

  $ ulimit -s 1024
  $ { printf '$DEF,a,<&1>;'; repeat '$a,' 100000; printf x; repeat ';' 100000; echo; } >deep.gpm
  $ { printf '@a[&1]'; repeat '$a[' 100000; printf x; repeat ']' 100000; echo; } >deep.mg
  $ macrame expand deep.gpm; macrame expand deep.mg
  x
  x
  $ first macrame expand --max-depth 99999 deep.gpm
  deep.gpm:1:300010: error: macro call depth exceeds the limit of 99999; --max-depth raises it
  $ first macrame expand --max-depth 99999 deep.mg
  deep.mg:1:300004: error: macro call depth exceeds the limit of 99999; --max-depth raises it
  $ { repeat '$if a = a then ' 100000; printf x; repeat ' fi' 100000; echo; } | macrame expand --engine mg --max-depth 1
  x

A counter that goes by name takes one step a turn, and so does a parameter that is handed on.

  $ echo '@x[.]@down[$if &1 > 0 then &2$down[$-[&1,1],&2] fi]$down[50000,$x]' >count.mg
  $ macrame expand --max-calls 200000 count.mg | wc -c
  50001

So does a text that grows at each turn. A runaway one meets the limit on depth or on text, as it would if nothing were
remembered.

  $ echo '@grow[$if &1 > 0 then &2|$grow[$-[&1,1],&2&1] fi]$grow[3000,]' | macrame expand --engine mg >grown
  $ seq 3000 -1 1 | awk '{ printf "%s|", text; text = text $0 } END { print "" }' | cmp - grown
  $ echo '@a[$if &1 = y then else $a[&1x] fi]$a[x]' | first macrame expand --engine mg --max-depth 8000 --max-calls 9000
  <stdin>:1:25: error: macro call depth exceeds the limit of 8000; --max-depth raises it
  $ echo '@a[&1$a[&1x]]$a[x]' | first macrame expand --engine mg --max-text 30000000 --max-calls 9000
  <stdin>:1:6: error: the text yielded by one call exceeds the limit of 30000000 bytes; --max-text raises it

A value that had to make room for newer ones is worked out again.

  $ echo '@a[$if &1 > 0 then $if &2 > y then fi$a[$-[&1,1],&2x]$if &1 = 4900 then &2 fi fi]$a[5000,]' >back.mg
  $ macrame expand back.mg | grep -cx 'x\{100\}'
  1

Of a long chain of calls, ten are shown at each end.

  $ echo '$DEF,a,<$a;>;$a;' | macrame expand --engine gpm 2>&1 | grep '^<stdin>' | uniq -c
        1 <stdin>:1:9: error: macro call depth exceeds the limit of 100000; --max-depth raises it
        9 <stdin>:1:9: note: in this call of 'a'
        1 <stdin>:1:9: note: in this call of 'a', inside 99980 more calls that are not shown
        9 <stdin>:1:9: note: in this call of 'a'
        1 <stdin>:1:14: note: in this call of 'a'

The other limits.

  $ echo '$DEF,a,;$a;$a;' >calls.gpm
  $ first macrame expand --max-calls 3 calls.gpm; first macrame expand --max-calls 2 calls.gpm
  calls.gpm:1:12: error: macro calls exceed the limit of 2; --max-calls raises it
  $ echo '@a[]$a$+[1,2]' >calls.mg
  $ first macrame expand --max-calls 2 calls.mg; first macrame expand --max-calls 1 calls.mg
  calls.mg:1:7: error: macro calls exceed the limit of 1; --max-calls raises it
  $ echo '$DEF,a,<$a,&1&1;>;$a,x;' | first macrame expand --engine gpm --max-text 100000
  <stdin>:1:9: error: the text held in memory exceeds the limit of 100000 bytes; --max-text raises it
  $ echo '@a[&1$a[&1&1]]$a[x]' | first macrame expand --engine mg --max-text 100000
  <stdin>:1:6: error: the text yielded by one call exceeds the limit of 100000 bytes; --max-text raises it
  $ echo '@a[$if &1 = x then fi $a[&1&1]]$a[$+[1000000000,0]]' | first macrame expand --engine mg --max-text 100000
  <stdin>:1:23: error: the text held in memory exceeds the limit of 100000 bytes; --max-text raises it
  $ echo '@a[$if &2 > 0 then $a[&1&1,$-[&2,1]] else &1 fi]$a[@b[],60]' | first macrame expand --engine mg --max-calls 1000
  <stdin>:1:25: error: parameter substitutions exceed the limit on macro calls; --max-calls raises it
  $ echo '@a[$if &2 > 0 then $a[&1&1,$-[&2,1]] else &1 fi]$a[@b[]@b[]@b[]@b[],21]' | first macrame expand --engine mg --max-calls 1000
  <stdin>:1:25: error: parameter substitutions exceed the limit on macro calls; --max-calls raises it
  $ { printf '@a['; yes; } | first macrame expand --engine mg --max-text 1000000
  <stdin>:1:1: error: the text held in memory exceeds the limit of 1000000 bytes; --max-text raises it

Only what is alive counts toward --max-text.

  $ yes '$DEF,a,<$DEF,b,<&1>;$b,text;>;$a;' | head -n 50000 | macrame expand --engine gpm --max-text 200 | uniq -c
    50000 text
  $ yes '@a[@b[&1]$b[text]]$a' | head -n 50000 | macrame expand --engine mg --max-text 200 | uniq -c
    50000 text

Memory does not follow the length of the input. The sanitizers need more address space than this.

  $ lines=2000000; [ -z "$MACRAME_SANITIZED" ] || lines=2000
  $ capped() { ([ -n "$MACRAME_SANITIZED" ] || ulimit -v 32000; exec "$@"); }
  $ yes 'some text, then $DEF,b,<[&1]>;$b,a call;' | head -n $lines | capped macrame expand --engine gpm | uniq
  some text, then [a call]
  $ yes 'some text, then @b[[&1]]$b[a call]' | head -n $lines | capped macrame expand --engine mg | uniq
  some text, then [a call]

Many names.

  $ { seq 20000 | sed 's/.*/@m&[&]/' | tr -d '\n'; echo '$m1 $m777 $m20000'; } | macrame expand --engine mg
  1 777 20000

A long argument is shared on its way out through many calls. The text is the same, whether it ends in the output, in a
name, or in a built-in macro; and it keeps its places.

  $ nest() { python3 -c "n = $1; print('\$DEF,a,<(&1)>;\$DEF,both,<\$a,&1;&1>;$2' + '\$a,' * n + '$3' + ';' * n + '$4')"; }
  $ nest 60000 '' x '' | macrame expand --engine gpm | cmp - <(python3 -c "print('(' * 60000 + 'x' + ')' * 60000)")
  $ python3 -c "t = '(' * 500 + 'x' + ')' * 500; print(f'({t}){t}')" >wanted
  $ nest 500 '$both,' x ';' | macrame expand --engine gpm | cmp - wanted
  $ nest 500 '$DEF,v,$both,' x ';;$v;' | macrame expand --engine gpm --line-directives | tail -n 1 | cmp - wanted
  $ nest 500 '$DEF,use,<$DEF,&1,found;$&1;>;$use,' x ';' | macrame expand --engine gpm
  found
  $ nest 500 'function main() { output(' nothing '); }' >deep.m.gpm; macrame check deep.m.gpm 2>&1 | grep -o '^deep.*error.*'
  deep.m.gpm:1:1561: error: 'nothing' is not declared

In front of a compiler too, the limit on text is one error.

  $ python3 -c "print('@a0[' + 'x ' * 500 + ']' + ''.join(f'@a{i + 1}[\$a{i}\$a{i}]' for i in range(60)) + '\$a60')" >doubling.m.mg
  $ macrame check --max-text 1M doubling.m.mg 2>&1 | grep -c error:
  1

In front of a compiler too, passing the limit on text is one error.

  $ python3 -c "print('@a0[' + 'x ' * 500 + ']' + ''.join(f'@a{i + 1}[\$a{i}\$a{i}]' for i in range(60)) + '\$a60')" >twice.mg
  $ macrame check --lang m --max-text 1M twice.mg 2>&1 | grep -c error:
  1
