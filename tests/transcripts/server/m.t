  $ edit() { python3 "$ROOT/tests/server/editor.py" "$@"; }

What a name in M is, and where it is declared and used. An initial value does not see the name that it is for.

  $ cat >p.m <<'END'
  > // A point
  > // of the plane.
  > record point { x, y : real; }
  > record shape {
  >   corners : point[4]; // anticlockwise
  >   name : char[8];
  > }
  > const limit : int := 2 * 5;
  > var shapes : shape[10];
  >
  > /* The distance,
  >  * squared. */
  > function distance(a : point, var b : point) : real {
  >   var x : real := a.x - b.x;
  >   return x * x;
  > }
  >
  > function main() {
  >   var x : int := limit;
  >   {
  >     var x : int := x + 1;
  >     output(x, distance(shapes[x].corners[0], shapes[1].corners[x]));
  >   }
  >   output(x, shapes[0].corners[1].x);
  > }
  > END
  $ edit <<'END'
  > open p.m
  > outline p.m
  > hover p.m 'dist^ance(shapes'
  > hover p.m '^point[4]'
  > hover p.m 'corners^[0]'
  > hover p.m ':= ^limit'
  > hover p.m 'a.x - ^b'
  > hover p.m '^output'
  > hover p.m 'ret^urn'
  > definition p.m ':= ^x + 1'
  > definition p.m 'shapes[^x]'
  > definition p.m '^output'
  > references p.m '[1].^x'
  > documentHighlight p.m 'output(^x, shapes'
  > signatureHelp p.m 'shapes[1].corners[^x]'
  > signatureHelp p.m 'output(x^, distance'
  > signatureHelp p.m 'function distance(^a'
  > END
  open p.m
      p.m: no messages
  outline p.m
      point 3-3: record point {
        x 3-3: x : real
        y 3-3: y : real
      shape 4-7: record shape {
        corners 5-5: corners : point[4]
        name 6-6: name : char[8]
      limit 8-8: const limit : int := 10
      shapes 9-9: var shapes : shape[10]
      distance 13-16: function distance(a : point, var b : point) : real
      main 18-25: function main()
  hover p.m 'dist^ance(shapes'
      function distance(a : point, var b : point) : real
      The distance,
      squared.
  hover p.m '^point[4]'
      record point {
          x : real;
          y : real;
      }
      Size: 16 bytes
      A point
      of the plane.
  hover p.m 'corners^[0]'
      corners : point[4]
      Type: point[4]
      Size: 64 bytes
      anticlockwise
  hover p.m ':= ^limit'
      const limit : int := 10
      Type: int
      Size: 4 bytes
  hover p.m 'a.x - ^b'
      var b : point
      Type: point
      Size: 16 bytes
  hover p.m '^output'
      function output(value, ...)
  hover p.m 'ret^urn'
      nothing
  definition p.m ':= ^x + 1'
      p.m:19: var «x» : int := limit;
  definition p.m 'shapes[^x]'
      p.m:21: var «x» : int := x + 1;
  definition p.m '^output'
      nothing
  references p.m '[1].^x'
      p.m:3: record point { «x», y : real; }
      p.m:14: var x : real := a.«x» - b.x;
      p.m:14: var x : real := a.x - b.«x»;
      p.m:24: output(x, shapes[0].corners[1].«x»);
  documentHighlight p.m 'output(^x, shapes'
      p.m:19: var «x» : int := limit;
      p.m:21: var x : int := «x» + 1;
      p.m:24: output(«x», shapes[0].corners[1].x);
  signatureHelp p.m 'shapes[1].corners[^x]'
      function distance(a : point, «var b : point») : real
  signatureHelp p.m 'output(x^, distance'
      function output(«value», ...)
  signatureHelp p.m 'function distance(^a'
      nothing

A rename is refused if any name would then mean something else.

  $ edit <<'END'
  > quietly open p.m
  > prepareRename p.m 'const lim^it'
  > rename p.m 'var ^shapes' x
  > rename p.m 'const ^limit' shapes
  > rename p.m 'var ^x : int := limit' shapes
  > rename p.m 'var ^x : int := limit' output
  > rename p.m '{ ^x, y' y
  > rename p.m 'const ^limit' While
  > rename p.m 'const ^limit' 2nd
  > rename p.m '^output' print
  > rename p.m '^main' start
  > rename p.m 're^turn' a
  > rename p.m 'a.^x' across
  > references p.m '^across'
  > END
  quietly open p.m
  prepareRename p.m 'const lim^it'
      p.m:8: const «limit» : int := 2 * 5;
  rename p.m 'var ^shapes' x
      cannot rename: the name would be captured: 'x' at p.m:22 would then mean the one that is declared at p.m:21
  rename p.m 'const ^limit' shapes
      cannot rename: 'shapes' would be declared twice in one scope, again at p.m:9
  rename p.m 'var ^x : int := limit' shapes
      cannot rename: the name would be captured: 'shapes' at p.m:22 would then mean the one that is declared at p.m:19
  rename p.m 'var ^x : int := limit' output
      cannot rename: the name would be captured: 'output' at p.m:22 would then mean the one that is declared at p.m:19
  rename p.m '{ ^x, y' y
      cannot rename: 'y' would be declared twice in one scope, again at p.m:3
  rename p.m 'const ^limit' While
      cannot rename: 'While' is a reserved word
  rename p.m 'const ^limit' 2nd
      cannot rename: '2nd' is no name: that is a letter, and then letters, digits or '_'
  rename p.m '^output' print
      cannot rename: 'output' is predefined
  rename p.m '^main' start
      cannot rename: a program starts at 'main', so that name must stay
  rename p.m 're^turn' a
      cannot rename: there is no declared name here
  rename p.m 'a.^x' across
      p.m: 4 edits
      p.m: no messages
  references p.m '^across'
      p.m:3: record point { «across», y : real; }
      p.m:14: var x : real := a.«across» - b.across;
      p.m:14: var x : real := a.across - b.«across»;
      p.m:24: output(x, shapes[0].corners[1].«across»);

All of it works while a statement is half typed.

  $ edit <<'END'
  > quietly open p.m
  > quietly type p.m '  return x' '  b.\n  return x'
  > completion p.m 'b.^\n'
  > hover p.m 'return ^x'
  > quietly type p.m 'b.\n' 'di\n'
  > completion p.m ' di^\n'
  > completion p.m ' di^\n' '[vw]'
  > quietly type p.m ' di\n' ' var q : \n'
  > completion p.m 'q : ^\n' .
  > quietly type p.m ' var q : \n' '\n'
  > quietly type p.m 'output(x, shapes[0].corners[1].x);\n}' 'if (distance(shapes[2].corners[0], shapes[x].'
  > completion p.m 'shapes[x].^\n'
  > signatureHelp p.m 'shapes[x].^\n'
  > definition p.m 'shapes[^x].\n'
  > references p.m 'var ^shapes'
  > outline p.m
  > completion p.m '// A po^int' .
  > quietly rename p.m '^corners' vertices
  > references p.m '^vertices'
  > END
  quietly open p.m
  quietly type p.m '  return x' '  b.\n  return x'
  completion p.m 'b.^\n'
      x y
  hover p.m 'return ^x'
      var x : real
      Type: real
      Size: 8 bytes
  quietly type p.m 'b.\n' 'di\n'
  completion p.m ' di^\n'
      x b a distance shapes limit shape point output input
  completion p.m ' di^\n' '[vw]'
      var while
  quietly type p.m ' di\n' ' var q : \n'
  completion p.m 'q : ^\n' .
      shape point int real char bool
  quietly type p.m ' var q : \n' '\n'
  quietly type p.m 'output(x, shapes[0].corners[1].x);\n}' 'if (distance(shapes[2].corners[0], shapes[x].'
  completion p.m 'shapes[x].^\n'
      corners name
  signatureHelp p.m 'shapes[x].^\n'
      function distance(a : point, «var b : point») : real
  definition p.m 'shapes[^x].\n'
      p.m:20: var «x» : int := limit;
  references p.m 'var ^shapes'
      p.m:9: var «shapes» : shape[10];
      p.m:23: output(x, distance(«shapes»[x].corners[0], shapes[1].corners[x]));
      p.m:23: output(x, distance(shapes[x].corners[0], «shapes»[1].corners[x]));
      p.m:25: if (distance(«shapes»[2].corners[0], shapes[x].
      p.m:25: if (distance(shapes[2].corners[0], «shapes»[x].
  outline p.m
      point 3-3: record point {
        x 3-3: x : real
        y 3-3: y : real
      shape 4-7: record shape {
        corners 5-5: corners : point[4]
        name 6-6: name : char[8]
      limit 8-8: const limit : int := 10
      shapes 9-9: var shapes : shape[10]
      distance 13-17: function distance(a : point, var b : point) : real
      main 19-25: function main()
  completion p.m '// A po^int' .
      nothing
  quietly rename p.m '^corners' vertices
      p.m: 4 edits
  references p.m '^vertices'
      p.m:5: «vertices» : point[4]; // anticlockwise
      p.m:23: output(x, distance(shapes[x].«vertices»[0], shapes[1].vertices[x]));
      p.m:23: output(x, distance(shapes[x].vertices[0], shapes[1].«vertices»[x]));
      p.m:25: if (distance(shapes[2].«vertices»[0], shapes[x].

Diagnostics follow each edit, with their notes. A certain fix is a code action.

  $ edit <<'END'
  > open q.m mlang 'function main() {\n  var count : int := 1\n  output(count);\n}\n'
  > fix q.m '^  var'
  > type q.m 'output(count)' 'var count : real; output(coutn)'
  > fix q.m '^function'
  > close q.m
  > END
  open q.m mlang 'function main() {\n  var count : int := 1\n  output(count);\n}\n'
      q.m:2: var count : int := 1«»
        error: expected ';', found 'output'
  fix q.m '^  var'
      Insert ';'
      q.m: no messages
  type q.m 'output(count)' 'var count : real; output(coutn)'
      q.m:3: var «count» : real; output(coutn);
        error: 'count' is already declared in this scope
        q.m:2: var «count» : int := 1;: the first declaration is here
      q.m:3: var count : real; output(«coutn»);
        error: 'coutn' is not declared
          did you mean 'count'?
  fix q.m '^function'
      nothing
  close q.m
      q.m: no messages
