mod = openminer.mod_loader:register_mod("tally")

mod:block {
    id = "box",
    name = "Box",
    on_block_placed = function(pos, world) world:add_block_data(pos.x, pos.y, pos.z, 1, 1) end,
    on_block_activated = function(pos, block, player, world)
        local data = world:get_block_data(pos.x, pos.y, pos.z)
        local uses = (data.meta:get_int("uses") or 0) + 1
        data.meta:set_int("uses", uses)
        data.inventory:add_stack("tally:box", uses)
    end,
}
