" SDM definition files.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword sdmKeyword comment column string escape case sensitive words joined labels from
syntax keyword sdmKeyword language include brackets plain results final insensitive lines nested loose closed character
syntax keyword sdmKeyword macro define endmacro begin end if then else repeat line or v and not
syntax keyword sdmKeyword by before count index quote upper lower where error
syntax match sdmType '<[[:alnum:]_ -]\+>'
syntax match sdmIdentifier '\$\w\+\|\<[lc]\d\+\>\|\<\h\w*\ze\s*:'
syntax match sdmNumber '\<\d\+\>'
syntax region sdmString start="'" end="'\|$"
syntax region sdmString start='"' end='"\|$'
syntax region sdmString start='`' skip='``' end='`' contains=sdmEscape,sdmPlaceholder
syntax match sdmEscape '\$\$\|@@' contained
syntax match sdmPlaceholder '\$\w\+\|\${\w\+}\|@\h\w*' contained
syntax match sdmComment '--.*' contains=@Spell

highlight default link sdmKeyword Keyword
highlight default link sdmType Type
highlight default link sdmIdentifier Identifier
highlight default link sdmPlaceholder Identifier
highlight default link sdmEscape SpecialChar
highlight default link sdmNumber Number
highlight default link sdmString String
highlight default link sdmComment Comment

let b:current_syntax = 'sdm'
