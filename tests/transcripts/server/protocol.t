The messages as they go over the wire.

  $ frame() { for body in "$@"; do printf 'Content-Length: %d\r\n\r\n%s' "$(printf %s "$body" | wc -c)" "$body"; done; }
  $ serve() { macrame lsp "$@" >out; status=$?; sed 's/Content-Length: [0-9]*\r$//' out | grep '^{' | sed 's/"jsonrpc":"2.0",//'; return $status; }
  $ start='{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
  $ stop='{"jsonrpc":"2.0","id":"last","method":"shutdown"}' exit='{"jsonrpc":"2.0","method":"exit"}'
  $ open() { echo '{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"'"$1"'","version":7,"text":"'"$2"'"}}}'; }
  $ ask() { echo '{"id":2,"method":"textDocument/'"$1"'","params":{"textDocument":{"uri":"'"$2"'"}'"$3"'}}'; }

Nothing is served before `initialize` or after `shutdown`, and the status says whether that came.

  $ frame "$(ask hover file:///p.m)" "$(open file:///p.m x)" "$start" "$start" "$stop" "$(ask hover file:///p.m)" "$exit" | serve --stdio
  {"id":2,"error":{"code":-32002,"message":"the first request must be 'initialize'"}}
  {"id":1,"result":{"capabilities":{"positionEncoding":"utf-16","textDocumentSync":{"openClose":true,"change":2,"save":true},"definitionProvider":true,"declarationProvider":true,"referencesProvider":true,"documentHighlightProvider":true,"documentSymbolProvider":true,"hoverProvider":true,"codeActionProvider":true,"renameProvider":true,"completionProvider":{"triggerCharacters":[".","$","<"]},"signatureHelpProvider":{"triggerCharacters":["(","[",","]}},"serverInfo":{"name":"macrame","version":"1.1.0"}}}
  {"id":1,"error":{"code":-32600,"message":"the server is initialized already"}}
  {"id":"last","result":null}
  {"id":2,"error":{"code":-32600,"message":"the server has been shut down"}}
  $ frame "$start" "$exit" | serve >/dev/null
  [1]
  $ frame "$start" | serve >/dev/null
  [1]
  $ macrame lsp p.m
  macrame: error: 'lsp' takes no file: the editor sends the texts
  macrame: note: 'macrame lsp --help' lists the options
  [2]

What is malformed gets an error, and the server lives on. A response, and a notification that it does not know, get nothing.

  $ frame "$start" '{"id":2,' '' '[1]' '{"id":3}' '{"id":{},"method":"shutdown"}' '{"id":-4.0,"method":"dance"}' \
  >   '{"method":"$/cancelRequest"}' '{"id":"watch","result":null}' "$(ask hover file:///p.m)" "$(open file:///p.m '')" \
  >   "$(ask hover file:///p.m ',"position":{"line":-1,"character":0}')" "$(ask codeAction file:///p.m)" "$(ask rename file:///p.m)" \
  >   "$(ask hover file:///p.m ',"position":{"line":99999999999999,"character":5}')" '{"method":"textDocument/didOpen"}' \
  >   '{"method":"textDocument/didChange","params":{"textDocument":{"uri":"file:///p.m"},"contentChanges":[{"range":1}]}}' \
  >   "$stop" "$exit" | serve | tail -n +2
  {"id":null,"error":{"code":-32700,"message":"the message is not JSON, at byte 8"}}
  {"id":null,"error":{"code":-32700,"message":"the message is not JSON, at byte 0"}}
  {"id":null,"error":{"code":-32600,"message":"the message is no request, notification or response"}}
  {"id":3,"error":{"code":-32600,"message":"the message is no request, notification or response"}}
  {"id":null,"error":{"code":-32600,"message":"the message is no request, notification or response"}}
  {"id":-4.0,"error":{"code":-32601,"message":"the server has no such method"}}
  {"id":2,"error":{"code":-32602,"message":"the document is not open"}}
  {"method":"textDocument/publishDiagnostics","params":{"uri":"file:///p.m","version":7,"diagnostics":[]}}
  {"id":2,"error":{"code":-32602,"message":"the request has no position"}}
  {"id":2,"error":{"code":-32602,"message":"the request has no range"}}
  {"id":2,"error":{"code":-32602,"message":"the request has no newName"}}
  {"id":2,"result":null}
  {"method":"window/logMessage","params":{"type":1,"message":"textDocument/didOpen: the document has no uri or no text"}}
  {"method":"textDocument/publishDiagnostics","params":{"uri":"file:///p.m","version":0,"diagnostics":[]}}
  {"method":"window/logMessage","params":{"type":1,"message":"textDocument/didChange: a change is malformed, or takes the text past 64 MiB"}}
  {"id":"last","result":null}

