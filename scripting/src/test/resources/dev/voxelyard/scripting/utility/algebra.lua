function cases.vectors_take_a_vector_or_a_number()
    same(vec3.add({ 1, 2, 3, 4 }, 1), { 2, 3, 4 })
    same(vec4.div({ 2, 4, 6, 8 }, { 2, 2, 3, 8 }), { 1, 2, 2, 1 })
    same(vec2.pow({ 2, 3 }, 2), { 4, 9 })
    same(vec3.round({ 0.5, -2.5, 0.49999999999999994 }), { 1, -3, 0 })
    same(vec2.mix({ 0, 4 }, { 4, 0 }, 0.25), { 1, 3 })
    same({ vec3.dot({ 1, 2, 3 }, { 4, 5, 6 }), vec2.distance({ 1, 1 }, { 4, 5 }), vec2.angle(0, -1) }, { 32, 5, 270 })
    near(vec2.rotate({ 2, 0 }, 90), { 0, 2 })
    near(vec3.normalize({ 0, 3, 4 }), { 0, 0.6, 0.8 })
    same(vec3.tostring({ 1 / 3, -2, 1e7 }), "vec3{0.333333, -2, 1e+07}")
end

function cases.a_destination_is_filled_and_mostly_returned()
    local target = { -1, 2, 3 }
    assert(vec3.mul(target, target, target) == target)
    same(target, { 1, 4, 9 })
    same(select("#", vec3.abs({ -1, -2, -3 }, target)), 0)
    same(target, { 1, 2, 3 })
    same(select("#", quat.mul({ 0, 1, 0, 0 }, { 0, 0, 1, 0 }, target)), 0)
    same(target, { 0, 0, 0, 1 })
end

function cases.bad_vectors_are_refused()
    fails("component 3", vec3.add, { 1, 2 }, 1)
    fails("array of 16 numbers", mat4.inverse, { 1 })
    fails("number of arguments", vec3.length, { 1, 2, 3 }, 1)
end

function cases.matrices_are_floats_by_columns()
    same(mat4.translate({ 0.1, 0, 0 })[13], 0.10000000149011612)
    near(mat4.mul(mat4.rotate(mat4.translate({ 1, 2, 3 }), { 0, 0, 5 }, 90), { 1, 0, 0 }), { 1, 3, 3, 1 })
    near(mat4.mul(mat4.look_at({ 5, 0, 0 }, { 0, 0, 0 }, { 0, 1, 0 }), { 0, 1, 2 }), { -2, 1, -5, 1 })
    near(mat4.mul(mat4.perspective(90, 2, 1, 3), { 2, 1, -1 }), { 1, 1, -1, 1 })
    same(mat4.determinant(mat4.scale({ 2, 3, 4 })), 24)
    same(mat4.tostring(mat4.transpose(mat4.translate({ 7, 0, 0 }))), "mat4 {1 0 0 7; 0 1 0 0; 0 0 1 0; 0 0 0 1; }")
    same(mat4.decompose(mat4.scale({ 1, 0, 1 })), nil)
end

function cases.slerp_turns_evenly()
    near(quat.slerp({ 1, 0, 0, 0 }, quat.from_euler({ 0, 90, 0 }), 1 / 3), { 0.9659258, 0, 0.258819, 0 })
end

function cases.random_transforms_come_apart_again()
    math.randomseed(1)
    local function vector(from, to) return { math.rand(from, to), math.rand(from, to), math.rand(from, to) } end
    for _ = 1, 200 do
        local offset, scale, turn = vector(-5, 5), vector(0.5, 2), quat.from_euler(vector(-180, 180))
        local rotation = mat4.from_quat(turn)
        local matrix = mat4.scale(mat4.mul(mat4.translate(offset), rotation), scale)
        local parts = mat4.decompose(matrix)
        near(parts.translation, offset)
        near(parts.scale, scale)
        near(parts.rotation, rotation)
        near(mat4.mul(matrix, mat4.inverse(matrix)), mat4.idt())
        near(mat4.from_quat(quat.from_mat4(rotation)), rotation)
        near(quat.mul_vec3(turn, offset), table.sub(mat4.mul(rotation, offset), 1, 3))
    end
end
