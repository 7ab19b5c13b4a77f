-- Items that lie in the world. ARGS: id or item (a name), count, data, and pickup_delay in seconds.
local TOUCH, REACH = 0, 1 -- the sensors
local PULL_SPEED = 8
local GRAB_DISTANCE = 1

local given = SAVED_DATA.item and SAVED_DATA or ARGS
local name = given.item or item.name(given.id)
local known, id = pcall(item.index, name)

-- Other packs read this table. While the item's pack is gone it has no id, and the drop only waits.
dropitem = {id = known and id or nil, count = given.count or 1, data = given.data}

local delay = ARGS.pickup_delay or 0.3
local collectors = {}

if dropitem.id then
    entity.skeleton:set_model(0, item.model_name(dropitem.id))
    entity.skeleton:set_matrix(0, mat4.rotate({0, 1, 0}, entity:get_uid() * 137 % 360))
end

function on_save()
    SAVED_DATA.item = dropitem.id and item.name(dropitem.id) or name
    SAVED_DATA.count, SAVED_DATA.data = dropitem.count, dropitem.data
end

local function is_plain(stack)
    return stack.id and next(stack.data or {}) == nil
end

local function merge_into(other)
    local theirs = other:has_component("base:drop") and other:get_component("base:drop").dropitem
    if theirs and theirs.id == dropitem.id and is_plain(theirs) and is_plain(dropitem)
        and theirs.count + dropitem.count <= item.stack_size(dropitem.id) then
        theirs.count, dropitem.count = theirs.count + dropitem.count, 0
        entity:despawn()
    end
end

-- What finds no room stays on the ground, and is offered again a second later.
local function give_to(collector)
    local left = inventory.add(player.get_inventory(collector), dropitem.id, dropitem.count, dropitem.data)
    if left < dropitem.count then
        local pos = entity.transform:get_pos()
        audio.play_sound("events/pickup", pos[1], pos[2], pos[3], 0.6, 0.9 + 0.3 * math.random())
    end
    dropitem.count, delay = left, 1
    if left <= 0 then
        entity:despawn()
    end
end

function on_sensor_enter(sensor, uid)
    if sensor == REACH then
        collectors[uid] = entities.get_player(uid) ~= -1 or nil
    elseif sensor == TOUCH then
        merge_into(entities.get(uid))
    end
end

function on_sensor_exit(sensor, uid)
    if sensor == REACH then
        collectors[uid] = nil
    end
end

function on_update(tps)
    delay = delay - 1 / tps
    local body = delay <= 0 and dropitem.id and next(collectors) and entities.get(next(collectors))
    if not body or body:get_player() == -1 then return end
    local way = vec3.sub(body.transform:get_pos(), entity.transform:get_pos())
    if vec3.length(way) < GRAB_DISTANCE then
        give_to(body:get_player())
    else
        entity.rigidbody:set_vel(vec3.mul(vec3.normalize(way), PULL_SPEED))
    end
end

function on_attacked()
    entity.rigidbody:set_vel({0, 7, 0})
end
