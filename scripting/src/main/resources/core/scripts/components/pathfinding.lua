-- core:pathfinding: keeps a route to a target. A route lists cells from its end back to the next one to walk to.
agent = pathfinding.create_agent()
pathfinding.avoid_tag(agent, "core:liquid", 8)

local target, route
local interval, age = 100, 0

function get_target() return target end
function set_target(point) target = point end
function get_route() return route end
function reset_route() route = nil end
function set_refresh_interval(ticks) interval = ticks end
function set_jump_height(height) pathfinding.set_jump_height(agent, height) end

function next_waypoint()
    local cell = route and route[#route]
    local pos = entity.transform:get_pos()
    if cell and cell[1] == math.floor(pos[1]) and cell[3] == math.floor(pos[3]) then
        route[#route] = nil
    end
    return route and route[#route]
end

function on_update()
    age = age + 1
    if target and (not route or age >= interval) and entity.rigidbody:is_grounded() then
        local feet = entity.transform:get_pos()
        -- On a slab, the cell to stand in is the one above it.
        feet[2] = math.ceil(feet[2] - entity.rigidbody:get_size()[2] / 2 - 0.01)
        route, age = pathfinding.make_route(agent, feet, target), 0
    end
end

function on_despawn()
    pathfinding.remove_agent(agent)
end
