" The Macro language, with the statements of the control library.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword macroKeyword array begin body else elsif end exit if in is loop of out package private procedure
syntax keyword macroKeyword record then type when and or not mod constant while for do repeat until case others
syntax keyword macroType integer float boolean string
syntax keyword macroBoolean true false
syntax keyword macroFunction read readln write writeln
syntax match macroNumber '\<\d\+\%(\.\d\+\%(e[-+]\=\d\+\)\=\)\=\>'
syntax region macroString matchgroup=macroString start='"' skip='""' end='"\|$' contains=macroEscape
syntax match macroEscape '""' contained
syntax match macroComment '--.*' contains=@Spell

highlight default link macroKeyword Keyword
highlight default link macroType Type
highlight default link macroBoolean Boolean
highlight default link macroFunction Function
highlight default link macroNumber Number
highlight default link macroString String
highlight default link macroEscape SpecialChar
highlight default link macroComment Comment

let b:current_syntax = 'macro'
