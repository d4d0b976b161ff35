Errors of all phases are in source order, and the first hundred are kept.

  $ python3 -c "print('function main() { var i : int;' + '\n i := true;\n i = 1;\n i := 1.;' * 150 + '}')" >p.m
  $ macrame check p.m 2>&1 | grep -E 'error:|stopping' | sed -n '1,3p;100,$p'
  p.m:2:7: error: the value assigned must be int, not bool
  p.m:3:4: error: expected ':=', found '='
  p.m:4:7: error: a number needs a digit after its point, as in 1.0
  p.m:101:7: error: the value assigned must be int, not bool
  macrame: note: stopping after 100 errors

A missing END is found from far away, in a large program.

  $ python3 - >p.macro <<'END'
  > print("package p is body\n  i : integer;\nbegin")
  > print("  if i > 0 then\n    i := 1;")
  > print("  if i > 1 then\n    i := i + 1;\n  end if;\n" * 800 + "end;")
  > END
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:6:3: error: expected 'END IF', found 'if'
  p.macro:4:3: note: this 'if' is still open
  p.macro:2406:4: note: without it, this ';' is out of place

Any heap of tokens is dealt with, and gets at least one error.

  $ python3 - <<'END'
  > import random, subprocess
  > words = """package p is body begin end if then else loop exit when procedure type record array of function var const
  >            while return int ( ) [ ] { } , ; ; ; : := = + - . .. 1 x y for do case""".split() + ["\n"] * 6
  > random.seed(1)
  > for language in "m", "macro":
  >     for count in [5, 20, 100] * 5 + [3000]:
  >         text = " ".join(random.choices(words, k=count))
  >         result = subprocess.run(["macrame", "check", "--lang", language, "-"], input=text.encode(), capture_output=True)
  >         assert result.returncode == 1 and b"error:" in result.stderr, text
  > END

A name that is missing or misspelt where it is declared is one error, however often it is used.

  $ cat >p.macro <<'END'
  > package stacks is
  >   type pair is record lefft, right : integer; end record;
  >   procedure psh;
  > body
  >   p : pair;
  >   procedure push is begin p.left := depth; end;
  >   procedure pop is begin p.left := p.left + depth; end;
  >   procedure one is begin i := 1; end;
  >   procedure two is begin i := 2; end;
  > end;
  > package main is body begin stacks.push; stacks.push; end;
  > END
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:3:13: error: the procedure 'psh' has no body in the scope that declares it
  p.macro:6:29: error: 'p' has no field 'left'
  p.macro:6:29: note: did you mean 'lefft'?
  p.macro:7:28: note: 'left' is used here too
  p.macro:7:38: note: 'left' is used here too
  p.macro:6:37: error: 'depth' is not declared
  p.macro:7:45: note: 'depth' is used here too
  p.macro:8:26: error: 'i' is not declared
  p.macro:9:26: error: 'i' is not declared
