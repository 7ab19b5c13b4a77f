-- Speakers are not stored with the world, so a Lua table is the right place for their ids.
local speakers = {}

local function key(x, y, z)
    return x .. " " .. y .. " " .. z
end

-- Gives whether there was music to stop.
local function stop(x, y, z)
    local speaker = speakers[key(x, y, z)] or 0
    local was_playing = audio.is_playing(speaker) or audio.is_paused(speaker)
    audio.stop(speaker)
    speakers[key(x, y, z)] = nil
    return was_playing
end

function on_interact(x, y, z)
    if not stop(x, y, z) then
        -- A stream is named by its file. Whoever comes later hears it from where it has got to.
        speakers[key(x, y, z)] = audio.play_stream("sounds/music/village.wav", x + 0.5, y + 1, z + 0.5, 1, 1, "music")
    end
    return true
end

on_broken = stop
-- This one also comes when an edit writes over the block.
on_block_removed = stop
