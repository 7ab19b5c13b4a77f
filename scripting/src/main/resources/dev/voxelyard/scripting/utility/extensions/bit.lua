-- bit.compile and bit.execute, which turn an expression with C's bitwise operators into calls of the bit library.

local MAX_DEPTH = 100
local MAX_CACHED = 256
local OPERATORS = {
    ["|"] = { rank = 1, call = "bit.bor" },
    ["^"] = { rank = 2, call = "bit.bxor" },
    ["&"] = { rank = 3, call = "bit.band" },
    ["<<"] = { rank = 4, call = "bit.lshift" },
    [">>"] = { rank = 4, call = "bit.rshift" },
}
local UNARY_RANK = 5
local NAME = "^[%a_][%w_]*$"

local function fail(parser, reason) error("column " .. parser.column .. ": " .. reason, 0) end

-- Moves on to the next token, which is "" at the end, and returns the one before.
local function advance(parser)
    local text, passed = parser.text, parser.token
    local start = text:find("%S", parser.column + #passed) or #text + 1
    local pair = text:sub(start, start + 1)
    parser.column = start
    parser.token = text:match("^[%w_]+", start) or OPERATORS[pair] and pair or text:sub(start, start)
    return passed
end

local function atom(parser)
    local token = parser.token
    if token:find(NAME) then
        if parser.closed and not parser.names[token] then fail(parser, "undefined identifier") end
        parser.names[token] = true
    elseif token:find("^0x%x+$") then
        token = "0x" .. token:sub(3):upper()
    elseif token:find("^0b[01]+$") then
        token = tostring(tonumber(token:sub(3), 2))
    elseif not token:find("^%d+$") then
        fail(parser, "number or name expected")
    end
    advance(parser)
    return token
end

-- The Lua for the longest expression whose operators have at least a rank.
local function expression(parser, rank, depth)
    if depth > MAX_DEPTH then fail(parser, "expression is nested too deep") end
    local code
    if parser.token == "~" then
        advance(parser)
        code = "bit.bnot(" .. expression(parser, UNARY_RANK, depth + 1) .. ")"
    elseif parser.token == "(" then
        advance(parser)
        code = expression(parser, 1, depth + 1)
        if parser.token ~= ")" then fail(parser, "unclosed bracket") end
        advance(parser)
    else
        code = atom(parser)
    end
    while OPERATORS[parser.token] and OPERATORS[parser.token].rank >= rank do
        local operator = OPERATORS[advance(parser)]
        code = operator.call .. "(" .. code .. "," .. expression(parser, operator.rank + 1, depth + 1) .. ")"
    end
    return code
end

local function alphabetical(one, other)
    if one:upper() == other:upper() then return one < other end
    return one:upper() < other:upper()
end

function bit.compile(text, parameters, as_function)
    local parser = { text = text, token = "", column = 1, names = {}, closed = parameters }
    for position, name in ipairs(parameters or {}) do
        if not string.find(name, NAME) then error("invalid argument name (" .. position .. ")", 2) end
        parser.names[name] = true
    end
    advance(parser)
    local body = expression(parser, 1, 0)
    if parser.token ~= "" then fail(parser, "operator expected") end
    if not parameters then
        parameters = table.keys(parser.names)
        table.sort(parameters, alphabetical)
    end
    local source = "function(" .. table.concat(parameters, ",") .. ") return " .. body .. " end"
    if as_function == false then return source end
    return assert(loadstring("return " .. source, "=bit.compile"))()
end

local cache, cached = {}, 0

local function compiled(text, parameters)
    local key = parameters and table.concat(parameters, ",") .. ":" .. text or text
    if not cache[key] then
        if cached == MAX_CACHED then cache, cached = {}, 0 end
        cache[key] = bit.compile(text, parameters)
        cached = cached + 1
    end
    return cache[key]
end

-- The second argument is the list of names, or nil, or already the first value.
function bit.execute(text, second, ...)
    if second and type(second) ~= "table" then return compiled(text)(second, ...) end
    return compiled(text, second)(...)
end
