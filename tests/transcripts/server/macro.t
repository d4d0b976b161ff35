  $ edit() { python3 "$ROOT/tests/server/editor.py" "$@"; }

In Macro a procedure may have a header and a body, and a type a private and a full declaration. Letter case does not matter.

  $ cat >p.macro <<'END'
  > PACKAGE stacks IS
  >     TYPE stack IS PRIVATE;
  >     -- Puts a number on top.
  >     PROCEDURE push(s : IN OUT stack; item : integer);
  >     depth : CONSTANT := 8;
  > PRIVATE
  >     TYPE row IS ARRAY (1 .. depth) OF float;
  >     TYPE stack IS RECORD
  >         top : integer;
  >         items : ARRAY (0 .. 1) OF row;
  >     END RECORD;
  > BODY
  >     pushes, spare : integer;
  >     PROCEDURE push(s : IN OUT stack; item : integer) IS
  >     BEGIN
  >         s.top := s.top + 1;
  >         s.items(0, s.top) := item;
  >     END push;
  > END stacks;
  >
  > PACKAGE user IS
  > BODY
  >     TYPE pair IS RECORD left, right : integer; END RECORD;
  >     mine : stacks.stack;
  >     grid : ARRAY (1 .. 2) OF ARRAY (1 .. 2) OF pair;
  > BEGIN
  >     outer : LOOP
  >         LOOP
  >             Stacks.Push(mine, grid(1, 2).left);
  >             EXIT outer WHEN grid(1)(2).left = 0;
  >         END LOOP;
  >     END LOOP outer;
  > END;
  > END
  $ edit <<'END'
  > open p.macro
  > outline p.macro
  > hover p.macro '.^Push'
  > hover p.macro 'OF ^row'
  > hover p.macro 'm^ine :'
  > hover p.macro '.. ^depth'
  > hover p.macro 'OF ^pair'
  > hover p.macro '^Stacks.'
  > hover p.macro 'EXIT ^outer'
  > hover p.macro 'OF ^float'
  > definition p.macro '.^Push'
  > declaration p.macro '.^Push'
  > definition p.macro 'stacks.^stack'
  > references p.macro '.^Push'
  > references p.macro ':= ^item'
  > references p.macro '^left,'
  > references p.macro '^outer :'
  > signatureHelp p.macro 'grid(1, ^2)'
  > signatureHelp p.macro 'Push(^mine'
  > rename p.macro 'PACKAGE ^stacks' piles
  > rename p.macro ':= ^item' number
  > rename p.macro '^outer :' whole
  > rename p.macro '^pushes' depth
  > rename p.macro '^pushes' a_name_of_more_than_thirty_two_letters
  > END
  open p.macro
      p.macro:25: «grid» : ARRAY (1 .. 2) OF ARRAY (1 .. 2) OF pair;
        warning: 'grid' is read but never set
      p.macro:30: «EXIT» outer WHEN grid(1)(2).left = 0;
        warning: nothing in the loop changes this condition, so the loop ends at once or never
  outline p.macro
      stacks 1-19: PACKAGE stacks
        stack 2-2: TYPE stack IS PRIVATE
        push 4-4: PROCEDURE push(s : IN OUT stack; item : IN integer)
        depth 5-5: depth : CONSTANT integer := 8
        row 7-7: TYPE row IS ARRAY(1..8) OF float
        stack 8-11: TYPE stack IS PRIVATE
          top 9-9: top : integer
          items 10-10: items : ARRAY(0..1) OF row
        pushes 13-13: pushes : integer
        spare 13-13: spare : integer
        push 14-18: PROCEDURE push(s : IN OUT stack; item : IN integer)
      user 21-33: PACKAGE user
        pair 23-23: TYPE pair IS RECORD
          left 23-23: left : integer
          right 23-23: right : integer
        mine 24-24: mine : stack
        grid 25-25: grid : ARRAY(1..2) OF ARRAY(1..2) OF pair
  hover p.macro '.^Push'
      PROCEDURE push(s : IN OUT stack; item : IN integer)
      Puts a number on top.
  hover p.macro 'OF ^row'
      TYPE row IS ARRAY(1..8) OF float
      Size: 64 bytes
  hover p.macro 'm^ine :'
      mine : stack
      Type: stack
      Size: 136 bytes
  hover p.macro '.. ^depth'
      depth : CONSTANT integer := 8
      Type: integer
      Size: 4 bytes
  hover p.macro 'OF ^pair'
      TYPE pair IS RECORD
          left : integer;
          right : integer;
      END RECORD
      Size: 8 bytes
  hover p.macro '^Stacks.'
      PACKAGE stacks
  hover p.macro 'EXIT ^outer'
      outer : LOOP
  hover p.macro 'OF ^float'
      TYPE float
      Size: 8 bytes
  definition p.macro '.^Push'
      p.macro:14: PROCEDURE «push»(s : IN OUT stack; item : integer) IS
  declaration p.macro '.^Push'
      p.macro:4: PROCEDURE «push»(s : IN OUT stack; item : integer);
  definition p.macro 'stacks.^stack'
      p.macro:8: TYPE «stack» IS RECORD
  references p.macro '.^Push'
      p.macro:4: PROCEDURE «push»(s : IN OUT stack; item : integer);
      p.macro:14: PROCEDURE «push»(s : IN OUT stack; item : integer) IS
      p.macro:18: END «push»;
      p.macro:29: Stacks.«Push»(mine, grid(1, 2).left);
  references p.macro ':= ^item'
      p.macro:4: PROCEDURE push(s : IN OUT stack; «item» : integer);
      p.macro:14: PROCEDURE push(s : IN OUT stack; «item» : integer) IS
      p.macro:17: s.items(0, s.top) := «item»;
  references p.macro '^left,'
      p.macro:23: TYPE pair IS RECORD «left», right : integer; END RECORD;
      p.macro:29: Stacks.Push(mine, grid(1, 2).«left»);
      p.macro:30: EXIT outer WHEN grid(1)(2).«left» = 0;
  references p.macro '^outer :'
      p.macro:27: «outer» : LOOP
      p.macro:30: EXIT «outer» WHEN grid(1)(2).left = 0;
      p.macro:32: END LOOP «outer»;
  signatureHelp p.macro 'grid(1, ^2)'
      PROCEDURE push(s : IN OUT stack; «item : IN integer»)
  signatureHelp p.macro 'Push(^mine'
      PROCEDURE push(«s : IN OUT stack»; item : IN integer)
  rename p.macro 'PACKAGE ^stacks' piles
      p.macro: 4 edits
      p.macro:25: «grid» : ARRAY (1 .. 2) OF ARRAY (1 .. 2) OF pair;
        warning: 'grid' is read but never set
      p.macro:30: «EXIT» outer WHEN grid(1)(2).left = 0;
        warning: nothing in the loop changes this condition, so the loop ends at once or never
  rename p.macro ':= ^item' number
      p.macro: 3 edits
      p.macro:25: «grid» : ARRAY (1 .. 2) OF ARRAY (1 .. 2) OF pair;
        warning: 'grid' is read but never set
      p.macro:30: «EXIT» outer WHEN grid(1)(2).left = 0;
        warning: nothing in the loop changes this condition, so the loop ends at once or never
  rename p.macro '^outer :' whole
      p.macro: 3 edits
      p.macro:25: «grid» : ARRAY (1 .. 2) OF ARRAY (1 .. 2) OF pair;
        warning: 'grid' is read but never set
      p.macro:30: «EXIT» whole WHEN grid(1)(2).left = 0;
        warning: nothing in the loop changes this condition, so the loop ends at once or never
  rename p.macro '^pushes' depth
      cannot rename: 'depth' would be declared twice in one scope, again at p.macro:13
  rename p.macro '^pushes' a_name_of_more_than_thirty_two_letters
      cannot rename: a name in Macro has at most 32 characters

