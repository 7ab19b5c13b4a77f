-- Lays the village out round a cell on level ground. It reaches 24 cells from there, and those columns must be loaded.
local Site = require "showcase:village/site"
local bakery = require "showcase:village/bakery"
local house = require "showcase:village/house"
local houses = require "showcase:village/houses"

local plan = {}

local REACH = 24
local POST = {"showcase:fence", variant = 2}
local OAK, BIRCH, AUTUMN, BLOSSOM = 0, 2, 3, 4 -- variants of leaves

-- Looks random, and is the same every time. From 0 to 1.
local function scatter(x, y, z)
    return ((x * 7919 + y * 3571 + z * 104729) ^ 2 % 1009) / 1009
end

local function square(site)
    for z = -8, 8 do
        for x = -8, 8 do
            local distance = math.sqrt(x * x + z * z)
            if distance < 7 + 1.4 * scatter(x, 0, z) then
                local ring = math.abs(distance - 2.2) < 0.5
                site:pave(x, z, x, z, ring and "base:brick" or distance < 6.4 and "showcase:cobbles" or "showcase:path")
            end
        end
    end
end

local function lamp_post(site, x, z)
    site:fill(x, 0, z, x, 1, z, POST)
    site:put(x, 2, z, "showcase:lantern")
end

local function well(site)
    site:fill(-1, -3, -1, 1, 0, 1, "showcase:cobbles")
    site:fill(0, -2, 0, 0, 0, 0, "base:water")
    for _, x in ipairs {-1, 1} do
        site:fill(x, 1, 0, x, 2, 0, POST)
    end
    site:fill(-1, 3, 1, 1, 3, 1, "showcase:roof")
    site:fill(-1, 3, -1, 1, 3, -1, {"showcase:roof", turn = 2})
    site:fill(-1, 3, 0, 1, 3, 0, {"base:wood", lying = true})
    site:fill(-1, 4, 0, 1, 4, 0, "showcase:roof_ridge")
    site:put(0, 2, 0, {"showcase:lantern", variant = 1})
end

local function fence(site, width, depth)
    for index, side in ipairs(site:sides(width, depth)) do
        side:fill(1, 0, 0, (index % 2 == 1 and width or depth) - 2, 0, 0, "showcase:fence")
        side:put(0, 0, 0, {"showcase:fence", variant = 1})
    end
end

local function tree(site, height, leaves)
    for y = -1, 3 do
        for z = -3, 3 do
            for x = -3, 3 do
                local inside = x * x + z * z + 2 * (y - 0.6) ^ 2 < 7 + 4 * scatter(x, y + height, z)
                if inside and block.get(site:cell(x, height + y, z)) == 0 then
                    site:put(x, height + y, z, {"base:leaves", variant = leaves})
                end
            end
        end
    end
    site:fill(0, 0, 0, 0, height, 0, {"base:wood", variant = leaves == BIRCH and 1 or 0})
end

local function flower_bed(site, width, rows)
    for z, variant in ipairs(rows) do
        site:pave(0, z - 1, width - 1, z - 1, "showcase:soil", {"base:flower", variant = variant})
    end
end

-- The blocks that answer to a click stand in a row on the square.
local function exhibits(site)
    site:fill(-1, -1, 0, 4, -1, 1, "base:planks")
    site:put(0, 0, 0, "showcase:jukebox")
    site:put(1, 0, 0, "showcase:counter")
    site:put(3, 0, 0, "showcase:table")
    site:put(3, 1, 0, {"showcase:lamp", variant = 1})
    local chest = inventory.get_block(site:put(2, 0, 0, "showcase:chest"))
    for _, name in ipairs {"roof", "plaster", "stairs", "slab", "window", "fence", "lantern", "sign"} do
        inventory.add(chest, item.index("showcase:" .. name .. ".item"), 32)
    end
    for _, x in ipairs {-1, 4} do
        site:fill(x, 0, 0, x, 2, 0, POST)
    end
    site:fill(-1, 3, 0, 4, 3, 0, {"showcase:roof_ridge", variant = house.THATCH})
    site:fill(-1, 3, 1, 4, 3, 1, "showcase:slab")
    site:put(0, 2, 1, {"showcase:lantern", variant = 1})
