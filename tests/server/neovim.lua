-- Takes the first code action for each error, then types a new one, as a writer would.
local function wait_for(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 20), "expected " .. count)
end

vim.ui.select = function(items, _, choose) choose(items[1]) end
local client = vim.lsp.start_client({ name = "archipel", cmd = { vim.env.PYTHON, "-m", "archipel", "lsp" } })
vim.lsp.buf_attach_client(0, client)

local function fix_first(left)
  wait_for(left)
  local first = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
  vim.lsp.buf.code_action()
  wait_for(left - 1)
end

fix_first(2)
fix_first(1)
vim.cmd("normal! GoShe like 🐟.")
fix_first(1)
vim.cmd("write")
