-- Removes any block at a stroke, an unbreakable one too, and leaves no loot.
function on_block_break_by(x, y, z, user)
    x, y, z = block.seek_origin(x, y, z)
    block.set(x, y, z, 0)
    if not player.is_infinite_items(user) then
        inventory.use(player.get_inventory(user))
    end
    return true
end
