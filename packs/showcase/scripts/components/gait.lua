-- Poses a skeleton: the legs swing while the body moves, and the head feeds while it stands.
-- ARGS: legs maps bones to their widest angles, and stride is the cells that one whole swing covers.
local rig = entity.skeleton
local head = rig:index("head")
local ACROSS = {1, 0, 0}

local phase, bow = 0, 0

-- The server runs this in each tick, and sends viewers the bones that changed.
function on_render(delta)
    local velocity = entity.rigidbody:get_vel()
    local speed = math.sqrt(velocity[1] ^ 2 + velocity[3] ^ 2)
    local walks = speed > 0.05
    phase = walks and phase + 2 * math.pi * speed * delta / ARGS.stride or 0
    for bone, degrees in pairs(ARGS.legs) do
        -- A bone's matrix turns it about its own offset, and its children with it.
        rig:set_matrix(rig:index(bone), mat4.rotate(ACROSS, math.sin(phase) * degrees))
    end
    bow = math.clamp(bow + (walks and -200 or 60) * delta, 0, 50)
    rig:set_matrix(head, mat4.rotate(ACROSS, -bow))
end
