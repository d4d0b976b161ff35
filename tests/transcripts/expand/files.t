-D defines a macro that yields its text as it is. A later definition hides it.

  $ echo 'v$VERSION $EMPTY. @VERSION[new]$VERSION' | macrame expand --engine mg -D 'VERSION=$x[&1]=1' -DEMPTY
  v$x[&1]=1 . new
  $ echo 'v$a b; $VAL,a b; $id,$a b;;' >p.gpm; macrame expand '-Da b=$1,<2;' --macros <(echo '$DEF,id,<&1>;') p.gpm
  v$1,<2; $1,<2; $1,<2;
  $ macrame expand --engine mg -D a-b=1 </dev/null
  macrame: error: -D cannot define 'a-b': a name in MG is letters, digits and '_', and not 'if'
  [2]
  $ macrame expand -D =1 p.gpm
  macrame: error: -D needs NAME=TEXT, not '=1'
  [2]

An error in its text points into the command line.

  $ echo 'function main() { output($N); }' >n.m.mg; macrame check -D N=1+nothing n.m.mg 2>&1 | grep -v '^ '
  <command line>:1:5: error: 'nothing' is not declared
  n.m.mg:1:26: note: in this call of 'N'

An included file stands where its call does: its definitions stay, and it has the body's parameters.

  $ mkdir -p parts/inner more
  $ printf '@hello[Hello, &1]$include[inner/b.mg]' >parts/a.mg; printf '@mark[!]' >parts/inner/b.mg
  $ printf 'R&D, &1@local[l]' >more/c.mg
  $ echo '@name[a]$include[$name.mg]$hello[you]$mark @f[$include[c.mg]$local]$f[x] $f[y]' >p.mg
  $ macrame expand -I parts -I more p.mg
  Hello, you! R&D, xl R&D, yl
  $ printf '$DEF,hello,<Hello, &1>;%% a comment\n$INCLUDE,inner/b.gpm;' >parts/a.gpm; printf '$DEF,mark,!;' >parts/inner/b.gpm
  $ printf 'R&D, &1;$DEF,local,l;' >more/c.gpm
  $ echo '$INCLUDE,a.gpm;$hello,you;$mark; $DEF,f,<$INCLUDE,c.gpm;$local;>;$hello,$f,x;; $INCLUDE,c.gpm;' >p.gpm
  $ macrame expand --comment % -I parts -I more p.gpm
  Hello, you! Hello, R&D, x;l R&D, &1;

Those that a body includes end with it, and a user's own macro of that name comes first.

  $ echo '@f[$include[c.mg]]$f[x] $local' | macrame expand --engine mg -I more 2>&1 | head -n 1
  R&D, x <stdin>:1:25: error: undefined macro 'local'
  $ echo '@include[#include <&1>]$include[stdio.h]' | macrame expand --engine mg
  #include <stdio.h>

Its bytes are copied as they are, but for a byte-order mark.

  $ printf '\357\273\277a\r\nb' >more/crlf; printf '\351' >more/latin
  $ echo '$include[crlf]$include[latin]' | macrame expand --engine mg -I more | od -An -tx1
   61 0d 0a 62 e9 0a

An error names its place in the file, and the include. A construct ends in the file that it starts in.

  $ printf 'one\n  $oops[1]' >more/bad.mg; printf '$f[' >more/open.mg; printf 'a <b' >more/open.gpm
  $ echo ' $include[bad.mg]' | macrame expand --engine mg -I more >/dev/null
  more/bad.mg:2:3: error: undefined macro 'oops'
        $oops[1]
        ^~~~~~~~
  <stdin>:1:2: note: in this call of 'include'
       $include[bad.mg]
       ^~~~~~~~~~~~~~~~
  [1]
  $ first() { echo "$2" | macrame expand --engine "$1" "${@:3}" 2>&1 >/dev/null | head -n 1; }
  $ first mg '$include[open.mg]]' -I more; first gpm '$INCLUDE,open.gpm;>' -I more
  more/open.mg:1:1: error: unclosed call of 'f': its '[' has no ']'
  more/open.gpm:1:3: error: unclosed quotation: this '<' has no '>'

