local bakery = mod
local RIPE = 3

local function up_to(height) return {0, 0, 0, 1, 1, height} end

mod:item {id = "sheaf", name = "Barley sheaf", tiles = "../blocks/barley_3.png", groups = {om_fuel = 100}}

mod:block {
    id = "bed",
    name = "Seed bed",
    tiles = {"bed.png", "boards.png"},
    draw_type = "boundingbox",
    bounding_box = up_to(15 / 16),
    is_opaque = false,
    hardness = 0.5,
}

mod:block {
    id = "barley",
    name = "Barley",
    tiles = "barley_0.png",
    inventory_image = "../blocks/barley_1.png",
    draw_type = "xshape",
    draw_offset = {0, 0, -1 / 16},
    bounding_box = up_to(0.25),
    hardness = 0,
    placement_constraints = {[{0, 0, -1}] = {block = "bakery:bed", is_whitelist = true}},
    states = {
        {tiles = "barley_1.png", bounding_box = up_to(0.5)},
        {tiles = "barley_2.png", bounding_box = up_to(0.75)},
        {tiles = "barley_3.png", bounding_box = up_to(1), name = "Ripe barley"},
    },
    tick_randomly = true,
    tick_probability = 0.005,

    on_tick = function(pos, block, chunk, world)
        local stage = world:get_block_state(pos.x, pos.y, pos.z):id()
        if stage < RIPE then world:set_block_state(pos.x, pos.y, pos.z, stage + 1) end
    end,

    on_block_activated = function(pos, block, player, world)
        if world:get_block_state(pos.x, pos.y, pos.z):id() == RIPE then
            world:set_block_state(pos.x, pos.y, pos.z, 0)
            bakery:give_item_stack(player, ItemStack.new("bakery:sheaf", 1))
        end
    end,
}
