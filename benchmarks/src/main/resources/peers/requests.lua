-- For wrk. Its arguments are a path before /x/y/z and, for writes, two blocks, which take turns so that each write
-- changes a cell. Without them, every request gets the URL itself.
local requests, sent = {}, 0

function init(args)
  requests[1] = not args[1] and wrk.format() or nil
  for pass = 2, args[1] and math.max(2, #args) or 0 do
    local body = args[pass] and '{"block":"' .. args[pass] .. '"}'
    for cell = 0, 16383 do
      local path = string.format("%s/%d/%d/%d", args[1], cell % 64, 64 + math.floor(cell / 4096), math.floor(cell / 64) % 64)
      requests[#requests + 1] = wrk.format(body and "PUT" or "GET", path, nil, body)
    end
  end
end

function request()
  sent = sent % #requests + 1
  return requests[sent]
end

function done(summary)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format("RESULT %d %d %d", summary.requests, summary.duration, failed))
end
