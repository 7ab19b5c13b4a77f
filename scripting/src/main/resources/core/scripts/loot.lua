-- Drops a broken block's loot through base:util, unless a pack's handler rolled it between watch and drop.
local require, ipairs, type, min = require, ipairs, type, math.min
local IMPULSE, FASTEST = 50, 7
local loot = {}
local util, spy, rolled

-- False if the module lacks what it takes.
function loot.watch()
    util = require "base:util"
    if type(util) ~= "table" or not util.block_loot or not util.drop then
        return false
    end
    if util.block_loot ~= spy then
        local block_loot = util.block_loot
        spy = function(...)
            rolled = true
            return block_loot(...)
        end
        util.block_loot = spy
    end
    rolled = false
    return true
end

-- Debris that has a mass is thrown up by a fixed impulse.
function loot.drop(id, x, y, z, mass)
    if rolled then
        return
    end
    for _, stack in ipairs(util.block_loot(id)) do
        local debris = util.drop({x + 0.5, y + 0.5, z + 0.5}, stack.item, stack.count, stack.data)
        if debris and mass > 0 then
            debris.rigidbody:set_mass(mass)
            debris.rigidbody:set_vel({0, min(IMPULSE / mass, FASTEST), 0})
        end
    end
end

return loot
