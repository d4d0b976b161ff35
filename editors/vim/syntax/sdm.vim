" SDM definition files.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword sdmKeyword comment column string escape case sensitive words joined labels from
syntax keyword sdmKeyword macro define endmacro begin end if then else repeat line or v and not
syntax match sdmType '<[[:alnum:]_ -]\+>'
syntax match sdmIdentifier '\$\d\+\|\<[lc]\d\+\>'
syntax match sdmNumber '\<\d\+\>'
syntax region sdmString start="'" end="'\|$"
syntax region sdmString start='"' end='"\|$'
syntax match sdmComment '--.*' contains=@Spell

highlight default link sdmKeyword Keyword
highlight default link sdmType Type
highlight default link sdmIdentifier Identifier
highlight default link sdmNumber Number
highlight default link sdmString String
highlight default link sdmComment Comment

let b:current_syntax = 'sdm'
