`make install` puts everything under PREFIX, which may hold blanks. The tests install what is built, as it is.

  $ make_as_built() {
  >   make -s -C "$ROOT" BUILD="$MACRAME_BUILD" -o "$MACRAME_BUILD/macrame" -o "$MACRAME_BUILD/public/libmacrame.a" "$@"
  > }
  $ (umask 077; make_as_built install PREFIX="$PWD/my tools")
  Installed */my tools/bin/macrame (glob)
  $ find 'my tools' -path '*/share/macrame' -prune -o -type f -printf '%m %P\n' | sort -k 2
  755 bin/macrame
  644 include/macrame.h
  644 lib/libmacrame.a
  644 lib/pkgconfig/macrame.pc
  644 share/bash-completion/completions/macrame
  644 share/fish/vendor_completions.d/macrame.fish
  644 share/man/man1/macrame.1
  644 share/zsh/site-functions/_macrame
  $ (cd 'my tools/share/macrame'; ls -d docs examples lib); find 'my tools' ! -perm -o=r
  docs
  examples
  lib

The installed program has its libraries inside it.

  $ echo 'function main() { var i:int; for (i := 0; i < 3; i := i + 1) { output(i, "\n"); } }' >p.m
  $ 'my tools/bin/macrame' run --macros control p.m
  0
  1
  2

The library exports only the names of its header, and a client in C or C++ builds with the flags from pkg-config.

  $ nm --defined-only --extern-only --format=just-symbols 'my tools/lib/libmacrame.a' | grep -v '^macrame_\|:$\|^$'
  [1]
  $ export PKG_CONFIG_PATH="$PWD/my tools/lib/pkgconfig"
  $ test "macrame $(pkg-config --modversion macrame)" = "$(macrame --version)"
  $ eval "flags=($(pkg-config --cflags --libs macrame) $(cat "$MACRAME_BUILD/public/flavour"))"
  $ cc -std=c99 -Wall -Wextra -Wpedantic "$ROOT/examples/library/client.c" "${flags[@]}" -o client && ./client
  good.m: compiles to \d+ bytes of assembly (re)
  bad.m: line 1, column 26: 'missing' is not declared
  $ echo '#include <macrame.h>' | clang -x c++ -Wall -Wextra -fsyntax-only -I 'my tools/include' -

It can go into a shared object, for a program in another language, unless ASan is in it.

  $ [ "$MACRAME_SANITIZED" ] || cc -shared -fPIC "$ROOT/examples/library/client.c" "${flags[@]}" -o client.so

A client's decimal comma gets neither into generated code nor into a program's output.

  $ cat >comma.c <<'END'
  > #include <locale.h>
  > #include <macrame.h>
  > #include <stdio.h>
  > int main(void)
  > {
  >     setlocale(LC_NUMERIC, "comma");
  >     MacrameInput input = {"half.m", NULL, 0};
  >     MacrameRequest request = macrame_request(&input, 1);
  >     macrame_free(macrame_run(&request));
  >     request.target = MACRAME_TARGET_C;
  >     const MacrameResult *result = macrame_compile(&request);
  >     printf("%.1f %s\n", 0.5, strstr(result->output, "0.125") ? "kept" : "lost");
  >     macrame_free(result);
  > }
  > END
  $ echo 'function main() { var x:real; input(x); output(x * 0.125, " ", x / 1e30, "\n"); }' >half.m
  $ printf 'LC_NUMERIC\ndecimal_point ","\nthousands_sep ""\ngrouping -1\nEND LC_NUMERIC\n' >definition
  $ mkdir locales; localedef --quiet -c -i ./definition locales/comma; test -d locales/comma
  $ cc comma.c "${flags[@]}" -o comma && echo 1.5000000000000000000000001 | LOCPATH=locales ./comma
  0.1875 1.5e-30
  0,5 kept

The man page is sound, and it and the completion scripts have every option.

  $ page='my tools/share/man/man1/macrame.1'; groff -man -ww -z "$page"; grep -c '@[A-Z]*@' "$page"
  0
  [1]
  $ options=$(for command in run show expand suite grade; do macrame $command --help; done | grep -o '^  -[-a-zA-Z0-9]*' | sort -u)
  $ for option in $options; do
  >   sed 's/\\-/-/g' "$page" | grep -q -e " $option\b" || echo "man lacks $option"
  >   grep -q -e "['*]${option}[=[]" 'my tools/share/zsh/site-functions/_macrame' || echo "zsh lacks $option"
  >   grep -q -e "-[los] ${option#"${option%%[!-]*}"} " 'my tools/share/fish/vendor_completions.d/macrame.fish' ||
  >     echo "fish lacks $option"
  > done; grep -c -e --macros <<<"$options"
  1

They name every view too.

  $ views=$(macrame show --help | sed -n '/^Views:/,/^$/s/^  \([a-z]*\) .*/\1/p' | xargs)
  $ grep -lF "$views" 'my tools/share/zsh/site-functions/_macrame' my\ tools/share/fish/*/macrame.fish | wc -l
  2
  $ for view in $views; do grep '^\.BR expanded' "$page" | grep -qw "$view" || echo "man lacks $view"; done

Completion offers commands, views, options and values.

  $ source 'my tools/share/bash-completion/completions/macrame'
  $ offers() { COMP_WORDS=(macrame "$@") COMP_CWORD=$#; _macrame macrame; echo "${COMPREPLY[*]}"; }
  $ offers ex; offers show t; offers show -O0 t; offers run --ma; offers run --target ''; offers run --lang = ''
  expand explain
  tokens tree tables
  tokens tree tables
  --macros --max-depth --max-calls --max-text
  native mips c wasm
  macro m
  $ offers run --macros co; offers check --li; offers show ir --after a
  control
  --library
  all
  $ zsh -n 'my tools/share/zsh/site-functions/_macrame'
  $ HOME=$PWD fish --no-config -c 'source my\ tools/share/fish/*/macrame.fish; complete -C "macrame run --target m"' | cut -f 1
  mips

`make uninstall` takes every file away again.

  $ make_as_built uninstall PREFIX="$PWD/my tools"; find 'my tools' -type f

A tilde that the shell has left alone is the home folder.

  $ HOME="$PWD/my home" make_as_built install 'PREFIX=~/local files' 'LIBDIR=~/lib'; ls 'my home'; ls "$ROOT" | grep -c '~'
  Installed */my home/local files/bin/macrame (glob)
  lib
  local files
  0
  [1]

DESTDIR is in no installed file.

  $ make_as_built install DESTDIR="$PWD/stage" PREFIX=/opt/m >/dev/null; head -n 3 stage/opt/m/lib/pkgconfig/macrame.pc
  prefix=/opt/m
  libdir=/opt/m/lib
  includedir=/opt/m/include
  $ make_as_built uninstall DESTDIR="$PWD/stage" PREFIX=/opt/m; find stage -type f

`make deb` packs the same files for /usr.

  $ make_as_built deb DEB_FOLDER="$PWD"
  Built */macrame_*_*.deb (glob)
  $ dpkg-deb --field macrame_*.deb Package Depends
  Package: macrame
  Depends: libc6 \(>= 2\.\d+\) (re)
  $ dpkg-deb --extract macrame_*.deb package; package/usr/bin/macrame run --macros control p.m | wc -l
  3
  $ ls package/usr/share/{man/man1,doc/macrame,zsh/*}
  package/usr/share/doc/macrame:
  copyright
  
  package/usr/share/man/man1:
  macrame.1.gz
  
  package/usr/share/zsh/vendor-completions:
  _macrame
