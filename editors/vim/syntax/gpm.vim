" GPM text with the default characters, $,;<>&
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax match gpmFunction '\$\%(\w\+\|[-+*/]\)\='
syntax match gpmKeyword '\$\%(DEF\|VAL\|UPDATE\|BIN\|DEC\|BAR\)\>'
syntax match gpmIdentifier '&\d'
syntax match gpmDelimiter '[<>]'

highlight default link gpmFunction Function
highlight default link gpmKeyword Keyword
highlight default link gpmIdentifier Identifier
highlight default link gpmDelimiter Delimiter

let b:current_syntax = 'gpm'
