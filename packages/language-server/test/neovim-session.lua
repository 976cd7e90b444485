-- Mends a typo by its quick fix, asks about the member and renames it, through Neovim's own client.
local function ask(method, extra)
  local parameters = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), extra or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, parameters, 60000)))
  return assert(reply.result, vim.inspect(reply))
end

local function findings(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), 'Expected findings: ' .. count)
  return vim.diagnostic.get(0)
end

local seen = {}
local ok, fault = pcall(function()
  local finding = findings(1)[1]
  seen.underlined = vim.fn.getline(finding.lnum + 1):sub(finding.col + 1, finding.end_col)
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col + 1 })
  seen.offered = vim.tbl_map(function(item) return item.label end, ask('completion'))
  local here = vim.lsp.util.make_position_params(0, 'utf-16').position
  local fixes = ask('codeAction', { range = { start = here, ['end'] = here }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, 'utf-16')
  findings(0)
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col + 1 })
  seen.hover = ask('hover').contents.value
  seen.definedAt = ask('definition')[1].range.start.line + 1
  vim.lsp.util.apply_workspace_edit(ask('rename', { newName = 'heading' }), 'utf-16')
  vim.cmd('wall')
end)
vim.fn.writefile({ vim.fn.json_encode(ok and seen or { fault = fault }) }, 'seen.json')
vim.cmd('qall!')