end

local function sign(site, x, z, text)
    local cell_x, cell_y, cell_z = site:put(x, 0, z, "showcase:sign")
    block.set_field(cell_x, cell_y, cell_z, "text", text)
end

local function streets(site)
    for _, way in ipairs {
        {-4, -10, -2, -7}, {-11, 0, -7, 2}, {7, 3, 16, 5}, {14, 2, 16, 2}, {9, -12, 11, -3}, {6, -4, 10, -2},
        {0, 7, 2, 13}, {1, 13, 3, 19}, {-17, -7, -6, -6}, {-17, -9, -15, -7}, {-7, -6, -4, -5},
    } do
        site:pave(way[1], way[2], way[3], way[4], "showcase:path")
    end
    square(site)
    for _, at in ipairs {{-5, -3}, {8, -7}, {7, 6}, {-1, 8}, {-8, 6}, {0, 16}, {17, 6}, {6, 0}, {-14, 11}, {-13, -8}} do
        lamp_post(site, at[1], at[2])
    end
    well(site:at(-5, 0, 3))
    exhibits(site:at(2, 0, -6))
    sign(site, 3, 9, "Welcome! Try the jukebox, the counter, the chest and the lamp on the square.")
    sign(site, -6, -9, "The inn. The door is never locked.")
end

local function gardens(site)
    site:pave(7, 9, 15, 14, "showcase:soil", "showcase:wheat")
    site:pave(11, 9, 11, 14, "base:water")
    fence(site:at(6, 0, 8), 11, 8)
    site:put(6, 0, 11, "core:air")
    site:put(16, 1, 15, "showcase:lantern")
    site:put(6, 1, 15, "showcase:lantern")

    site:pave(-7, 11, -2, 16, "base:grass_block")
    fence(site:at(-8, 0, 10), 8, 8)
    site:put(-8, 1, 17, "showcase:lantern")

    flower_bed(site:at(0, 0, -9), 4, {3})
    flower_bed(site:at(3, 0, 11), 2, {3, 0})
    flower_bed(site:at(-13, 0, 13), 4, {3, 2, 0})
    site:fill(-13, 0, 10, -11, 0, 10, "showcase:stairs")
    tree(site:at(-17, 0, 12), 4, BLOSSOM)
    tree(site:at(20, 0, -11), 6, BIRCH)
    tree(site:at(4, 0, -21), 6, AUTUMN)
    tree(site:at(20, 0, 9), 4, OAK)
end

local function creatures(site)
    for _, at in ipairs {{-6, 12}, {-3, 13}, {-5, 15}} do
        site:spawn("showcase:sheep", at[1], 0, at[2])
    end
    for _, at in ipairs {{2, 4}, {-2, -5}, {1, 11}, {9, 4}} do
        site:spawn("showcase:hen", at[1], 0, at[2])
    end
end

function plan.build(x, y, z)
    for _, corner in ipairs {{-REACH, -REACH}, {REACH, -REACH}, {-REACH, REACH}, {REACH, REACH}} do
        if block.get(x + corner[1], y, z + corner[2]) == -1 then
            error("the cells within " .. REACH .. " of the village's centre must be loaded", 0)
        end
    end
    local site = Site.new(x, y, z)
    streets(site)
    if pack.is_installed("station") then
        require("showcase:village/station")(site:at(17, 0, 14))
    end
    house.build(site:at(-9, 0, -17), houses.inn)
    house.build(site:at(7, 0, -19), houses.mill)
    site:spawn("showcase:sails", 10, 10, -11)
    house.build(site:at(-18, 0, 5, 1), houses.cottage)
    house.build(site:at(-19, 0, -17), houses.weaver)
    house.build(site:at(12, 0, -4), houses.lodge)
    gardens(site)
    if pack.is_installed("garden") then
        require("showcase:village/garden")(site:at(-9, 0, 19))
    end
    bakery(site:at(5, 0, 17))
    creatures(site)
end

-- The rule is stored in the same revision as the village, so the two exist together or not at all.
function plan.build_once(x, y, z)
    if not rules.get("showcase:village-built") then
        plan.build(x, y, z)
        rules.set("showcase:village-built", true)
    end
end

return plan
