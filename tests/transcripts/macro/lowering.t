Only the variables that an inner procedure uses go into the frame record, and only a procedure that needs it has a link.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   procedure outer(n : integer) is
  >     table : array(1..10) of integer;
  >     shared, own : integer;
  >     procedure alone is begin write(1); end;
  >     procedure user is begin table(1) := shared; end;
  >     procedure caller is begin user; end;
  >   begin
  >     own := n; alone; caller;
  >   end;
  > end;
  > EOF
  $ macrame show ir -O0 p.macro
  function program() -> int {
  b1:
      return 0
  }
  function outer(n: int) {
      slot $frame.0: size 48, align 8
      slot $own.1: size 4, align 4
  b1:
      %1: int = param 0
      %3: pointer = offset $frame.0, 4
      zero %3, size 40
      store.int [$frame.0], 0
      store.int [$own.1], %1
      call alone()
      call caller($frame.0)
      return
  }
  function alone() {
  b1:
      runtime write_int(1)
      return
  }
  function user(link: pointer) {
  b1:
      %1: pointer = param 0, to 48 bytes, in a frame
      %3: int = load.int [%1]
      store.int [%1 + 4], %3
      return
  }
  function caller(link: pointer) {
  b1:
      %1: pointer = param 0, to 48 bytes, in a frame
      call user(%1)
      return
  }
  p.macro:4:5: warning: 'shared' is read but never set
          shared, own : integer;
          ^~~~~~

An aggregate is copied only where the callee could tell.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   type row is array(1..100) of integer;
  >   a, b, watched : row;
  >   procedure look(r : row) is begin write(r(1), watched(1)); end;
  >   procedure change(r : row) is begin watched(1) := r(2); end;
  >   procedure mix(r : row; s : in out row) is begin s(1) := r(2); end;
  >   procedure fill(r : out row) is begin r(1) := watched(2); end;
  >   procedure forward(r : in out row) is begin change(r); end;
  > begin
  >   look(watched); change(a); mix(a, b); fill(a); forward(a);
  >   write("now copies");
  >   change(watched); mix(a, a); fill(watched);
  > end;
  > EOF
  $ macrame show ir -O0 p.macro | grep -E '^function|call|copy|slot|write_string'
  function program() -> int {
      slot $temp.0: size 400, align 4
      call look(@watched.2)
      call change(@a.0)
      call mix(@a.0, @b.1)
      call fill(@a.0)
      call forward(@a.0)
      runtime write_string(@string.0)
      copy $temp.0, @watched.2, size 400
      call change($temp.0)
      copy $temp.0, @a.0, size 400
      call mix($temp.0, @a.0)
      call fill($temp.0)
      copy @watched.2, $temp.0, size 400
  function look(r: pointer) {
  function change(r: pointer) {
  function mix(r: pointer, s: pointer) {
  function fill(r: pointer) {
  function forward(r: pointer) {
      call change(%1)

Two fields of a record are apart, and so are the variables of two calls of one procedure.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   type entry is record key, uses : integer; end record;
  >   type table is array(1..100) of entry;
  >   type store is record items : table; count : integer; end record;
  >   db : store;
  >   log : array(1..10) of integer;
  >   procedure tally(t : table) is begin db.count := t(1).key; log(1) := 1; end;
  >   procedure fill(t : out table; n : out integer) is begin n := 1; end;
  >   procedure descend(t : table) is
  >     next : table;
  >     procedure step is begin next(1).key := t(1).key - 1; end;
  >   begin
  >     step;
  >     if next(1).key > 0 then descend(next); end if;
  >   end;
  > begin
  >   tally(db.items); fill(db.items, db.count);
  > end;
  > EOF
  $ macrame show ir -O0 p.macro | grep -c copy
  0
  [1]

A variable whose first use assigns it is not zeroed first.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   type row is array(1..100) of integer;
  >   procedure q(given : row) is
  >     copied, maybe : row;
  >   begin
  >     copied := given;
  >     if given(1) = 0 then maybe := copied; end if;
  >   end;
  > end;
  > EOF
  $ macrame show ir -O0 p.macro | grep zero
      zero $maybe.0, size 400
