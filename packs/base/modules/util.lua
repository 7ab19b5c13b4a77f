-- Loot and dropped items. Other packs call all of this, so the names are VoxelCore's.
local util = {DROP_FORCE = 8, DROP_INIT_VEL = {0, 3, 0}}

local ONE_ITEM, COPY_OF_STACK = 1, 2
local THROWER_WAITS_SECONDS = 1.5

-- Rolls a list of {item, count or min and max, chance}. Gives a list of {item = id, count}.
function util.calc_loot(entries)
    local won = {}
    for _, entry in ipairs(entries) do
        local count = entry.min and entry.max and math.random(entry.min, entry.max) or entry.count or 1
        if count > 0 and math.random() < (entry.chance or 1) then
            won[#won + 1] = {item = item.index(entry.item), count = count}
        end
    end
    return won
end

-- Rolls a block's base:loot. A block without that property yields its own item.
function util.block_loot(id)
    local entries = block.properties[id]["base:loot"]
    return entries and util.calc_loot(entries) or {{item = block.get_picking_item(id), count = 1}}
end

-- Puts items into the world. Gives the entity, or nil and the reason. At the world's limit of entities it raises.
function util.drop(pos, id, count, data, pickup_delay)
    if (id or 0) == 0 then
        return nil, "there is no item to drop"
    end
    local stack = {id = id, count = count, data = data, pickup_delay = pickup_delay}
    return entities.spawn("base:drop", pos, {base__drop = stack})
end

-- A player throws from a slot: the stack (mode 0), one item (1), or with infinite items a full copy (2).
function util.drop_from_slot(thrower, inv, slot, mode)
    if mode == COPY_OF_STACK and not player.is_infinite_items(thrower) then
        return nil, "only a player with infinite items may copy them"
    end
    local id, count = inventory.get(inv, slot)
    count = mode == ONE_ITEM and 1 or mode == COPY_OF_STACK and item.stack_size(id) or count
    local x, y, z = player.get_pos(thrower)
    local thrown, reason = util.drop({x, y + 0.7, z}, id, count, inventory.get_all_data(inv, slot), THROWER_WAITS_SECONDS)
    if not thrown then
        return nil, reason
    end
    -- The slot pays only once the entity exists.
    if mode ~= COPY_OF_STACK then
        inventory.decrement(inv, slot, count)
    end
    local swing = vec3.add(vec3.mul(player.get_dir(thrower), util.DROP_FORCE), util.DROP_INIT_VEL)
    thrown.rigidbody:set_vel(vec3.add(swing, {player.get_vel(thrower)}))
    return thrown
end

return util
