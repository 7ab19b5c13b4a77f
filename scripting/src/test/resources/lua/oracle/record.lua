-- Records what LuaJIT makes of the snippets. In this folder: TZ=UTC luajit -joff record.lua *.snippets
local evaluate = dofile("evaluate.lua")

for _, name in ipairs(arg) do
  local input = assert(io.open(name, "rb"))
  local results = evaluate(input:read("*a"))
  input:close()
  local output = assert(io.open(name:gsub("%.snippets$", ".expected"), "wb"))
  output:write(table.concat(results, "\n"), "\n")
  output:close()
end
