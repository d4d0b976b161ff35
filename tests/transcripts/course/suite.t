A suite has about 200 programs in topics, and the same seed gives the same files.

  $ macrame suite --lang macro -o macro; macrame suite -o new/folders/m --lang m --seed 7; mv new/folders/m .
  macro: 235 programs
  new/folders/m: 235 programs
  $ echo macro/*
  macro/01-output macro/02-scanning macro/03-arithmetic macro/04-precedence macro/05-signs macro/06-constants macro/07-input macro/08-comparisons macro/09-if macro/10-loops macro/11-floats macro/12-booleans macro/13-arrays macro/14-records macro/15-procedures macro/16-parameters macro/17-scopes macro/18-packages macro/19-runtime-bounds macro/20-mixed macro/21-lexical-errors macro/22-syntax-errors macro/23-name-errors macro/24-rule-errors macro/25-type-errors macro/26-error-lines
  $ mkdir again; macrame suite --lang m --seed 7 -o again >/dev/null; diff -r m again
  $ macrame suite --lang m --seed 8 -o other >/dev/null; diff -rq m other | grep -c 'mixed/.*\.m differ'
  20

Each program says what it tests. A right one passes --strict, and a faulty one has one error, with it or without it.

  $ grep -LE '(--|//|/\*) [^ ]' macro/*/*.macro m/*/*.m
  $ cat >count.py <<'END'
  > import pathlib, subprocess, sys
  > for file in sorted(pathlib.Path(sys.argv[1]).glob("*/*." + sys.argv[1])):
  >     is_faulty = "error" in file.parent.name
  >     for flags in [["--strict"], []][:1 + is_faulty]:
  >         messages = subprocess.run(["macrame", "check", "-w", *flags, file], capture_output=True, text=True).stderr
  >         if messages.count(": error: ") != is_faulty:
  >             print(file, flags, messages)
  > END
  $ [ "$MACRAME_SANITIZED" ] || { python3 count.py macro; python3 count.py m; }

--without leaves out every program that needs a feature, the random ones too.

  $ without() { rm -rf part; macrame suite --lang "$1" --without "$2" -o part >/dev/null
  >   count() { cat "$1"/*/*.m* | sed 's/"[^"]*"//g; s/^--.*//; s|//.*||' | grep -ciE "$2"; }
  >   echo "$2: $(count "$1" "$3" | sed 's/^[1-9].*/some/') $(count part "$3")"; }
  $ without macro floats,records,private,booleans 'float|[0-9]\.[0-9]|record|private|boolean|true|false'
  floats,records,private,booleans: some 0
  $ without macro arrays,input,labels,packages '\barray|\bread(ln)?\b|: *loop|^ *package +[^m]'
  arrays,input,labels,packages: some 0
  $ without macro procedures procedure
  procedures: some 0
  $ without m floats,chars,arrays,procedures "\breal\b|[0-9][.e][0-9]|\bchar\b|'.'|\[|function +[^ m]"
  floats,chars,arrays,procedures: some 0
  $ macrame suite --lang macro --without typecheck --without runtime-bounds -o less; echo less/19* less/25*
  less: 217 programs
  less/19* less/25*
  $ macrame suite --help | sed -n '/^Features/,/^$/s/^  \([-a-z]*\) .*/\1/p' | xargs
  floats booleans chars arrays records input procedures recursion nesting forward labels packages private runtime-bounds typecheck

It writes over nothing.

  $ macrame suite --lang m -o macro; macrame suite --lang m -o count.py; macrame suite --lang m -o count.py/inside
  macrame: error: 'macro' is not empty
  macrame: note: a suite goes into a new or empty folder
  macrame: error: cannot write 'count.py': Not a directory
  macrame: error: cannot write 'count.py/inside': Not a directory
  [2]
  $ (ulimit -f 0; macrame suite --lang m -o deep/down) 2>&1 | cat; ls -d deep
  macrame: error: cannot write 'deep/down': File too large
  ls: cannot access 'deep': No such file or directory
  [2]

Bad usage.

  $ for words in '-o x' '--lang m' '--lang m -o x y' '--lang m -o x --seed -1' '--lang m -o x --without flaots'; do
  >   macrame suite $words 2>&1 | head -n 1; done; ls -d x
  macrame: error: 'suite' needs --lang macro or --lang m
  macrame: error: 'suite' writes into the folder that -o names, and takes no file
  macrame: error: 'suite' writes into the folder that -o names, and takes no file
  macrame: error: --seed must be a whole number, not '-1'
  macrame: error: --without must be floats, booleans, chars, arrays, records, input, procedures, recursion, nesting, forward, labels, packages, private, runtime-bounds or typecheck, not 'flaots'; did you mean 'floats'?
  ls: cannot access 'x': No such file or directory
  [2]
