-- The device of streams over a Bytearray. A descriptor is { bytes = Bytearray, offset = bytes before the position }.

local device = {}

local function bytes_of(descriptor) return descriptor.bytes or error("stream is closed", 0) end

function device.is_alive(descriptor) return descriptor.bytes ~= nil end
function device.close(descriptor) descriptor.bytes = nil end
function device.available(descriptor) return math.max(0, #bytes_of(descriptor) - descriptor.offset) end

-- Unlike that of a file, this position counts from 1.
function device.tell(descriptor) return bytes_of(descriptor) and descriptor.offset + 1 end

function device.read(descriptor, count)
    local part = bytes_of(descriptor):slice(descriptor.offset + 1, math.max(0, count))
    descriptor.offset = descriptor.offset + #part
    return part
end

function device.write(descriptor, data)
    local bytes, finish = bytes_of(descriptor), descriptor.offset + #data
    if finish > #bytes then bytes:append(Bytearray(finish - #bytes)) end
    if #data > 0 then data:copy(1, bytes, descriptor.offset + 1, #data) end
    descriptor.offset = finish
end

function device.seek(descriptor, origin, distance)
    local start = ({ b = 0, c = descriptor.offset, e = #bytes_of(descriptor) })[origin]
    if not start then error("invalid seek mode", 0) end
    if start + distance < 0 then error("failed to seek stream", 0) end
    descriptor.offset = start + distance
end

return device
