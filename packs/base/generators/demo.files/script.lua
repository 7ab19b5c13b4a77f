local function noise(x, z, w, d, salt, scale, octaves, strength)
  local map = Heightmap(w, d)
  map.noiseSeed = SEED + salt
  map:noise({x, z}, scale, octaves, strength)
  return map
end

function generate_biome_parameters(x, z, w, d, bpd)
  local warmth = noise(x, z, w, d, 1, 0.09 * bpd, 3, 0.4)
  local moisture = noise(x, z, w, d, 2, 0.15 * bpd, 3, 0.4)
  warmth:add(0.5)
  moisture:add(0.5)
  return warmth, moisture
end

function generate_heightmap(x, z, w, d, bpd)
  local land = noise(x, z, w, d, 3, 0.2 * bpd, 5, 12 / 256)
  -- Squared, the peaks rise out of the land in few places, and dig no pits.
  local peaks = noise(x, z, w, d, 4, 0.1 * bpd, 4, 1)
  peaks:max(0)
  peaks:pow(2)
  peaks:mul(36 / 256)
  land:add(peaks)
  land:add(68 / 256)
  return land
end
