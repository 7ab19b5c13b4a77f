-- OpenMiner's API. All positions here are a mod's own, with Z up; `host` converts them.
local host = ...
-- Mods share the globals, and some replace these.
local error, setmetatable, type, floor = error, setmetatable, type, math.floor

setmetatable(host, {__index = function()
    error("the world and the registry can be used from handlers, but not while mods load", 0)
end})

local AIR = "_:air"
local NO_PLAYER = -1
local PLAYER_ROW = 9
local CHUNK_SIDE, CHUNK_HEIGHT = 16, 32
local SCREEN_WIDTH, SCREEN_HEIGHT, GUI_SCALE = 1600, 1050, 3

Capability = {Pickaxe = 1, Shovel = 2, Axe = 4}
Event = {BlockPlaced = 0, BlockDigged = 1, BlockActivated = 2, ItemActivated = 3, PlayerConnected = 4}
EventType = Event
BlockParamType = {Rotation = 0, State = 1, Custom = 2}

local function class()
    local methods = {}
    methods.__index = methods
    return methods
end

local function nothing() end

-- Items, stacks and inventories

local Item = class()
local function item(name) return setmetatable({_name = name == "" and AIR or name}, Item) end
function Item:id() return host.item_id(self._name) end
function Item:string_id() return self._name end
function Item:label() return host.item_label(self._name) end
function Item:has_group(group) return host.group(self._name, group) ~= nil end
function Item:get_group_value(group) return host.group(self._name, group) or 0 end

local Stack = class()
local function stack(name, amount) return setmetatable({_name = name or AIR, _amount = amount or 1}, Stack) end
function Stack:item() return item(self._name) end
function Stack:amount() return self._amount end
ItemStack = {new = stack}

local Inventory = class()
local function inventory(id, width) return setmetatable({_id = id, _width = width}, Inventory) end
local function slot(self, x, y)
    if x < 0 or x >= self._width then error("the inventory has no column " .. x, 3) end
    return x + y * self._width
end
function Inventory:get_stack(x, y) return stack(host.get_slot(self._id, slot(self, x, y))) end
function Inventory:set_stack(x, y, name, amount) host.set_slot(self._id, slot(self, x, y), name, amount or 1) end
function Inventory:add_stack(name, amount) return stack(name, host.add_items(self._id, name, amount or 1)) end

local Recipe = class()
function Recipe:type() return self._type end
function Recipe:result() return self._result end

-- Block types

local Param = class()
local function bits_of(self, kind)
    local rotation, state = host.data_bits(self._block)
    if kind == 0 then return 1, 2 ^ rotation end
    if kind == 1 then return 2 ^ rotation, 2 ^ state end
    return 2 ^ (rotation + state), 2 ^ (8 - state)
end
function Param:has_param(kind)
    local _, values = bits_of(self, kind)
    return values > 1
end
function Param:get_param(kind, data)
    local unit, values = bits_of(self, kind)
    return floor(data / unit) % values
end
function Param:set_param(kind, data, value)
    local unit, values = bits_of(self, kind)
    return data + (value % values - floor(data / unit) % values) * unit
end

local Block, State = class(), class()
local function block(id) return setmetatable({_id = id}, Block) end
local function block_state(id, state) return setmetatable({_block = id, _id = state}, State) end
function Block:id() return self._id end
function Block:string_id() return host.block_name(self._id) end
function Block:mod_name() return (self:string_id():match("^[^:]*")) end
function Block:label() return self:get_state(0):label() end
function Block:param() return setmetatable({_block = self._id}, Param) end
function Block:get_state(state) return block_state(self._id, state) end
function Block:get_item_drop() return self:get_state(0):get_item_drop() end
function State:id() return self._id end
function State:block() return block(self._block) end
function State:label() return host.state_label(self._block, self._id) end
function State:get_item_drop() return stack(host.state_drop(self._block, self._id)) end

-- The world

local Meta = class()
local function get_meta(kind)
    return function(self, key)
        local value = host.get_meta(self.x, self.y, self.z, key)
        if type(value) == kind then return value end
        return nil
    end
end
Meta.get_int, Meta.get_bool, Meta.get_string = get_meta("number"), get_meta("boolean"), get_meta("string")
function Meta:set_int(key, value) host.set_meta(self.x, self.y, self.z, key, floor(value)) end
function Meta:set_bool(key, value) host.set_meta(self.x, self.y, self.z, key, not not value) end
function Meta:set_string(key, value) host.set_meta(self.x, self.y, self.z, key, value .. "") end

local dimension = {id = function() return 0 end}
local world = {dimension = function() return dimension end}
function world:get_block(x, y, z) return host.get_block(x, y, z) end
function world:get_block_def(x, y, z) return block(host.get_block(x, y, z)) end
function world:set_block(x, y, z, id) return host.set_block(x, y, z, id) end
function world:set_block_from_str(x, y, z, name) return host.set_block(x, y, z, host.block_id(name)) end
function world:get_data(x, y, z) return host.get_data(x, y, z) end
function world:set_data(x, y, z, data) return host.set_data(x, y, z, data) end
function world:get_block_state(x, y, z)
    local kind = world:get_block_def(x, y, z)
    return kind:get_state(kind:param():get_param(1, host.get_data(x, y, z)))
end
function world:set_block_state(x, y, z, state)
    return host.set_data(x, y, z, world:get_block_def(x, y, z):param():set_param(1, host.get_data(x, y, z), state))
end
function world:get_block_data(x, y, z)
    local id, width = host.get_block_data(x, y, z)
    return id and {inventory = inventory(id, width), meta = setmetatable({x = x, y = y, z = z}, Meta)}
