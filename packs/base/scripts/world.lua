local falling = require "falling"

on_world_open = falling.load
on_world_tick = falling.tick
on_world_save = falling.save

function on_chunk_present(cx, cz)
    falling.set_active(cx, cz, true)
end

function on_chunk_remove(cx, cz)
    falling.set_active(cx, cz, false)
end