Completion offers only what can be seen from the cursor.

  $ edit <<'END'
  > quietly open p.macro
  > completion p.macro 'Stacks.^Push'
  > completion p.macro 's.^top :='
  > completion p.macro 'EXIT ^outer' .
  > completion p.macro 'mine : ^stacks'
  > quietly type p.macro 'Stacks.Push(mine, grid(1, 2).left);' 'WRITE(mine.'
  > completion p.macro 'mine.^\n'
  > signatureHelp p.macro 'mine.^\n'
  > quietly type p.macro 'WRITE(mine.' 'stacks.push(mine, grid(2, 1).r'
  > completion p.macro '1).r^'
  > signatureHelp p.macro '1).r^'
  > quietly type p.macro 's.top := s.top + 1;' 'IF stacks.'
  > completion p.macro 'IF stacks.^'
  > completion p.macro 'IF ^stacks.'
  > definition p.macro ':= ^item'
  > END
  quietly open p.macro
  completion p.macro 'Stacks.^Push'
      stack push depth
  completion p.macro 's.^top :='
      top items
  completion p.macro 'EXIT ^outer' .
      outer WHEN
  completion p.macro 'mine : ^stacks'
      pair user stacks string boolean float integer
  quietly type p.macro 'Stacks.Push(mine, grid(1, 2).left);' 'WRITE(mine.'
  completion p.macro 'mine.^\n'
      nothing
  signatureHelp p.macro 'mine.^\n'
      WRITE(«value», ...)
  quietly type p.macro 'WRITE(mine.' 'stacks.push(mine, grid(2, 1).r'
  completion p.macro '1).r^'
      left right
  signatureHelp p.macro '1).r^'
      PROCEDURE push(s : IN OUT stack; «item : IN integer»)
  quietly type p.macro 's.top := s.top + 1;' 'IF stacks.'
  completion p.macro 'IF stacks.^'
      stack push depth row pushes spare
  completion p.macro 'IF ^stacks.'
      item s spare pushes row depth push stack stacks writeln readln true false string boolean float integer
  definition p.macro ':= ^item'
      p.macro:14: PROCEDURE push(s : IN OUT stack; «item» : integer) IS

A program that is typed from the top ends in the middle of a statement, and of all that is open.

  $ edit <<'END'
  > quietly open q.macro macro 'PACKAGE p IS BODY\n  PROCEDURE q(row : integer) IS\n    a : ARRAY (1 .. 2) OF float;\n  BEGIN\n    LOOP\n      IF row > 0 THEN\n        a(r'
  > completion q.macro 'a(r^' '[ra]'
  > definition q.macro '^a(r'
  > END
  quietly open q.macro macro 'PACKAGE p IS BODY\n  PROCEDURE q(row : integer) IS\n    a : ARRAY (1 .. 2) OF float;\n  BEGIN\n    LOOP\n      IF row > 0 THEN\n        a(r'
  completion q.macro 'a(r^' '[ra]'
      a row readln
  definition q.macro '^a(r'
      q.macro:3: «a» : ARRAY (1 .. 2) OF float;
