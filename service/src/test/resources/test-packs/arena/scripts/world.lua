-- Shows the columns along the x axis as a row of cells from 1000,0,0 on: glass while one ticks, and brick after that.
local function mark(cx, cz, name)
    if cz == 0 then
        block.set(1000 + cx, 0, 0, block.index(name))
    end
end

function on_chunk_present(cx, cz)
    mark(cx, cz, "base:glass")
end

function on_chunk_remove(cx, cz)
    mark(cx, cz, "base:brick")
end
