local INPUT, OUTPUT, FUEL = 0, 1, 2
local BAKING_TICKS = 60
local FULL_STACK = 64

mod:item {id = "loaf", name = "Loaf", tiles = "loaf.png"}
mod:smelting_recipe {input = {id = "bakery:sheaf", amount = 1}, output = {id = "bakery:loaf", amount = 1}}

local function faces(front) return {"oven_side.png", "oven_side.png", front, "oven_side.png"} end

local function take_one(inventory, slot)
    local stack = inventory:get_stack(slot, 0)
    inventory:set_stack(slot, 0, stack:item():string_id(), stack:amount() - 1)
end

-- What the input bakes into, if the output has room for it.
local function product(inventory)
    local recipe = openminer.registry:get_recipe(inventory)
    if not recipe or recipe:type() ~= "smelt" then return nil end
    local result, output = recipe:result(), inventory:get_stack(OUTPUT, 0)
    local fits = output:item():id() == result:item():id() and output:amount() + result:amount() <= FULL_STACK
    return (output:amount() == 0 or fits) and result or nil
end

mod:block {
    id = "oven",
    name = "Oven",
    tiles = faces("oven_front.png"),
    is_rotatable = true,
    hardness = 2,
    harvest_requirements = Capability.Pickaxe,
    states = {{tiles = faces("oven_lit.png"), is_light_source = true}},

    on_block_placed = function(pos, world)
        world:add_block_data(pos.x, pos.y, pos.z, 3, 1)
    end,

    on_block_activated = function(pos, block, player, world, client)
        local gui = LuaGUI.new()
        gui:set_size(80, 52)
        for slot, place in pairs {[INPUT] = {x = 7, y = 7}, [FUEL] = {x = 7, y = 27}, [OUTPUT] = {x = 55, y = 17}} do
            gui:inventory {
                pos = place,
                size = {x = 1, y = 1},
                inventory = {source = "block", block = pos, offset = slot, count = 1},
                is_read_only = slot == OUTPUT,
                filter = slot == FUEL and "group:om_fuel" or nil,
            }
        end
        gui:show(client)
    end,

    -- The fire burns only while there is something to bake, and the embers glow until its fuel is used up.
    on_tick = function(pos, block, chunk, world)
        local data = world:get_block_data(pos.x, pos.y, pos.z)
        local result = data and product(data.inventory)
        if not result then return end

        local heat, progress = data.meta:get_int("heat") or 0, data.meta:get_int("progress") or 0
        if heat == 0 then
            heat = data.inventory:get_stack(FUEL, 0):item():get_group_value("group:om_fuel")
            if heat <= 0 then return end
            take_one(data.inventory, FUEL)
        end
        heat, progress = heat - 1, (progress + 1) % BAKING_TICKS
        if progress == 0 then
            local baked = data.inventory:get_stack(OUTPUT, 0):amount() + result:amount()
            data.inventory:set_stack(OUTPUT, 0, result:item():string_id(), baked)
            take_one(data.inventory, INPUT)
        end
        data.meta:set_int("heat", heat)
        data.meta:set_int("progress", progress)
        world:set_block_state(pos.x, pos.y, pos.z, heat > 0 and 1 or 0)
    end,
}
