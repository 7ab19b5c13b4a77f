-- The field and the variant change in one revision, so no client and no crash sees one without the other.
function on_interact(x, y, z)
    local count = (block.get_field(x, y, z, "count") or 0) + 1
    block.set_field(x, y, z, "count", count)
    block.set_variant(x, y, z, count % 10)
    audio.play_sound("blocks/switch", x + 0.5, y + 0.5, z + 0.5, 1, 1)
    return true
end
