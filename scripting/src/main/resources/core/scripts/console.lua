-- The console's log, its cheat flags, and the commands that every world has.
local register = console.add_command

console.cheats = {}

function console.log(...)
    local words = {...}
    for index = 1, select("#", ...) do
        words[index] = tostring(words[index])
    end
    debug.log(table.concat(words, " "))
end

function console.chat(...)
    console.log(...)
    events.emit("core:chat", ...)
end

local function place_among_cheats(name)
    if not console.get_command_info(name) then
        error("there is no command '" .. name .. "'", 3)
    end
    for index, cheat in ipairs(console.cheats) do
        if cheat == name then
            return index
        end
    end
end

function console.is_cheat(name)
    return place_among_cheats(name) ~= nil
end

function console.set_cheat(name, is_cheat)
    local place = place_among_cheats(name)
    if is_cheat and not place then
        table.insert(console.cheats, name)
    elseif place and not is_cheat then
        table.remove(console.cheats, place)
    else
        return false
    end
    return true
end

function console.add_command(scheme, description, handler, is_cheat)
    register(scheme, description, handler)
    if is_cheat then
        console.set_cheat(scheme:match("%S+"), true)
    end
end

local function usage(name)
    local words = {name}
    for _, argument in ipairs(console.get_command_info(name).args) do
        words[#words + 1] = (argument.optional and "[%s]" or "<%s>"):format(argument.name)
    end
    return table.concat(words, " ")
end

console.add_command("help name:str=''", "Lists the commands, or describes one", function(args)
    if args[1] ~= "" then
        local command = console.get_command_info(args[1]) or error("there is no command '" .. args[1] .. "'", 0)
        return usage(command.name) .. "\n" .. command.description
    end
    local lines = {}
    for index, name in ipairs(console.get_commands_list()) do
        lines[index] = usage(name)
    end
    return table.concat(lines, "\n")
end)

console.add_command("echo value:str", "Gives its argument back", function(args)
    return args[1]
end)

console.add_command("chat text:str", "Raises the event core:chat", function(args)
    console.chat(args[1])
end)

console.add_command("time.uptime", "Tells how many seconds the world's scripts have run", function()
    return time.uptime()
end)

console.add_command("time.set value:num", "Sets the time of day: 0 is midnight and 0.5 is noon", function(args)
    world.set_day_time(args[1])
    return "The time of day is " .. world.get_day_time()
end, true)

console.add_command("time.daycycle operation:[stop|reset]", "Stops the time of day, or lets it pass", function(args)
    world.set_day_time_speed(args[1] == "stop" and 0 or 1)
    return args[1] == "stop" and "The time of day stands still" or "The time of day passes"
end, true)

local CORNERS = "x1:int~pos.x y1:int~pos.y z1:int~pos.z x2:int~pos.x y2:int~pos.y z2:int~pos.z"

console.add_command("blocks.fill id:str " .. CORNERS, "Fills the loaded cells of a box, with no updates", function(args)
    local name, x1, y1, z1, x2, y2, z2 = unpack(args)
    local id = block.index(name) or error("there is no block '" .. tostring(name) .. "'", 0)
    local count = 0
    for y = math.min(y1, y2), math.max(y1, y2) do
        for z = math.min(z1, z2), math.max(z1, z2) do
            for x = math.min(x1, x2), math.max(x1, x2) do
                if block.get(x, y, z) >= 0 then
                    block.set(x, y, z, id, 0, true)
                    count = count + 1
                end
            end
        end
    end
    return count .. " blocks set"
end, true)

console.add_command("rule.set name:str value:bool", "Sets a rule", function(args)
    rules.set(args[1], args[2])
    return args[1] .. " = " .. tostring(args[2])
end, true)

console.add_command("rule.list", "Lists the rules and their values", function()
    local lines = {}
    for name in pairs(rules.rules) do
        lines[#lines + 1] = name .. " = " .. tostring(rules.get(name))
    end
    table.sort(lines)
    return table.concat(lines, "\n")
end)
