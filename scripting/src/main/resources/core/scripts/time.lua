-- Coroutines and schedules. The host resumes each of `coroutines` once a tick, until it fails or returns that table.
local coroutines = ...
local Schedule = require "core:schedule"

function start_coroutine(body, name)
    coroutines[name or {}] = coroutine.wrap(function()
        body()
        return coroutines
    end)
end

function sleep(seconds)
    local deadline = time.uptime() + seconds
    while time.uptime() < deadline do
        coroutine.yield()
    end
end

local common, published, last_id = Schedule(), {}, 0
local group = {common = common}
time.schedules = {world = group}

function group:publish(schedule)
    last_id = last_id + 1
    published[last_id] = schedule
    return last_id
end

function group:remove(id)
    published[id] = nil
end

-- Gives the callbacks that are due after some seconds, or nil.
return function(seconds)
    local due
    for _, schedule in pairs(published) do
        due = schedule:take_due(seconds, due)
    end
    return common:take_due(seconds, due)
end
