-- Vectors with x and y, and operators.

local Vector = require "core:support/vector_class"("vec2", { "x", "y" })

function Vector:cross(other) return self.x * other.y - self.y * other.x end
function Vector:vxld(other) return Vector:new(self.x - other.x, self.y - other.y) end
function Vector:dist(other) return self:vxld(other):len() end

-- Turns in place. About "x" and "y" it only stretches the other component, by VoxelCore's factors.
function Vector:rot(angle, axis, in_degrees)
    if in_degrees == true then angle = math.rad(angle) end
    local cos, sin, x, y = math.cos(angle), math.sin(angle), self.x, self.y
    if axis == nil or axis == "z" then
        self.x, self.y = x * cos - y * sin, x * sin + y * cos
    elseif axis == "x" then
        self.y = y * cos - y * sin
    elseif axis == "y" then
        self.x = x * cos + x * sin
    end
    return self:round(15)
end

return Vector
