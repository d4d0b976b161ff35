A source file past the limit is refused before it is read.

  $ truncate -s 1025M huge.m; macrame check huge.m
  macrame: error: 'huge.m' takes the source text past the limit of 1 GiB
  [1]
  $ echo 'function main() {}' >p.m; truncate -s 1G huge.m; macrame check p.m huge.m
  macrame: error: 'huge.m' takes the source text past the limit of 1 GiB
  [1]

The options raise and lower the limits of an expansion, also in front of a compiler.

  $ echo '@down[$if &1 > 0 then $down[$-[&1,1]] else 0 fi]function main():int { return $down[30]; }' >p.m.mg
  $ macrame run p.m.mg
  $ for limit in --max-depth=20 --max-calls=20 --max-text=20; do macrame run $limit p.m.mg 2>&1 | grep error:; done
  p.m.mg:*: error: * 20*--max-depth* (glob)
  p.m.mg:*: error: * 20*--max-calls* (glob)
  p.m.mg:*: error: * 20*--max-text* (glob)

The deepest nesting that is allowed compiles under any `ulimit -s`.

  $ python3 -c 'print("function main() { output(" + "(1 + " * 990 + "1" + ")" * 990 + ", \"\\n\"); }")' >deep.m
  $ (ulimit -s 128; macrame run deep.m)
  991

Running out of memory is a message, and leaves the output as it was. ASan needs more address space than any cap, but
has a cap of its own on one block.

  $ capped() {
  >   if [ "$MACRAME_SANITIZED" ]; then ASAN_OPTIONS+=:max_allocation_size_mb=50 "$@"; else (ulimit -v 100000; "$@"); fi
  > }
  $ truncate -s 200M huge.m; echo old >out
  $ capped macrame build huge.m -o out
  macrame: error: out of memory
  [2]
  $ capped macrame check --diagnostics json /dev/zero
  {"file":null,"line":0,"column":0,"severity":"error","message":"out of memory","notes":[],"kind":"limit","end_line":0,"end_column":0,"fix":[]}
  [2]
  $ { echo '$DEF,endless,<'; yes; } | capped macrame expand --engine gpm -o out
  macrame: error: out of memory
  [2]
  $ cat out
  old

So is a program whose variables do not fit under the cap.

  $ echo 'var a:int[100000000]; function main() { var i:int; input(i); a[i] := 1; output(a[0]); }' >wide.m
  $ [ "$MACRAME_SANITIZED" ] || capped macrame run wide.m 2>&1 | grep -q 'cannot get the memory to run the program'
