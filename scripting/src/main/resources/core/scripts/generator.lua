-- Prepares the state of a generator's script. All its chance comes from math.random, which the host seeds for each
-- column with the function that this returns.

local draw, Random = math.random, random.Random

random.random = draw

function random.bytes(count)
    return Random(draw(0, 0x7FFFFFFF)):bytes(count)
end

local construct = getmetatable(Random).__call
getmetatable(Random).__call = function(class, seed)
    return construct(class, seed or draw(0, 0x7FFFFFFF))
end

function math.normal_random()
    return math.sqrt(-2 * math.log(1 - draw())) * math.cos(2 * math.pi * draw())
end

return math.randomseed
