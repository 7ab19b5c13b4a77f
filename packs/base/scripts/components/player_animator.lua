-- Swings a figure's limbs as it walks, and puts its player's selected item into its hand.
local rig = entity.skeleton

local RADIANS_A_CELL = 2.6
local WIDEST_DEGREES = 42
local SWINGS = {left_leg = 1, right_leg = -1, left_arm = -0.8, right_arm = 0.8}

local last = entity.transform:get_pos()
local speed, phase, shown_angle = 0, 0, 0
local held = 0

-- The speed comes from the way covered, since a bot need not report one. It is smoothed, since moves come in bursts.
local function swing(delta)
    local pos = entity.transform:get_pos()
    local now = math.min(8, math.sqrt((pos[1] - last[1]) ^ 2 + (pos[3] - last[3]) ^ 2) / delta)
    last, speed = pos, speed + (now - speed) * 0.35
    phase = phase + speed * delta * RADIANS_A_CELL
    local angle = speed < 0.05 and 0 or math.sin(phase) * WIDEST_DEGREES * math.min(1, speed / 3)
    if angle == shown_angle then return end
    shown_angle = angle
    for limb, share in pairs(SWINGS) do
        -- Another pack may have given the entity a skeleton without limbs.
        local bone = rig:index(limb)
        if bone then
            rig:set_matrix(bone, mat4.rotate({1, 0, 0}, angle * share))
        end
    end
end

local function hold(owner)
    local id = inventory.get(player.get_inventory(owner))
    local hand = id ~= held and rig:index("item")
    if hand then
        held = id
        rig:set_model(hand, id == 0 and "" or item.model_name(id))
    end
end

function on_render(delta)
    swing(delta)
    if entity:get_player() ~= -1 then
        hold(entity:get_player())
    end
end
