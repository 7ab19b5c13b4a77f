-- Luanti's side of the Lua lines, as a mod. voxelyard.lua does the same work.
local ROUNDS = tonumber(minetest.settings:get("peer_rounds"))
local LAST = 99

local names, ids = {}, {}
for kind = 0, 4 do
  names[kind] = "peer:block" .. kind
  minetest.register_node(names[kind], {})
  ids[kind] = minetest.get_content_id(names[kind])
end

local low, high = {x = 0, y = 0, z = 0}, {x = LAST, y = LAST, z = LAST}

local buffer = {}

local function write_cube(write_row)
  local manip = minetest.get_voxel_manip()
  local from, to = manip:read_from_map(low, high)
  local area = VoxelArea:new({MinEdge = from, MaxEdge = to})
  local data = manip:get_data(buffer)
  for z = 0, LAST do for y = 0, LAST do write_row(data, area:index(0, y, z), y, z) end end
  manip:set_data(data)
  manip:write_to_map(false)
end

local function mix()
  write_cube(function(data, first, y, z)
    for x = 0, LAST do data[first + x] = ids[(x * 7 + y * 13 + z * z) % 4] end
  end)
end

local function fill_row(data, first)
  local id = ids[4]
  for index = first, first + LAST do data[index] = id end
end

local function count(name)
  local get_node, pos, sum = minetest.get_node, {x = 0, y = 0, z = 0}, 0
  for x = 0, LAST do for y = 0, LAST do for z = 0, LAST do
    pos.x, pos.y, pos.z = x, y, z
    if get_node(pos).name == name then sum = sum + x + y + z end
  end end end
  return sum
end

local function set()
  local set_node, pos, node = minetest.set_node, {x = 0, y = 0, z = 0}, {name = names[4]}
  for x = 0, LAST do for y = 0, LAST do for z = 0, LAST do
    pos.x, pos.y, pos.z = x, y, z
    set_node(pos, node)
  end end end
end

-- A node's centre lies on whole numbers here, so the starts are half a cell lower on each axis than Voxelyard's.
local function rays()
  local raycast, from, to, sum = minetest.raycast, {x = 0, y = 114.9, z = 0}, {x = 0, y = 114.9 - 19.2, z = 0}, 0
  for i = 0, 99999 do
    from.x, from.z = i % 90 - 0.2, math.floor(i / 90) % 90 + 0.2
    to.x, to.z = from.x + 4.48, from.z + 3.36
    local under = raycast(from, to, false, false):next().under
    sum = sum + under.x + under.y + under.z
  end
  return sum
end

local function time(name, work, check)
  local start = minetest.get_us_time()
  local result = work()
  local micros = minetest.get_us_time() - start
  print(string.format("ROUND %s %.0f %.0f", name, micros * 1000, check and check() or result))
end

local function run()
  local function written() return count(names[4]) end
  for _ = 1, ROUNDS do
    mix()
    time("get", function() return count(names[0]) end)
    time("ray", rays)
    time("set", set, written)
    mix()
    time("fill", function() write_cube(fill_row) end, written)
  end
  minetest.request_shutdown()
end

minetest.after(0, minetest.emerge_area, low, {x = LAST, y = 127, z = LAST}, function(_, _, remaining)
  if remaining == 0 then minetest.after(0, run) end
end)
