The tree has a node for each initialized name, and none for a block or for another declaration.

  $ cat >p.m <<'EOF'
  > record cell { mark:char; weights:real[2]; }
  > var a, b:int := -2;
  > var c:cell;
  > function Main() {
  >   var unset:int;
  >   { { C.weights[+A] := 2e3; } }
  >   while (not true) var skipped:int;
  >   if (a <> 0) output('\'', "\"it's\"\t\\\0"); else if (b mod 2 = 0 or false) return; else main();
  > }
  > EOF
  $ macrame show tree p.m
  (ASGN
    (VAR a L2 P5 SCP1 INT)
    (NEG
      (ILIT 2 S4)
    )
  )
  (ASGN
    (VAR b L2 P8 SCP1 INT)
    (NEG
      (ILIT 2 S4)
    )
  )
  (FUNCDEF
    (FUNCTION Main L4 P10 SCP1)
    { (ASGN
        (INDEX
          (DOT
            (VAR c L3 P5 SCP1 (RECORD cell S24 A8))
            (FIELD weights cell O8 (ARRAY S16 A8 (REAL S8 A8)))
          )
          (POS
            (VAR a L2 P5 SCP1 INT)
          )
        )
        (RLIT 2000.0 S8)
      )
      (WHILE
        (NOT
          (BLIT true S1)
        )
        { }
      )
      (IF
        (NE
          (VAR a L2 P5 SCP1 INT)
          (ILIT 0 S4)
        )
        (ELSE
          (CALL
            (FUNCTION output L0 P0 SCP1)
            { (ARG
                (CLIT '\'' S1)
              )
              (ARG
                (SLIT "\"it's\"\t\\\0" S10)
              )
            }
          )
          (IF
            (OR
              (EQ
                (MOD
                  (VAR b L2 P8 SCP1 INT)
                  (ILIT 2 S4)
                )
                (ILIT 0 S4)
              )
              (BLIT false S1)
            )
            (ELSE
              (RET
              )
              (CALL
                (FUNCTION Main L4 P10 SCP1)
                { }
              )
            )
          )
        )
      )
    }
  )
  $ macrame show tables p.m
  Names
  input
  output
  cell
  mark
  weights
  a
  b
  c
  Main
  unset
  skipped
  
  Literals
  (ILIT 2 S4)
  (RLIT 2000.0 S8)
  (BLIT true S1)
  (ILIT 0 S4)
  (CLIT '\'' S1)
  (SLIT "\"it's\"\t\\\0" S10)
  (BLIT false S1)
  
  Types
  (INT S4 A4)
  (REAL S8 A8)
  (CHAR S1 A1)
  (BOOL S1 A1)
  (RECORD cell S24 A8)
  (FIELD mark cell O0 (CHAR S1 A1))
  (ARRAY S16 A8 (REAL S8 A8))
  (FIELD weights cell O8 (ARRAY S16 A8 (REAL S8 A8)))
  
  Objects
  (FUNCTION input L0 P0 SCP1)
  (FUNCTION output L0 P0 SCP1)
  (VAR a L2 P5 SCP1 INT)
  (VAR b L2 P8 SCP1 INT)
  (VAR c L3 P5 SCP1 (RECORD cell S24 A8))
  (FUNCTION Main L4 P10 SCP1)
  (VAR unset L5 P7 SCP2 INT)
  (VAR skipped L7 P24 SCP2 INT)

After a semantic error they still print; after a syntax error only the tokens do.

  $ cat >p.m <<'EOF'
  > record r { a:int; }
  > function f(x:r, y:nothing) { g(z, x.b, r, 3000000000); }
  > EOF
  $ macrame show tree p.m 2>/dev/null
  (FUNCDEF
    (FUNCTION f L2 P10 SCP1)
    (CALL
      (ERROR g)
      { (ARG
          (ERROR z)
        )
        (ARG
          (DOT
            (CARG x L2 P12 SCP2 (RECORD r S4 A4))
            (ERROR b)
          )
        )
        (ARG
          (ERROR r)
        )
        (ARG
          (ERROR)
        )
      }
    )
  )
  [1]
  $ echo 'var x:int := 1 +; "open' >p.m; for view in tree tables tokens; do macrame show $view p.m 2>/dev/null; done
  1:1     keyword   var
  1:5     name      x
  1:6     symbol    :
  1:7     keyword   int
  1:11    symbol    :=
  1:14    integer   1
  1:16    symbol    +
  1:17    symbol    ;
  1:19    invalid   "open
  [1]

