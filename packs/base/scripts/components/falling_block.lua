-- A block on its way down. ARGS: block (its name) and states.
local falling = require "base:falling"
local util = require "base:util"

local MOST_CLIMB = 64

SAVED_DATA.block = SAVED_DATA.block or ARGS.block or "base:sand"
SAVED_DATA.states = SAVED_DATA.states or ARGS.states or 0
-- While the block's pack is gone there is no id, and the entity lies where it fell.
local id = block.index(SAVED_DATA.block)

if id then
    for face, texture in ipairs(block.get_textures(id)) do
        entity.skeleton:set_texture("$" .. face - 1, "blocks:" .. texture)
    end
end

local function cell()
    local pos = entity.transform:get_pos()
    return math.floor(pos[1]), math.floor(pos[2]), math.floor(pos[3])
end

-- It takes the first free cell from here up. On a torch, a slab or the like it breaks into its item.
local function land()
    local x, bottom, z = cell()
    for y = bottom, bottom + MOST_CLIMB do
        if block.is_replaceable_at(x, y, z) then
            entity:despawn()
            block.place(x, y, z, id, SAVED_DATA.states)
            return
        elseif block.get(x, y, z) ~= -1 and not block.is_solid_at(x, y, z) then
            -- Despawning first leaves room for the drop in a world at its limit of entities.
            entity:despawn()
            util.drop({x + 0.5, y + 0.9, z + 0.5}, block.get_picking_item(id), 1)
            return
        end
    end
end

function on_physics_update()
    falling.count_one()
    local x, y, z = cell()
    if id and (entity.rigidbody:is_grounded() or block.get(x, y - 1, z) == -1) then
        land()
    end
end
