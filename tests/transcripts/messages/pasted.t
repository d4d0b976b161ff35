Text that is pasted from a PDF, a word processor or a web page. Odd white space is white space.

  $ try() { "$ROOT/tests/transcripts/messages/try.py" "$@"; }
  $ export LC_ALL=C.UTF-8
  $ for space in 00A0 2002 2009 202F 3000 2028 2029 0085 000B 200B FEFF; do
  >   printf "function main() {\\u$space output(1,\\u${space}2); }" | macrame run --lang m -
  > done; echo
  1212121212121212121212

A line break that editors differ on ends a comment, so no code is lost.

  $ for break in 2028 0085 000B; do printf "function main() { // one\\u$break output(1);\n output(2); }" >p.m; macrame run p.m 2>&1 | grep -v '^ '; done
  p.m:1:25: warning: a line separator (U+2028) ends this comment, so what follows it is code
  12
  p.m:1:25: warning: a next-line character (U+0085) ends this comment, so what follows it is code
  12
  p.m:1:25: warning: a vertical tab (U+000B) ends this comment, so what follows it is code
  12
  $ printf 'package p is body begin -- one\u2028 writeln(1); -- two\u2028 writeln(2);\nend;' >p.macro; macrame run p.macro 2>&1 | grep -v '^ '
  p.macro:1:31: warning: a line separator (U+2028) ends this comment, so what follows it is code
  1
  2
  $ printf 'function main() { // nothing follows\u2028\n output("ok\\n"); }' | macrame run -
  ok

All else is named, and is read as what it stands for.

  $ try macro 'package p is body x : float; count : integer; begin ... end;' -w <<'END'
  > x := 1 − 2;
  > x := 1; −− comment¶
  > if x ≠ 2 × x then write(“a”); end if;
  > count ≔ 1；
  > END
  x := 1 − 2;
      error: '−' is a long dash, a minus sign (U+2212): write the ASCII '-' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: x := 1 - 2;
  x := 1; −− comment¶
      error: '−' is a long dash, a minus sign (U+2212): write the ASCII '-' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: x := 1; -- comment¶
  if x ≠ 2 × x then write(“a”); end if;
      error: '≠' is a not-equal sign (U+2260): write the ASCII '/=' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      error: '×' is a multiplication sign (U+00D7): write the ASCII '*' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      error: “ is a curly quote (U+201C): write the straight quote " [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: if x /= 2 * x then write("a"); end if;
  count ≔ 1；
      error: '≔' is a colon-equals sign (U+2254): write the ASCII ':=' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      error: '；' is a full-width semicolon (U+FF1B): write the ASCII ';' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: count := 1;
  $ try macro 'package p is body ... end;' -w <<'END'
  > ﬁrst, oﬀer : ﬂoat; begin first := offer;
  > END
  ﬁrst, oﬀer : ﬂoat; begin first := offer;
      error: 'ﬁ' is a ligature (U+FB01): write the ASCII 'fi' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      error: 'ﬀ' is a ligature (U+FB00): write the ASCII 'ff' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      error: 'ﬂ' is a ligature (U+FB02): write the ASCII 'fl' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: first, offer : float; begin first := offer;
  $ printf 'cou\u00ADnt := 1;\ncount :\u200B= 1;\ncount := 1\u200B2;\n' | try m 'function main() { var count : int; ... }' -w | grep '^ '
      error: a soft hyphen (U+00AD) stands here, unseen: delete it [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: count := 1;
      error: a zero-width space (U+200B) stands here, unseen: delete it [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: count := 1;
      error: a zero-width space (U+200B) stands here, unseen: delete it [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: count := 12;
  $ try m 'function main() { ... }' <<'END'
  > /∗ as LaTeX sets it ∗/ output(1);
  > /* half ∗/ output(1); /* other */
  > output(′a′);
  > END
  /∗ as LaTeX sets it ∗/ output(1);
      error: '∗' is a typeset asterisk (U+2217): write the ASCII '*' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: /* as LaTeX sets it */ output(1);
  /* half ∗/ output(1); /* other */
      error: '∗' is a typeset asterisk (U+2217): write the ASCII '*' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: /* half */ output(1); /* other */
  output(′a′);
      error: ′ is a prime (U+2032): write the straight quote ' [this often happens to text that is pasted from a PDF, a word processor or a web page]
      fixed: output('a');