end
function world:add_block_data(x, y, z, width, height)
    host.add_block_data(x, y, z, width or 0, height or 0)
    return world:get_block_data(x, y, z)
end

local Chunk = class()
for _, name in ipairs {
    "get_block", "set_block", "get_data", "set_data", "get_block_state", "set_block_state", "get_block_data",
    "add_block_data",
} do
    Chunk[name] = function(self, x, y, z, ...) return world[name](world, self._x + x, self._y + y, self._z + z, ...) end
end
local function chunk(x, y, z)
    return setmetatable({_x = x - x % CHUNK_SIDE, _y = y - y % CHUNK_SIDE, _z = z - z % CHUNK_HEIGHT}, Chunk)
end

-- Players, their clients and the server

local Player = class()
local function player(id) return setmetatable({_id = id}, Player) end
for index, name in ipairs {"x", "y", "z", "name"} do
    Player[name] = function(self) return (({host.player(self._id)})[index]) end
end
function Player:dimension() return 0 end
function Player:client_id() return self._id end
function Player:inventory() return inventory(host.player_inventory(self._id), PLAYER_ROW) end
function Player:held_item_stack() return stack(host.get_slot(host.player_inventory(self._id))) end
function Player:set_position(x, y, z) return host.move_player(self._id, x, y, z) end
function Player:set_dimension() host.no_effect("player:set_dimension") end

local function client(id)
    return {id = id, screen_width = SCREEN_WIDTH, screen_height = SCREEN_HEIGHT, gui_scale = GUI_SCALE}
end

local server = {}
function server:send_chat_message(_, text) return host.chat(text) end
function server:send_player_change_dimension() host.no_effect("server:send_player_change_dimension") end

local Gui = class()
LuaGUI = {new = function() return setmetatable({_widgets = {}, _width = 0, _height = 0}, Gui) end}
function Gui:set_size(width, height) self._width, self._height = width, height end
for _, kind in ipairs {"image", "inventory", "crafting", "progress_bar"} do
    Gui[kind] = function(self, widget) self._widgets[#self._widgets + 1] = {kind = kind, widget = widget} end
end
for _, name in ipairs {"set_centered", "scroll_bar", "text_input", "inventory_data", "button"} do
    Gui[name] = nothing
end
function Gui:show(to) return host.show(to and to.id or NO_PLAYER, self._width, self._height, self._widgets) end

-- Mods

local options = {}
local Mod = class()
local loading
local function new_mod(name) return setmetatable({_name = name, _pack = loading}, Mod) end
function Mod:id() return self._name end
function Mod:path() return self._pack end
function Mod:option(name, value) options[self._name .. ":" .. name] = value end
function Mod:give_item_stack(to, items) host.add_items(host.player_inventory(to._id), items._name, items._amount) end
function Mod:spawn_entity() host.no_effect("mod:spawn_entity") end
for _, kind in ipairs {"block", "item", "crafting_recipe", "smelting_recipe"} do
    Mod[kind] = function(self, definition)
        if type(self) ~= "table" or not self._name then error("call it with a colon, as mod:" .. kind, 2) end
        host.define(kind, self._name, definition)
    end
end
for _, name in ipairs {"sky", "tree", "biome", "dimension", "key", "entity", "despawn_entity"} do
    Mod[name] = nothing
end
LuaMod = {new = new_mod}

local listeners = {[0] = {}, {}, {}, {}, {}}
local registry = {}
openminer = {registry = registry, mod_loader = {}, get_config = function(name) return options[name] end}
function openminer.mod_loader:register_mod(name)
    host.register_mod(name)
    return new_mod(name)
end
function openminer:world() return world end
function openminer:add_listener(event, listener)
    local list = listeners[event]
    if not list or type(listener) ~= "function" then error("add_listener needs an Event and a function", 2) end
    list[#list + 1] = listener
end
function registry:get_block(id) return block(id) end
function registry:get_block_from_string(name) return block(host.block_id(name)) end
function registry:get_item_from_string(name) return item(name) end
function registry:get_recipe(from)
    local kind, name, amount = host.recipe(from._id, from._width)
    return kind and setmetatable({_type = kind, _result = stack(name, amount)}, Recipe)
end
function registry:items()
    local names, items = host.item_names(), {item(AIR)}
    for index = 1, #names do items[index + 1] = item(names[index]) end
    return items
end

-- The host's ways in. Each gets a handler, whether that is of the early API, and the event's plain values.

local api = {listeners = listeners}
function api.begin(pack)
    loading = pack
    mod = new_mod(pack)
end
function api.out_of_memory() error("not enough memory", 0) end
function api.changed(handler, _, x, y, z) handler({x = x, y = y, z = z}, world) end
function api.tick(handler, early, x, y, z, id)
    local pos = {x = x, y = y, z = z}
    if early then handler(pos, chunk(x, y, z), world) else handler(pos, block(id), chunk(x, y, z), world) end
end
function api.activated(handler, early, x, y, z, id, who)
    local pos = {x = x, y = y, z = z}
    if early then
        handler(pos, player(who), world, client(who), server, SCREEN_WIDTH, SCREEN_HEIGHT, GUI_SCALE)
    else
        handler(pos, block(id), player(who), world, client(who), server)
    end
end
function api.built(handler, _, x, y, z, id, who, state)
    handler({x = x, y = y, z = z}, block_state(id, state), player(who), world, client(who), server)
end
function api.connected(handler, _, x, y, z, _, who) handler({x = x, y = y, z = z}, player(who), client(who), server) end
return api
