-- core:player: keeps a player's body in step with the player. Its moves come from its client.
local mob = entity:require_component("core:mob")
local head = entity.skeleton:index("head")

local function follow(id)
    if id == -1 then return end
    mob.set_flight(player.is_flight(id))
    entity.rigidbody:set_body_type(player.is_noclip(id) and "kinematic" or "dynamic")
    local _, pitch = player.get_rot(id)
    if head and pitch then
        entity.skeleton:set_matrix(head, mat4.rotate({1, 0, 0}, pitch))
    end
end

on_player_set = follow

function on_physics_update()
    follow(entity:get_player())
end
