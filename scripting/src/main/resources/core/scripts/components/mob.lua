-- core:mob: walking, jumping, flying and turning, for other components to steer. A mob's model faces -z.
local body, transform, rig = entity.rigidbody, entity.transform, entity.skeleton

local DEFAULTS = {
    jump_force = 0,
    air_damping = 10,
    ground_damping = 10,
    movement_speed = 27,
    run_speed_mul = 1.5,
    crouch_speed_mul = 0.35,
    flight_speed_mul = 2,
    gravity_scale = 1,
}
local TURN_DEGREES_A_SECOND = 200
local UP = {0, 1, 0}

local settings = {}
for name, default in pairs(DEFAULTS) do
    settings[name] = SAVED_DATA[name] or ARGS[name] or default
    this["get_" .. name] = function() return settings[name] end
    this["set_" .. name] = function(value) settings[name], SAVED_DATA[name] = value, value end
end

local function yaw_of(direction)
    return math.deg(math.atan2(-direction[1], -direction[3]))
end

local function shortest_turn(degrees)
    return (degrees + 180) % 360 - 180
end

local function facing()
    local rotation = transform:get_rot()
    return {-rotation[9], -rotation[10], -rotation[11]}
end

local heading = facing()
local yaw = yaw_of(heading)
local flying = false
local head = rig:index("head")

local function accelerate(x, z, strength, velocity)
    velocity = velocity or body:get_vel()
    local length = math.sqrt(x * x + z * z)
    if length > 0 then
        local gain = strength * time.delta() / length
        velocity[1], velocity[3] = velocity[1] + x * gain, velocity[3] + z * gain
    end
    body:set_vel(velocity)
end

function get_dir() return heading end
function set_dir(direction) heading = direction end
function is_flight() return flying end

function set_flight(flag)
    flying = flag
    body:set_gravity_scale(flag and 0 or settings.gravity_scale)
end

function jump(multiplier)
    local velocity = body:get_vel()
    velocity[2] = velocity[2] + settings.jump_force * (multiplier or 1)
    body:set_vel(velocity)
end

function move_vertical(speed, velocity)
    velocity = velocity or body:get_vel()
    local wanted = settings.movement_speed * (speed or 1)
    velocity[2] = wanted + (velocity[2] - wanted) / 5
    body:set_vel(velocity)
end

-- `direction` is {x, z}.
function go(direction, multiplier, sprint, crouch, velocity)
    local gait = sprint and settings.run_speed_mul or crouch and settings.crouch_speed_mul or 1
    local medium = flying and settings.flight_speed_mul or 1
    accelerate(direction[1], direction[2], settings.movement_speed * (multiplier or 1) * gait * medium, velocity)
end

-- Turns the head to a point, and the body after it. A point behind the mob is ignored without `change_dir`.
function look_at(point, change_dir)
    local offset = vec3.sub(point, transform:get_pos())
    local level = math.sqrt(offset[1] ^ 2 + offset[3] ^ 2)
    local turn, pitch = 0, 0
    if level > 0 and (change_dir or vec3.dot(offset, heading) >= 0) then
        heading = {offset[1] / level, 0, offset[3] / level}
        turn = math.max(-80, math.min(80, shortest_turn(yaw_of(heading) - yaw)))
        pitch = math.deg(math.atan2(offset[2], level))
    end
    if head then
        rig:set_matrix(head, mat4.mul(mat4.rotate(UP, turn), mat4.rotate({1, 0, 0}, pitch)))
    end
end

function follow_waypoints(finder)
    local waypoint = (finder or entity:require_component("core:pathfinding")).next_waypoint()
    if not waypoint then return end
    local pos = transform:get_pos()
    local x, z = waypoint[1] + 0.5 - pos[1], waypoint[3] + 0.5 - pos[3]
    local distance = math.sqrt(x * x + z * z)
    if distance > 0 then
        heading = {x / distance, 0, z / distance}
    end
    accelerate(x, z, settings.movement_speed)
    if body:is_grounded() and waypoint[2] > pos[2] - body:get_size()[2] / 2 + 0.51 then
        jump()
    end
end

function on_physics_update(delta)
    body:set_vdamping(flying)
    body:set_linear_damping(body:is_grounded() and not flying and settings.ground_damping or settings.air_damping)
    -- A player's own moves turn its body.
    if entity:get_player() ~= -1 or (heading[1] == 0 and heading[3] == 0) then return end
    local most = TURN_DEGREES_A_SECOND * delta
    local turn = math.max(-most, math.min(most, shortest_turn(yaw_of(heading) - yaw)))
    if math.abs(turn) > 0.01 then
        yaw = shortest_turn(yaw + turn)
        transform:set_rot(mat4.rotate(UP, yaw))
    end
end
