-- The name under which older packs load the toml library.

toml.serialize, toml.deserialize = toml.tostring, toml.parse

return toml
