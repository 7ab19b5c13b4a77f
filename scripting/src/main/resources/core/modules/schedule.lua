-- Callbacks at intervals of a clock that its owner advances.
local Schedule = {}
Schedule.__index = Schedule

function Schedule:set_interval(milliseconds, callback, repetitions)
    self.last_id = self.last_id + 1
    self.intervals[self.last_id] = {
        delay = milliseconds / 1000,
        callback = callback,
        left = repetitions or math.huge,
        last_run = self.clock,
    }
    return self.last_id
end

function Schedule:set_timeout(milliseconds, callback)
    return self:set_interval(milliseconds, callback, 1)
end

function Schedule:remove_interval(id)
    self.intervals[id] = nil
end

-- Advances the clock, and adds the callbacks that are due to a list, which it makes if there is none yet.
function Schedule:take_due(seconds, due)
    self.clock = self.clock + seconds
    for id, interval in pairs(self.intervals) do
        -- The margin keeps rounding in the clock's sum from costing a whole tick.
        if self.clock - interval.last_run >= interval.delay - 1e-9 then
            due = due or {}
            due[#due + 1] = interval.callback
            interval.last_run = self.clock
            interval.left = interval.left - 1
            if interval.left <= 0 then
                self.intervals[id] = nil
            end
        end
    end
    return due
end

function Schedule:tick(seconds)
    for _, callback in ipairs(self:take_due(seconds, {})) do
        xpcall(callback, function(problem) debug.error(tostring(problem)) end)
    end
end

return function()
    return setmetatable({clock = 0, last_id = 0, intervals = {}}, Schedule)
end
