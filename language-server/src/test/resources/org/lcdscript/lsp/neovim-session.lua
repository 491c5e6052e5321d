-- Works on the open script as a user would, and prints one line for each thing that Neovim was told.
local patience = 60000

local function report(what, text)
  io.stdout:write(what, ": ", (text:gsub("\n", " ")), "\n")
end

local function ask(method, line, character, more)
  local params = vim.tbl_extend("error", {
    textDocument = vim.lsp.util.make_text_document_params(),
    position = { line = line, character = character },
  }, more or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, patience)))
  return assert(reply.result, vim.inspect(reply))
end

local function awaitDiagnostics(count)
  assert(vim.wait(patience, function() return #vim.diagnostic.get(0) == count end), "diagnostics never came")
end

local function session()
  awaitDiagnostics(1)
  local found = vim.diagnostic.get(0)[1]
  report("diagnostic", ("%d:%d %s"):format(found.lnum, found.col, found.message))

  local at = { line = found.lnum, character = 0 }
  local actions = ask("codeAction", 0, 0, { range = { start = at, ["end"] = at }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  awaitDiagnostics(0)

  report("hover", ask("hover", 2, 3).contents.value)
  report("completion", ask("completion", 3, 8).items[1].label)
  vim.lsp.util.apply_workspace_edit(ask("rename", 1, 9, { newName = "spot" }), "utf-16")
  local edits = ask("formatting", 0, 0, { options = { tabSize = 8, insertSpaces = false } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("silent write")
end

local worked, failure = pcall(session)
if not worked then
  report("failure", tostring(failure))
end
vim.cmd("qall!")
