A compile error points where its text was typed, with the calls that led there: in an argument, in a definition, or at
the call that computed a number.

  $ cat >d.gpm <<'END'
  > $DEF,show,<write(&1 + unit);>;
  > $DEF,pass,<$show,&1;write($*,65536,65536;);>;
  > END
  $ cat >d.mg <<'END'
  > @show[write(&1 + unit);]
  > @pass[$show[&1]write($*[65536,65536]);]
  > END
  $ program() { printf 'package p is body zero : integer;\nbegin\n  %s\nend;\n' "$1" >p.macro; }
  $ places() { macrame "$@" p.macro 2>&1 | grep -E 'error|note' | cut -d' ' -f1-7; }
  $ program '$pass, absent;' && places check --macros d.gpm
  d.gpm:1:23: error: 'unit' is not declared
  d.gpm:2:12: note: in this call of 'show'
  p.macro:3:3: note: in this call of 'pass'
  d.gpm:2:27: error: this integer is too large:
  p.macro:3:3: note: in this call of 'pass'
  p.macro:3:10: error: 'absent' is not declared
  d.gpm:2:12: note: in this call of 'show'
  p.macro:3:3: note: in this call of 'pass'
  $ program '$pass[absent]' && places check --macros d.mg
  d.mg:1:18: error: 'unit' is not declared
  d.mg:2:7: note: in this call of 'show'
  p.macro:3:3: note: in this call of 'pass'
  d.mg:2:22: error: this integer is too large:
  p.macro:3:3: note: in this call of 'pass'
  p.macro:3:9: error: 'absent' is not declared
  d.mg:2:7: note: in this call of 'show'
  p.macro:3:3: note: in this call of 'pass'

So does a run-time error.

  $ echo '$DEF,unit,1;$DEF,ratio,<write(&1 / &2);>;$DEF,inverse,<$ratio,$unit;,&1;>;' >d.gpm
  $ echo '@unit[1]@ratio[write(&1 / &2);]@inverse[$ratio[$unit,&1]]' >d.mg
  $ program '$inverse,zero;' && places run --macros d.gpm
  d.gpm:1:34: runtime error: division by zero
  d.gpm:1:56: note: in this call of 'ratio'
  p.macro:3:3: note: in this call of 'inverse'
  $ program '$inverse[zero]' && places run --macros d.mg
  d.mg:1:25: runtime error: division by zero
  d.mg:1:41: note: in this call of 'ratio'
  p.macro:3:3: note: in this call of 'inverse'
  $ macrame show expanded --macros d.mg p.macro
  package p is body zero : integer;
  begin
    write(1 / zero);
  end;