As JSON and for Graphviz.

  $ cat >p.m <<'EOF'
  > record r { a:int[2]; }
  > function f(c:char) { if (c <= '"') output("&", 0.5, true); else f(c); }
  > EOF
  $ macrame show tokens --format json p.m | python3 -c 'import json, sys; print(json.load(sys.stdin)["tokens"][1])'
  {'kind': 'name', 'text': 'r', 'file': 'p.m', 'line': 1, 'column': 8, 'place': 8, 'length': 1}
  $ macrame show tree --format json p.m | tee tree.json; python3 -m json.tool tree.json >/dev/null
  {"roots": [0], "nodes": [
    {"kind": "FUNCDEF", "id": 0, "label": "FUNCDEF", "type": null, "left": [1], "right": [2], "file": "p.m", "line": 2, "column": 1, "place": 24, "length": 8},
    {"kind": "FUNCTION", "id": 1, "label": "FUNCTION f L2 P10 SCP1", "type": null, "left": [], "right": []},
    {"kind": "IF", "id": 2, "label": "IF", "type": null, "left": [3], "right": [6], "file": "p.m", "line": 2, "column": 22, "place": 45, "length": 2},
    {"kind": "LE", "id": 3, "label": "LE", "type": "bool", "left": [4], "right": [5], "file": "p.m", "line": 2, "column": 28, "place": 51, "length": 2},
    {"kind": "CARG", "id": 4, "label": "CARG c L2 P12 SCP2 CHAR", "type": "char", "left": [], "right": []},
    {"kind": "CLIT", "id": 5, "label": "CLIT '\"' S1", "type": "char", "left": [], "right": []},
    {"kind": "ELSE", "id": 6, "label": "ELSE", "type": null, "left": [7], "right": [15], "file": "p.m", "line": 2, "column": 60, "place": 83, "length": 4},
    {"kind": "CALL", "id": 7, "label": "CALL", "type": null, "left": [8], "right": [9, 11, 13], "file": "p.m", "line": 2, "column": 36, "place": 59, "length": 6},
    {"kind": "FUNCTION", "id": 8, "label": "FUNCTION output L0 P0 SCP1", "type": null, "left": [], "right": []},
    {"kind": "ARG", "id": 9, "label": "ARG", "type": null, "left": [10], "right": [], "file": "p.m", "line": 2, "column": 43, "place": 66, "length": 1},
    {"kind": "SLIT", "id": 10, "label": "SLIT \"&\" S2", "type": null, "left": [], "right": []},
    {"kind": "ARG", "id": 11, "label": "ARG", "type": null, "left": [12], "right": [], "file": "p.m", "line": 2, "column": 48, "place": 71, "length": 1},
    {"kind": "RLIT", "id": 12, "label": "RLIT 0.5 S8", "type": "real", "left": [], "right": []},
    {"kind": "ARG", "id": 13, "label": "ARG", "type": null, "left": [14], "right": [], "file": "p.m", "line": 2, "column": 53, "place": 76, "length": 4},
    {"kind": "BLIT", "id": 14, "label": "BLIT true S1", "type": "bool", "left": [], "right": []},
    {"kind": "CALL", "id": 15, "label": "CALL", "type": null, "left": [16], "right": [17], "file": "p.m", "line": 2, "column": 65, "place": 88, "length": 1},
    {"kind": "FUNCTION", "id": 16, "label": "FUNCTION f L2 P10 SCP1", "type": null, "left": [], "right": []},
    {"kind": "ARG", "id": 17, "label": "ARG", "type": null, "left": [18], "right": [], "file": "p.m", "line": 2, "column": 67, "place": 90, "length": 1},
    {"kind": "CARG", "id": 18, "label": "CARG c L2 P12 SCP2 CHAR", "type": "char", "left": [], "right": []}
  ]}
  $ macrame show tables --format json p.m | tee tables.json; python3 -m json.tool tables.json >/dev/null
  {"names": ["input", "output", "r", "a", "f", "c"],
  "literals": [
    {"kind": "ILIT", "value": 2, "size": 4, "text": "(ILIT 2 S4)"},
    {"kind": "CLIT", "value": "\"", "size": 1, "text": "(CLIT '\"' S1)"},
    {"kind": "SLIT", "value": "&", "size": 2, "text": "(SLIT \"&\" S2)"},
    {"kind": "RLIT", "value": 0.5, "size": 8, "text": "(RLIT 0.5 S8)"},
    {"kind": "BLIT", "value": true, "size": 1, "text": "(BLIT true S1)"}
  ],
  "types": [
    {"kind": "INT", "name": "int", "size": 4, "alignment": 4, "text": "(INT S4 A4)"},
    {"kind": "REAL", "name": "real", "size": 8, "alignment": 8, "text": "(REAL S8 A8)"},
    {"kind": "CHAR", "name": "char", "size": 1, "alignment": 1, "text": "(CHAR S1 A1)"},
    {"kind": "BOOL", "name": "bool", "size": 1, "alignment": 1, "text": "(BOOL S1 A1)"},
    {"kind": "RECORD", "name": "r", "size": 8, "alignment": 4, "text": "(RECORD r S8 A4)", "file": "p.m", "line": 1, "column": 8, "place": 8, "length": 1, "fields": [{"name": "a", "offset": 0, "size": 8, "type": "int[2]"}]},
    {"kind": "ARRAY", "name": "int[2]", "size": 8, "alignment": 4, "text": "(ARRAY S8 A4 (INT S4 A4))", "low": 0, "high": 1, "element": "int"}
  ],
  "objects": [
    {"kind": "FUNCTION", "name": "input", "scope": 1, "type": null, "text": "(FUNCTION input L0 P0 SCP1)"},
    {"kind": "FUNCTION", "name": "output", "scope": 1, "type": null, "text": "(FUNCTION output L0 P0 SCP1)"},
    {"kind": "FUNCTION", "name": "f", "scope": 1, "type": null, "text": "(FUNCTION f L2 P10 SCP1)", "file": "p.m", "line": 2, "column": 10, "place": 33, "length": 1},
    {"kind": "CARG", "name": "c", "scope": 2, "type": "char", "text": "(CARG c L2 P12 SCP2 CHAR)", "file": "p.m", "line": 2, "column": 12, "place": 35, "length": 1}
  ]}
  $ macrame show tree --format dot p.m | tee tree.dot; dot -Tsvg tree.dot | grep -c '&amp;'
  digraph tree {
    ordering=out;
    node [shape=box, fontname="monospace", height=0.3];
    n0 [label="FUNCDEF", style=rounded];
    n1 [label="FUNCTION f L2 P10 SCP1"];
    n0 -> n1;
    n2 [label="IF", style=rounded];
    n0 -> n2;
    n3 [label="LE", style=rounded];
    n2 -> n3;
    n4 [label="CARG c L2 P12 SCP2 CHAR"];
    n3 -> n4;
    n5 [label="CLIT '\"' S1"];
    n3 -> n5;
    n6 [label="ELSE", style=rounded];
    n2 -> n6;
    n7 [label="CALL", style=rounded];
    n6 -> n7;
    n8 [label="FUNCTION output L0 P0 SCP1"];
    n7 -> n8;
    n9 [label="ARG", style=rounded];
    n7 -> n9;
    n10 [label="SLIT \"&amp;\" S2"];
    n9 -> n10;
    n11 [label="ARG", style=rounded];
    n7 -> n11;
    n12 [label="RLIT 0.5 S8"];
    n11 -> n12;
    n13 [label="ARG", style=rounded];
    n7 -> n13;
    n14 [label="BLIT true S1"];
    n13 -> n14;
    n15 [label="CALL", style=rounded];
    n6 -> n15 [style=dashed];
    n16 [label="FUNCTION f L2 P10 SCP1"];
    n15 -> n16;
    n17 [label="ARG", style=rounded];
    n15 -> n17;
    n18 [label="CARG c L2 P12 SCP2 CHAR"];
    n17 -> n18;
  }
  1
