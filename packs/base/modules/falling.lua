-- Lets blocks fall. One edit may take the ground from a great many, and each that leaves wakes its neighbours. So a
-- loose block only joins a list, and stays a block until a tick of its column has room for it.
local falling = {}

local MOST_WAITING = 65536
local MOST_IN_THE_AIR = 256
local MOST_A_TICK = 32
local FILE = "falling.json"

local is_free = block.is_replaceable_at

-- By column: maps a cell's key to {x, y, z, block name}.
local waiting, waiting_count = {}, 0
local active = {}
local in_the_air = 0
local unsaved = false

local function column_key(cx, cz)
    return cx * 2 ^ 24 + cz
end

local function enlist(x, y, z, name)
    local column = column_key(math.floor(x / 16), math.floor(z / 16))
    local key = (y * 16 + z % 16) * 16 + x % 16
    waiting[column] = waiting[column] or {}
    if not waiting[column][key] then
        waiting[column][key] = {x, y, z, name}
        waiting_count, unsaved = waiting_count + 1, true
    end
end

local function release(x, y, z, name)
    local id = block.get(x, y, z)
    if block.name(id) ~= name or not is_free(x, y - 1, z) then return end
    local states = block.get_states(x, y, z)
    local flies = pcall(entities.spawn, "base:falling_block", {x + 0.5, y + 0.5, z + 0.5},
        {base__falling_block = {block = name, states = states}})
    block.set(x, y, z, 0)
    if not flies then
        -- The world has no room for another entity: the block is at the bottom at once.
        repeat y = y - 1 until not is_free(x, y - 1, z)
        block.set(x, y, z, id, states)
    end
end

-- Call it from a block's on_placed and on_update.
function falling.check(x, y, z)
    if waiting_count < MOST_WAITING and is_free(x, y - 1, z) then
        enlist(x, y, z, block.name(block.get(x, y, z)))
    end
end

-- Each falling entity reports in every tick. Those in columns that stand still then take nobody's room.
function falling.count_one()
    in_the_air = in_the_air + 1
end

function falling.set_active(cx, cz, flag)
    active[column_key(cx, cz)] = flag or nil
end

local function take(room)
    local due = {}
    for column, cells in pairs(waiting) do
        if active[column] then
            for key, cell in pairs(cells) do
                if #due >= room then return due end
                due[#due + 1], cells[key] = cell, nil
            end
            waiting[column] = nil
        end
    end
    return due
end

function falling.tick()
    local room = math.min(MOST_A_TICK, MOST_IN_THE_AIR - in_the_air)
    in_the_air = 0
    if waiting_count == 0 then return end
    for _, cell in ipairs(take(room)) do
        waiting_count, unsaved = waiting_count - 1, true
        release(unpack(cell))
    end
end

function falling.save()
    if not unsaved then return end
    unsaved = false
    local all = {}
    for _, cells in pairs(waiting) do
        for _, cell in pairs(cells) do all[#all + 1] = cell end
    end
    local path = pack.data_file("base", FILE)
    if #all > 0 then
        file.write(path, json.tostring({version = 1, cells = all}))
    elseif file.exists(path) then
        file.remove(path)
    end
end

function falling.load()
    local path = "world:data/base/" .. FILE
    if not file.exists(path) then return end
    for _, cell in ipairs(json.parse(file.read(path)).cells) do
        enlist(unpack(cell))
    end
    unsaved = false
end

return falling
