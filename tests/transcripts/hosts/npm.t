The npm package gives the command where there is Node.js and no other tool.

  $ npm install --silent --offline --global --prefix "$PWD/global" "$MACRAME_BUILD"/macrame-$(macrame --version | cut -d' ' -f2).tgz
  $ native=$(command -v macrame); ln -s "$(command -v node)" global/bin
  $ macrame() { PATH=$PWD/global/bin global/bin/macrame "$@"; }
  $ [ "$(macrame --version)" = "$("$native" --version)" ]
  $ printf 'function main() {\r\n  var n:int; input(n);\r\n  output(100 / n, "é\\n");\r\n}\r\n' >'my p.m'
  $ for level in -O0 -O1 -O2; do printf '4\r\n' | macrame run $level 'my p.m'; done
  25é
  25é
  25é
  $ echo 0 | macrame run 'my p.m'
  my p.m:3:14: runtime error: division by zero* (glob)
  [3]

`build` writes a program that needs only Node.js.

  $ macrame build 'my p.m' && macrame build 'my p.m' && echo 5 | './my p'
  20é
  $ for target in mips c wasm; do macrame build --target $target 'my p.m' -o - | cmp - <("$native" build --target $target 'my p.m' -o -); done

A signal ends such a program even if its last output cannot be written, because the pipe is full.

  $ echo 'function main() { var i:int; while (i < 9000) { output("ten bytes\n"); i := i + 1; } while (true) i := 1 - i; }' >full.m
  $ macrame build -w full.m; mkfifo pipe; exec 3<>pipe; timeout --kill-after 10 2 ./full >pipe; echo $?; exec 3>&-
  124

Other encodings are read, and the deepest nesting that is allowed fits the stack.

  $ for encoding in UTF-16 WINDOWS-1252; do iconv -t $encoding 'my p.m' >other.m; echo 1 | macrame run other.m; done
  100é
  100é
  $ echo 'да' | iconv -t KOI8-R | macrame expand --engine mg --encoding KOI8-R
  да
  $ python3 -c 'print("function main() { var n:int;", "if (n < 1) {" * 490, "output(", "-(" * 240, 7, ")" * 241, ";", "}" * 491)' >deep.m
  $ python3 -c 'print("package p is body n : integer; begin write(", "(n + " * 990, 7, ")" * 991, "; end;")' >deep.macro
  $ macrame run -w deep.m; macrame run -w deep.macro; macrame explain deep.macro 2>/dev/null; echo
  77

An output file is written whole or not at all. It keeps its permissions, and a link to it stays.

  $ echo old >out; chmod 640 out; ln -s out link; echo '$unknown' >bad.mg; echo new >good.mg
  $ macrame expand bad.mg -o link 2>/dev/null; cat out; macrame expand good.mg -o link; stat -c '%a %F' out link; cat out
  old
  640 regular file
  777 symbolic link
  new
  $ macrame expand good.mg -o ./good.mg; macrame expand good.mg -o /dev/full; macrame expand good.mg -o no/where
  macrame: error: the output is the same file as the input 'good.mg'
  macrame: error: cannot write '/dev/full': No space left on device
  macrame: error: cannot write 'no/where': No such file or directory
  [2]
  $ macrame check missing.m; macrame check .
  macrame: error: cannot read 'missing.m': No such file or directory
  macrame: error: cannot read '.': Is a directory
  [2]
  $ seq 100000 | macrame expand --engine mg | head -n 1; ls -A | grep -c '^\.macrame'
  1
  0
  [1]

It is the language server too.

  $ frame() { printf 'Content-Length: %d\r\n\r\n%s' ${#1} "$1"; }
  $ frame '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}' | macrame lsp | grep -c hoverProvider
  1

What it cannot do gets an error that says so.

  $ macrame run --target mips 'my p.m'
  macrame: error: cannot start 'spim': macrame for Node.js and browsers cannot do this; the native build can
  [2]
  $ macrame run --target c 'my p.m'
  macrame: error: cannot find the C compiler 'cc'
  macrame: note: install one ('apt install gcc' on Debian and Ubuntu), or name yours in the variable CC
  [2]

A tool that is installed is used.

  $ echo 2 | global/bin/macrame run --target c 'my p.m'
  50é
  $ global/bin/macrame explain 'my p.m' -o - | cmp - <("$native" explain 'my p.m' -o -)

On Windows a backslash or a drive's colon ends a folder's name. Here the package is only told that it is there.

  $ cp 'my p.m' 'C:\v1.2\prog'
  $ echo 'Object.defineProperty(process, "platform", { value: "win32" });' >windows.cjs
  $ NODE_OPTIONS='--require ./windows.cjs' macrame build --target mips 'C:\v1.2\prog' && ls prog*
  prog.s
