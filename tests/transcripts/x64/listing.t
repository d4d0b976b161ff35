The GNU assembler takes a listing, and makes the same instructions of it as macrame's own encoder does. Addresses and
padding differ, so they are left out of the comparison.

  $ cat >p.m <<'END'
  > record pair { count:int; weight:real; seen:bool; }
  > var table:pair[50];
  > function mean(p:pair, n:int):real { if (n < 2) { return p.weight; } return (p.weight + mean(p, n - 1)) / n; }
  > function main() {
  >   var n, k, best:int;
  >   var flags:bool[20];
  >   input(n, table[1].weight);
  >   while (k < n) {
  >     table[k + 2] := table[k];
  >     flags[k mod 20] := table[k].weight <> k * table[1].weight;
  >     if (flags[n / (k + 1)]) { table[k].count := -k / 7; }
  >     if (table[k].count > best) { best := table[k].count; }
  >     k := k + 1;
  >   }
  >   output("mean \"", mean(table[n], best), "\"\n");
  > }
  > END
  $ instructions() {
  >   objdump -d -Mintel --no-show-raw-insn --no-addresses -j $2 $1 | sed -n '/^<program[.0-9]*>:/,$p' | grep -P '^\t' |
  >     grep -Ev 'nop|xchg|int3' | sed -E 's/<.*>//; s/[-+]?0x[0-9a-f]+|\b1$//g; s/ +/ /g'
  > }
  $ for level in -O0 -O1; do
  >   macrame show asm $level p.m >p.s && as p.s -o p.o && instructions p.o .text >theirs
  >   macrame build $level p.m -o p && instructions p .program >all && head -n $(wc -l <theirs) all >ours
  >   diff theirs ours && [ $(wc -l <ours) -gt 100 ] && echo same
  > done
  same
  same

Float constants have as many digits as they need, and strings are escaped.

  $ printf 'function main() { output(0.1, 0.30000000000000004, "\\t\\\\\303\251\\n"); }' >constants.m
  $ macrame show asm -O0 constants.m | grep -E 'double|string "'
      .double 0.1
      .double 0.30000000000000004
      .string "\011\\\303\251\n"
