-- Stand-ins for the parts of the audio library that need a sound card or a microphone. Each warns once.
local warn_once = ...

local function ignored(name, result)
    return function()
        warn_once(name .. " does nothing: it needs VoxelCore's own client")
        return result
    end
end

local pcm_stream = {
    feed = ignored("PCMStream:feed"),
    share = ignored("PCMStream:share"),
    create_sound = ignored("PCMStream:create_sound"),
}

audio.PCMStream = ignored("audio.PCMStream", setmetatable({}, {__index = pcm_stream}))

audio.input = {
    request_open = ignored("audio.input.request_open"),
    fetch = ignored("audio.input.fetch"),
    get_input_info = ignored("audio.input.get_input_info"),
    get_max_amplitude = ignored("audio.input.get_max_amplitude", 0),
}
