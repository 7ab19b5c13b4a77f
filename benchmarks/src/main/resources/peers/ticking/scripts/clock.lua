-- Reads a neighbour on every tick, and writes a field once a second.
local calls = 0

function on_block_tick(x, y, z)
  calls = calls + 1
  if block.get(x, y + 1, z) == 0 and calls % 21 == 0 then
    block.set_field(x, y, z, "ticks", calls)
  end
end
