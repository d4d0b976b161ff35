Vim and the tokenizer of VS Code must choose the same language, and colour the same pieces alike.

  $ in_vim() {
  >   vim -es -u NONE -i NONE -N --cmd "set runtimepath+=$ROOT/editors/vim" --cmd 'filetype plugin on | syntax on' \
  >     -S "$ROOT/tests/editors/tokens.vim" "$1" || echo "vim failed"
  > }
  $ highlight() { cat >"$1"; in_vim "$1"; node "$ROOT/tests/editors/tokens.mjs" "$1" | diff vim.txt - && cat vim.txt; }

Macro: any letter case, keywords inside names, ranges, doubled quotes, and a string that its line ends.

  $ highlight p.macro <<'END'
  > PACKAGE end_2 Is -- "begin"
  >   a : array(1..90) of Float; ok : constant := true;
  >   WriteLn("say ""--if""", "", 1.5e-3 mod x1);
  >   write("open
  > exit when
  > END
  macro
  Keyword(PACKAGE) Keyword(Is) Comment(-- "begin")
  Keyword(array) Number(1) Number(90) Keyword(of) Type(Float) Keyword(constant) Boolean(true)
  Function(WriteLn) String("say ) SpecialChar("") String(--if) SpecialChar("") String(") String("") Number(1.5e-3) Keyword(mod)
  Function(write) String("open)
  Keyword(exit) Keyword(when)

M: escapes, characters, and comments over several lines.

  $ highlight p.m <<'END'
  > Function printer(var x:REAL):bool { // if
  >   output("a\"//\n", '"', '\'', 2e3, x2); /* while
  >   "still */ return not false; }
  > END
  mlang
  Keyword(Function) Keyword(var) Type(REAL) Type(bool) Comment(// if)
  Function(output) String("a) SpecialChar(\") String(//) SpecialChar(\n) String(") String('"') String(') SpecialChar(\') String(') Number(2e3) Comment(/* while)
  Comment(  "still */) Keyword(return) Keyword(not) Boolean(false)

The macro processors.

  $ highlight d.sdm <<'END'
  > comment '--' column 1; -- the base language's
  > MACRO 'until' <all> "'" define if 2 then c7 $1 l1 line endmacro
  > END
  sdm
  Keyword(comment) String('--') Keyword(column) Number(1) Comment(-- the base language's)
  Keyword(MACRO) String('until') Type(<all>) String("'") Keyword(define) Keyword(if) Number(2) Keyword(then) Identifier(c7) Identifier($1) Identifier(l1) Keyword(line) Keyword(endmacro)
  $ highlight d.sdm <<'END'
  > language c; macro 'list' items:<item># by ',' before '}'
  > define `int @n = $$ ``x`` -- 'if
  > ${items}s` repeat items quote items $items end endmacro
  > END
  sdm
  Keyword(language) Keyword(macro) String('list') Identifier(items) Type(<item>) Keyword(by) String(',') Keyword(before) String('}')
  Keyword(define) String(`int ) Identifier(@n) String( = ) SpecialChar($$) String( ``x`` -- 'if)
  Identifier(${items}) String(s`) Keyword(repeat) Keyword(quote) Identifier($items) Keyword(end) Keyword(endmacro)
  $ highlight d.gpm <<'END'
  > $DEF,twice,<&1 $+,&2,1;>; $DEFAULT; AT&T
  > END
  gpm
  Keyword($DEF) Delimiter(<) Identifier(&1) Function($+) Identifier(&2) Delimiter(>) Function($DEFAULT)
  $ highlight d.mg <<'END'
  > @sign[$if &1 < 0 then \$minus else $if &1 = 0 then $zero fi
  > else fi] then a@b.c $ 5 $+[1,2]
  > END
  mg
  Type(@sign) Keyword($if) Identifier(&1) Keyword(then) SpecialChar(\$) Keyword(else) Keyword($if) Identifier(&1) Keyword(then) Function($zero) Keyword(fi)
  Keyword(else) Keyword(fi) Function($+)

Vim leaves the .m and .mac files of other languages alone.

  $ printf 'function y = twice(x)\n%% doubles\ny = 2 * x;\nend\n' >twice.m; in_vim twice.m; head -n 1 vim.txt
  matlab
  $ printf 'package p is body begin end;\n' >p.mac; in_vim p.mac; head -n 1 vim.txt
  macro
  $ printf 'mov ax, 1\n' >other.mac; in_vim other.mac; grep -cx macro vim.txt
  0
  [1]
