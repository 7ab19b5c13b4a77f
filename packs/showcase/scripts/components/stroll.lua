-- Walks to a random spot near home, rests, and walks again. ARGS: range in cells, and pace (1 is a player's).
-- This file runs once for each entity, so its locals are that entity's own.
local mob = entity:require_component("core:mob")

-- SAVED_DATA is stored with the world.
SAVED_DATA.home = SAVED_DATA.home or entity.transform:get_pos()

local goal
local seconds_left = math.random() * 2

local function near_home()
    local angle, distance = math.random() * 2 * math.pi, math.sqrt(math.random()) * ARGS.range
    return vec3.add(SAVED_DATA.home, {math.cos(angle) * distance, 0, math.sin(angle) * distance})
end

local function rest()
    goal, seconds_left = nil, 1.5 + math.random() * 4
end

function on_update(tps)
    seconds_left = seconds_left - 1 / tps
    if not goal then
        if seconds_left <= 0 then
            goal, seconds_left = near_home(), 6
        end
        return
    end
    local way = vec3.sub(goal, entity.transform:get_pos())
    way[2] = 0
    -- The time runs out when a wall is in the way.
    if vec3.length(way) < 0.3 or seconds_left <= 0 then
        rest()
    else
        mob.set_dir(vec3.normalize(way))
        mob.go({way[1], way[3]}, ARGS.pace)
    end
end

-- A player's touch makes it hop, and call out if ARGS has a voice.
function on_used()
    if entity.rigidbody:is_grounded() then
        mob.jump()
    end
    if ARGS.voice then
        local pos = entity.transform:get_pos()
        audio.play_sound(ARGS.voice, pos[1], pos[2], pos[3], 1, 0.9 + math.random() * 0.3)
    end
end

on_attacked = on_used
