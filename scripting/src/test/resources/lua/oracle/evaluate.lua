-- Returns a function that runs each snippet of a text and describes what came of it, a line each.
-- A snippet is a line with the indented lines after it. One that starts with "=" is a list of expressions.

local function describe(value, depth)
  local kind = type(value)
  if kind == "string" then
    return '"' .. value:gsub('[%c"\\\128-\255]', function(byte) return ("\\%03d"):format(byte:byte()) end) .. '"'
  elseif kind == "table" and depth < 4 then
    local entries = {}
    for key, item in next, value do
      entries[#entries + 1] = describe(key, depth + 1) .. "=" .. describe(item, depth + 1)
    end
    table.sort(entries)
    return "{" .. table.concat(entries, " ") .. "}"
  elseif kind == "number" or kind == "boolean" then
    return tostring(value)
  end
  return kind
end

local function describe_outcome(succeeded, ...)
  local parts = { succeeded and "ok" or "error" }
  for index = 1, select("#", ...) do
    parts[index + 1] = describe((select(index, ...)), 0)
  end
  return table.concat(parts, " ")
end

local function evaluate(snippet)
  local environment = setmetatable({}, { __index = _G })
  local chunk, problem = load((snippet:gsub("^=", "return ")), "=snippet", "t", environment)
  return chunk and describe_outcome(pcall(chunk)) or "syntax " .. describe(problem, 0)
end

return function(text)
  local snippets, results = {}, {}
  for line in text:gmatch("[^\n]+") do
    if line:find("^ ") then
      snippets[#snippets] = snippets[#snippets] .. "\n" .. line
    else
      snippets[#snippets + 1] = line
    end
  end
  for index, snippet in ipairs(snippets) do
    results[index] = evaluate(snippet)
  end
  return results, snippets
end
