#compdef macrame
# Completion of macrame for zsh.

local -a commands compiling limits options operands

commands=(
    'run:compile a program and run it'
    'build:write an executable, MIPS, C or WebAssembly'
    'check:report errors only'
    'show:print one phase of the compilation'
    'expand:run a macro processor over any text'
    'explain:write one web page that shows every phase'
    'suite:write tests for a compiler'
    'grade:mark compilers against a suite'
    'reduce:shrink a program on which a compiler fails'
    'lsp:be the language server of an editor'
)
if ((CURRENT == 2)); then
    _describe command commands
    return
fi

options=(
    '--lang=[the language]:language:(macro m)'
    '*--macros=[load definitions]:definitions:_alternative "libraries\:library\:(control)" "files\:file\:_files"'
    '--engine=[the macro processor]:engine:(gpm mg sdm)'
    '--dialect=[the rules of GPM]:dialect:(lecture strachey)'
    '--chars=[the special characters]:characters:'
    '--comment=[the comment character of GPM]:character:'
    '--library=[how long MG definitions live]:library:(hierarchical global)'
    '*-D[define a macro]:NAME=TEXT:'
    '*-I[a folder of files to include]:folder:_files -/'
    '--trim[drop lines that hold only definitions]'
    '--cards[refuse SDM output lines over 80 characters]'
    '--trace[print each step of an expansion]'
    '--max-depth=[limit on nested macro calls]:number:'
    '--max-calls=[limit on all macro calls]:number:'
    '--max-text=[limit on the text of an expansion]:bytes:'
    '--encoding=[the encoding of the files]:encoding:'
    '--diagnostics=[the form of messages]:form:(text json)'
    '-Wall[give the optional warnings too]'
    '-w[give no warnings]'
    '-Werror[make each warning an error]'
    '--help[print help]'
    '--version[print the version]'
)
compiling=(
    '-O0[do not optimize]'
    '-O1[use the built-in optimizer]'
    '-O2[use it, and then the C compiler]'
    '--target=[what to compile to]:target:(native mips c wasm)'
    '--runtime=[how MIPS code reads and writes]:runtime:(library syscalls)'
    '--cpu=[the processor to compile for]:processor:(generic native)'
    '-g[compile for a debugger]'
    '--no-checks[check neither indices nor overflow]'
    '--strict[refuse the extensions to the language]'
)
limits=('--time=[limit in seconds]:seconds:' '--memory=[limit on memory]:bytes:' '--output=[limit on output]:bytes:')
operands=('*:file:_files')

[[ $words[2] == (run|check) ]] || options+=('-o[the output]:file:_files' '--output=[the output]:file:_files'
    '--depfile=[write a rule for make]:file:_files')
if [[ $words[2] == lsp ]]; then
    options=('--stdio[use standard input and output]')
elif [[ $words[2] == suite ]]; then
    options=('--lang=[the language]:language:(macro m)' '-o[the folder]:folder:_files -/' '--seed=[which suite to write]:number:'
        '*--without=[features to leave out]:features:')
elif [[ $words[2] == (grade|reduce) ]]; then
    options=($limits '--compiler=[the command of the compiler]:command:_files' '-o[the output]:file:_files'
        '--produces=[what the compiler makes]:product:(mips executable tree tables)')
    [[ $words[2] == reduce ]] || options+=('-j[tests at a time]:number:' '--strict[an extension is a fault]'
        '--format=[the form of the report]:format:(text json csv junit gradescope)')
elif [[ $words[2] == expand ]]; then
    options+=('--line-directives[write #line marks]')
else
    options+=($compiling)
fi
[[ $words[2] != run ]] || options+=($limits)
if [[ $words[2] == show ]]; then
    options+=('--format=[the form of the view]:format:(text json dot)' '--after=[show the IR after a pass]:pass:(all)')
    operands+=('1:view:(expanded tokens tree tables ir cfg asm loops)')
fi

shift words
((CURRENT--))
_arguments -S $options $operands
