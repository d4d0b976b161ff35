Whatever a compiler does costs it one test. This one does what a comment in the test asks for, and then compiles.

  $ mkdir -p tests tmp class/one/lib; export TMPDIR=$PWD/tmp HERE=$PWD
  $ cat >class/one/mine.sh <<'END'
  > eval "$(sed -n 's|^// ||p' "$1")"
  > test "$(cat lib/data ../../beside)" = "$(printf 'data\nbeside')" && test ! -e junk && test ! -e lib/junk || exit 9
  > macrame show tree "$1" >tree.txt && mv tree.txt "$2"
  > END
  $ echo data >class/one/lib/data; echo beside >beside
  $ test_of() { printf '// %s\nfunction main() { output("%s"); }\n' "$2" "$1" >"tests/$1.m"; }
  $ grade() { macrame grade tests class/one --compiler 'sh mine.sh {source} {output}' "$@" | grep -A 1 '^FAIL\|^total' | grep -v '^--'
  >   rm tests/*.m; ls tmp; }
  $ alive() { for id in $(cat pids); do kill -0 "$id" 2>/dev/null && echo "$id is alive"; done; wc -l <pids; rm pids; }

It loops, also while it ignores signals, or has stopped itself.

  $ test_of loops 'trap "" TERM INT; sleep 100'; test_of stops 'kill -STOP $$'; grade --time 0.3
  FAIL tests/loops.m
    the compiler passed the time limit of 0.3 s (--time)
  FAIL tests/stops.m
    the compiler passed the time limit of 0.3 s (--time)
  total    0/2  FAILED

It crashes, floods, or eats memory. Addresses that it only reserves do not count.

  $ test_of crashes 'kill -SEGV $$'; test_of signals 'kill -USR1 0'; test_of floods yes; test_of shouts 'yes >&2'
  $ test_of fills 'exec yes >"$2"'; test_of eats 'python3 -c "import time; x = b\"x\" * 300_000_000; time.sleep(60)"'
  $ test_of reserves 'python3 -c "import mmap; mmap.mmap(-1, 4 << 30, prot=0)"'; test_of quiet :
  $ grade --output 64K --memory 200M
  FAIL tests/crashes.m
    the compiler crashed: segmentation fault
  FAIL tests/eats.m
    the compiler passed the memory limit of 200M (--memory)
  FAIL tests/fills.m
    the compiler passed the output limit of 64K (--output)
  FAIL tests/floods.m
    the compiler passed the output limit of 64K (--output)
  FAIL tests/shouts.m
    the compiler passed the output limit of 64K (--output)
  FAIL tests/signals.m
    the compiler crashed: signal 10
  total    2/8  FAILED

It prompts, and finds no terminal and no input.

  $ test_of prompts 'echo "File? "; read -r name; (read -r name </dev/tty) 2>/dev/null'; grade
  total    1/1

It leaves processes behind, in its group and out of it.

  $ test_of forks 'for i in 1 2 3; do sleep 100 & echo $! >>$HERE/pids; done'
  $ test_of escapes '(setsid sh -c "sleep 100 & echo \$! >>$HERE/pids; exec sleep 100" >&- 2>&- & echo $! >>$HERE/pids); sleep 0.3'
  $ grade; alive
  total    2/2
  5

It kills the process that watches it.

  $ test_of kills 'setsid sleep 100 & echo $! >>$HERE/pids; kill -KILL $PPID; sleep 100'; test_of later :; grade -j 1; alive
  FAIL tests/kills.m
    the process that watched the compiler was killed
  total    1/2  FAILED
  1

It writes where it stands, and no other test sees that. Its folder and the suite stay as they were.

  $ before=$(find class beside -printf '%p %s %m %T@\n' | sort)
  $ test_of a-writes 'trap "touch junk lib/junk ../junk $TMPDIR/junk; echo more >>lib/data" EXIT'
  $ test_of b-locks 'trap "mkdir -p junk/in; touch junk/in/it; chmod 0 junk/in junk lib mine.sh" EXIT'
  $ test_of c-digs 'trap "python3 -c \"import os; [(os.mkdir(100 * chr(97)), os.chdir(100 * chr(97))) for _ in range(200)]\"" EXIT'
  $ test_of d-removes 'trap "rm -r lib mine.sh ../../beside $TMPDIR" EXIT'
  $ test_of e-edits 'trap "echo changed >$1" EXIT'; test_of f-quiet :
  $ macrame grade tests class/one -j 1 --compiler 'sh mine.sh {source} {output}' | grep '^FAIL\|^total'; cat tests/e-edits.m | wc -l
  FAIL tests/d-removes.m
  total    5/6  FAILED
  2
  $ rm tests/*; ls tmp; test "$before" = "$(find class beside -printf '%p %s %m %T@\n' | sort)"

Tests that run at the same time do not share the file tree.txt.

  $ for i in 1 2 3 4 5 6 7 8; do test_of "t$i" 'echo "$1" >mark; sleep 0.05; test "$(cat mark)" = "$1" || exit 9'; done; grade -j 8
  total    8/8

Of a large folder only the top is copied, and the rest can still be read.

  $ mkdir class/one/many; (cd class/one/many; touch $(seq 600)); test_of reads 'test -L many -a -f many/600 || exit 9'; grade
  total    1/1

An interrupt leaves no process and no file. Nor does SIGKILL, once the workers have noticed it.

  $ cat >interrupt.py <<'END'
  > import os, pathlib, signal, subprocess, sys, time
  > number, pids = getattr(signal, "SIG" + sys.argv[1]), pathlib.Path("pids")
  > child = subprocess.Popen(sys.argv[2:], start_new_session=True, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
  > while not pids.exists() or len(pids.read_text().split()) < 2:
  >     time.sleep(0.01)
  > os.killpg(child.pid, number)
  > print(child.wait() == -number)
  > for _ in range(1000 * (number == signal.SIGKILL)):
  >     time.sleep(0.01 * bool(os.listdir("tmp")))
  > END
  $ test_of waits 'trap "" INT TERM; setsid sleep 100 & echo $! >>$HERE/pids; echo $$ >>$HERE/pids; wait'
  $ for name in INT TERM KILL; do
  >   python3 interrupt.py $name macrame grade tests class/one --time 100 --compiler 'sh mine.sh {source} {output}'; alive; ls tmp; done
  True
  2
  True
  2
  True
  2
  $ python3 interrupt.py INT macrame reduce tests/waits.m --time 100 --compiler 'sh class/one/mine.sh {source}'; alive; ls tmp
  True
  2
