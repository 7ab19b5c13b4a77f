local SHADES = 4

function on_interact(x, y, z)
    block.set_variant(x, y, z, (block.get_variant(x, y, z) + 1) % SHADES)
    audio.play_sound("blocks/switch", x + 0.5, y + 0.5, z + 0.5, 1, 1.3)
    return true
end
