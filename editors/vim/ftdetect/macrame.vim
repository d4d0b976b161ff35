" File types of macrame's languages. Other languages use .mac and .m too, so there the text decides.

function! s:Detect(pattern, type) abort
  if match(getline(1, 200), a:pattern) >= 0
    let &l:filetype = a:type
  endif
endfunction

autocmd BufNewFile,BufRead *.macro,*.MACRO setlocal filetype=macro
autocmd BufNewFile,BufRead *.sdm setlocal filetype=sdm
autocmd BufNewFile,BufRead *.gpm setlocal filetype=gpm
autocmd BufNewFile,BufRead *.mg setlocal filetype=mg
autocmd BufRead *.mac,*.MAC call s:Detect('\c^\s*package\s\+\w\+\s\+is\>', 'macro')
autocmd BufRead *.m,*.M call s:Detect(
      \ '\c\v^\s*(function\s+\w+\s*\(.*\).*\{|record\s+\w+\s*\{|(var|const)\s+\w+(\s*,\s*\w+)*\s*:\s*\a)', 'mlang')
