local WRITERS = { json.tostring, toml.tostring, yaml.tostring, bjson.tobytes }
local DEEP = 20000

function cases.cycles_are_refused()
    local cycle = {}
    cycle.self = cycle
    for _, write in ipairs(WRITERS) do fails("holds itself", write, cycle) end
    local element = { ["#"] = "a" }
    element[1] = element
    fails("holds itself", xml.tostring, element)
    for _, walk in ipairs({ table.deep_copy, table.deep_flat }) do same((pcall(walk, cycle)), false) end
end

function cases.shared_tables_cannot_multiply_past_the_heap()
    local tree = { ["#"] = "a", ("x"):rep(100) }
    for _ = 1, 60 do tree = { tree, tree, ["#"] = "a" } end
    for _, write in ipairs(WRITERS) do fails("not enough memory", write, { root = tree }) end
    fails("not enough memory", xml.tostring, tree)
end

function cases.deep_input_is_refused()
    fails("nested", json.parse, ("["):rep(DEEP))
    fails("nested", yaml.parse, ("["):rep(DEEP))
    fails("nested", yaml.parse, ("- "):rep(DEEP))
    fails("invalid TOML", toml.parse, "a = " .. ("["):rep(DEEP))
    fails("invalid TOML", toml.parse, ("a."):rep(DEEP) .. "a = 1")
    fails("nested", xml.parse, ("<a>"):rep(DEEP))
    fails("nested", xml.parse_vcd, ("@a {"):rep(DEEP))
    fails("nested", bjson.frombytes, ("\2"):rep(DEEP))
    fails("nested", bit.compile, ("("):rep(DEEP))
end

function cases.documents_cannot_refer_to_anything()
    fails("Aliases", yaml.parse, "a: &a [1, 1]\nb: [*a, *a]")
    same(yaml.parse("a: !!java.io.File name"), { a = "name" })
    fails("DTD", xml.parse, '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
    fails("DTD", xml.parse, '<!DOCTYPE a SYSTEM "absent.dtd"><a/>')
end

function cases.huge_counts_are_refused_before_the_work()
    local bytes, generator = Bytearray(), random.Random(1)
    for _, make in ipairs({ Bytearray, random.bytes, function(count) bytes:reserve(count) end }) do
        fails("not enough memory", make, 1e12)
    end
    fails("not enough memory", generator.bytes, generator, 1e9)
    fails("not enough memory", string.pad, "a", 1e9)
    fails("not enough memory", json.parse, "[" .. ("{},"):rep(1e6) .. "]")
    fails("negative", Bytearray, -1)
    fails("negative", random.bytes, -1)
end

function cases.kept_byte_arrays_count_towards_the_heap()
    fails("not enough memory", function()
        local views = {}
        for index = 1, 100 do views[index] = U16view(Bytearray(1e6)) end
    end)
end

function cases.bad_bytes_name_their_fault()
    fails("invalid gzip data", compression.decode, "plain text")
    fails("invalid gzip data", compression.decode, compression.encode("some text"):slice(1, 14))
    fails("unsupported", compression.encode, "a", "zip")
    fails("announces 2147483647 bytes", bjson.frombytes, { 9, 255, 255, 255, 127 })
    fails("unknown type 99", bjson.frombytes, { 99 })
    fails("ends early", bjson.frombytes, {})
    fails("invalid Base64", base64.decode, "a*b=")
    fails("utf8 decode error", utf8.length, "a\255")
    fails("utf8 decode error", utf8.upper, "\226\130")
    fails("element 2", Bytearray, { 1, {} })
    fails("key must be", json.tostring, { [true] = 1 })
end
