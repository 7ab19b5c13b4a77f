-- Stand-ins for the libraries of VoxelCore's client. Each function warns once, and gives a value that lets its caller
-- go on. A later library replaces one by setting the same field.
local warn_once = ...

local function nothing() end
local function no() return false end
local function zero() return 0 end
local function empty_text() return "" end
local function empty_table() return {} end
local function zero2() return {0, 0} end
local function zero3() return {0, 0, 0} end
local function first(value) return value end

local function warn(name)
    warn_once(name .. " does nothing: it needs VoxelCore's own client")
end

-- Takes the result functions, each with the names that give its result.
local function ignored(library, names_by_result)
    local functions = {}
    for result, names in pairs(names_by_result) do
        for name in names:gmatch("%S+") do
            local full_name = library .. "." .. name
            functions[name] = function(...)
                warn(full_name)
                return result(...)
            end
        end
    end
    return functions
end

-- A document or one of its elements: every member is the same thing again, and calls and assignments do nothing.
local function inert(name)
    local function itself(object)
        warn(name)
        return object
    end
    return setmetatable({}, {__index = itself, __call = itself, __newindex = itself})
end

local element = inert("An element of a document")
local function an_element() return element end

hud = ignored("hud", {
    [nothing] = "pause resume set_allow_pause reload_script",
    [no] = "is_paused",
    [zero] = "get_exchange_inventory",
})

gui = ignored("gui", {
    [nothing] = "alert confirm ask show_message show_input_dialog load_document close_menu",
    [first] = "str",
    [function(_, text) return text end] = "escape_markup clear_markup",
    [empty_text] = "template",
    [empty_table] = "get_env get_locales_info",
    [zero2] = "get_viewport",
})
gui.root = element
menu = inert("menu")
gui_util = ignored("gui_util", {[nothing] = "add_page_dispatcher"})
Document = ignored("Document", {[an_element] = "new"})

input = ignored("input", {
    [nothing] = "add_callback reset_bindings set_enabled",
    [no] = "is_active is_pressed",
    [zero] = "keycode mousecode",
    [empty_text] = "get_binding_text",
    [empty_table] = "get_bindings",
    [zero2] = "get_mouse_pos get_mouse_delta",
})

assets = ignored("assets", {[nothing] = "load_texture request_texture parse_model to_canvas"})

gfx = {
    particles = ignored("gfx.particles", {[zero] = "emit", [no] = "is_alive", [nothing] = "stop get_origin set_origin"}),
    blockwraps = ignored("gfx.blockwraps", {
        [zero] = "wrap",
        [nothing] = "unwrap set_pos set_texture set_faces set_tints",
    }),
    text3d = ignored("gfx.text3d", {
        [zero] = "show",
        [empty_text] = "get_text",
        [zero3] = "get_pos get_axis_x get_axis_y",
        [nothing] = "hide set_text set_pos set_axis_x set_axis_y set_rotation update_settings get_entity set_entity",
    }),
    weather = ignored("gfx.weather", {
        [nothing] = "change",
        [empty_text] = "get_current",
        [empty_table] = "get_current_data",
        [zero] = "get_fall_intensity",
        [no] = "is_transition",
    }),
    posteffects = ignored("gfx.posteffects", {
        [zero] = "index get_intensity",
        [no] = "is_active",
        [nothing] = "set_effect set_intensity set_params set_array",
    }),
}
