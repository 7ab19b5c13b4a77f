_G.heard = {}

function on_inventory_open(inv, pid)
    table.insert(heard, "open " .. pid .. " " .. inventory.size(inv) .. " " .. tostring(hud.get_block_inventory() == inv))
end

function on_inventory_closed(inv, pid)
    table.insert(heard, "closed " .. hud.get_player() .. " " .. tostring(hud.is_inventory_open()))
end

-- Runs once what a test has left here, with the player acting.
function on_player_tick()
    local work = _G.as_player
    _G.as_player = nil
    if work then
        work()
    end
end
