-- VoxelCore's additions to `debug`.
local getinfo = debug.getinfo
local MAX_DEPTH = 10

-- Packs find their own id in `source`, which in VoxelCore is the bare `pack:file`.
function debug.getinfo(subject, fields)
    local info = getinfo(type(subject) == "number" and subject + 1 or subject, fields)
    if info then
        info.func = nil
        info.source = info.source and info.source:match("^@?(.*)")
    end
    return info
end

function debug.get_traceback(skipped)
    local frames = {}
    repeat
        local frame = debug.getinfo(#frames + 2 + (skipped or 0))
        frames[#frames + 1] = frame
    until not frame
    return frames
end

function debug.count_frames()
    local frames = debug.get_traceback()
    return #frames
end

function debug.get_pack_by_frame(frame)
    local info = debug.getinfo(type(frame) == "number" and frame + 1 or frame, "S")
    return info and info.source:match("^([%w_]+):")
end

local function describe(value, depth)
    if type(value) == "string" then
        return ("%q"):format(value)
    elseif type(value) ~= "table" then
        return tostring(value)
    elseif next(value) == nil then
        return "{}"
    elseif depth >= MAX_DEPTH then
        return "{...}"
    end
    local lines = {}
    for key, member in pairs(value) do
        lines[#lines + 1] = ("  "):rep(depth + 1) .. tostring(key) .. " = " .. describe(member, depth + 1)
    end
    return "{\n" .. table.concat(lines, ",\n") .. "\n" .. ("  "):rep(depth) .. "}"
end

function debug.print(...)
    local values = {...}
    for index = 1, select("#", ...) do
        values[index] = describe(values[index], 0)
    end
    debug.log(table.concat(values, ", "))
end
