Bad usage has status 2, and a message that says what to type instead.

  $ macrame 2>&1 >/dev/null | head -n 3; echo "${PIPESTATUS[0]}"
  macrame compiles the languages Macro and M, and expands GPM, MG and SDM macros.
  
  Usage: macrame COMMAND [OPTION...] FILE...
  2
  $ macrame biuld p.m
  macrame: error: unknown command 'biuld'; did you mean 'build'?
  macrame: note: 'macrame --help' lists the commands
  [2]
  $ refusal() { macrame "$@" 2>&1 | head -n 1; test "${PIPESTATUS[0]}" = 2; }
  $ refusal p.m
  macrame: error: a command comes before the file, as in 'macrame run p.m'
  $ refusal frobnicate
  macrame: error: unknown command 'frobnicate'
  $ refusal --strict
  macrame: error: no command is given
  $ refusal run
  macrame: error: no file is given; '-' is standard input
  $ refusal show
  macrame: error: 'show' needs a view: expanded, tokens, tree, tables, ir, cfg, asm or loops
  $ refusal show tre p.m
  macrame: error: the view must be expanded, tokens, tree, tables, ir, cfg, asm or loops, not 'tre'; did you mean 'tree'?
  $ refusal run --stirct p.m
  macrame: error: unknown option '--stirct'; did you mean '--strict'?
  $ refusal run --targ=c p.m
  macrame: error: unknown option '--targ'; did you mean '--target'?
  $ refusal run -O3 p.m
  macrame: error: unknown option '-O3'; the levels are -O0, -O1 and -O2
  $ refusal run --target arm p.m
  macrame: error: --target must be native, mips, c or wasm, not 'arm'
  $ refusal run p.m --target
  macrame: error: --target needs a value: native, mips, c or wasm
  $ refusal build p.m -o ''
  macrame: error: -o needs a value: OUT
  $ refusal run --strict=yes p.m
  macrame: error: --strict takes no value
  $ refusal run -o out p.m
  macrame: error: -o is not an option of 'run'
  $ refusal expand -O2
  macrame: error: -O2 is not an option of 'expand'
  $ refusal check - -
  macrame: error: standard input can be read only once
  $ refusal expand --macros -
  macrame: error: standard input can be read only once
  $ for number in 0 -1 1e3 12X 99999999999999999999 17179869184G; do refusal expand --max-text $number; done
  macrame: error: --max-text must be a whole number above 0, such as 5000 or 64M, not '0'
  macrame: error: --max-text must be a whole number above 0, such as 5000 or 64M, not '-1'
  macrame: error: --max-text must be a whole number above 0, such as 5000 or 64M, not '1e3'
  macrame: error: --max-text must be a whole number above 0, such as 5000 or 64M, not '12X'
  macrame: error: --max-text must be a whole number above 0, such as 5000 or 64M, not '99999999999999999999'
  macrame: error: --max-text must be a whole number above 0, such as 5000 or 64M, not '17179869184G'
  $ refusal check --encoding runes p.m
  macrame: error: unknown encoding 'runes'

A file that cannot be read has that status too.

  $ macrame check p.m
  macrame: error: cannot read 'p.m': No such file or directory
  [2]
  $ refusal expand p.mg
  macrame: error: cannot read 'p.mg': No such file or directory
  $ mkdir folder.mg; refusal check folder.mg; refusal expand folder.mg
  macrame: error: cannot read 'folder.mg': Is a directory
  macrame: error: cannot read 'folder.mg': Is a directory
  $ refusal check - <&-
  macrame: error: cannot read '<stdin>': Bad file descriptor
  $ refusal expand --engine mg <folder.mg
  macrame: error: cannot read '<stdin>': Is a directory

Each view has its formats.

  $ echo 'function main() { output(6 * 7, "\n"); }' >p.m
  $ refusal show tokens --format dot p.m
  macrame: error: the --format of the view 'tokens' must be text or json
  $ refusal show tree --after all p.m
  macrame: error: --after is only for the views 'ir' and 'cfg'
  $ refusal show ir --after lunch p.m
  macrame: error: there is no pass 'lunch'
  $ pass=$(macrame show ir --after lunch p.m 2>&1 | sed -n 's/.*lower, \([^,]*\).*/\1/p')
  $ refusal show ir -O0 --after "$pass" p.m | sed "s/'$pass'/PASS/"
  macrame: error: the pass PASS does not run at -O0

Options stand anywhere, in either form. The last of a kind counts, and `--` ends them.

  $ macrame --lang=m run -O2 p.m -O0 --target mips --target=NATIVE
  42
  $ cp p.m ./-O1; macrame run -- -O1
  42
  $ macrame build p.m -ojoined && macrame build p.m --output=named && ./joined && ./named
  42
  42

Every command has help, which wins over any fault.

  $ for command in run build check show expand explain; do macrame $command --nonsense --help | grep ^Usage; done
  Usage: macrame run [OPTION...] FILE...
  Usage: macrame build [OPTION...] FILE... [-o OUT]
  Usage: macrame check [OPTION...] FILE...
  Usage: macrame show [OPTION...] VIEW FILE...
  Usage: macrame expand [OPTION...] [FILE...] [-o OUT]
  Usage: macrame explain [OPTION...] FILE... [-o PAGE.html]
  $ cmp <(macrame help show) <(macrame show -h) && cmp <(macrame help) <(macrame --help)
  $ macrame --version
  macrame \d+\.\d+\.\d+ (re)
  $ macrame --version >/dev/full
  macrame: error: cannot write '<stdout>': No space left on device
  [2]

The language comes from --lang, else from an extension in any letter case, else from the first token.

  $ echo 'PACKAGE p IS BODY BEGIN WRITELN("Macro"); END;' | tee P.MAC q.Macro plain.txt >wrong.m
  $ for file in P.MAC q.Macro plain.txt; do macrame run $file; done
  Macro
  Macro
  Macro
  $ macrame run - <plain.txt; macrame run - <p.m
  Macro
  42
  $ macrame run --lang macro wrong.m
  Macro
  $ macrame check wrong.m 2>/dev/null
  [1]
  $ macrame check p.m P.MAC
  macrame: error: 'p.m' and 'P.MAC' are in different languages
  macrame: note: the files are one program; --lang overrides their extensions
  [2]

Several files are one program, and a comment on the last line of one ends there.

  $ printf 'function six():int { return 6; } // no line end' >first.m
  $ echo 'function main():int { return six() * 7; }' | macrame run first.m -
  [42]
