-- Vectors with x, y and z, and operators.

local Vector = require "core:support/vector_class"("vec3", { "x", "y", "z" })

-- The two components that a turn about an axis moves, the first towards the second.
local PLANES = { x = { "y", "z" }, y = { "z", "x" }, z = { "x", "y" } }

function Vector:cross(other)
    local product = Vector:new(0, 0, 0)
    for axis, plane in pairs(PLANES) do
        product[axis] = self[plane[1]] * other[plane[2]] - self[plane[2]] * other[plane[1]]
    end
    return product
end

function Vector:isParallel(other) return self:cross(other):len() < 1e-6 end

-- VoxelCore's measure, which projects the line onto the point's offset.
function Vector:dist2line(from, to)
    local offset = self - from
    return (offset - (to - from):proj(offset)):len()
end

-- Turns in place. Without an axis it turns about z, and then tilts z as VoxelCore does.
function Vector:rot(angle, axis, in_degrees)
    if in_degrees == true then angle = math.rad(angle) end
    local cos, sin, plane = math.cos(angle), math.sin(angle), PLANES[axis or "z"]
    if plane then
        local first, second = self[plane[1]], self[plane[2]]
        self[plane[1]], self[plane[2]] = cos * first - sin * second, sin * first + cos * second
    end
    if axis == nil then
        self.z = cos * self.z - sin * self:len()
        if self:len() ~= 0 then self.z = self.z / self:len() end
    end
    return self:round(15)
end

return Vector
