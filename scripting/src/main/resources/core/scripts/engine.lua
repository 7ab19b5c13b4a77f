-- `vc`, `core`, `app` and `session`, and what a script may not do on a shared server.
local warn_once = ...

local function refuse(library, reason, names)
    _G[library] = _G[library] or {}
    for name in names:gmatch("%S+") do
        _G[library][name] = function()
            error(library .. "." .. name .. " is refused: " .. reason, 2)
        end
    end
end

local SETTINGS = {["chunks.load-distance"] = 22, ["chunks.load-speed"] = 4, ["chunks.padding"] = 2}

function vc.is_headless() return true end
function vc.is_client() return false end
function vc.get_project_arg() return nil end

function vc.get_setting(name)
    if SETTINGS[name] == nil then
        warn_once("There is no setting '" .. tostring(name) .. "' on this server; it reads as nil")
    end
    return SETTINGS[name]
end

function vc.str_setting(name)
    return tostring(vc.get_setting(name))
end

function vc.get_setting_info(name)
    return {def = vc.get_setting(name)}
end

app = {tick = coroutine.yield, sleep = sleep, get_content = pack.get_installed}

function app.is_content_loaded() return true end

function app.sleep_until(predicate, max_ticks, max_seconds)
    local ticks, deadline = 0, time.uptime() + (max_seconds or math.huge)
    while not predicate() do
        if ticks >= (max_ticks or math.huge) or time.uptime() >= deadline then
            error("app.sleep_until waited too long", 2)
        end
        coroutine.yield()
        ticks = ticks + 1
    end
end

function core.blank() end

-- Older packs find under `core` what newer ones find under `app` and `vc`.
for _, library in ipairs {"app", "core"} do
    for name in ("get_version get_setting str_setting get_setting_info"):gmatch("%S+") do
        _G[library][name] = vc[name]
    end
    refuse(library, "scripts cannot control the server or its worlds", [[
        new_world open_world reopen_world save_world close_world delete_world
        config_packs reconfig_packs load_content reset_content set_setting open_folder open_url quit]])
end

refuse("network", "scripts have no network", [[
    get get_binary post request tcp_connect tcp_open udp_connect udp_open find_free_port]])
refuse("file", "scripts have only their packs' and their world's files", [[
    mount unmount create_zip create_memory_device open_named_pipe]])
refuse("pack", "scripts cannot change packs", "assemble request_writeable")

function network.is_available() return false end
function network.get_total_upload() return 0 end
function network.get_total_download() return 0 end

session = {entries = {}}

function session.get(name)
    session.entries[name] = session.entries[name] or {}
    return session.entries[name]
end

function session.has(name)
    return session.entries[name] ~= nil
end

function session.reset(name)
    session.entries[name] = nil
end

session.get_entry, session.reset_entry = session.get, session.reset
