An unknown name is reported once in each body, with a suggestion if there is one.

  $ cat >p.macro <<'EOF'
  > package stacks is
  >   depth : integer;
  >   procedure push;
  > body
  >   secret : integer;
  >   procedure push is begin depht := depht + 1; end;
  > end;
  > package p is body
  >   a : int;
  >   b : boolen;
  >   c : stack.t;
  >   r : record total : integer; end record;
  > begin
  >   push;
  >   later(1);
  >   wrte("x");
  >   stacks.psh;
  >   stacks.secret := r.totl;
  >   outer : loop exit outr; end loop;
  >   exit;
  > end;
  > EOF
  $ macrame check p.macro
  p.macro:6:27: error: 'depht' is not declared
        procedure push is begin depht := depht + 1; end;
                                ^~~~~
  p.macro:6:27: note: did you mean 'depth'?
  p.macro:9:7: error: 'int' is not declared
        a : int;
            ^~~
  p.macro:9:7: note: did you mean 'integer'?
  p.macro:10:7: error: 'boolen' is not declared
        b : boolen;
            ^~~~~~
  p.macro:10:7: note: did you mean 'boolean'?
  p.macro:11:7: error: 'stack' is not declared
        c : stack.t;
            ^~~~~
  p.macro:11:7: note: did you mean 'stacks'?
  p.macro:14:3: error: 'push' is not declared
        push;
        ^~~~
  p.macro:14:3: note: did you mean 'stacks.push'?
  p.macro:15:3: error: 'later' is not declared
        later(1);
        ^~~~~
  p.macro:15:3: note: a procedure must be declared before it is called
  p.macro:16:3: error: 'wrte' is not declared
        wrte("x");
        ^~~~
  p.macro:16:3: note: did you mean 'WRITE'?
  p.macro:17:10: error: 'psh' is not declared in the package 'stacks'
        stacks.psh;
               ^~~
  p.macro:17:10: note: did you mean 'push'?
  p.macro:18:10: error: 'secret' is hidden: it is not in the visible part of 'stacks'
        stacks.secret := r.totl;
               ^~~~~~
  p.macro:5:3: note: 'secret' is declared here
        secret : integer;
        ^~~~~~
  p.macro:18:22: error: 'r' has no field 'totl'
        stacks.secret := r.totl;
                           ^~~~
  p.macro:18:22: note: did you mean 'total'?
  p.macro:19:21: error: no loop around this EXIT has the label 'outr'
        outer : loop exit outr; end loop;
                          ^~~~
  p.macro:19:21: note: did you mean 'outer'?
  p.macro:20:3: error: EXIT must stand inside a loop of the same procedure or package
        exit;
        ^~~~
  [1]

Names that are declared twice.

  $ cat >p.macro <<'EOF'
  > package p is
  >   a : integer;
  >   procedure q;
  >   procedure q;
  > private
  >   type r is record f : integer; f : float; end record;
  > body
  >   a : float;
  >   procedure q is begin a := 1.5; end;
  >   procedure s(x : integer) is x : integer; begin q; end;
  > end;
  > package p is end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:4:13: error: 'q' is already declared in this scope
  p.macro:3:13: note: the first declaration is here
  p.macro:6:33: error: the field 'f' is already declared in this record
  p.macro:6:20: note: the first declaration is here
  p.macro:8:3: error: 'a' is already declared in this scope
  p.macro:2:3: note: the first declaration is here
  p.macro:10:31: error: 'x' is already declared in this scope
  p.macro:10:15: note: the first declaration is here
  p.macro:12:9: error: 'p' is already declared in this scope
  p.macro:1:9: note: the first declaration is here

A name of the wrong kind.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   type t is integer;
  >   i : integer;
  >   j : i;
  >   procedure q is begin i := q; end;
  > begin
  >   t := 1;
  >   i := p;
  >   t;
  >   i;
  >   i(1);
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:4:7: error: 'i' is a variable, not a type
  p.macro:3:3: note: 'i' is declared here
  p.macro:5:29: error: 'q' is a procedure, not a variable or a value
  p.macro:5:13: note: 'q' is declared here
  p.macro:7:3: error: 't' is a type, not a variable or a value
  p.macro:2:8: note: 't' is declared here
  p.macro:8:8: error: 'p' is a package, not a variable or a value
  p.macro:1:9: note: 'p' is declared here
  p.macro:9:3: error: 't' is a type, not a procedure
  p.macro:2:8: note: 't' is declared here
  p.macro:10:3: error: 'i' is a variable, not a procedure
  p.macro:3:3: note: 'i' is declared here
  p.macro:11:3: error: 'i' is of type integer, and only an array can be indexed

A body must come, and must match its header.

  $ cat >p.macro <<'EOF'
  > package p is
  >   procedure absent;
  >   procedure count(a : integer);
  >   procedure name(a : integer);
  >   procedure mode(a : integer);
  >   procedure kind(a : integer);
  >   procedure form(a : array(1..2) of integer);
  > body
  >   procedure count is begin write(1); end;
  >   procedure name(b : integer) is begin write(b); end;
  >   procedure mode(a : out integer) is begin a := 1; end;
  >   procedure kind(a : float) is begin write(a); end;
  >   procedure form(a : integer) is procedure inner; begin write(a); end;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:2:13: error: the procedure 'absent' has no body in the scope that declares it
  p.macro:7:22: error: the type of a formal must be a name
  p.macro:7:22: note: declare it first, as in TYPE row IS ARRAY (1 .. 10) OF integer;
  p.macro:9:13: error: 'count' has 0 formals here, and 1 in its declaration
  p.macro:3:13: note: 'count' is declared here
  p.macro:10:18: error: this formal has another name in the declaration of 'name'
  p.macro:4:18: note: 'a' is declared here
  p.macro:11:18: error: this formal has another mode in the declaration of 'mode'
  p.macro:5:18: note: 'a' is declared here
  p.macro:12:18: error: this formal has another type in the declaration of 'kind'
  p.macro:6:18: note: 'a' is declared here
  p.macro:13:44: error: the procedure 'inner' has no body in the scope that declares it

The rules for private types.

  $ cat >p.macro <<'EOF'
  > package p is
  >   type never is private;
  >   type early is private;
  >   type early is integer;
  >   type itself is private;
  >   type nested is private;
  >   type number is private;
  >   type holder is record part : nested; end record;
  >   n : number;
  >   m : private;
  >   procedure before is begin n := n + 1; end;
  > private
  >   type itself is itself;
  >   type nested is array(1..2) of holder;
  >   type number is integer;
  >   type hidden is private;
  > end;
  > package q is body
  >   h : p.holder;
  > begin
  >   p.n := 1;
  >   write(p.n);
  >   if p.n = p.n then p.n.f := p.n(1, 2); end if;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:2:8: error: the private type 'never' has no full type in its package's PRIVATE part
  p.macro:4:8: error: the full type of 'early' must stand in the package's PRIVATE part
  p.macro:10:7: error: expected a type, found 'private'
  p.macro:11:34: error: an operand of '+' must be a number, not private type number
  p.macro:13:8: error: the type 'itself' contains itself
  p.macro:14:8: error: the type 'nested' contains itself
  p.macro:16:18: error: a private type can be declared only in the visible part of a package
  p.macro:21:10: error: the value assigned must be private type number, not integer
  p.macro:22:9: error: a value of private type number cannot be written
  p.macro:23:6: error: '=' cannot compare values of private type number
  p.macro:23:21: error: 'p.n' is of private type number, and only a record has fields
  p.macro:23:30: error: 'p.n' is of private type number, and only an array can be indexed
