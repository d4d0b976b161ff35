" The M language, with the statements of the control library.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword mlangKeyword const var record function if else while return or and not mod for do
syntax keyword mlangType int real char bool
syntax keyword mlangBoolean true false
syntax keyword mlangFunction input output
syntax match mlangNumber '\<\d\+\%(\.\d\+\)\=\%(e[-+]\=\d\+\)\=\>'
syntax region mlangString start='"' skip='\\.' end='"\|$' contains=mlangEscape
syntax region mlangString start="'" skip='\\.' end="'\|$" contains=mlangEscape
syntax match mlangEscape /\C\\[ntr0\\'"]/ contained
syntax match mlangComment '//.*' contains=@Spell
syntax region mlangComment start='/\*' end='\*/' contains=@Spell
syntax sync minlines=200

highlight default link mlangKeyword Keyword
highlight default link mlangType Type
highlight default link mlangBoolean Boolean
highlight default link mlangFunction Function
highlight default link mlangNumber Number
highlight default link mlangString String
highlight default link mlangEscape SpecialChar
highlight default link mlangComment Comment

let b:current_syntax = 'mlang'
