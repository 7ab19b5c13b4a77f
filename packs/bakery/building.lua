mod:block {
    id = "tiles",
    name = "Glazed tiles",
    tiles = "tiles.png",
    -- The tiles are grey in the picture, and the mortar is not.
    color_multiplier = {96, 176, 200, 255},
    hardness = 2,
    harvest_requirements = Capability.Pickaxe,
}

mod:block {
    id = "counter",
    name = "Counter",
    tiles = "boards.png",
    draw_type = "boundingbox",
    bounding_box = {0, 0, 0, 1, 1, 0.5},
    is_opaque = false,
}

mod:block {
    id = "barrel",
    name = "Barrel",
    tiles = {"barrel_top.png", "barrel_side.png"},
    draw_type = "cactus",
    bounding_box = {1 / 16, 1 / 16, 0, 14 / 16, 14 / 16, 1},
    is_opaque = false,
    groups = {om_fuel = 300},
}

mod:block {id = "window", name = "Leaded window", tiles = "window.png", draw_type = "glass", is_opaque = false}

mod:block {
    id = "hedge",
    name = "Hedge",
    tiles = "hedge.png",
    draw_type = "leaves",
    color_multiplier = {110, 175, 80, 255},
    is_opaque = false,
    hardness = 0.2,
}

mod:block {
    id = "milk",
    name = "Milk",
    tiles = "milk.png",
    draw_type = "liquid",
    color_multiplier = {1, 0.98, 0.9, 0.9},
    is_opaque = false,
}

mod:block {
    id = "lantern",
    name = "Lantern",
    tiles = {"boards.png", "lantern.png"},
    draw_type = "boundingbox",
    bounding_box = {0.25, 0.25, 0, 0.5, 0.5, 0.625},
    is_opaque = false,
    hardness = 0,
    states = {{tiles = {"boards.png", "lantern_lit.png"}, is_light_source = true}},

    on_block_activated = function(pos, block, player, world)
        world:set_block_state(pos.x, pos.y, pos.z, 1 - world:get_block_state(pos.x, pos.y, pos.z):id())
    end,
}
