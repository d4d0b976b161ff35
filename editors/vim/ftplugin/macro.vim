setlocal comments=:-- commentstring=--\ %s
let b:undo_ftplugin = 'setlocal comments< commentstring<'
