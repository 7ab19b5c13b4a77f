-- Streams of lines or bytes over a device: a table with read, write, is_alive and close, and perhaps seek, tell, flush
-- and available, each of which takes a descriptor first.

local Stream = {}
Stream.__index = Stream

local BLOCK_SIZE = 8192
local MODES = { default = true, buffered = true, yield = true }
local FLUSH_MODES = { all = true, buffer = true }
local LINE_FEED, CARRIAGE_RETURN = 10, 13

local function ask(stream, operation, ...)
    local handler = stream.io_lib[operation] or error("cannot " .. operation .. " this stream", 3)
    return handler(stream.descriptor, ...)
end

local function drain(stream)
    local pending = stream.write_buffer
    if #pending > 0 then
        stream.write_buffer = Bytearray()
        ask(stream, "write", pending)
    end
end

-- Up to count bytes, of those that can be had now.
local function take_ready(stream, count)
    local ahead = stream.read_buffer
    if #ahead < count then
        if stream.mode ~= "buffered" and #ahead == 0 then return ask(stream, "read", count) end
        local wanted = stream.mode == "buffered" and math.max(count, stream.max_buffer_size) or count
        ahead:append(ask(stream, "read", wanted - #ahead))
    end
    local taken = ahead:slice(1, count)
    ahead:remove(1, count)
    return taken
end

local function take(stream, count)
    local taken = take_ready(stream, count)
    while stream.mode == "yield" and #taken < count do
        coroutine.yield()
        taken:append(take_ready(stream, count - #taken))
    end
    return taken
end

local function give(stream, bytes)
    if stream.mode ~= "buffered" then return ask(stream, "write", bytes) end
    if #stream.write_buffer + #bytes > stream.max_buffer_size then stream:flush() end
    stream.write_buffer:append(bytes)
    if #stream.write_buffer > stream.max_buffer_size then stream:flush() end
end

local function read_lines(stream, most)
    local lines = {}
    while #lines < most do
        local line = stream:read_line()
        if not line then break end
        lines[#lines + 1] = line
    end
    return lines
end

local function without_empty_ends(lines)
    local first, last = 1, #lines
    while lines[last] == "" do last = last - 1 end
    while lines[first] == "" do first = first + 1 end
    return table.sub(lines, first, last)
end

function Stream.new(descriptor, binary, device, mode, flush_mode)
    local stream = setmetatable({
        descriptor = descriptor,
        binary_mode = binary,
        io_lib = device,
        max_buffer_size = BLOCK_SIZE,
        read_buffer = Bytearray(),
        write_buffer = Bytearray(),
    }, Stream)
    stream:set_mode(mode or "default")
    stream:set_flush_mode(flush_mode or "all")
    return stream
end

function Stream.wrap_bytearray(bytes, binary)
    return Stream.new({ bytes = bytes, offset = 0 }, binary ~= false, require "core:support/bytearray_device")
end

function Stream:is_binary_mode() return self.binary_mode end
function Stream:set_binary_mode(binary) self.binary_mode = not not binary end
function Stream:get_mode() return self.mode end
function Stream:get_flush_mode() return self.flush_mode end
function Stream:get_max_buffer_size() return self.max_buffer_size end
function Stream:set_max_buffer_size(size) self.max_buffer_size = size end
function Stream:is_alive() return ask(self, "is_alive") end
function Stream:is_closed() return not self:is_alive() end
function Stream:tell() return ask(self, "tell") - #self.read_buffer + #self.write_buffer end

function Stream:set_mode(mode)
    if not MODES[mode] then error("invalid stream mode: " .. tostring(mode), 2) end
    drain(self)
    self.mode = mode
end

function Stream:set_flush_mode(mode)
    if not FLUSH_MODES[mode] then error("invalid flush mode: " .. tostring(mode), 2) end
    self.flush_mode = mode
end

function Stream:available(wanted)
    local count = #self.read_buffer + (self.io_lib.available and ask(self, "available") or 0)
    if wanted then return count >= wanted end
    return count
end

function Stream:seek(origin, distance)
    drain(self)
    ask(self, "seek", origin, origin == "c" and distance - #self.read_buffer or distance)
    self.read_buffer:clear()
end

function Stream:read_line()
    local line, byte = Bytearray(), take(self, 1)[1]
    if not byte then return end
    while byte and byte ~= LINE_FEED do
        line:append(byte)
        byte = take(self, 1)[1]
    end
    if byte and line[#line] == CARRIAGE_RETURN then line:remove(#line) end
    return utf8.tostring(line)
end

function Stream:read_fully(as_table)
    if as_table and not self.binary_mode then return read_lines(self, math.huge) end
    local all = Bytearray()
    repeat
        local block = take_ready(self, BLOCK_SIZE)
        all:append(block)
    until #block == 0
    if not self.binary_mode then return utf8.tostring(all) end
    return as_table and table.sub(all) or all
end

-- In binary mode: a count of bytes, or a byteutil format. In text mode: nothing for a line, or a count of lines.
function Stream:read(what, option)
    if not self.binary_mode then
        if not what then return self:read_line() end
        if what < 0 then error("the count of lines must not be negative", 2) end
        local lines = read_lines(self, what)
        return option == false and lines or without_empty_ends(lines)
    end
    if type(what) == "string" then return byteutil.unpack(what, take(self, byteutil.get_size(what))) end
    if type(what) ~= "number" then error("a count of bytes or a byteutil format expected, got " .. type(what), 2) end
    local bytes = take(self, what)
    return option == true and table.sub(bytes) or bytes
end

function Stream:write_line(line) give(self, utf8.tobytes(line .. "\n")) end

-- In binary mode: bytes, or a byteutil format and its values. In text mode: a line, or a list of lines.
function Stream:write(what, ...)
    local kind = type(what)
    if self.binary_mode then
        give(self, kind == "string" and byteutil.pack(what, ...) or Bytearray(Bytearray_as_string(what)))
    elseif kind == "string" then
        self:write_line(what)
    elseif kind == "table" then
        for _, line in ipairs(what) do self:write_line(line) end
    else
        error("a line or a list of lines expected, got " .. kind, 2)
    end
end

function Stream:flush()
    drain(self)
    if self.flush_mode == "buffer" then return end
    if self.io_lib.flush then
        ask(self, "flush")
    elseif self:is_closed() then
        error("stream is closed", 2)
    end
end

function Stream:close()
    drain(self)
    self.read_buffer:clear()
    return ask(self, "close")
end

return Stream
