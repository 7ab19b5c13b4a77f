-- Voxelyard's side of the Lua lines. The driver appends a call of one function. luanti.lua does the same work.
local LAST = 99
local ids = {}
for kind, name in ipairs({"stone", "dirt", "brick", "planks", "metal"}) do
  ids[kind - 1] = block.index("base:" .. name)
end

local function mix()
  for x = 0, LAST do for y = 0, LAST do for z = 0, LAST do
    block.set(x, y, z, ids[(x * 7 + y * 13 + z * z) % 4], 0)
  end end end
  return 0
end

local function count(id)
  local get, sum = block.get, 0
  for x = 0, LAST do for y = 0, LAST do for z = 0, LAST do
    if get(x, y, z) == id then sum = sum + x + y + z end
  end end end
  return sum
end

local function set()
  local set_block, id = block.set, ids[4]
  for x = 0, LAST do for y = 0, LAST do for z = 0, LAST do
    set_block(x, y, z, id, 0)
  end end end
  return 0
end

local function rays()
  local raycast, from, direction, sum = block.raycast, {0, 115.4, 0}, {0.224, -0.96, 0.168}, 0
  for i = 0, 99999 do
    from[1], from[3] = i % 90 + 0.3, math.floor(i / 90) % 90 + 0.7
    local cell = raycast(from, direction, 20).iendpoint
    sum = sum + cell[1] + cell[2] + cell[3]
  end
  return sum
end
