" MG text with the default characters, $@&
if exists('b:current_syntax')
  finish
endif

syntax case match
syntax match mgFunction '\$\%(\w\+\|[-+*/]\ze[ \t]*\[\)'
syntax match mgType '@\w\+\ze[ \t]*\['
syntax match mgIdentifier '&\d'
syntax match mgEscape '\\[$@&[\],]'
syntax region mgConditional matchgroup=mgKeyword start='\$if\>' end='\<fi\>'
      \ contains=mgFunction,mgType,mgIdentifier,mgEscape,mgConditional,mgKeyword
syntax keyword mgKeyword then else contained
syntax sync minlines=200

highlight default link mgFunction Function
highlight default link mgType Type
highlight default link mgIdentifier Identifier
highlight default link mgEscape SpecialChar
highlight default link mgKeyword Keyword

let b:current_syntax = 'mg'
