-- A half-built outpost, 7 cells by 5, of blocks from the Space Engineers pack `station`. Its front is at +z.
local PLATE, HEAVY = "station:CubeBlock.Plate", "station:CubeBlock.HeavyPlate"
local FRAME, PLATED, PRIMED = 1, 2, 3

return function(site)
    site:fill(0, 0, 0, 6, 4, 4, "core:air")
    site:fill(0, -2, 0, 6, -1, 4, HEAVY)
    site:fill(0, 0, 0, 2, 2, 2, PLATE)
    site:fill(1, 0, 1, 1, 1, 2, "core:air")
    site:put(1, 0, 2, "station:Door.Hatch")
    site:put(0, 1, 2, "station:ButtonPanel.Console")
    for x, stage in ipairs {PRIMED, PLATED, FRAME} do
        site:fill(2 + x, 0, 0, 2 + x, 3 - x, 0, {PLATE, variant = stage})
    end
    site:put(3, 0, 2, "station:Reactor.Core")
    site:put(4, 0, 2, "station:CargoContainer.Crate")
    site:put(6, 0, 2, "station:ExtendedPistonBase.PistonBase")
    site:put(6, 2, 2, {"station:PistonTop.PistonTop", variant = FRAME})
end
