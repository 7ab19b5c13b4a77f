-- VoxelCore's additions to the string library.

local string, tonumber = string, tonumber
local find, match, rep, sub = string.find, string.match, string.rep, string.sub

string.lower = utf8.lower
string.upper = utf8.upper
string.escape = utf8.escape
string.escape_xml = utf8.escape_xml

-- text[3] is the third byte, as a string.
getmetatable("").__index = function(text, key)
    local member = string[key]
    if member == nil and tonumber(key) then return sub(text, key, key) end
    return member
end

local escapes = { ["\0"] = "%z" }
for magic in string.gmatch("^$()%.[]*+-?", ".") do escapes[magic] = "%" .. magic end

function string.pattern_safe(text) return string.gsub(text, ".", escapes) end

-- A text has no more cuts than bytes, which ends the search for a separator that matches nothing.
local function explode(separator, text, is_pattern)
    local parts, start, most = {}, 1, string.len(text)
    while #parts < most do
        local first, last = find(text, separator, start, not is_pattern)
        if not first then break end
        parts[#parts + 1] = sub(text, start, first - 1)
        start = last + 1
    end
    parts[#parts + 1] = sub(text, start)
    return parts
end

string.explode = explode
function string.split(text, separator) return explode(separator, text) end
function string.replace(text, old, new) return table.concat(explode(old, text), new) end

function string.starts_with(text, prefix) return sub(text, 1, string.len(prefix)) == prefix end
function string.ends_with(text, suffix) return sub(text, -string.len(suffix)) == suffix or suffix == "" end

local function run_of(character) return (character and string.pattern_safe(character) or "%s") .. "*" end

local function trimmed(text, before, kept, after) return match(text, "^" .. before .. kept .. after .. "$") or text end

function string.trim(text, character) return trimmed(text, run_of(character), "(.-)", run_of(character)) end
function string.trim_right(text, character) return trimmed(text, "", "(.-)", run_of(character)) end
-- As in VoxelCore, this one always leaves a byte.
function string.trim_left(text, character) return trimmed(text, run_of(character), "(.+)", "") end

function string.left_pad(text, width, filler) return rep(filler or " ", width - #text) .. text end
function string.right_pad(text, width, filler) return text .. rep(filler or " ", width - #text) end

function string.pad(text, width, filler)
    local half = (width - #text) / 2
    return rep(filler or " ", math.floor(half)) .. text .. rep(filler or " ", math.ceil(half))
end

function string.formatted_time(total, format)
    total = total or 0
    local time = {
        h = math.floor(total / 3600),
        m = math.floor(total / 60 % 60),
        s = math.floor(total % 60),
        ms = total % 1 * 1000,
    }
    return format and string.format(format, time.m, time.s, time.ms) or time
end
