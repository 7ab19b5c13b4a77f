-- VoxelCore's additions to the table library.

local function extend(target, source)
    for key, value in pairs(source) do target[key] = value end
    return target
end

-- Values at number keys are appended; the others fill in the keys that the target lacks.
local function merge(target, source)
    for key, value in pairs(source) do
        if type(key) == "number" then
            target[#target + 1] = value
        elseif target[key] == nil then
            target[key] = value
        end
    end
    return target
end

local function deep_copy(source)
    local copy = extend({}, source)
    for key, value in pairs(copy) do
        if type(value) == "table" then copy[key] = deep_copy(value) end
    end
    return setmetatable(copy, getmetatable(source))
end

local function flatten(source, deep)
    local result = {}
    for _, value in pairs(source) do
        if type(value) ~= "table" then
            result[#result + 1] = value
        else
            merge(result, deep and flatten(value, true) or value)
        end
    end
    return result
end

local function index_of(list, wanted)
    for position, element in ipairs(list) do
        if element == wanted then return position end
    end
    return -1
end

table.extend = extend
table.merge = merge
table.deep_copy = deep_copy
table.index = index_of

function table.copy(source) return extend({}, source) end
function table.flat(source) return flatten(source, false) end
function table.deep_flat(source) return flatten(source, true) end
function table.has(list, wanted) return index_of(list, wanted) > 0 end
function table.random(list) return list[math.random(#list)] end

function table.keys(source)
    local names = {}
    for name in pairs(source) do names[#names + 1] = name end
    return names
end

function table.count_pairs(source)
    local total = 0
    for _ in pairs(source) do total = total + 1 end
    return total
end

function table.shuffle(list)
    local unshuffled = #list
    while unshuffled > 1 do
        local chosen = math.random(unshuffled)
        list[chosen], list[unshuffled] = list[unshuffled], list[chosen]
        unshuffled = unshuffled - 1
    end
    return list
end

function table.map(target, mapping)
    for key, value in pairs(target) do target[key] = mapping(key, value) end
    return target
end

-- The elements are tested from the last to the first and close ranks; then the other keys are tested.
function table.filter(target, keeps)
    for position = #target, 1, -1 do
        if not keeps(position, target[position]) then table.remove(target, position) end
    end
    local length = #target
    for key, value in pairs(target) do
        local is_element = type(key) == "number" and key >= 1 and key <= length
        if not (is_element or keeps(key, value)) then target[key] = nil end
    end
    return target
end

function table.set_default(target, key, fallback)
    local value = target[key]
    if value ~= nil then return value end
    target[key] = fallback
    return fallback
end

function table.sub(list, first, last)
    local part = {}
    for position = first or 1, last or #list do part[#part + 1] = list[position] end
    return part
end

function table.remove_value(list, unwanted)
    local position = index_of(list, unwanted)
    if position > 0 then table.remove(list, position) end
end

function table.insert_unique(list, position, value)
    if not value then position, value = #list + 1, position end
    if index_of(list, value) < 0 then table.insert(list, position, value) end
end

function table.tostring(list)
    local texts = {}
    for position, element in ipairs(list) do texts[position] = tostring(element) end
    return "[" .. table.concat(texts, ", ") .. "]"
end
