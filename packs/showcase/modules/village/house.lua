-- Builds a timber-framed house from its description; houses.lua has examples.
local house = {TILES = 0, SLATES = 1, THATCH = 2}

local STOREY = 4
local BOARDS = 3 -- the variant of a roof
local LOG, BEAM = "base:wood", {"base:wood", lying = true}
local WINDOW = "showcase:window"

local function plaster(variant)
    return {"showcase:plaster", variant = variant}
end

local PLAIN, FRAME, RISING, FALLING, CROSS = plaster(0), plaster(1), plaster(2), plaster(3), plaster(4)

-- A wall is a string with a character for each bay. These are a bay's three cells, from the bottom up.
local BAYS = {
    ["|"] = {LOG, LOG, LOG},
    ["#"] = {FRAME, FRAME, FRAME},
    ["."] = {PLAIN, PLAIN, PLAIN},
    [">"] = {FRAME, RISING, FALLING},
    ["<"] = {FRAME, FALLING, RISING},
    ["W"] = {CROSS, WINDOW, WINDOW},
    ["w"] = {CROSS, WINDOW, FRAME},
    ["D"] = {"base:wooden_door", false, CROSS},
    ["s"] = {"showcase:cobbles", "showcase:cobbles", "showcase:cobbles"},
    ["o"] = {"showcase:cobbles", WINDOW, "showcase:cobbles"},
}

-- A room is a list of strings, seen from above with the front last. These are what stands on a cell, from the floor up.
local FURNITURE = {
    b = {"showcase:bed"},
    B = {"showcase:bookshelf", "showcase:bookshelf"},
    C = {"showcase:chest"},
    F = {"base:brick", "base:brick", "base:brick"},
    f = {"base:torch", "base:brick", "base:brick"},
    J = {"showcase:jukebox"},
    L = {"showcase:table", "showcase:lamp"},
    N = {"showcase:counter"},
    T = {"showcase:table"},
    ["*"] = {false, false, {"showcase:lantern", variant = 1}},
    [">"] = {{"showcase:stairs", turn = 1}},
    ["<"] = {{"showcase:stairs", turn = 3}},
}

local function stack(site, x, z, looks)
    for index, look in ipairs(looks) do
        if look then site:put(x, index - 1, z, look) end
    end
end

local function wall(side, bays, on_ground)
    for x = 0, #bays - 1 do
        local bay = bays:sub(x + 1, x + 1)
        stack(side, x, 0, BAYS[bay])
        side:put(x, 3, 0, bay == "|" and LOG or BEAM)
        if on_ground and bay == "D" then
            side:pave(x, 1, x, 1, "showcase:cobbles")
            side:put(x + 1, 2, 1, {"showcase:lantern", variant = 2})
        elseif on_ground and bay ~= "|" then
            side:put(x, 0, 0, "showcase:cobbles")
            if bay == "W" or bay == "w" then
                side:put(x, 0, 1, {"base:flower", variant = x % 4})
            end
        end
    end
end

local function furnish(floor, room)
    for z, row in ipairs(room) do
        for x = 1, #row do
            stack(floor, x, z, FURNITURE[row:sub(x, x)] or {})
        end
    end
end

-- A flight that rises along the back wall to the right, through the ceiling.
local function flight(floor, first)
    floor:fill(first, 3, 1, first + 2, 3, 1, "core:air")
    for step = 0, 3 do
        floor:put(first + step, step, 1, {"showcase:stairs", turn = 3})
    end
end

-- Two slopes and their ridge, which runs along x. They overhang by a cell all round. The span must be odd.
function house.roof(eaves, length, span, cover)
    local middle = (span - 1) / 2
    for _, slope in ipairs {eaves:at(0, 0, span - 1), eaves:at(length - 1, 0, 0, 2)} do
        for row = -1, middle - 1 do
            slope:fill(-1, row, -row, length, row, -row, {"showcase:roof", variant = cover})
        end
        local lining = {"showcase:roof", variant = BOARDS, turn = 2, hanging = true}
        for row = 0, middle - 1 do
            slope:put(-1, row - 1, -row, lining)
            slope:put(length, row - 1, -row, lining)
            if row > 0 then slope:fill(0, row - 1, -row, length - 1, row - 1, -row, lining) end
        end
    end
    eaves:fill(-1, middle, middle, length, middle, middle, {"showcase:roof_ridge", variant = cover})
    eaves:fill(-1, middle - 1, middle, length, middle - 1, middle, BEAM)
end

local function gable(side, span)
    local middle = (span - 1) / 2
    for y = 0, middle - 2 do
        for x = y + 1, span - 2 - y do
            local look = x == middle and (y == 0 and WINDOW or CROSS) or x < middle and RISING or FALLING
            side:put(x, y, 0, look)
        end
    end
end

function house.build(site, plan)
    local width, depth = #plan[1].walls[1], #plan[1].walls[2]
    local top = #plan * STOREY
    site:fill(0, -1, 0, width - 1, -1, depth - 1, "showcase:cobbles")
    site:pave(1, 1, width - 2, depth - 2, "base:planks")
    for level, storey in ipairs(plan) do
        local floor = site:at(0, (level - 1) * STOREY, 0)
        for index, side in ipairs(floor:sides(width, depth)) do
            wall(side, storey.walls[index] or storey.walls[2], level == 1)
        end
        floor:fill(1, 3, 1, width - 2, 3, depth - 2, "base:planks")
        furnish(floor, storey.room)
        if storey.stairs then flight(floor, storey.stairs) end
    end

    local eaves, length, span = site:at(0, top, 0), width, depth
    if plan.gable_to_front then
        eaves, length, span = site:at(0, top, depth - 1, 1), depth, width
    end
    house.roof(eaves, length, span, plan.cover)
    local sides = eaves:sides(length, span)
    gable(sides[2], span)
    gable(sides[4], span)
    eaves:put(1, 0, (span - 1) / 2, "showcase:lantern")
    if plan.chimney then
        local x, z = unpack(plan.chimney)
        local height = top + (span - 1) / 2
        site:fill(x, 3, z, x, height, z, "base:brick")
        site:put(x, height + 1, z, "showcase:cobble_slab")
    end
end

return house
