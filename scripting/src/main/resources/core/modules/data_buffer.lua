-- A list of bytes with a position. Reading moves the position on; writing inserts there.

local converter = require "core:bit_converter"

local Buffer = {}
Buffer.__index = Buffer

local SIZES = {
    uint16 = 2, sint16 = 2, int16 = 2,
    uint32 = 4, sint32 = 4, int32 = 4, float32 = 4, single = 4,
    int64 = 8, float64 = 8, double = 8,
}

-- put_number writes one of these tags before the number. The tag 0 stands for zero, and nothing follows it.
local TAGGED = { "uint16", "uint32", "int16", "int32", "int64", "float64", "sint16", "sint32" }

local function check_byte(value)
    if value < 0 or value > 255 then error("invalid byte", 3) end
end

function Buffer:new(bytes, order, use_bytearray)
    order = order or converter.default_order
    converter.validate_order(order)
    local buffer = { pos = 1, order = order, useBytearray = use_bytearray or false, bytes = bytes or {} }
    if use_bytearray then buffer.bytes = Bytearray(buffer.bytes) end
    self.__index = self
    return setmetatable(buffer, self)
end

function Buffer:__call(...) return self:new(...) end

function Buffer:size() return #self.bytes end
function Buffer:set_position(position) self.pos = position end

function Buffer:set_order(order)
    converter.validate_order(order)
    self.order = order
end

function Buffer:set_bytes(bytes)
    for position = 1, #bytes do check_byte(bytes[position]) end
    self.bytes = bytes
end

function Buffer:put_byte(value)
    check_byte(value)
    local insert = type(self.bytes) == "table" and table.insert or Bytearray.insert
    insert(self.bytes, self.pos, value)
    self.pos = self.pos + 1
end

function Buffer:put_bytes(bytes)
    if type(self.bytes) == "table" then
        for position = 1, #bytes do self:put_byte(bytes[position]) end
        return
    end
    local after = self.pos + #bytes
    self.bytes:insert(self.pos, bytes)
    self.pos = after
end

function Buffer:get_byte()
    self.pos = self.pos + 1
    return self.bytes[self.pos - 1]
end

function Buffer:get_bytes(count)
    if count == nil then return self.bytes end
    local first = self.pos
    self.pos = first + math.max(count, 0)
    return table.sub(self.bytes, first, math.min(self.pos - 1, #self.bytes))
end

for name, size in pairs(SIZES) do
    local encode, decode = converter[name .. "_to_bytes"], converter["bytes_to_" .. name]
    Buffer["put_" .. name] = function(self, value) self:put_bytes(encode(value, self.order)) end
    Buffer["get_" .. name] = function(self) return decode(self:get_bytes(size), self.order) end
end

function Buffer:put_bool(flag) self:put_byte(converter.bool_to_byte(flag)) end
function Buffer:get_bool() return converter.byte_to_bool(self:get_byte()) end
function Buffer:put_string(text) self:put_bytes(converter.string_to_bytes(text)) end

function Buffer:get_string()
    local length = converter.bytes_to_uint16(self:get_bytes(2))
    local bytes = self:get_bytes(length)
    if #bytes < length then error("eof", 2) end
    return utf8.tostring(bytes)
end

local function smallest_type(value)
    if value % 1 ~= 0 or math.abs(value) >= 2 ^ 63 then return "float64" end
    if value >= 2 ^ 32 or value < -2 ^ 31 then return "int64" end
    if value > 0 then return value < 2 ^ 16 and "uint16" or "uint32" end
    return value >= -2 ^ 15 and "sint16" or "sint32"
end

function Buffer:put_number(value)
    if value == 0 then return self:put_byte(0) end
    local name = smallest_type(value)
    self:put_byte(table.index(TAGGED, name))
    self["put_" .. name](self, value)
end

function Buffer:get_number()
    local tag = self:get_byte()
    if tag == 0 then return 0 end
    if not TAGGED[tag] then error("unknown lua number type: " .. tostring(tag), 2) end
    return self["get_" .. TAGGED[tag]](self)
end

return setmetatable(Buffer, { __call = Buffer.__call })
