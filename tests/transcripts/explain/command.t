The page is one file, named after the program, and the same each time.

  $ echo 'function main() { output(6 * 7, "</script>"); }' >p.m
  $ macrame explain p.m && macrame explain p.m -o - | cmp - p.html
  $ grep -c '</script>' p.html
  2
  $ grep -Ec '(src|href)="|^import ' p.html
  0
  [1]

Every level and target gives a page. Its data is JSON, with the phases that were reached.

  $ phases() {
  >   python3 -c 'import json, sys; print(*json.loads(open(sys.argv[1]).read().split(sys.argv[2])[1].split("<")[0]))' "$1" 'id="data">'
  > }
  $ macrame explain -O2 --target c p.m -o - | cmp - p.html
  $ phases p.html
  texts calls tokens tables tree functions irData mips x64 loops passSummaries drawings phrases messages

Errors are printed, and are in the page too.

  $ echo 'function main() { output(n); }' >wrong.m
  $ macrame explain wrong.m 2>&1 | grep -c error:
  1
  $ phases wrong.html
  texts calls tokens tables tree drawings phrases messages

What macros yield is compiled if something names its language, or else if it is a sound program.

  $ echo '@twice[&1&1]Dear $twice[Lu],' >letter.mg
  $ macrame explain letter.mg && phases letter.html
  texts calls trace phrases messages
  $ macrame explain --lang m letter.mg 2>/dev/null; phases letter.html
  texts calls trace tokens phrases messages
  $ echo '@n[4]function main() { output($n); }' >program.mg
  $ macrame explain program.mg && phases program.html
  texts calls trace tokens tables tree functions irData mips x64 loops passSummaries drawings phrases messages

--trace works beside the page.

  $ macrame explain --trace letter.mg 2>&1 | grep -c 'enter twice'
  1

Without a working dot there is a warning, and a page without drawings.

  $ PATH=/nowhere "$(command -v macrame)" explain p.m
  macrame: warning: cannot find Graphviz's 'dot', so the page has no drawings
  macrame: note: install it: 'apt install graphviz' on Debian and Ubuntu
  $ mkdir tools && printf '#!/bin/sh\nexit 7\n' >tools/dot
  $ PATH=$PWD/tools "$(command -v macrame)" explain p.m
  macrame: warning: cannot run Graphviz's 'dot': Permission denied, so the page has no drawings
  $ chmod +x tools/dot && PATH=$PWD/tools "$(command -v macrame)" explain p.m
  macrame: warning: Graphviz's 'dot' ended with status 7, so the page has no drawings

Long texts are cut, never inside a character, and a program of over 1 MiB shows only its start.

  $ python3 -c 'print("@m[x" + "é" * 300 + "]$m")' >long.mg
  $ macrame explain long.mg && grep -Ec '"x(é){199}…"' long.html
  1
  $ python3 -c 'print("function main() {\n" + "  output(1);\n" * 100000 + "}")' >huge.m
  $ macrame explain huge.m && phases huge.html
  texts calls isTooLarge phrases messages

The flow graphs of all functions are one picture for Graphviz.

  $ echo 'function f(b:bool) { if (b) output(1); } function main() { f(true); }' >two.m
  $ macrame show cfg -O0 two.m | dot -Tsvg | grep -Eo '<svg|class="cluster"|>(f|main|true|false)<' | LC_ALL=C sort | xargs -d'\n'
  <svg >f< >false< >main< >true< class="cluster" class="cluster" class="cluster"

A short source can have phases of any size. Those that would take the page past its limit are left out.

  $ python3 -c "print('var', ','.join(f'v{i}' for i in range(2400)), ': int' + '[1]' * 990 + '; function main() {}')" >wide.m
  $ macrame explain wide.m && phases wide.html && find wide.html -size -2M
  texts calls tokens isTooLarge phrases messages
  wide.html

Graphviz takes no string of over 16 KB.

  $ python3 -c "n = 'n' * 20000; print(f'function {n}() {{ var x:int; output(\"{n}\");', 'input(x);' * 900, '}')" >long.m
  $ for view in tree cfg; do macrame show $view -O0 --format dot long.m | dot -Tsvg >/dev/null; done
