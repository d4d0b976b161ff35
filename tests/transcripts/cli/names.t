A name that macrame chooses replaces only what macrame has made.

  $ echo 'function main() { output("ran\n"); }' | tee p.m p.m.txt p.m.sdm q q.m >/dev/null
  $ macrame build p.m.txt && macrame build p.m.sdm 2>/dev/null && ./p.m.out && cmp p.m q.m
  macrame: warning: 'p.m' is not macrame's own output, so this goes to 'p.m.out'
  macrame: note: to replace a file, name it with -o
  ran
  $ echo 'int mine;' | tee q.c q.s q.html >/dev/null
  $ { for target in native c mips; do macrame build --target $target q.m; done; macrame explain q.m; } 2>&1 | grep -c warning
  4
  $ cat q.c q.s q.html; cmp q q.m; ls q.out*
  int mine;
  int mine;
  int mine;
  q.out
  q.out.c
  q.out.html
  q.out.s
  $ cp q.c q.out.c; macrame build --target c q.m
  macrame: error: the output would replace 'q.out.c'
  macrame: note: name a file with -o
  [2]

Its own output is replaced without a word.

  $ for round in 1 2; do for target in native c mips; do macrame build --target $target p.m; done; macrame explain p.m; done

Terminal escapes in a file's name stay text in a run-time error, in its notes, and in a trace.

  $ name=$(printf 'a\033[31m\302\233')
  $ echo "macro 'ask' define 'input(i)' endmacro" >"$name.sdm"; echo 'function main() { var i:int; ask em; }' >"$name.m"
  $ for target in native c mips; do macrame run --target $target --macros "$name.sdm" "$name.m" </dev/null 2>&1; done | sort | uniq -c
        3 a␛[31m�.m:1:30: note: in this call of 'ask'
        3 a␛[31m�.sdm:1:27: runtime error: end of input: expected an integer
  $ macrame expand --trace --macros "$name.sdm" "$name.m" 2>&1 | grep -o ' at a.*' | sort -u
   at a␛[31m�.m:1:30

A temporary folder that is missing is named as the cause.

  $ TMPDIR=/nonexistent macrame explain p.m
  macrame: warning: cannot write a temporary file in '/nonexistent': No such file or directory, so the page has no drawings
  macrame: note: the variable TMPDIR can name another folder
