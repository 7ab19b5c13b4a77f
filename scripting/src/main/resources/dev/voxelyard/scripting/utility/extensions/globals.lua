-- VoxelCore's global functions that need no world.

function is_array(value) return #value > 0 or next(value) == nil end

-- Runs a coroutine to its end, one step each time that the calling coroutine is resumed.
function await(task)
    local succeeded, result
    while not result and coroutine.status(task) ~= "dead" do
        coroutine.yield()
        succeeded, result = coroutine.resume(task)
    end
    return succeeded, result
end

function timeit(count, action, ...)
    local start = os.clock()
    for _ = 1, count do action(...) end
    print("[time mcs]", (os.clock() - start) * 1e6)
end
