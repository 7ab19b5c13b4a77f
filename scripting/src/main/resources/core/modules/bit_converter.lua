-- Converts values to lists of bytes and back. Without an order, numbers are little-endian.

local converter = { default_order = "BE" }

local PREFIXES = { LE = "<", BE = ">" }

-- The old "int16" and "int32" are stored with a bias that makes them positive.
local INTEGERS = {
    uint16 = { letter = "H", least = 0, most = 2 ^ 16 - 1, bias = 0 },
    uint32 = { letter = "I", least = 0, most = 2 ^ 32 - 1, bias = 0 },
    sint16 = { letter = "h", least = -2 ^ 15, most = 2 ^ 15 - 1, bias = 0 },
    sint32 = { letter = "i", least = -2 ^ 31, most = 2 ^ 31 - 1, bias = 0 },
    int64 = { letter = "l", least = -2 ^ 63, most = 2 ^ 63, bias = 0 },
    int16 = { letter = "H", least = -2 ^ 15, most = 2 ^ 15 - 1, bias = 2 ^ 15 - 1 },
    int32 = { letter = "I", least = -2 ^ 31, most = 2 ^ 31 - 1, bias = 2 ^ 31 - 1 },
}

function converter.is_valid_order(order) return PREFIXES[order] ~= nil end

function converter.validate_order(order)
    if not PREFIXES[order] then error("invalid order: " .. tostring(order), 2) end
end

local function format_of(letter, order)
    converter.validate_order(order or "LE")
    return PREFIXES[order or "LE"] .. letter
end

local function decode(letter, bytes, order)
    if #bytes < byteutil.get_size(letter) then error("eof", 2) end
    return byteutil.unpack(format_of(letter, order), bytes)
end

for name, kind in pairs(INTEGERS) do
    converter[name .. "_to_bytes"] = function(value, order)
        if value < kind.least or value > kind.most then error("invalid " .. name, 2) end
        return byteutil.tpack(format_of(kind.letter, order), value + kind.bias)
    end
    converter["bytes_to_" .. name] = function(bytes, order)
        local value = decode(kind.letter, bytes, order) - kind.bias
        -- With a bias, the least value wraps round to just above the greatest.
        return value > kind.most and kind.least or value
    end
end

-- VoxelCore cuts off the digits that do not fit, where packing would round them.
function converter.float32_to_bytes(value, order)
    local nearest = byteutil.pack("f", value)
    local bits = byteutil.unpack("I", nearest)
    if math.abs(byteutil.unpack("f", nearest)) > math.abs(value) then bits = bits - 1 end
    return byteutil.tpack(format_of("I", order), bits)
end

function converter.float64_to_bytes(value, order) return byteutil.tpack(format_of("d", order), value) end
function converter.bytes_to_float32(bytes, order) return decode("f", bytes, order) end
function converter.bytes_to_float64(bytes, order) return decode("d", bytes, order) end

converter.single_to_bytes, converter.bytes_to_single = converter.float32_to_bytes, converter.bytes_to_float32
converter.double_to_bytes, converter.bytes_to_double = converter.float64_to_bytes, converter.bytes_to_float64

function converter.bool_to_byte(flag) return flag and 1 or 0 end
function converter.byte_to_bool(value) return value ~= 0 end

-- A string follows its length, which takes two bytes and is always little-endian.
function converter.string_to_bytes(text)
    return utf8.tobytes(utf8.tostring(converter.uint16_to_bytes(string.len(text))) .. text, true)
end

function converter.bytes_to_string(bytes)
    local last = 2 + converter.bytes_to_uint16(table.sub(bytes, 1, 2))
    if #bytes < last then error("eof", 2) end
    return utf8.tostring(table.sub(bytes, 3, last))
end

return converter
