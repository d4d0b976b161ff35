-- Neovim only: starts macrame's language server for its file types. To do without, set g:macrame_lsp to 0.
local client

vim.api.nvim_create_autocmd('FileType', {
  pattern = { 'macro', 'mlang', 'sdm', 'gpm', 'mg' },
  callback = function()
    if vim.g.macrame_lsp == 0 or vim.g.macrame_lsp == false or vim.fn.executable('macrame') == 0 then
      return
    end
    if not (client and vim.lsp.get_client_by_id(client)) then
      -- Neovim 0.7 has only the second.
      client = (vim.lsp.start or vim.lsp.start_client)({ name = 'macrame', cmd = { 'macrame', 'lsp' } })
    end
    vim.lsp.buf_attach_client(0, client)
  end,
})
