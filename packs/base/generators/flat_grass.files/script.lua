local LEVEL = 0.1

function generate_heightmap(_, _, w, d)
  local lawn = Heightmap(w, d)
  lawn:max(LEVEL)
  return lawn
end
