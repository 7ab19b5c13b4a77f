-- A door swings by a quarter turn. Its lowest user bit says whether it stands open.
function on_interact(x, y, z)
    x, y, z = block.seek_origin(x, y, z)
    local opens = block.get_user_bits(x, y, z, 0, 1) == 0
    block.set_rotation(x, y, z, (block.get_rotation(x, y, z) + (opens and 1 or -1)) % 4)
    block.set_user_bits(x, y, z, 0, 1, opens and 1 or 0)
    audio.play_sound(opens and "blocks/door_open" or "blocks/door_close", x + 0.5, y + 1, z + 0.5, 1, 1)
    return true
end
