-- The least that an animation takes: one matrix on the root bone.
local angle = 20

function on_render(delta)
    angle = (angle + ARGS.degrees_a_second * delta) % 360
    entity.skeleton:set_matrix(0, mat4.rotate({0, 0, 1}, angle))
end
