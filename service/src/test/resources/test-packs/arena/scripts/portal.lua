function on_interact(x, y, z, pid)
    player.set_pos(pid, 100.5, 20, 100.5)
    player.set_flight(pid, true)
    return true
end
