local HOTBAR_SLOTS = 10

local inventory_utils = {}

-- Sends a stack where a shift-click would: across to or from the open block, else out of sight for a player who can
-- fetch any item again, else between the hotbar and the other slots.
function inventory_utils.share_default_func(source, slot)
    local block_inventory = hud.get_block_inventory()
    if block_inventory ~= 0 then
        local target = source == block_inventory and player.get_inventory(hud.get_player()) or block_inventory
        return inventory.move(source, slot, target)
    end
    if rules.get("allow-content-access") then
        return inventory.set_count(source, slot, 0)
    end
    local in_hotbar = slot < HOTBAR_SLOTS
    inventory.move_range(source, slot, source, in_hotbar and HOTBAR_SLOTS or 0, not in_hotbar and HOTBAR_SLOTS - 1 or nil)
end

return inventory_utils
