At -O0 and -O1 macrame starts no other program. The other ways name the tool that they lack.

  $ echo 'function main():int { output("ran\n"); return 5; }' >p.m
  $ mkdir tmp; export TMPDIR=$PWD/tmp; program=$(command -v macrame)
  $ PATH=/nonexistent "$program" run p.m
  ran
  [5]
  $ PATH=/nonexistent "$program" run -O2 p.m
  macrame: error: cannot find the C compiler 'cc'
  macrame: note: install one ('apt install gcc' on Debian and Ubuntu), or name yours in the variable CC
  [2]
  $ PATH=/nonexistent "$program" run --target mips p.m
  macrame: error: cannot find the MIPS simulator 'spim'
  macrame: note: install it: 'apt install spim' on Debian and Ubuntu
  [2]
  $ mkdir locked; touch locked/{cc,spim}
  $ for way in -O2 --target=mips; do PATH=locked "$program" run $way p.m; done
  macrame: error: cannot start the C compiler 'cc': Permission denied
  macrame: error: cannot start 'spim': Permission denied
  [2]

CC may hold arguments and quotes, but no shell reads it.

  $ cat >'my cc' <<'END'
  > #!/bin/sh
  > printf '%s\n' "$@" >arguments; shift; exec cc "$@"
  > END
  $ chmod +x 'my cc'; CC='"./my cc" $HOME;' macrame build -O2 p.m; ./p; head -n 1 arguments
  ran
  $HOME;

Only `run`, or --cpu native, tunes for this processor.

  $ export CC='./my\ cc first'
  $ grep -c =native arguments
  0
  [1]
  $ macrame build -O2 --cpu native p.m; grep -c =native arguments
  1
  $ macrame show asm -O2 p.m | grep -c '^main:'
  1
  $ unset CC

A compiler that fails is quoted.

  $ printf '#!/bin/sh\necho "disk on fire" >&2; touch "$TMPDIR/litter"; exit 4\n' >broken; chmod +x broken
  $ CC=./broken macrame run -O2 p.m
  macrame: error: the C compiler './broken' failed with status 4
  macrame: note: disk on fire
  [2]
  $ CC=true macrame build -O2 p.m
  macrame: error: the C compiler 'true' wrote no program
  [2]
  $ printf '#!/bin/sh\nwhile [ "$1" != -o ]; do shift; done; echo "#!/nonexistent" >"$2"\n' >broken
  $ CC=./broken macrame run -O2 p.m
  macrame: error: cannot start the compiled program: No such file or directory
  [2]

The temporary folder must be writable, and nothing stays in it.

  $ TMPDIR=/nonexistent macrame run -O2 p.m
  macrame: error: cannot write a temporary file in '/nonexistent': No such file or directory
  macrame: note: the variable TMPDIR can name another folder
  [2]
  $ macrame run --target c -O0 p.m; macrame run --target mips p.m; ls -A tmp
  ran
  ran

An interrupt stops the compiler and what it has started. Each of them holds the pipe open, so `cat` ends only when all
are gone.

  $ mkfifo alive; printf '#!/bin/sh\nexec >alive; sleep 600 & echo started; wait\n' >slow; chmod +x slow
  $ CC=./slow macrame build -O2 p.m -o never &
  $ { read -r; kill $!; cat; } <alive; wait $! 2>/dev/null; echo $?; ls -A tmp; test ! -e never
  143

A running program, or SPIM, does not outlive macrame either.

  $ echo 'function main() { var i:int; output("ready\n"); input(i); }' >waits.m; mkfifo silent; exec 3<>silent
  $ for way in '--target c -O0' '--target mips'; do
  >   macrame run $way waits.m <silent >alive 2>/dev/null &
  >   { read -r line; echo $line; kill -KILL $!; cat; wait $!; } <alive 2>/dev/null
  > done; ls -A tmp
  ready
  ready
