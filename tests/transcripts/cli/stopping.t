A program that is stopped keeps the output that it has made, and ends by that signal. The helper gives it a number, and
waits until it has used a tick of the processor's time in its loop.

  $ cat >p.m <<'END'
  > function main() { var i:int; output("ready\n"); input(i); output("got this far\n"); while (true) i := 1 - i; }
  > END
  $ cat >stop.py <<'END'
  > import pathlib, resource, signal, subprocess, sys, time
  > def ticks(pid):
  >     children = pathlib.Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
  >     return ticks(children[0]) if children else int(pathlib.Path(f"/proc/{pid}/stat").read_text().split()[13])
  > resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
  > for name in sys.argv[1].split():
  >     number = getattr(signal, "SIG" + name)
  >     child = subprocess.Popen(sys.argv[2:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0,
  >                              preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
  >     child.stdout.readline()
  >     start = ticks(child.pid)
  >     child.stdin.write(b"0\n")
  >     while ticks(child.pid) < start + 2:
  >         time.sleep(0.002)
  >     child.send_signal(number)
  >     print(name, child.stdout.read().decode().strip(), child.wait() == -number)
  > END
  $ python3 stop.py 'INT TERM XCPU HUP ALRM' macrame run -w p.m
  INT got this far True
  TERM got this far True
  XCPU got this far True
  HUP got this far True
  ALRM got this far True
  $ macrame build -w p.m && python3 stop.py INT ./p && python3 stop.py TERM macrame run -O2 -w p.m
  INT got this far True
  TERM got this far True

SIGKILL cannot be caught, and `ulimit -t` sends it. So the output is also written now and then while the program runs.

  $ coproc LOOP { exec ./p; }
  $ echo 0 >&${LOOP[1]}; head -n 2 <&${LOOP[0]}; { kill -KILL $LOOP_PID; wait; } 2>/dev/null
  ready
  got this far

No byte is lost or written twice, at a tick or at the end.

  $ echo 'function main() { var i, k:int; while (true) { i := i + 1; output(i, "\n"); k := 0; while (k < 300) k := k + 1; } }' >count.m
  $ macrame build -O0 count.m; timeout 0.4 ./count >counted; head -n -1 counted | awk '$1 != NR { exit 1 }'

A reader that takes nothing more does not keep the program alive.

  $ mkfifo full; exec 3<>full; timeout 0.3 ./count >full; echo $?; exec 3>&-
  124

A reader that is only slow gets whole numbers, though the signal comes while the program waits for it.

  $ echo 'function main() { while (true) output(1234567); }' >flood.m
  $ cat >slow.py <<'END'
  > import select, subprocess, sys, time
  > child = subprocess.Popen(sys.argv[1:], stdout=subprocess.PIPE)
  > select.select([child.stdout], [], [])
  > time.sleep(0.2)
  > child.terminate()
  > time.sleep(0.2)
  > print(child.stdout.read()[-14:].decode(), child.wait())
  > END
  $ for target in native wasm; do python3 slow.py macrame run -w --target $target flood.m; done
  12345671234567 -15
  12345671234567 -15

The output also outlives a wild index that is not checked.

  $ echo 'var a:int[9]; function main() { var i:int; input(i); output("before\n"); a[i] := 1; output(a[1]); }' >wild.m
  $ macrame build --no-checks wild.m; { (ulimit -c 0; echo 2000000000 | ./wild) | cat; } 2>/dev/null
  before

Under a limit on memory the stack is smaller, and its overflow says so.

  $ echo 'function dig(n:int) { if (n > 0) dig(n + 1); output(n); } function main() { var n:int; input(n); dig(n); }' >dig.m
  $ for level in -O1 -O2; do
  >   macrame build $level dig.m && (ulimit -v 262144; echo 0 | ./dig; echo; echo 1 | ./dig 2>&1 | grep -o 'stack.*')
  > done
  0
  stack overflow in 'dig'
  stack 128 MiB of its usual 256 MiB
  0
  stack overflow in 'dig'
  stack 128 MiB of its usual 256 MiB
