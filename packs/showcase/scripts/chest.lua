local util = require "base:util"

-- A cell's inventory is gone by the time of on_broken, but stays reachable by its id. So note the id while it is there.
local inventories = {}

local function key(x, y, z)
    return x .. " " .. y .. " " .. z
end

function on_interact(x, y, z)
    -- The screen opens for the player who is acting.
    hud.open_block(x, y, z)
    audio.play_sound("blocks/chest_open", x + 0.5, y + 0.5, z + 0.5, 1, 1)
    -- True says that the click is dealt with, so no block is placed.
    return true
end

function on_breaking(x, y, z)
    inventories[key(x, y, z)] = inventory.get_block(x, y, z)
end

function on_broken(x, y, z)
    local slots = inventories[key(x, y, z)]
    inventories[key(x, y, z)] = nil
    for slot = 0, slots and inventory.size(slots) - 1 or -1 do
        local id, count = inventory.get(slots, slot)
        util.drop({x + 0.5, y + 0.5, z + 0.5}, id, count, inventory.get_all_data(slots, slot))
    end
end
