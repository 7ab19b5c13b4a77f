-- VoxelCore's additions to the math library, but for noise and normal_random, which are written in Java.

local floor, max, min = math.floor, math.max, math.min

function math.clamp(value, least, most) return min(max(value, least), most) end
function math.rand(from, to) return math.random() * (to - from) + from end
function math.normalize(value, period) return value / (period or 1) % 1 end

function math.round(value, decimals)
    local scale = 10 ^ (decimals or 0)
    return floor(value * scale + 0.5) / scale
end

function math.sign(value)
    if value > 0 then return 1 end
    return value < 0 and -1 or 0
end

function math.sum(first, ...)
    local total = 0
    for _, term in ipairs(type(first) == "table" and first or { first, ... }) do total = total + term end
    return total
end
