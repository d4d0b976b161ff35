Several files are one text, and a message names the file that its place is in.

  $ printf '@pair[&1+&2]$pair[a,' >one.mg
  $ printf 'b]\n  $pair[c]\n' >two.mg
  $ macrame expand one.mg two.mg >out
  one.mg:1:10: error: missing parameter 2: 'pair' is called with only 1
      @pair[&1+&2]$pair[a,
               ^~
  two.mg:2:3: note: in this call of 'pair'
        $pair[c]
        ^~~~~~~~
  [1]
  $ head -n 1 out
  a+b

A file of definitions is a text of its own, and yields nothing.

  $ printf 'dropped $DEF,b,<[&1]>; too\n' >good.gpm
  $ printf '$DEF,c,' >open.gpm
  $ echo '$b,x;' | macrame expand --macros good.gpm
  [x]
  $ echo 'x;' | macrame expand --macros open.gpm
  open.gpm:1:1: error: unclosed call: this '$' has no ';'
      $DEF,c,
      ^
  [1]

What a line yields is written before the next line is awaited.

  $ mkfifo to from
  $ for engine in gpm mg; do
  >   macrame expand --engine $engine <to >from &
  >   exec 3>to 4<from
  >   if [ $engine = gpm ]; then echo '$*,6,7;'; else echo '@a[$*[6,7]]$a'; fi >&3
  >   read -r answer <&4; echo "$answer"
  >   exec 3>&- 4<&-; wait
  > done
  42
  42

Lines and columns are the same however the file was saved.

  $ printf '@a[\xc3\xa9]\n\n\xc3\xa9\t$nothing\n' >clean.mg
  $ sed 's/$/\r/' clean.mg >crlf.mg; tr '\n' '\r' <clean.mg >cr.mg; { printf '\xef\xbb\xbf'; cat clean.mg; } >bom.mg
  $ iconv -f utf-8 -t utf-16 clean.mg >utf16.mg; iconv -f utf-8 -t cp1252 clean.mg >cp1252.mg
  $ for form in clean crlf cr bom utf16 cp1252; do macrame expand $form.mg 2>&1 >/dev/null | head -n 1; done
  clean.mg:3:3: error: undefined macro 'nothing'
  crlf.mg:3:3: error: undefined macro 'nothing'
  cr.mg:3:3: error: undefined macro 'nothing'
  bom.mg:3:3: error: undefined macro 'nothing'
  utf16.mg:3:3: error: undefined macro 'nothing'
  cp1252.mg:3:3: error: undefined macro 'nothing'

A long line is cut around the place.

  $ { yes 'é.' | head -n 100000 | tr -d '\n'; printf '$nothing;'; yes '.é' | head -n 100; } | tr -d '\n' >long.gpm
  $ macrame expand long.gpm >/dev/null
  long.gpm:1:200001: error: undefined macro 'nothing'
      ....é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.$nothing;.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é.é....
                                                              ^~~~~~~~~
  [1]

With line directives, a C compiler reports the lines that were typed.

  $ cat >defs.mg <<'END'
  > @function[int &1(void)
  > {
  >     int unused;
  >     &2
  > }]
  > END
  $ cat >'a "b".c' <<'END'
  > $function[one,return 1;]
  > $function[two,
  >     return missing;]
  > int three = also_missing;
  > END
  $ macrame expand --line-directives --macros defs.mg 'a "b".c' -o out.c
  $ cc -Wall -fsyntax-only out.c 2>&1 | grep -E 'warning|error' | cut -d: -f1,2,4
  defs.mg:3: warning
  a "b".c:3: error
  defs.mg:3: warning
  a "b".c:4: error

No directive stands in a comment or after a backslash, and one follows a group that `#if` may skip.

  $ cat >marks.mg <<'END'
  > @two[a
  > b]@joined[a \
  > b]/* $two */ "/*" // /*
  > #define X $joined
  > #if 0
  > $two
  > #endif
  > end
  > END
  $ macrame expand --line-directives marks.mg
  #line 3 "marks.mg"
  /* a
  b */ "/*" // /*
  #line 4 "marks.mg"
  #define X a \
  b
  #line 5 "marks.mg"
  #if 0
  #line 1 "marks.mg"
  a
  b
  #line 7 "marks.mg"
  #endif
  #line 8 "marks.mg"
  end
