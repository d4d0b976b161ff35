  $ edit() { python3 "$ROOT/tests/server/editor.py" "$@"; }

A name in an argument resolves as usual. A call leads to its definition, and shows its expansion.

  $ cat >macrame.flags <<'END'
  > --macros
  > control
  > --macros
  > mine.sdm
  > END
  $ cat >mine.sdm <<'END'
  > <target> : <identifier> | <target> '.' <identifier>;
  > end
  > -- Adds to a counter, and to the total.
  > macro 'bump' <target> 'by' <balanced> ';'
  > define $1 ' := ' $1 ' + ' $2 '; total := total + 1;'
  > endmacro
  > END
  $ cat >p.m <<'END'
  > var total, sum : int;
  > function main() {
  >   for (var i : int := 0; i < 3; i := i + 1) {
  >     bump sum by i * 2;
  >   }
  >   output(sum, total);
  > }
  > END
  $ edit <<'END'
  > open p.m
  > hover p.m 'by ^i'
  > references p.m 'bump ^sum'
  > references p.m '^total'
  > definition p.m '^bump'
  > hover p.m 'bu^mp'
  > definition p.m '^for'
  > signatureHelp p.m 'bump sum^'
  > signatureHelp p.m 'by i^'
  > rename p.m '^total' all
  > rename p.m 'bump ^sum' i
  > rename p.m 'bump ^sum' bump
  > rename p.m '^for' each
  > rename p.m 'by ^i' step
  > open mine.sdm
  > outline mine.sdm
  > references mine.sdm "'bump' <tar^get>"
  > references mine.sdm "'^bump'"
  > completion mine.sdm "'by' <^" '[tb]'
  > completion mine.sdm "^define" 'end'
  > rename mine.sdm "'^bump'" output
  > rename mine.sdm "'^bump'" raise
  > type p.m 'var total, sum' 'var sum'
  > END
  open p.m
      p.m: no messages
  hover p.m 'by ^i'
      var i : int
      Type: int
      Size: 4 bytes
  references p.m 'bump ^sum'
      p.m:1: var total, «sum» : int;
      p.m:4: bump «sum» by i * 2;
      p.m:6: output(«sum», total);
  references p.m '^total'
      mine.sdm:5: define $1 ' := ' $1 ' + ' $2 '; «total» := total + 1;'
      mine.sdm:5: define $1 ' := ' $1 ' + ' $2 '; total := «total» + 1;'
      p.m:1: var «total», sum : int;
      p.m:6: output(sum, «total»);
  definition p.m '^bump'
      mine.sdm:4: macro '«bump»' <target> 'by' <balanced> ';'
  hover p.m 'bu^mp'
      macro 'bump' <target> 'by' <balanced> ';'
      Adds to a counter, and to the total.
      Expands to:
      sum := sum + i * 2; total := total + 1;
  definition p.m '^for'
      control.sdm:11: macro '«for»' '(' start:<balanced> ';' test:<balanced> ';' step:<balanced> ')' '{' body:<balanced> '}'
  signatureHelp p.m 'bump sum^'
      macro 'bump' «<target>» 'by' <balanced> ';'
  signatureHelp p.m 'by i^'
      macro 'bump' <target> 'by' «<balanced>» ';'
  rename p.m '^total' all
      cannot rename: 'total' stands in the text of the macro 'bump', at mine.sdm:5, and a rename does not change a macro
  rename p.m 'bump ^sum' i
      cannot rename: the name would be captured: 'i' at p.m:4 would then mean the one that is declared at p.m:3
  rename p.m 'bump ^sum' bump
      cannot rename: 'bump' would change how a macro reads the text
  rename p.m '^for' each
      cannot rename: 'for' is not defined in a file
  rename p.m 'by ^i' step
      p.m: 5 edits
      p.m: no messages
  open mine.sdm
      mine.sdm: no messages
      p.m: no messages
  outline mine.sdm
      target 1-1: <target> : <identifier> | <target> '.' <identifier>;
      bump 4-6: macro 'bump' <target> 'by' <balanced> ';'
  references mine.sdm "'bump' <tar^get>"
      mine.sdm:1: <«target»> : <identifier> | <target> '.' <identifier>;
      mine.sdm:1: <target> : <identifier> | <«target»> '.' <identifier>;
      mine.sdm:4: macro 'bump' <«target»> 'by' <balanced> ';'
  references mine.sdm "'^bump'"
      mine.sdm:4: macro '«bump»' <target> 'by' <balanced> ';'
      p.m:4: «bump» sum by step * 2;
  completion mine.sdm "'by' <^" '[tb]'
      target balanced
  completion mine.sdm "^define" 'end'
      endmacro end
  rename mine.sdm "'^bump'" output
      cannot rename: the name 'output' would change what the text expands to
  rename mine.sdm "'^bump'" raise
      mine.sdm: 1 edits
      p.m: 1 edits
      mine.sdm: no messages
      p.m: no messages
  type p.m 'var total, sum' 'var sum'
      p.m:4: «raise» sum by step * 2;
        error: 'total' is not declared
        mine.sdm:5: define $1 ' := ' $1 ' + ' $2 '; «total» := total + 1;': this is where it arises
        p.m:4: «raise» sum by step * 2;: in this call of 'raise'
        p.m:3: «for» (var step : int := 0; step < 3; step := step + 1) {: in this call of 'for'

A call that is half typed hides nothing around it.

  $ edit <<'END'
  > quietly open p.m
  > quietly type p.m 'bump sum by i * 2;' 'bump su'
  > completion p.m 'bump su^'
  > signatureHelp p.m 'bump su^'
  > definition p.m 'output(^sum'
  > hover p.m '^bump'
  > quietly type p.m 'bump su\n  }' 'do { sum := t'
  > completion p.m ':= t^' '[ts]'
  > outline p.m
  > END
  quietly open p.m
  quietly type p.m 'bump sum by i * 2;' 'bump su'
  completion p.m 'bump su^'
      i main sum total output input bump do for
  signatureHelp p.m 'bump su^'
      macro 'bump' «<target>» 'by' <balanced> ';'
  definition p.m 'output(^sum'
      p.m:1: var total, «sum» : int;
  hover p.m '^bump'
      macro 'bump' <target> 'by' <balanced> ';'
      define $1 ' := ' $1 ' + ' $2 '; total := total + 1;'
      endmacro
      Adds to a counter, and to the total.
  quietly type p.m 'bump su\n  }' 'do { sum := t'
  completion p.m ':= t^' '[ts]'
      sum total true
  outline p.m
      total 1-1: var total : int
      sum 1-1: var sum : int
      main 2-6: function main()

MG, alone and in front of a compiler. An included file is read as the editor has it.

  $ mkdir mg mg/parts; cd mg; printf '%s\n' -Iparts -DSTART=5 >macrame.flags
  $ cat >parts/lib.mg <<'END'
  > // Twice its first, and then its second.
  > @twice[&1 &1 &2]
  > END
  $ cat >p.m.mg <<'END'
  > $include[lib.mg]
  > @count[n := n + &1;]
  > function main() {
  >   var n, k : int := $START;
  >   $twice[$count[k], output(n);]
  > }
  > END
  $ edit <<'END'
  > open p.m.mg
  > outline p.m.mg
  > hover p.m.mg '$tw^ice'
  > hover p.m.mg '^$count'
  > hover p.m.mg '$^START'
  > hover p.m.mg '$^include'
  > definition p.m.mg '$^twice'
  > definition p.m.mg '[^k]'
  > signatureHelp p.m.mg 'k], ^'
  > signatureHelp p.m.mg 'output(^n'
  > completion p.m.mg '$^count'
  > rename p.m.mg 'var ^n' m
  > rename p.m.mg '$^START' FIRST
  > rename p.m.mg '$^twice' count
  > rename p.m.mg '$^twice' again
  > type parts/lib.mg '&2' '&3'
  > quietly type p.m.mg 'output(n);]' '$count[n'
  > signatureHelp p.m.mg '$count[n^\n'
  > hover p.m.mg '$count[^n\n'
  > END
  open p.m.mg
      p.m.mg: no messages
  outline p.m.mg
      count 2-2: $count[&1]
      main 3-6: function main()
  hover p.m.mg '$tw^ice'
      @twice[&1 &1 &2]
      Twice its first, and then its second.
      Expands to:
      n := n + k; n := n + k;  output(n);
  hover p.m.mg '^$count'
      @count[n := n + &1;]
      Expands to:
      n := n + k;
  hover p.m.mg '$^START'
      START=5
      Expands to:
      5
  hover p.m.mg '$^include'
      $include[file]
      Interprets a file as if it stood here. It must lie in a folder of -I.
      Expands to:
      // Twice its first, and then its second.
  definition p.m.mg '$^twice'
      parts/lib.mg:2: @«twice»[&1 &1 &2]
  definition p.m.mg '[^k]'
      p.m.mg:4: var n, «k» : int := $START;
  signatureHelp p.m.mg 'k], ^'
      $twice[&1,«&2»]
  signatureHelp p.m.mg 'output(^n'
      function output(«value», ...)
  completion p.m.mg '$^count'
      twice count START include if
  rename p.m.mg 'var ^n' m
      cannot rename: 'n' stands in the text of the macro 'count', at p.m.mg:2, and a rename does not change a macro
  rename p.m.mg '$^START' FIRST
      cannot rename: 'START' is not defined in a file
  rename p.m.mg '$^twice' count
      cannot rename: 'count' is already defined, at p.m.mg:2
  rename p.m.mg '$^twice' again
      p.m.mg: 1 edits
      parts/lib.mg: 1 edits
      p.m.mg: no messages
      parts/lib.mg: no messages
  type parts/lib.mg '&2' '&3'
      parts/lib.mg: no messages
      p.m.mg:5: «$again»[$count[k], output(n);]
        error: missing parameter 3: 'again' is called with only 2
        parts/lib.mg:2: @again[&1 &1 «&3»]: this is where it arises
        p.m.mg:5: «$again»[$count[k], output(n);]: in this call of 'again'
  quietly type p.m.mg 'output(n);]' '$count[n'
  signatureHelp p.m.mg '$count[n^\n'
      $count[«&1»]
  hover p.m.mg '$count[^n\n'
      var n : int
      Type: int
      Size: 4 bytes

GPM, with characters of its own.

  $ cd ..; mkdir gpm; cd gpm; printf '%s\n' '--chars §,;<>~' --comment=% >macrame.flags
  $ cat >page.gpm <<'END'
  > % Greets somebody.
  > §DEF, say hello, <Hello, ~1§mark;>;
  > §DEF,mark,!;§UPDATE,mark,?;
  > §say hello,§+,1,2;;
  > END
  $ edit <<'END'
  > open page.gpm
  > outline page.gpm
  > hover page.gpm '§say^ hello'
  > hover page.gpm '§^+'
  > references page.gpm '§^mark'
  > signatureHelp page.gpm '1,^2'
  > signatureHelp page.gpm '2;^;'
  > completion page.gpm '§^say'
  > rename page.gpm 'DEF,^mark' stop
  > type page.gpm '§stop;>;' '§stop;>'
  > fix page.gpm '>^\n'
  > END
  open page.gpm
      page.gpm: no messages
  outline page.gpm
      say hello 2-2: §say hello,~1;
      mark 3-3: §mark;
  hover page.gpm '§say^ hello'
      §DEF, say hello, <Hello, ~1§mark;>;
      Greets somebody.
      Expands to:
      Hello, 3?
  hover page.gpm '§^+'
      §+,a,b;
      The sum of two 64-bit integers.
  references page.gpm '§^mark'
      page.gpm:2: §DEF, say hello, <Hello, ~1§«mark»;>;
      page.gpm:3: §DEF,«mark»,!;§UPDATE,mark,?;
      page.gpm:3: §DEF,mark,!;§UPDATE,«mark»,?;
  signatureHelp page.gpm '1,^2'
      §+,a,«b»;
  signatureHelp page.gpm '2;^;'
      §say hello,«~1»;
  completion page.gpm '§^say'
      mark say hello DEF UPDATE VAL INCLUDE BAR BIN DEC
  rename page.gpm 'DEF,^mark' stop
      page.gpm: 3 edits
      page.gpm: no messages
  type page.gpm '§stop;>;' '§stop;>'
      page.gpm:2: §DEF, say hello, <Hello, ~1§stop;>«»
        error: expected ';' to end the definition of 'say hello'
        page.gpm:4: «§»say hello,§+,1,2;;: without it, 'say hello' is still undefined here
  fix page.gpm '>^\n'
      Insert ';'
      page.gpm: no messages

A macro that runs away ends at a small limit.

  $ cd ..; mkdir away; cd away; touch macrame.flags
  $ edit <<'END' | grep -E '^open|error'
  > open deep.mg mg '@a[$a]$a'
  > open wide.mg mg '@a[$if &1 > 0 then $a[$-[&1,1]]$a[$-[&1,1]] fi]$a[60]'
  > open long.gpm gpm '$DEF,a,<$a,&1&1;>;$a,x;'
  > END
  open deep.mg mg '@a[$a]$a'
        error: macro call depth exceeds the limit of 2000; --max-depth raises it
  open wide.mg mg '@a[$if &1 > 0 then $a[$-[&1,1]]$a[$-[&1,1]] fi]$a[60]'
        error: macro calls exceed the limit of 500053; --max-calls raises it
  open long.gpm gpm '$DEF,a,<$a,&1&1;>;$a,x;'
        error: the text held in memory exceeds the limit of 4194488 bytes; --max-text raises it

Under `language`, macros call macros, and units have names. A name that a template puts together cannot be renamed.

  $ cd ..; mkdir named; cd named; printf '%s\n' -I. --macros all.sdm -DLIMIT=3 >macrame.flags
  $ echo "language m; macro 'twice' '{' body:<balanced> '}' define \`\$body \$body\` endmacro" >twice.sdm
  $ cat >all.sdm <<'END'
  > language m;
  > include 'twice.sdm';
  > macro 'counter' name:<identifier> ';' define `var $name, ${name}_step : int;` endmacro
  > macro 'jump' name:<identifier> ';' define `twice { $name := $name + ${name}_step; }` endmacro
  > macro 'idle' ';' define `twice { }` endmacro
  > END
  $ cat >p.m <<'END'
  > counter hits;
  > function main() { hits_step := LIMIT; jump hits; output(hits, "twice {}"); }
  > END
  $ edit <<'END'
  > open p.m
  > hover p.m '^jump'
  > hover p.m '^LIMIT'
  > definition p.m 'jump ^hits'
  > definition p.m '^hits_step'
  > outline p.m
  > rename p.m 'jump ^hits' score
  > rename p.m '^hits_step' step
  > quietly open all.sdm
  > definition all.sdm '`^twice { $name'
  > references all.sdm '`^twice { $name'
  > references all.sdm '+ ${^name}'
  > completion all.sdm 'var $^'
  > rename all.sdm 'var $^name' what
  > rename all.sdm '`^twice { $name' again
  > END
  open p.m
      p.m: no messages
  hover p.m '^jump'
      macro 'jump' name:<identifier> ';'
      Expands to:
      hits := hits + hits_step; hits := hits + hits_step;
  hover p.m '^LIMIT'
      LIMIT=3
      Expands to:
      3
  definition p.m 'jump ^hits'
      p.m:1: counter «hits»;
  definition p.m '^hits_step'
      p.m:1: counter «»hits;
  outline p.m
      hits 1-1: var hits : int
      main 2-2: function main()
  rename p.m 'jump ^hits' score
      cannot rename: 'hits_step' at p.m:2 would then mean nothing
  rename p.m '^hits_step' step
      cannot rename: a macro puts the name 'hits_step' together, at p.m:1
  quietly open all.sdm
  definition all.sdm '`^twice { $name'
      twice.sdm:1: language m; macro '«twice»' '{' body:<balanced> '}' define `$body $body` endmacro
  references all.sdm '`^twice { $name'
      all.sdm:4: macro 'jump' name:<identifier> ';' define `«twice» { $name := $name + ${name}_step; }` endmacro
      all.sdm:5: macro 'idle' ';' define `«twice» { }` endmacro
      twice.sdm:1: language m; macro '«twice»' '{' body:<balanced> '}' define `$body $body` endmacro
  references all.sdm '+ ${^name}'
      all.sdm:4: macro 'jump' «name»:<identifier> ';' define `twice { $name := $name + ${name}_step; }` endmacro
      all.sdm:4: macro 'jump' name:<identifier> ';' define `twice { $«name» := $name + ${name}_step; }` endmacro
      all.sdm:4: macro 'jump' name:<identifier> ';' define `twice { $name := $«name» + ${name}_step; }` endmacro
      all.sdm:4: macro 'jump' name:<identifier> ';' define `twice { $name := $name + ${«name»}_step; }` endmacro
  completion all.sdm 'var $^'
      name
  rename all.sdm 'var $^name' what
      all.sdm: 3 edits
      all.sdm: no messages
      p.m: no messages
  rename all.sdm '`^twice { $name' again
      all.sdm: 2 edits
      twice.sdm: 1 edits
      all.sdm: no messages
      p.m: no messages
      twice.sdm: no messages