Nothing outside the folders of -I can be read, and nothing at all without one.

  $ echo hidden >secret; ln -s ../secret parts/link; ln -s .. parts/up; mkdir parts2; echo hidden >parts2/x; mkfifo parts/pipe
  $ first mg '$include[secret]'
  <stdin>:1:1: error: cannot include 'secret': no file can be read unless -I names its folder
  $ for name in ../secret "$PWD/secret" link up/secret ../parts2/x; do first mg "\$include[$name]" -I parts | sed 's/.*: //'; done | uniq -c
        5 it lies outside the folders of -I
  $ for name in secret inner pipe ''; do first gpm "\$INCLUDE,$name;" -I parts; done
  <stdin>:1:1: error: cannot include 'secret': no folder of -I holds it
  <stdin>:1:1: error: cannot include 'inner': it is no regular file
  <stdin>:1:1: error: cannot include 'pipe': it is no regular file
  <stdin>:1:1: error: cannot include '': that is no name of a file
  $ first mg '$include' -I parts
  <stdin>:1:1: error: missing parameter 1: 'include' is called with none
  $ echo "\$include[$PWD/parts/inner/../a.mg]\$mark" | macrame expand --engine mg -I parts
  !

A cycle is an error, by whatever names. Including a file twice is none.

  $ printf '$include[y.mg]' >more/x.mg; printf '$include[../more/x.mg]' >more/y.mg
  $ first mg '$include[x.mg]' -I more
  more/y.mg:1:1: error: cycle of includes: '../more/x.mg' includes itself

In front of a compiler, and in line directives, included text keeps its place.

  $ printf '\nfunction f(n : int) { output(1 / n); }\n' >more/f.m
  $ echo '$include[f.m] function main() { f(0); }' >main.m.mg; macrame run -I more main.m.mg
  more/f.m:2:32: runtime error: division by zero
  main.m.mg:1:1: note: in this call of 'include'
  [3]
  $ macrame expand --line-directives -I more main.m.mg | grep '^#'
  #line 2 "more/f.m"
  #line 1 "main.m.mg"

--depfile names every file that was read, so that make builds again when one changes.

  $ printf '@odd[1]' >'more/a b#$.mg'; echo '$include[a b#\$.mg]$include[a.mg]$include[./a.mg]$odd' >p.mg; echo >defs.mg
  $ printf 'out: ; @macrame expand -I parts -I more --macros defs.mg --depfile out.d -o out p.mg && echo built\n-include out.d\n' >Makefile
  $ make -s; cat out.d
  built
  out: defs.mg p.mg more/a\ b\#$$.mg parts/a.mg parts/inner/b.mg
  $ make -q && touch -d tomorrow 'more/a b#$.mg' && make -s 2>/dev/null
  built
  $ macrame build -I more --depfile main.d main.m.mg -o main && cat main.d
  main: main.m.mg more/f.m

It needs a target, is not written after an error, and neither it nor the output may replace a file that was read.

  $ macrame expand --depfile x.d defs.mg
  macrame: error: --depfile needs a file to be the rule's target
  macrame: note: name one with -o
  [2]
  $ macrame expand --depfile x.d -o x p.mg 2>/dev/null; ls x x.d 2>/dev/null
  [2]
  $ macrame expand -I parts -I more -o parts/a.mg p.mg; macrame expand -I parts -I more -o x --depfile p.mg p.mg; cat parts/a.mg; echo
  macrame: error: the output is the same file as the input 'parts/a.mg'
  macrame: error: the depfile is the same file as the input 'p.mg'
  @hello[Hello, &1]$include[inner/b.mg]
  $ macrame expand -o x --depfile x defs.mg
  macrame: error: the depfile is the same file as the output
  [2]

--trim drops the lines that hold only definitions and blanks, in bodies too. Empty lines stay, and so do those with a call.

  $ cat >t.mg <<'END'
  > @a[1]
  >   @e[] 	@m[first
  >     @inner[i]
  >   $inner @x[]
  > ]  
  > 
  > $e
  >   $include[a.mg]
  > $a @b[2]
  > $m.
  > END
  $ printf '  @last[]' >>t.mg; macrame expand --trim -I parts t.mg | sed 's/$/|/'
  |
  |
  1 |
  first|
    i |
  .|
  $ printf '$DEF,a,<x\r\n $DEF,i,1;\r\n$i;>;\r\n $UPDATE,a,$VAL,a;; \r\n$DEF,b,;<>\r\n$b;\r\n$a;\r\n' | macrame expand --engine gpm --trim | cat -A
  ^M$
  ^M$
  x^M$
  1^M$

It does not matter where the input is cut.

  $ python3 -c "print(''.join(f'{i % 9 * chr(32)}@a[{i}]\r\n \$a\n' for i in range(90000)), end='')" >long.mg
  $ sed 's/@a\[\(.*\)\]/$DEF,a,\1;/; s/\$a$/$a;/' long.mg >long.gpm; seq -f ' %.0f' 0 89999 >wanted
  $ for file in long.mg long.gpm; do macrame expand --trim $file | cmp - wanted && macrame show expanded --trim $file | cmp - wanted; done
  $ macrame expand --trim --engine sdm </dev/null
  macrame: error: --trim is not an option of the sdm engine
  [2]
