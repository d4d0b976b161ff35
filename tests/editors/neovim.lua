-- Edits the file that Neovim was started on through its own LSP client, and prints what a user would see.
local PATIENCE = 20000

local function say(text)
  io.stdout:write(text .. '\n')
end

local function await(what, has_happened)
  assert(vim.wait(PATIENCE, has_happened, 5), 'waited in vain for ' .. what)
end

local function messages(count)
  await(count .. ' diagnostics', function()
    return #vim.diagnostic.get(0) == count
  end)
  for _, each in ipairs(vim.diagnostic.get(0)) do
    local line = vim.fn.getline(each.lnum + 1)
    say(('line %d, "%s": %s'):format(each.lnum + 1, line:sub(each.col + 1, each.end_col), each.message:match('[^\n]*')))
  end
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, 'c') > 0, 'there is no ' .. pattern)
end

local function ask(method)
  local params = vim.lsp.util.make_position_params(0, vim.g.units)
  local _, reply = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, PATIENCE))
  return assert(reply.result, method .. ' has no result')
end

local function edit()
  await('the server', function()
    local _, client = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
    vim.g.units = client and client.offset_encoding
    return client and client.initialized
  end)
  messages(1)

  -- The one code action is chosen without a prompt.
  vim.ui.select = function(items, _, choose)
    choose(items[1], 1)
  end
  go_to('!=')
  vim.lsp.buf.code_action()
  messages(0)
  say(vim.fn.getline('.'))

  go_to('output("😀", \\zstotal')
  say(ask('hover').contents.value)
  vim.lsp.buf.definition()
  await('the jump', function()
    return vim.fn.line('.') == 3
  end)
  say('jumped to ' .. vim.fn.expand('<cword>'))

  vim.lsp.buf.rename('amount')
  await('the rename', function()
    return vim.fn.search('total', 'nw') == 0
  end)
  say(vim.fn.getline(vim.fn.search('😀', 'nw')))

  go_to('\\$twice')
  say(ask('hover').contents.value:match('Expands to:.*'))

  go_to('😀')
  vim.cmd('normal! ooutput("é𐐀", origin.x, nothing);')
  messages(1)
  go_to('origin\\.\\zsx')
  for _, item in ipairs(ask('completion').items) do
    say('completes ' .. item.detail)
  end
  say(ask('signatureHelp').signatures[1].label)
  say(#ask('documentSymbol') .. ' symbols')
end

local is_done, fault = pcall(edit)
if not is_done then
  say(fault)
end
vim.cmd('qall!')
