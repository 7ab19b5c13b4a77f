-- The global names that old packs use for functions of `block`.
local warn_once = ...

local BLOCK_FUNCTIONS = {
    block_index = "index",
    block_name = "name",
    blocks_count = "defs_count",
    is_solid_at = "is_solid_at",
    is_replaceable_at = "is_replaceable_at",
    get_block = "get",
    set_block = "set",
    get_block_X = "get_X",
    get_block_Y = "get_Y",
    get_block_Z = "get_Z",
    get_block_states = "get_states",
    set_block_states = "set_states",
    get_block_rotation = "get_rotation",
    set_block_rotation = "set_rotation",
    get_block_user_bits = "get_user_bits",
    set_block_user_bits = "set_user_bits",
}

for old_name, name in pairs(BLOCK_FUNCTIONS) do
    _G[old_name] = block[name]
end

function on_deprecated_call(name, alternatives)
    warn_once(name .. " is deprecated" .. (alternatives and "; use " .. alternatives or ""))
end
