-- Makes what core:vector2 and core:vector3 share: a class of vectors with named axes.

local OPERATORS = {
    __add = function(a, b) return a + b end,
    __sub = function(a, b) return a - b end,
    __mul = function(a, b) return a * b end,
    __div = function(a, b) return a / b end,
    __pow = function(a, b) return a ^ b end,
}

return function(name, axes)
    local Vector = { __type = name }
    Vector.__index = Vector

    local function build(component)
        local vector = {}
        for _, axis in ipairs(axes) do vector[axis] = component(axis) end
        return setmetatable(vector, Vector)
    end

    local function check(vector)
        if type(vector) ~= "table" then error(name .. " expected, got " .. type(vector), 3) end
    end

    function Vector:new(x, y, z)
        if type(x) ~= "number" or type(y) ~= "number" or (axes[3] and type(z) ~= "number") then
            error(name .. " needs " .. #axes .. " numbers", 2)
        end
        return setmetatable({ x = x, y = y, z = axes[3] and z }, self)
    end

    function Vector:__call(...) return self:new(...) end

    -- As in VoxelCore, a number acts as the right operand on whichever side it stands: 1 - v is v - 1.
    for event, operator in pairs(OPERATORS) do
        Vector[event] = function(left, right)
            if type(left) == "number" then left, right = right, left end
            local is_number = type(right) == "number"
            return build(function(axis) return operator(left[axis], is_number and right or right[axis]) end)
        end
    end

    function Vector:__eq(other) return self.x == other.x and self.y == other.y and self.z == other.z end

    function Vector:__tostring()
        return "(" .. table.concat({ self.x, self.y, self.z }, ", ") .. ")"
    end

    Vector["str" .. name] = Vector.__tostring

    function Vector:dot(other)
        check(other)
        local sum = self.x * other.x + self.y * other.y
        return axes[3] and sum + self.z * other.z or sum
    end

    function Vector:len() return math.sqrt(self:dot(self)) end
    function Vector:norm() return self / self:len() end

    function Vector:round(decimals)
        for _, axis in ipairs(axes) do self[axis] = math.round(self[axis], decimals) end
        return self
    end

    function Vector:abtw(other)
        check(other)
        local lengths = self:len() * other:len()
        return lengths == 0 and 0 or math.acos(self:dot(other) / lengths)
    end

    function Vector:proj(onto)
        check(onto)
        return onto / onto:len() ^ 2 * self:dot(onto)
    end

    function Vector:lerp(target, share)
        check(target)
        if type(share) ~= "number" or share < 0 or share > 1 then error("a number from 0 to 1 expected", 2) end
        return build(function(axis) return self[axis] + share * (target[axis] - self[axis]) end)
    end

    return setmetatable(Vector, { __call = Vector.__call })
end
