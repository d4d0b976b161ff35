A file gives the same result however it was saved. `save` writes a clean file in each form.

  $ save() {
  >   mkdir -p {bom,utf16le,utf16be,unmarked,cp1252,crlf,cr,unended,dos}
  >   { printf '\357\273\277'; cat "$1"; } | tee "bom/$1" >marked
  >   iconv -f utf-8 -t utf-16le marked >"utf16le/$1"
  >   iconv -f utf-8 -t utf-16be marked >"utf16be/$1"
  >   iconv -f utf-8 -t utf-16le "$1" >"unmarked/$1"
  >   iconv -f utf-8 -t cp1252 "$1" >"cp1252/$1"
  >   sed 's/$/\r/' "$1" >"crlf/$1"
  >   tr '\n' '\r' <"$1" >"cr/$1"
  >   head -c -1 "$1" >"unended/$1"
  >   { iconv -f utf-8 -t cp1252 "crlf/$1"; printf '\032'; } >"dos/$1"
  > }
  $ in_each_form() {
  >   macrame "$@" 2>&1 | tee clean
  >   for form in */; do (cd $form; macrame "$@" 2>&1 | cmp -s - ../clean) || echo "$form differs"; done
  > }

Programs, with form feeds and no-break spaces between their tokens:

  $ printf 'PACKAGE p IS\302\240BODY -- €\n\fBEGIN\n  WRITELN("Grüße €");\nEND;\n' >'dé jà.MAC'
  $ printf '// €\nfunction\302\240main()\f{\n  output("Grüße €\\n");\n}\n' >p.m
  $ save 'dé jà.MAC'; in_each_form run 'dé jà.MAC'
  Grüße €
  $ save p.m; in_each_form run p.m
  Grüße €

Messages have the same lines and columns.

  $ printf '/* ü\n*/ function main() {\n  output("ü€", lost);\n}\n' >bad.m
  $ save bad.m; in_each_form check bad.m
  bad.m:3:16: error: 'lost' is not declared
        output("ü€", lost);
                     ^~~~

Definitions for each macro processor, in front of a compiler and before clean text:

  $ printf '§DEF,greet,<output("¡~1\\n");\n>;\n' >d.gpm
  $ printf '@greet[output("¡&1\\n");\n]\n' >d.mg
  $ printf "macro 'greet' <all> 'end' define\n'output(\"¡' \$1 '\\\\n\");' endmacro\n" >d.sdm
  $ echo 'function main() { §greet,Olé; }' >gpm.m
  $ echo 'function main() { $greet[Olé] }' >mg.m
  $ echo 'function main() { greet Olé end }' >sdm.m
  $ for engine in gpm mg sdm; do save d.$engine; save $engine.m; done
  $ in_each_form run --macros d.gpm --dialect strachey gpm.m
  ¡Olé
  $ in_each_form run --macros d.mg mg.m
  ¡Olé
  $ in_each_form run --macros d.sdm sdm.m
  ¡Olé
  $ in_each_form expand --macros d.gpm --dialect strachey "$PWD/gpm.m"
  function main() { output("¡Olé\n");
   }
  $ in_each_form expand --macros d.mg "$PWD/mg.m"
  function main() { output("¡Olé\n");
   }
  $ in_each_form expand --macros d.sdm "$PWD/sdm.m"
  function main() { output("¡Olé\n"); }

`expand` copies free text byte for byte, but drops a byte-order mark and turns UTF-16 into UTF-8.

  $ for engine in gpm mg sdm; do
  >   : >none.$engine
  >   for form in cp1252 crlf cr unended dos; do macrame expand --macros none.$engine $form/p.m | cmp - $form/p.m; done
  >   for form in bom utf16le utf16be unmarked; do macrame expand --macros none.$engine <$form/p.m | cmp - p.m; done
  > done

If the definitions were saved as the text was, the output is all in that form.

  $ macrame expand --macros dos/d.mg dos/mg.m
  function main() { output("\xa1Ol\xe9\n");\x0d (esc)
   }\x0d (esc)
  \x1a (esc) (no-eol)
  $ macrame expand --macros dos/d.mg crlf/mg.m
  function main() { output("¡Olé\n");\x0d (esc)
   }\x0d (esc)

A running program's input may have a byte-order mark and CRLF.

  $ echo 'function main() { var a, b:int; input(a, b); output(a * b, "\n"); }' >product.m
  $ for way in -O0 '--target c -O0' '--target mips'; do printf '\357\273\2776\r\n7\r\n' | macrame run $way product.m; done
  42
  42
  42

--encoding overrides the detection. Bytes that break an encoding are an error.

  $ echo 'function main() { output("Привет\n"); }' | iconv -f utf-8 -t koi8-r >russian.m
  $ macrame run --encoding koi8-r russian.m; macrame expand --engine mg --encoding koi8-r russian.m
  Привет
  function main() { output("Привет\n"); }
  $ macrame check --encoding utf-8 russian.m
  russian.m:1:27: error: the bytes here are not utf-8
      function main() { output("
                                ^
  russian.m:1:27: note: the file is damaged, or --encoding must name its encoding
  [1]
  $ printf '\377\376o\0k\0\n\0!' >odd.mg; macrame expand odd.mg
  ok
  macrame: error: 'odd.mg' holds bytes that are not UTF-16LE
  macrame: note: the file is damaged, or --encoding must name its encoding
  [1]
  $ macrame expand --macros odd.mg p.m
  macrame: error: 'odd.mg' holds bytes that are not UTF-16LE
  macrame: note: the file is damaged, or --encoding must name its encoding
  [1]

Characters from a PDF are named.

  $ echo 'function main() { output(“hi”); output(3 – 1); }' | macrame check - 2>&1 | grep error:
  <stdin>:1:26: error: *curly quote* (glob)
  <stdin>:1:42: error: *long dash* (glob)

A file that is no text gets one message, but `expand` copies it.

  $ macrame build p.m -o program; macrame check program
  program:1:1: error: this is a binary file, not plain text
  [1]
  $ macrame expand --macros none.sdm program | cmp - program
