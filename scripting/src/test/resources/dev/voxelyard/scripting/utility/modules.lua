local converter = require "core:bit_converter"
local streams = require "core:io_stream"

function cases.the_converter_is_little_endian_and_cuts_floats_off()
    same({ converter.uint16_to_bytes(258), converter.sint16_to_bytes(-2, "BE") }, { { 2, 1 }, { 255, 254 } })
    same(converter.float32_to_bytes(0.1, "BE"), { 0x3D, 0xCC, 0xCC, 0xCC })
    same({ converter.int16_to_bytes(1), converter.string_to_bytes("a") }, { { 0, 128 }, { 1, 0, 97 } })
    same(converter.bytes_to_string({ 1, 0, 97, 98 }), "a")
    fails("invalid uint16", converter.uint16_to_bytes, 65536)
    fails("eof", converter.bytes_to_uint32, { 1 })
end

function cases.a_buffer_is_big_endian_and_inserts()
    local buffer = require "core:data_buffer"()
    buffer:put_number(258)
    buffer:set_position(1)
    buffer:put_bool(true)
    same(buffer:get_bytes(), { 1, 1, 1, 2 })
    fails("invalid byte", buffer.put_byte, buffer, 256)
    fails("eof", buffer.get_int64, buffer)
end

function cases.vector_classes_have_operators()
    local vector2, vector3 = require "core:vector2", require "core:vector3"
    same(tostring(vector2(1, 2) * 2 + vector2(1, 1)), "(3, 5)")
    assert(vector2(1, 0):rot(90, nil, true) == vector2(0, 1))
    assert(vector3(1, 0, 0):cross(vector3(0, 1, 0)) == vector3(0, 0, 1))
    same(vector3(0, 0, 1):rot(90, "y", true):strvec3(), "(1, 0, 0)")
    same({ vector2(0, 0):dist(vector2(3, 4)), (vector3(1, 2, 3) * 0):len() }, { 5, 0 })
    fails("needs 3 numbers", vector3, 1, 2)
end

function cases.text_streams_read_lines()
    local stream = streams.wrap_bytearray(Bytearray("a\r\n\nb\n\nc"), false)
    same({ stream:read(), stream:read(3), stream:read_fully(true), (stream:read()) }, { "a", { "b" }, { "c" } })
end

function cases.buffered_streams_lose_nothing()
    local bytes = Bytearray()
    local stream = streams.wrap_bytearray(bytes)
    stream:set_mode("buffered")
    stream:write(">H", 258)
    same(#bytes, 0)
    stream:seek("b", 0)
    same({ stream:read("B"), stream:tell(), stream:read(5, true) }, { 1, 2, { 2 } })
    stream:write({ 3 })
    stream:close()
    same({ bytes, stream:is_closed() }, { Bytearray({ 1, 2, 3 }), true })
end

function cases.yielding_streams_wait_for_bytes()
    local bytes = Bytearray({ 1 })
    local stream = streams.wrap_bytearray(bytes)
    stream:set_mode("yield")
    local reader = coroutine.wrap(function() return stream:read(2, true) end)
    same(reader(), nil)
    bytes:append(2)
    same(reader(), { 1, 2 })
end