So does a broken header, or a message that is too large, too deep or has too many values.

  $ { frame "$start"; printf 'Hello\r\n\r\n{}'; frame '{"id":2,"method":"a"}'; printf 'Content-Length: ten\r\n\r\n{}'
  >   printf 'Content-Length: 99999999999999999999\r\n\r\n'; head -c 100000 /dev/zero
  >   printf 'content-length:21\r\nContent-Type: application/vscode-jsonrpc; charset=utf-8\r\n\r\n{"id":3,"method":"a"}'
  >   head -c 100000 /dev/zero | tr '\0' x; frame "$(head -c 100000 /dev/zero | tr '\0' '[')"
  >   printf 'Content-Length: 2000003\r\n\r\n['; yes 0, | head -n 1000000 | tr -d '\n'; printf '0]'
  >   frame "$stop" "$exit"; } | serve | tail -n +2
  {"id":null,"error":{"code":-32700,"message":"a header has no Content-Length"}}
  {"id":2,"error":{"code":-32601,"message":"the server has no such method"}}
  {"id":null,"error":{"code":-32700,"message":"a header's Content-Length is no number"}}
  {"id":null,"error":{"code":-32700,"message":"a message exceeds the limit of 64 MiB"}}
  {"id":3,"error":{"code":-32601,"message":"the server has no such method"}}
  {"id":null,"error":{"code":-32700,"message":"a header is too long"}}
  {"id":null,"error":{"code":-32700,"message":"the message is nested too deeply"}}
  {"id":null,"error":{"code":-32700,"message":"the message has too many values"}}
  {"id":"last","result":null}

A client that offers nothing gets UTF-16, plain text, a flat outline, and notes in the message. One URI can be spelt in several ways.

  $ frame "$start" "$(open file:///a%20b/%70.m '/* \ud83d\ude00 */ function f(a : int) { var a : int; f(1); }')" \
  >   "$(ask documentSymbol file://localhost/a%20b/p.m)" "$(ask signatureHelp file:///a%20b/./p.m ',"position":{"line":0,"character":46}')" \
  >   "$(ask hover 'file:///a b/p.m' ',"position":{"line":0,"character":44}')" "$stop" "$exit" | serve | tail -n +2
  {"method":"textDocument/publishDiagnostics","params":{"uri":"file:///a%20b/%70.m","version":7,"diagnostics":[{"severity":1,"source":"macrame","range":{"start":{"line":0,"character":35},"end":{"line":0,"character":36}},"code":"semantic","message":"'a' is already declared in this scope\np.m:1: the first declaration is here"}]}}
  {"id":2,"result":[{"kind":12,"name":"f","location":{"uri":"file:///a%20b/%70.m","range":{"start":{"line":0,"character":9},"end":{"line":0,"character":51}}}}]}
  {"id":2,"result":{"signatures":[{"label":"function f(a : int)","parameters":[{"label":"a : int"}]}],"activeSignature":0,"activeParameter":0}}
  {"id":2,"result":{"contents":{"kind":"plaintext","value":"function f(a : int)"},"range":{"start":{"line":0,"character":44},"end":{"line":0,"character":45}}}}
  {"id":"last","result":null}

One that can watch files is asked to, and Markdown is written so that a comment shows as it is.

  $ able='"workspace":{"didChangeWatchedFiles":{"dynamicRegistration":true}},"textDocument":{"hover":{"contentFormat":["markdown"]}}'
  $ frame "${start/\{\}/{$able\}}" '{"method":"initialized"}' "$(open file:///p.mg '# a <b> *c*\n@m[```]$m')" \
  >   "$(ask hover file:///p.mg ',"position":{"line":1,"character":8}')" '{"method":"workspace/didChangeWatchedFiles"}' "$stop" "$exit" | serve | tail -n +2
  {"id":"watch","method":"client/registerCapability","params":{"registrations":[{"id":"watch","method":"workspace/didChangeWatchedFiles","registerOptions":{"watchers":[{"globPattern":"**/*.{flags,macro,mac,m,sdm,gpm,mg}"}]}}]}}
  {"method":"textDocument/publishDiagnostics","params":{"uri":"file:///p.mg","version":7,"diagnostics":[]}}
  {"id":2,"result":{"contents":{"kind":"markdown","value":"````mg\n@m[```]\n````\n\na \\<b> \\*c\\*\n\nExpands to:\n\n````\n```\n````"},"range":{"start":{"line":1,"character":8},"end":{"line":1,"character":9}}}}
  {"method":"textDocument/publishDiagnostics","params":{"uri":"file:///p.mg","version":7,"diagnostics":[]}}
  {"id":"last","result":null}
