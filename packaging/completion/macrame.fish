# Completion of macrame for fish.

set -l first __fish_use_subcommand
set -l views expanded tokens tree tables ir cfg asm
set -l showing '__fish_seen_subcommand_from show'
set -l compiling '__fish_seen_subcommand_from run build check show explain'

complete -c macrame -n $first -f -a run -d 'compile a program and run it'
complete -c macrame -n $first -f -a build -d 'write an executable, SPIM assembly or C'
complete -c macrame -n $first -f -a check -d 'report errors only'
complete -c macrame -n $first -f -a show -d 'print one phase of the compilation'
complete -c macrame -n $first -f -a expand -d 'run a macro processor over any text'
complete -c macrame -n $first -f -a explain -d 'write one web page that shows every phase'
complete -c macrame -n "$showing; and not __fish_seen_subcommand_from $views" -f -a "$views"

complete -c macrame -n $compiling -o O0 -d 'do not optimize'
complete -c macrame -n $compiling -o O1 -d 'use the built-in optimizer'
complete -c macrame -n $compiling -o O2 -d 'use it, and then the C compiler'
complete -c macrame -n $compiling -l target -x -a 'native mips c' -d 'what to compile to'
complete -c macrame -n $compiling -l cpu -x -a 'generic native' -d 'the processor to tune for'
complete -c macrame -n $compiling -o g -d 'compile for a debugger'
complete -c macrame -n $compiling -l no-checks -d 'check neither indices nor overflow'
complete -c macrame -n $compiling -l strict -d 'refuse the extensions to the language'
complete -c macrame -n $showing -l format -x -a 'text json dot' -d 'the form of the view'
complete -c macrame -n $showing -l after -x -a all -d 'show the IR after a pass'
complete -c macrame -n '__fish_seen_subcommand_from expand' -l line-directives -d 'write #line marks'
complete -c macrame -n '__fish_seen_subcommand_from build show expand explain' -s o -l output -r -d 'the output'

complete -c macrame -l lang -x -a 'macro m' -d 'the language'
complete -c macrame -l macros -r -a control -d 'load definitions'
complete -c macrame -l engine -x -a 'gpm mg sdm' -d 'the macro processor'
complete -c macrame -l dialect -x -a 'lecture strachey' -d 'the rules of GPM'
complete -c macrame -l chars -x -d 'the special characters'
complete -c macrame -l comment -x -d 'the comment character of GPM'
complete -c macrame -l library -x -a 'hierarchical global' -d 'how long MG definitions live'
complete -c macrame -l cards -d 'refuse SDM output lines over 80 characters'
complete -c macrame -l trace -d 'print each step of an expansion'
complete -c macrame -l max-depth -x -d 'limit on nested macro calls'
complete -c macrame -l max-calls -x -d 'limit on all macro calls'
complete -c macrame -l max-text -x -d 'limit on the text of an expansion'
complete -c macrame -l encoding -x -d 'the encoding of the files'
complete -c macrame -l diagnostics -x -a 'text json' -d 'the form of messages'
complete -c macrame -s h -l help -d 'print help'
complete -c macrame -l version -d 'print the version'
