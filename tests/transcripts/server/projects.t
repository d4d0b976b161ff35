  $ edit() { python3 "$ROOT/tests/server/editor.py" "$@"; }

macrame.flags, in the folder or above, gives options and further sources. What is not saved counts.

  $ mkdir -p 'src/a b#%é'; printf '# for all\r\n--strict\r\n\r\nlib.m\r\n' >macrame.flags
  $ echo 'function helper() : int { return 1; }' >lib.m
  $ echo 'function main() { output(helper()); }' | tee other.m >'src/a b#%é/p.m'
  $ edit <<'END' | sed "s|$PWD/||"
  > open 'src/a b#%é/p.m'
  > definition 'src/a b#%é/p.m' '^helper'
  > open other.m
  > references other.m '^helper'
  > rename other.m '^helper' aide
  > close lib.m
  > open macrame.flags
  > type macrame.flags lib.m 'gone.m'
  > type macrame.flags gone.m '--stict'
  > END
  open 'src/a b#%é/p.m'
      src/a b#%é/p.m: no messages
  definition 'src/a b#%é/p.m' '^helper'
      lib.m:1: function «helper»() : int { return 1; }
  open other.m
      other.m: no messages
  references other.m '^helper'
      lib.m:1: function «helper»() : int { return 1; }
      other.m:1: function main() { output(«helper»()); }
      src/a b#%é/p.m:1: function main() { output(«helper»()); }
  rename other.m '^helper' aide
      lib.m: 1 edits
      other.m: 1 edits
      src/a b#%é/p.m: 1 edits
      lib.m: no messages
      src/a b#%é/p.m: no messages
      other.m: no messages
  close lib.m
      lib.m: no messages
      src/a b#%é/p.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called
      other.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called
  open macrame.flags
      macrame.flags: no messages
      src/a b#%é/p.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called
      other.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called
  type macrame.flags lib.m 'gone.m'
      macrame.flags:1: «»# for all
        error: macrame.flags: cannot read 'gone.m'
      src/a b#%é/p.m:1: «»function main() { output(aide()); }
        error: macrame.flags: cannot read 'gone.m'
      src/a b#%é/p.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called
      other.m:1: «»function main() { output(aide()); }
        error: macrame.flags: cannot read 'gone.m'
      other.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called
  type macrame.flags gone.m '--stict'
      macrame.flags:1: «»# for all
        error: macrame.flags: unknown option '--stict'; did you mean '--strict'?
      src/a b#%é/p.m:1: «»function main() { output(aide()); }
        error: macrame.flags: unknown option '--stict'; did you mean '--strict'?
      src/a b#%é/p.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called
      other.m:1: «»function main() { output(aide()); }
        error: macrame.flags: unknown option '--stict'; did you mean '--strict'?
      other.m:1: function main() { output(«aide»()); }
        error: 'aide' is not declared
          a function must be declared before it is called

An error in a file that is not open is shown at the start.

  $ echo 'function helper() : int { return nothing; }' >lib.m; echo 'open other.m' | edit
  open other.m
      other.m:1: «»function main() { output(helper()); }
        error: 'nothing' is not declared
        lib.m:1: function helper() : int { return «nothing»; }: this is where it arises

Only the server reads the flags. They start no program, write no file, and make it wait for no pipe.

  $ macrame check other.m 2>&1 | head -n 1
  other.m:1:26: error: 'helper' is not declared
  $ printf '#!/bin/sh\ntouch ran\n' >tool; chmod +x tool; mkfifo pipe
  $ printf '%s\n' -O2 -g --target=c -o written --depfile=written --trace pipe /dev/stdin - >macrame.flags
  $ echo 'open other.m' | CC=./tool edit | sed "s|$PWD/||"; ls ran written 2>/dev/null
  open other.m
      other.m:1: «»function main() { output(helper()); }
        error: macrame.flags: cannot read '-'
      other.m:1: function main() { output(«helper»()); }
        error: 'helper' is not declared
          a function must be declared before it is called
  [2]
  $ rm macrame.flags

A buffer without a file is in the language that the editor says.

  $ edit <<'END' | grep -v '^      '
  > open untitled:one macro 'p IS END;'
  > open untitled:two mg '$nothing'
  > END
  open untitled:one macro 'p IS END;'
      untitled:one:1: «p» IS END;
  open untitled:two mg '$nothing'
      untitled:two:1: «$nothing»

Positions count UTF-16 units unless the client offers others. Lines may end in CRLF or CR, and a text may start with a
byte-order mark.

  $ printf '\357\273\277/* é😀 */ var first : int;\r\nfunction main() {\r  output("😀é", first, wrong);\r\n}' >wide.m
  $ cat >script <<'END'
  > open wide.m
  > type wide.m '", first' '😀",\r\n  "𐐀", first'
  > references wide.m '", fi^rst'
  > rename wide.m 'var ^first' wrong
  > type wide.m 'wrong)' 'first)'
  > END
  $ edit <script | tee wanted | sed 's/\xef\xbb\xbf//'
  open wide.m
      wide.m:3: output("😀é", first, «wrong»);
        error: 'wrong' is not declared
  type wide.m '", first' '😀",\r\n  "𐐀", first'
      wide.m:4: "𐐀", first, «wrong»);
        error: 'wrong' is not declared
  references wide.m '", fi^rst'
      wide.m:1: /* é😀 */ var «first» : int;
      wide.m:4: "𐐀", «first», wrong);
  rename wide.m 'var ^first' wrong
      cannot rename: the name would be captured: 'wrong' at wide.m:4 would then mean the one that is declared at wide.m:1
  type wide.m 'wrong)' 'first)'
      wide.m:1: /* é😀 */ var «first» : int;
        warning: 'first' is read but never set
  $ for units in utf-8 utf-32 'latin-1 utf-16'; do edit $units <script | cmp - wanted; done
