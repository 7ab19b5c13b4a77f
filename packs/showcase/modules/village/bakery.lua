-- A baker's yard, from the blocks of the bundled OpenMiner mod. It is 9 by 6 cells, and open towards -z.
local NORTH = 1 -- an oven's front is its east side, and rotations turn anticlockwise
local LIT, RIPE = 1, 3

return function(site)
    if not block.index("bakery:oven") then return end
    site:fill(0, 0, 0, 8, 3, 5, "core:air")
    site:fill(0, -2, 0, 8, -2, 5, "base:stone")
    site:pave(0, 0, 4, 5, "bakery:tiles")
    site:pave(5, 0, 8, 5, "showcase:cobbles")
    site:pave(6, 1, 8, 3, "bakery:bed", {"bakery:barley", variant = RIPE})
    site:put(7, -1, 2, "bakery:milk")
    site:put(7, 0, 2, "core:air")
    site:fill(5, 0, 5, 8, 0, 5, "bakery:hedge")

    site:fill(0, 0, 5, 4, 2, 5, "bakery:tiles")
    site:fill(1, 1, 5, 3, 1, 5, "bakery:window")
    site:fill(0, 0, 1, 2, 0, 1, "bakery:counter")
    site:fill(4, 0, 3, 4, 0, 4, "bakery:barrel")
    site:put(4, 1, 4, {"bakery:lantern", variant = LIT})
    -- Placing runs the mod's on_block_placed, which gives the oven its slots.
    local x, y, z = site:cell(1, 0, 4)
    block.place(x, y, z, block.index("bakery:oven"), NORTH)
end
