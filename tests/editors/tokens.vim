" Prints the buffer's file type, then each line's highlighted pieces as GROUP(text).
function! s:Group(line, column) abort
  let name = synIDattr(synID(a:line, a:column, 1), 'name')
  return empty(name) ? '' : matchstr(execute('highlight ' . name), 'links to \zs\w\+')
endfunction

let s:shown = [&filetype]
for s:line in range(1, line('$'))
  let s:pieces = []
  for s:column in range(1, len(getline(s:line)))
    let s:group = s:Group(s:line, s:column)
    if empty(s:pieces) || s:pieces[-1][0] !=# s:group
      call add(s:pieces, [s:group, ''])
    endif
    let s:pieces[-1][1] .= getline(s:line)[s:column - 1]
  endfor
  call add(s:shown, join(map(filter(s:pieces, '!empty(v:val[0])'), 'v:val[0] . "(" . v:val[1] . ")"')))
endfor
call writefile(s:shown, 'vim.txt')
quit!
