local function show(value)
    if type(value) == "cdata" then return "bytes" .. show(table.sub(value)) end
    if type(value) == "number" then return ("%.17g"):format(value + 0) end
    if type(value) == "string" then return ("%q"):format(value) end
    if type(value) ~= "table" then return tostring(value) end
    local parts = {}
    for key, member in pairs(value) do parts[#parts + 1] = show(key) .. "=" .. show(member) end
    table.sort(parts)
    return "{" .. table.concat(parts, ",") .. "}"
end

function same(actual, expected)
    if show(actual) ~= show(expected) then error("expected " .. show(expected) .. ", got " .. show(actual), 2) end
end

function near(actual, expected)
    same(#actual, #expected)
    for index, number in ipairs(expected) do
        if not (math.abs(actual[index] - number) < 1e-4) then error("too far off: " .. show(actual), 2) end
    end
end

function fails(cause, action, ...)
    local succeeded, message = pcall(action, ...)
    if succeeded or not message:find(cause, 1, true) then
        error("expected the error '" .. cause .. "', got " .. tostring(message), 2)
    end
end
