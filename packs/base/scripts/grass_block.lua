-- Grass dies under a solid block, and spreads to bare, dry dirt next to it.
-- It lives on under leaves, or every low branch of new terrain would make a revision.
local DIRT, GRASS, LEAVES = block.index("base:dirt"), block.index("base:grass_block"), block.index("base:leaves")

local function can_grow(x, y, z)
    local above = block.get(x, y + 1, z)
    return above == 0 or not (block.is_solid_at(x, y + 1, z) or block.has_tag(above, "core:liquid"))
end

function on_random_update(x, y, z)
    if block.is_solid_at(x, y + 1, z) and block.get(x, y + 1, z) ~= LEAVES then
        block.set(x, y, z, DIRT)
        return
    end
    for near_y = y - 1, y + 1 do
        for near_z = z - 1, z + 1 do
            for near_x = x - 1, x + 1 do
                if block.get(near_x, near_y, near_z) == DIRT and can_grow(near_x, near_y, near_z) then
                    block.set(near_x, near_y, near_z, GRASS)
                    return
                end
            end
        end
    end
end
