A view is shown as far as the errors allow, and the status tells of them.

  $ echo 'function main() { output(lost); }' >semantic.m
  $ echo 'function main() { output(; }' >syntax.m
  $ for view in expanded tokens tree tables ir cfg asm; do
  >   for file in semantic.m syntax.m; do
  >     macrame show $view $file >shown 2>/dev/null; status=$?
  >     printf ' %s:%s' $status "$(test -s shown && echo shown || echo empty)"
  >   done; echo " $view"
  > done
   0:shown 0:shown expanded
   1:shown 1:shown tokens
   1:shown 1:empty tree
   1:shown 1:empty tables
   1:empty 1:empty ir
   1:empty 1:empty cfg
   1:empty 1:empty asm

Only `run` and `build` need a main function.

  $ echo 'function twice(const n:int):int { return n + n; }' >twice.m
  $ for view in tokens tree tables ir cfg asm; do macrame show $view twice.m | grep -q twice || echo "not in $view"; done
  $ macrame check twice.m
  $ macrame build twice.m 2>/dev/null
  [1]

The formats are what their readers take.

  $ echo 'function main() { output(twice(21), "\n"); }' | cat twice.m - >p.m
  $ for view in tokens tree tables; do macrame show $view --format json p.m | python3 -m json.tool >/dev/null; done
  $ macrame show tree --format dot p.m | dot -Tplain | tail -n 1
  stop
  $ macrame show cfg --after all p.m | dot -Tplain | tail -n 1
  stop

`--after` chooses a pass. The first is the lowering, which is all that -O0 has.

  $ macrame show ir -O0 --after all p.m | grep '^; after' | sort -u
  ; after lower
  $ cmp <(macrame show ir --after lower p.m | grep -v '^; after') <(macrame show ir -O0 p.m)
  $ test "$(macrame show ir --after all p.m | grep '^; after' | sort -u | wc -l)" -gt 3

For MIPS and C, the view `asm` is what `build` writes. For MIPS, -O2 is -O1.

  $ for target in mips c; do cmp <(macrame show asm --target $target p.m) <(macrame build --target $target p.m -o -); done
  $ cmp <(macrame show asm --target mips -O2 p.m) <(macrame show asm --target mips p.m)

`explain` names its page after the file, and writes it also when the source has errors.

  $ macrame explain p.m; macrame explain syntax.m 2>/dev/null
  [1]
  $ macrame explain gone.m
  macrame: error: cannot read 'gone.m': No such file or directory
  [2]
  $ ls ./*.html
  ./p.html
  ./syntax.html
