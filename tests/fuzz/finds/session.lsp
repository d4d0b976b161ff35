{"id":1,"method":"initialize","params":{"capabilities":{"general":{"positionEncodings":["utf-8"]},"textDocument":{"documentSymbol":{"hierarchicalDocumentSymbolSupport":true}}}}}
{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"file:///p.m.mg","text":"@t[f(&1);]\nfunction f(a:int) { $t[a] $if a!=b then fi }"}}}
{"id":2,"method":"textDocument/hover","params":{"textDocument":{"uri":"file:///p.m.mg"},"position":{"line":1,"character":23}}}
{"id":2,"method":"textDocument/references","params":{"textDocument":{"uri":"file:///p.m.mg"},"position":{"line":1,"character":23}}}
{"id":2,"method":"textDocument/rename","params":{"textDocument":{"uri":"file:///p.m.mg"},"position":{"line":1,"character":23},"newName":"z"}}
{"id":2,"method":"textDocument/completion","params":{"textDocument":{"uri":"file:///p.m.mg"},"position":{"line":1,"character":23}}}
{"id":2,"method":"textDocument/signatureHelp","params":{"textDocument":{"uri":"file:///p.m.mg"},"position":{"line":1,"character":23}}}
{"id":2,"method":"textDocument/documentSymbol","params":{"textDocument":{"uri":"file:///p.m.mg"},"position":{"line":1,"character":23}}}
{"method":"textDocument/didChange","params":{"textDocument":{"uri":"file:///p.m.mg"},"contentChanges":[{"range":{"start":{"line":1,"character":23},"end":{"line":1,"character":23}},"text":"\r\ud83d\ude00"}]}}
{"id":"a","method":"textDocument/codeAction","params":{"textDocument":{"uri":"file:///p.m.mg"},"range":{"start":{"line":1,"character":23},"end":{"line":1,"character":23}}}}
{"method":"textDocument/didClose","params":{"textDocument":{"uri":"file:///p.m.mg"}}}
Content-Length: 28

{"id":3,"method":"shutdown"}