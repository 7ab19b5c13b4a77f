mod = openminer.mod_loader:register_mod("bakery")

dofile("building.lua")
dofile("field.lua")
dofile("oven.lua")
