local PIECES = {
    "a", "1", "7", " ", "-", ":", "#", ".", ",", "[", "{", "&", "<", "'", '"', "\\", "\n", "\t", "\r", "я", "😀", "true",
    "~", "?", "e", "---", "\1", "\127", "\194\133",
}
local VALID_IN_XML = #PIECES - 3

local function pick(list) return list[math.random(#list)] end

local function text(least, pieces)
    local parts = {}
    for index = 1, math.random(least, 4) do parts[index] = PIECES[math.random(pieces or #PIECES)] end
    return table.concat(parts)
end

local function value(depth, kind)
    kind = kind or math.random(depth > 0 and 6 or 4)
    if kind == 1 then return math.random(2) == 1 end
    if kind == 2 then return math.random(-999, 999) * pick({ 1, 0.125, 2 ^ 10, 2 ^ 40 }) end
    if kind <= 4 then return text(0) end
    local members = {}
    for index = 1, math.random(0, 4) do members[kind == 5 and index or text(1)] = value(depth - 1) end
    return members
end

local function bytes(most)
    local list = {}
    for index = 1, math.random(0, most) do list[index] = math.random(0, 255) end
    return list
end

local function property(name, check)
    cases[name] = function()
        math.randomseed(#name)
        for round = 1, 300 do check(round % 2 == 0) end
    end
end

for name, codec in pairs({
    json = { json.tostring, json.parse },
    toml = { toml.tostring, toml.parse },
    yaml = { yaml.tostring, yaml.parse },
    bjson = { bjson.tobytes, bjson.frombytes },
}) do
    property(name, function(option)
        local document = value(3, 6)
        same(codec[2](codec[1](document, option)), document)
    end)
end

local function element(depth)
    local node = { ["#"] = pick({ "a", "b-c", "ns:d" }), [pick({ "x", "y.z" })] = text(0, VALID_IN_XML) }
    for index = 1, depth > 0 and math.random(0, 3) or 0 do node[index] = element(depth - 1) end
    node[1] = node[1] or "t" .. text(0, VALID_IN_XML):gsub("\r", "")
    return node
end

property("xml", function(indented)
    local tree = element(2)
    same(xml.parse(xml.tostring(tree, indented)), tree)
end)

property("byte codecs", function()
    local list = bytes(40)
    same(base64.decode(base64.encode(list), true), list)
    same(base64.decode_urlsafe(base64.encode_urlsafe(list), true), list)
    same(compression.decode(compression.encode(list), "gzip", true), list)
    same(utf8.tobytes(utf8.tostring(list), true), list)
end)

property("code points", function()
    local point = math.random(0, pick({ 0x7F, 0x7FF, 0xFFFF, 0x10FFFF }))
    same(utf8.codepoint(utf8.encode(point)), point)
end)

property("byteutil", function(big)
    local format = (big and ">" or "<") .. "bHiIld?"
    local values = {
        math.random(-128, 127), math.random(0, 65535), math.random(-2 ^ 30, 2 ^ 30), math.random(0, 2 ^ 30) * 3,
        math.random(-999, 999) * 2 ^ 40, math.random(), big,
    }
    same({ byteutil.unpack(format, byteutil.pack(format, unpack(values))) }, values)
end)

property("data_buffer", function(use_bytearray)
    local buffer = require "core:data_buffer"(nil, pick({ "LE", "BE" }), use_bytearray)
    local number, line = value(0, 2), text(0)
    buffer:put_number(number)
    buffer:put_string(line)
    buffer:set_position(1)
    same({ buffer:get_number(), buffer:get_string() }, { number, line })
end)

property("damaged bjson is read or refused with its cause", function()
    local damaged = bjson.tobytes(value(3, 6), false)
    damaged[math.random(#damaged)] = math.random(0, 20)
    local succeeded, message = pcall(bjson.frombytes, damaged)
    assert(succeeded or message:find("the binary JSON"), message)
end)
