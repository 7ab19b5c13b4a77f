mod = openminer.mod_loader:register_mod("tally")
mod:block {
    id = "barrel", name = "Barrel", tiles = {"top.png", "side.png"}, draw_type = "boundingbox",
    bounding_box = {0.25, 0, 0, 0.5, 1, 1}, color_multiplier = {96, 176, 200, 255}, hardness = 2,
    is_opaque = false, is_rotatable = true, groups = {om_fuel = 300}, item_drop = {id = "tally:tap", amount = 2},
    states = {{is_light_source = true, alt_tiles = "lit.png"}},
}
mod:item {id = "tap", name = "Tap", tiles = "tap.png", mining_speed = 2}
mod:crafting_recipe {result = {id = "tally:barrel", amount = 1}, pattern = {"##", "# "}, keys = {["#"] = "tally:tap"}}
