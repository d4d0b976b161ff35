Each macro processor works in front of each compiler, and `show expanded` prints what the compiler reads.

  $ echo '$DEF,square,<(&1) * (&1)>;' >d.gpm
  $ echo 'dropped @square[(&1) * (&1)]' >d.mg
  $ echo "macro 'square' <all> 'end' define '(' \$1 ') * (' \$1 ')' endmacro" >d.sdm
  $ declare -A call=([gpm]='$square,3 + 4;' [mg]='$square[3 + 4]' [sdm]='square 3 + 4 end')
  $ for engine in gpm mg sdm; do
  >   echo "function main() { output(${call[$engine]}, \"\\n\"); }" >$engine.m
  >   echo "PACKAGE p IS BODY BEGIN WRITELN(${call[$engine]}); END;" >$engine.macro
  >   macrame run --macros d.$engine $engine.m
  >   macrame build --macros d.$engine $engine.macro && ./$engine
  >   macrame show expanded --macros d.$engine $engine.m
  > done
  49
  49
  function main() { output((3 + 4) * (3 + 4), "\n"); }
  49
  49
  function main() { output((3 + 4) * (3 + 4), "\n"); }
  49
  49
  function main() { output((3 + 4) * (3 + 4), "\n"); }

The engine comes from --engine, else from the definitions' extension, else from the input's. In `p.m.mg` the language
comes from the extension before that.

  $ cp d.mg defs.txt; macrame run --engine mg --macros defs.txt mg.m
  49
  $ cp mg.m text.gpm; macrame run --macros d.mg text.gpm
  49
  $ echo '@seven[7]function main():int { return $seven; }' >p.m.MG; macrame run p.m.MG
  [7]
  $ macrame run --macros defs.txt mg.m
  macrame: error: cannot tell the macro processor from the name 'defs.txt'
  macrame: note: give --engine gpm, mg or sdm, or a file that has one of these as its extension
  [2]
  $ macrame run --macros controls mg.m
  macrame: error: cannot tell the macro processor from the name 'controls'
  macrame: note: give --engine gpm, mg or sdm; the one built-in library is 'control'
  [2]
  $ macrame expand </dev/null
  macrame: error: cannot tell the macro processor from the name '<stdin>'
  macrame: note: give --engine gpm, mg or sdm, or a file that has one of these as its extension
  [2]
  $ macrame run --macros d.mg --macros d.gpm mg.m
  macrame: error: 'd.mg' is for mg, but 'd.gpm' is for gpm
  macrame: note: one run has one engine; chain two with 'macrame expand'
  [2]
  $ macrame run --macros control --engine mg mg.m
  macrame: error: the built-in library 'control' is for sdm, not mg
  [2]
  $ macrame run --macros d.mg --chars '$$&' mg.m
  macrame: error: '$' is repeated in --chars
  [2]
  $ macrame run --macros gone.mg mg.m
  macrame: error: cannot read 'gone.mg': No such file or directory
  [2]

Definitions from several files add up, and those of one input hold in the next.

  $ echo '@fourth[$square[$square[&1]]]' >more.mg
  $ printf '@three[3]// no line end' >first.m
  $ echo 'function main():int { return $fourth[$three]; }' >second.m
  $ macrame run --macros d.mg --macros more.mg first.m second.m
  [81]
  $ macrame show expanded --macros d.mg --macros more.mg first.m second.m
  // no line end
  function main():int { return ((3) * (3)) * ((3) * (3)); }
  $ macrame run d.sdm - <sdm.macro
  49

The built-in library is the one for the program's language, also when only the text tells which that is.

  $ echo 'PACKAGE p IS BODY i : INTEGER; BEGIN FOR i IN 1 .. 3 DO WRITELN(i); END FOR; END;' >loop
  $ macrame run --macros control - <loop
  1
  2
  3
  $ macrame expand --macros control <loop | macrame run -
  1
  2
  3
  $ echo 'function main():int { var i:int; do { i := i + 2; } while (i < 5); return i; }' >loop.m
  $ macrame expand --macros control loop.m | macrame run -
  [6]

An error points at the argument or the definition that was typed, with the calls that led there, and comes once.

  $ echo 'function main() { output($square[lost]); }' >argument.m
  $ macrame check --macros d.mg argument.m
  argument.m:1:34: error: 'lost' is not declared
      function main() { output($square[lost]); }
                                       ^~~~
  argument.m:1:26: note: in this call of 'square'
      function main() { output($square[lost]); }
                               ^~~~~~~~~~~~~
  [1]
  $ printf '@inner[1 / zero]\n@outer[$inner]\n' >nested.mg
  $ echo 'function main() { output($outer, $outer); }' >body.m
  $ macrame check --macros nested.mg body.m
  nested.mg:1:12: error: 'zero' is not declared
      @inner[1 / zero]
                 ^~~~
  nested.mg:2:8: note: in this call of 'inner'
      @outer[$inner]
             ^~~~~~
  body.m:1:26: note: in this call of 'outer'
      function main() { output($outer, $outer); }
                               ^~~~~~
  body.m:1:34: note: this call of 'outer' fails in the same way
      function main() { output($outer, $outer); }
                                       ^~~~~~
  [1]

So does a run-time error, on every target.

  $ echo 'var zero:int;' >zero.m
  $ macrame run --macros nested.mg zero.m body.m 2>&1 | tee expected
  zero.m:1:5: warning: 'zero' is read but never set
      var zero:int;
          ^~~~
  nested.mg:1:10: runtime error: division by zero
  nested.mg:2:8: note: in this call of 'inner'
  body.m:1:26: note: in this call of 'outer'
  $ for way in -O0 -O2 '--target mips'; do macrame run $way --macros nested.mg zero.m body.m 2>&1 | diff - expected; done

After an error in an expansion nothing is compiled, but what was yielded can be shown.

  $ echo 'no program $unknown' >broken.m
  $ macrame check --macros d.mg broken.m 2>&1 | grep error:
  broken.m:1:12: error: undefined macro 'unknown'
  $ macrame show expanded --macros d.mg broken.m 2>/dev/null
  no program  (no-eol)
  [1]
  $ macrame run --macros broken.m --engine mg mg.m 2>&1 | head -n 1
  broken.m:1:12: error: undefined macro 'unknown'

--trace goes to standard error.

  $ macrame run --trace --macros d.mg mg.m 2>trace; grep -q square trace
  49

A call may span files, and errors in it name the right one. A comment on a file's last line ends there.

  $ printf 'function main() { var i:int;\nfor (i := 0; i < 3; i := i + 1) { // no line end' >head.m
  $ printf 'output(i); } output("\\n"); }\n' >tail.m
  $ macrame run --macros control head.m tail.m
  012
  $ sed 's/(i)/(j)/' tail.m >wrong.m
  $ macrame check --macros control head.m wrong.m 2>&1 | grep -v '^ '
  wrong.m:1:8: error: 'j' is not declared
  head.m:2:1: note: in this call of 'for'
