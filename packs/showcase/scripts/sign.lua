-- Fields read as nil until the cell's first write.
function on_placed(x, y, z, placer)
    block.set_field(x, y, z, "text", placer == -1 and "Hello" or player.get_name(placer) .. " was here")
end

function on_interact(x, y, z)
    console.chat("The sign says: " .. (block.get_field(x, y, z, "text") or ""))
    return true
end
