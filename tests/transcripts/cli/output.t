Without -o, `build` names its output after the last file, in the current folder. It never takes the name of an input.

  $ mkdir source; echo 'function main() { output("ran\n"); }' | tee source/p.m >bare
  $ for target in native mips c; do macrame build --target $target source/p.m; done
  $ macrame build bare; macrame build - <bare; macrame build --target mips - <bare
  $ ls; ./p
  a.out
  a.s
  bare
  bare.out
  p
  p.c
  p.s
  source
  ran
  $ rm -r ./*

After a failure an existing file is as it was, and a new one does not appear.

  $ echo old >out; echo 'yielded $unknown' >bad.mg; seq 100000 >long.mg
  $ macrame expand bad.mg -o out 2>/dev/null; macrame expand bad.mg -o new 2>/dev/null
  [1]
  $ macrame build bad.mg -o out 2>/dev/null
  [1]
  $ (ulimit -f 200; macrame expand long.mg -o out)
  macrame: error: cannot write 'out': File too large
  [2]
  $ ls -A; cat out
  bad.mg
  long.mg
  out
  old

The same holds if macrame is ended while it writes, by whatever signal.

  $ mkfifo pipe
  $ for signal in TERM KILL; do
  >   macrame expand --engine mg pipe -o out & exec 3>pipe
  >   cat long.mg >&3; kill -$signal $!; wait $! 2>/dev/null; echo $?; exec 3>&-
  > done
  143
  137
  $ ls -A; cat out
  bad.mg
  long.mg
  out
  pipe
  old

A failed write is an error.

  $ macrame expand long.mg >/dev/full
  macrame: error: cannot write '<stdout>': No space left on device
  [2]
  $ macrame expand long.mg -o /dev/full
  macrame: error: cannot write '/dev/full': No space left on device
  [2]
  $ macrame expand long.mg >&-
  macrame: error: cannot write '<stdout>': Bad file descriptor
  [2]
  $ macrame expand long.mg -o missing/out
  macrame: error: cannot write 'missing/out': No such file or directory
  [2]
  $ macrame expand long.mg -o .
  macrame: error: cannot write '.': Is a directory
  [2]

The output may not be an input, by any name.

  $ echo new >p.mg; ln -s p.mg soft; ln p.mg hard
  $ for name in ./p.mg soft hard; do macrame expand p.mg -o $name; done
  macrame: error: the output is the same file as the input 'p.mg'
  macrame: error: the output is the same file as the input 'p.mg'
  macrame: error: the output is the same file as the input 'p.mg'
  [2]
  $ macrame expand --macros p.mg long.mg -o p.mg
  macrame: error: the output is the same file as the input 'p.mg'
  [2]
  $ macrame expand --engine mg -o p.mg <p.mg
  macrame: error: the output is the same file as the input '<stdin>'
  [2]
  $ macrame expand p.mg >>p.mg
  macrame: error: the output is the same file as the input 'p.mg'
  [2]
  $ cat p.mg
  new

A symbolic link stays, and its target is replaced or made. A replaced file keeps its permissions.

  $ mkdir deep; ln -s ../out deep/link; ln -s made deep/dangling; ln -s loop loop; chmod 640 out
  $ macrame expand p.mg -o deep/link; (umask 077; macrame expand p.mg -o deep/dangling)
  $ stat -c '%A %n' out deep/*; cat out deep/made
  -rw-r----- out
  lrwxrwxrwx deep/dangling
  lrwxrwxrwx deep/link
  -rw------- deep/made
  new
  new
  $ echo 'function main() {}' | macrame build - -o out; stat -c %A out
  -rwxr-x---
  $ macrame expand p.mg -o loop
  macrame: error: cannot write 'loop': Too many levels of symbolic links
  [2]

A file is written in place if its folder is read-only, and not at all if it is read-only itself. Root gives up its right
to ignore that.

  $ as_user() { if [ $UID = 0 ]; then setpriv --bounding-set=-dac_override "$@"; else "$@"; fi; }
  $ mkdir shut; echo old | tee shut/open >shut/locked; chmod a-w shut shut/locked
  $ as_user macrame expand long.mg -o shut/open; cmp long.mg shut/open
  $ as_user macrame expand bad.mg -o shut/open 2>/dev/null; cmp long.mg shut/open
  $ as_user macrame expand p.mg -o shut/open; cat shut/open
  new
  $ for name in locked new; do as_user macrame expand p.mg -o shut/$name; done; ls -A shut; chmod u+w shut
  macrame: error: cannot write 'shut/locked': Permission denied
  macrame: error: cannot write 'shut/new': Permission denied
  locked
  open

Open descriptors and pipes are written directly.

  $ { echo first; macrame expand p.mg -o /dev/stdout; macrame expand p.mg -o -; echo last; } >all; cat all
  first
  new
  new
  last
  $ macrame expand p.mg -o /dev/fd/5 5>>all; tail -n 1 all
  new
  $ cat pipe & macrame expand p.mg -o pipe; wait
  new

A program can be replaced while it runs.

  $ echo 'function main() { var i:int; output("old\n"); input(i); }' | macrame build - -o program
  $ coproc ./program; read -r line <&"${COPROC[0]}"
  $ echo 'function main() { output("new\n"); }' | macrame build - -o program; echo $line; ./program
  old
  new
  $ echo 1 >&"${COPROC[1]}"; wait

A closed pipe ends macrame quietly, even if its parent ignores the signal.

  $ echo 'function main() { while (true) { output("y\n"); } }' >yes.m
  $ trap '' PIPE
  $ macrame expand long.mg | head -n 1
  1
  $ for way in -O0 '--target c -O0' '--target mips'; do macrame run $way yes.m | head -n 1; done
  y
  y
  y
