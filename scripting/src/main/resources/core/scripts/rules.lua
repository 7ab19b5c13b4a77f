-- Values live in the world's records, so that an undo takes them back; defaults and listeners live here.
local store, stored_names = ...
local get = rules.get
local last_id = 0

local Rule = {
    __index = function(rule, key)
        if key == "value" then
            return get(rule.name)
        end
    end,
}

rules.rules = {}

function rules.get_rule(name)
    local known = rules.rules
    known[name] = known[name] or setmetatable({name = name, listeners = {}}, Rule)
    return known[name]
end

function rules.set(name, value)
    store(name, value)
    for _, listener in pairs(rules.get_rule(name).listeners) do
        listener(value)
    end
end

function rules.reset(name)
    rules.set(name, rules.get_rule(name).default)
end

function rules.listen(name, listener)
    last_id = last_id + 1
    rules.get_rule(name).listeners[last_id] = listener
    return last_id
end

function rules.unlisten(name, id)
    if rules.rules[name] then
        rules.rules[name].listeners[id] = nil
    end
end

function rules.create(name, default, listener)
    rules.get_rule(name).default = default
    local id = listener and rules.listen(name, listener)
    if get(name) == nil then
        rules.set(name, default)
    elseif listener then
        listener(get(name))
    end
    return id
end

for _, name in ipairs(stored_names) do
    rules.get_rule(name)
end
