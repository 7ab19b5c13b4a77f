function on_interact(x, y, z)
    hud.open_block(x, y, z)
    return true
end
