-- The part of `file` that needs no file system: paths, lines and streams.
local descriptors = ...

function file.name(path)
    return path:match("[^:/\\]+$")
end

function file.ext(path)
    return path:match("%.([^:/\\]+)$")
end

function file.stem(path)
    local name = file.name(path)
    return name and name:match("^(.+)%.[^.]+$") or name
end

function file.prefix(path)
    return path:match("^[^:]+")
end

function file.path(path)
    return path:match(":(.*)$") or error("the path '" .. path .. "' has no entry point", 2)
end

function file.parent(path)
    return path:match("^(.*)/") or file.prefix(path) .. ":"
end

function file.join(folder, name)
    return folder .. (folder:sub(-1) == ":" and "" or "/") .. name
end

function file.remove_ext(path)
    return file.join(file.parent(path), file.stem(path))
end

function file.readlines(path)
    local lines = {}
    for line in file.read(path):gmatch("[^\r\n]+") do
        lines[#lines + 1] = line
    end
    return lines
end

function file.open(path, mode)
    local descriptor = descriptors.open(path, mode)
    return require("core:io_stream").new(descriptor, mode:find("b") ~= nil, descriptors)
end

function parse_path(path)
    local entry, name = string.match(path, "^([^:]*):(.*)$")
    if not entry then
        error("the path '" .. path .. "' has no entry point", 2)
    end
    return entry, name
end
