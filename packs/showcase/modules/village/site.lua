-- A place to build at: an origin and a quarter turn. Buildings are described with x to the right, y up and their front
-- at +z, and a site carries that into the world. A turn of 1 faces east, 2 north and 3 west.
local Site = {}
Site.__index = Site

local DIRT, GRASS = block.index("base:dirt"), block.index("base:grass_block")
local UPSIDE_DOWN = 4

function Site.new(x, y, z, turn)
    return setmetatable({x = x, y = y, z = z, turn = turn or 0}, Site)
end

function Site:cell(x, y, z)
    for _ = 1, self.turn do
        x, z = z, -x
    end
    return self.x + x, self.y + y, self.z + z
end

function Site:at(x, y, z, turn)
    x, y, z = self:cell(x, y, z)
    return Site.new(x, y, z, (self.turn + (turn or 0)) % 4)
end

local function rotation(site, id, look)
    local profile = block.get_rotation_profile(id)
    if profile == "pipe" then
        -- A log stands, unless it lies along the site's x.
        return look.lying and (site.turn + 1) % 2 or 4
    elseif profile == "none" then
        return 0
    end
    return (site.turn + (look.turn or 0)) % 4 + (look.hanging and UPSIDE_DOWN or 0)
end

-- `look` is a block's name, or {name, variant, turn, hanging, lying}. Gives the cell.
function Site:put(x, y, z, look)
    look = type(look) == "string" and {look} or look
    x, y, z = self:cell(x, y, z)
    local id = block.index(look[1]) or error("there is no block " .. look[1])
    -- With no updates, a thing may come before what it stands on.
    block.set(x, y, z, id, rotation(self, id, look), true)
    if look.variant then
        block.set_variant(x, y, z, look.variant)
    end
    -- Covered grass would die later, a revision for each cell.
    if block.get(x, y - 1, z) == GRASS and block.is_solid_at(x, y, z) then
        block.set(x, y - 1, z, DIRT, 0, true)
    end
    return x, y, z
end

function Site:fill(x1, y1, z1, x2, y2, z2, look)
    for y = y1, y2 do
        for z = z1, z2 do
            for x = x1, x2 do
                self:put(x, y, z, look)
            end
        end
    end
end

-- Replaces the ground, and what grows on it.
function Site:pave(x1, z1, x2, z2, ground, plant)
    self:fill(x1, -1, z1, x2, -1, z2, ground)
    self:fill(x1, 0, z1, x2, 0, z2, plant or "core:air")
end

-- The four sides of a rectangle, from the front round by the right. Each is a site at its left end, facing outwards.
function Site:sides(width, depth)
    return {
        self:at(0, 0, depth - 1), self:at(width - 1, 0, depth - 1, 1), self:at(width - 1, 0, 0, 2), self:at(0, 0, 0, 3),
    }
end

function Site:spawn(type, x, y, z)
    x, y, z = self:cell(x, y, z)
    return entities.spawn(type, {x + 0.5, y + 0.5, z + 0.5})
end

return Site
