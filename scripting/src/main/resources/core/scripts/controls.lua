-- The cameras library, and the keys that drivers report. No client draws through these cameras: the first three
-- follow a player's eye, and the others hold what scripts put into them.
local host = ...

local ignored_is_active = input.is_active
function input.is_active(binding)
    local active = host.is_active(binding)
    if active == nil then
        return ignored_is_active(binding)
    end
    return active
end

local LAST_PLAYER_CAMERA = 2
local states, indices, objects, chosen = {}, {}, {}, {}
local count = 0

cameras = {}

-- Any name is a camera's from its first use on. Old packs call the built-in ones base's.
function cameras.index(name)
    local index = indices[name] or indices[name:gsub("^base:", "core:")]
    if not index then
        index, count = count, count + 1
        indices[name] = index
        states[index] = {name = name, pos = {0, 0, 0}, zoom = 1, fov = 90, perspective = true, flipped = false}
    end
    return index
end

for _, name in ipairs {"first-person", "third-person-front", "third-person-back", "cinematic"} do
    cameras.index("core:" .. name)
end

local function state_of(index)
    return states[index] or error("there is no camera " .. tostring(index), 3)
end

local function view_of(index)
    if index <= LAST_PLAYER_CAMERA then
        return host.view()
    end
end

function cameras.name(index)
    return state_of(index).name
end

function cameras.get_pos(index)
    local pos = state_of(index).pos
    local x, y, z = view_of(index)
    return x and {x, y, z} or {pos[1], pos[2], pos[3]}
end

function cameras.set_pos(index, pos)
    state_of(index).pos = {pos[1], pos[2], pos[3]}
end

function cameras.get_rot(index)
    local rot = state_of(index).rot
    local _, _, _, yaw, pitch, roll = view_of(index)
    if yaw then
        return mat4.rotate(mat4.rotate(mat4.rotate({0, 1, 0}, yaw), {1, 0, 0}, pitch), {0, 0, 1}, roll)
    end
    return rot and {unpack(rot, 1, 16)} or mat4.idt()
end

function cameras.set_rot(index, rot)
    state_of(index).rot = {unpack(rot, 1, 16)}
end

function cameras.look_at(index, point, share)
    local rot = mat4.inverse(mat4.look_at({0, 0, 0}, vec3.sub(point, cameras.get_pos(index)), {0, 1, 0}))
    if share then
        rot = mat4.from_quat(quat.slerp(quat.from_mat4(cameras.get_rot(index)), quat.from_mat4(rot), share))
    end
    cameras.set_rot(index, rot)
end

for name, axis in pairs {front = {0, 0, -1}, right = {1, 0, 0}, up = {0, 1, 0}} do
    cameras["get_" .. name] = function(index)
        local turned = mat4.mul(cameras.get_rot(index), axis)
        return {turned[1], turned[2], turned[3]}
    end
end

for name, getter in pairs {zoom = "get_", fov = "get_", perspective = "is_", flipped = "is_"} do
    cameras[getter .. name] = function(index) return state_of(index)[name] end
    cameras["set_" .. name] = function(index, value) state_of(index)[name] = value end
end

local methods = {
    get_index = function(camera) return camera.cid end,
    get_name = function(camera) return cameras.name(camera.cid) end,
}
for name, by_index in pairs(cameras) do
    if name ~= "index" and name ~= "name" then
        methods[name] = function(camera, ...) return by_index(camera.cid, ...) end
    end
end

function cameras.get(which)
    local index = cameras.index(type(which) == "number" and cameras.name(which) or which)
    objects[index] = objects[index] or setmetatable({cid = index}, {__index = methods})
    return objects[index]
end

function player.get_camera(pid)
    local id = host.ask_for(pid)
    if id then
        return chosen[id] or 0
    end
end

function player.set_camera(pid, index)
    local id = host.ask_for(pid)
    if id then
        state_of(index)
        chosen[id] = index
    end
end
