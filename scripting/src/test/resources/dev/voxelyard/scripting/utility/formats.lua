function cases.json_has_the_engines_layout()
    same(json.tostring({ a = { 1, 2.5, "x" }, b = {}, [3] = true }), '{"3": true, "a": [1, 2.5, "x"], "b": {}}')
    same(json.tostring({ a = { 1 } }, true), '{\n  "a": [\n    1\n  ]\n}')
    same(json.tostring({ 1 / 3, 1e15, 1e20, -1 / 0, lost = 1 }), "[0.333333333333333, 1000000000000000, 1e+20, -inf]")
    same(json.tostring({ ["я"] = "я\n\1" }), '{"\\u044f": "я\\n\\1"}')
    same(json.tostring("я😀", false, true), '"\\u044f\\ud83d\\ude00"')
    same(json.tostring({ Bytearray({ 1, 2, 3 }) }), '["AQID"]')
end

function cases.json_reads_the_dialect()
    same(json.parse("{# note\n\"a\": [0x1F, 'b', null, 1_000,],}"), { a = { 31, "b", nil, 1000 } })
    fails("invalid JSON at line 2", json.parse, "[1,\n}")
end

function cases.toml_puts_tables_last()
    same(toml.tostring({ a = 1, l = { 1, { x = "y" } }, t = { ["b c"] = true, u = { v = 0.5 } } }),
        'a = 1\nl = [1, {x = "y"}]\n[t]\n"b c" = true\n\n[t.u]\nv = 0.5\n')
    same(toml.parse("a.b = 0x10\nday = 2024-01-02\n[[c]]\nd = 'e'"), { a = { b = 16 }, day = "2024-01-02", c = { { d = "e" } } })
    fails("invalid TOML at line 2", toml.parse, "a = 1\nb = ?")
    fails("got a list", toml.tostring, { 1 })
end

function cases.yaml_types_scalars_as_the_engine_does()
    same(yaml.parse("a: no\nb: 010\nc: '1'\nd: ~\ne:\n  - x: true\n  - |\n    text\n"),
        { a = "no", b = 10, c = "1", e = { { x = true }, "text\n" } })
    same(yaml.parse(""), {})
    same(yaml.tostring({ a = { { x = 1, y = "12" }, "b c" }, e = {} }), 'a: \n  - x: 1\n    y: "12"\n  - b c\ne: {}')
    fails("invalid YAML at line 2", yaml.parse, "a: 1\nb: c: d")
end

function cases.xml_elements_are_tables()
    local tree = { ["#"] = "a", ["x:y"] = "1<", { ["#"] = "b", "t & u" }, { ["#"] = "c" } }
    same(xml.parse('<?xml version="1.0"?><a x:y="1&lt;"> <!-- --><b> t &amp; u</b>\n<c/></a>'), tree)
    same(xml.tostring(tree), '<a x:y="1&lt;">\n  <b>t &amp; u</b>\n  <c/>\n</a>')
    same(xml.tostring(tree, false), '<a x:y="1&lt;"><b>t &amp; u</b><c/></a>')
    fails("invalid XML at line 2", xml.parse, "<a>\n</b>")
    fails("valid XML names", xml.tostring, { ["#"] = "a><b" })
end

function cases.vcd_reads_as_xml()
    same(xml.parse_vcd("@box to (1,(2)) n 'a b' { # note\n @part k v }"),
        { ["#"] = "box", to = "1,(2)", n = "a b", { ["#"] = "part", k = "v" } })
    same(xml.parse_vcd("@a @b", "root"), { ["#"] = "root", { ["#"] = "a" }, { ["#"] = "b" } })
    fails("Expected ')'", xml.parse_vcd, "@a b (1")
end

function cases.bjson_takes_the_smallest_integer_type()
    same(bjson.tobytes({ a = { 255, -1, 65536, true, "b" } }, false),
        Bytearray({ 1, 27, 0, 0, 0, 97, 0, 2, 3, 255, 4, 255, 255, 5, 0, 0, 1, 0, 11, 8, 1, 0, 0, 0, 98, 0, 0 }))
    same(bjson.tobytes({}):slice(1, 2), Bytearray({ 31, 139 }))
    local binary = { ["\255"] = "\0\200", bytes = Bytearray({ 7 }) }
    same(bjson.frombytes(bjson.tobytes(binary)), binary)
    fails("must not be empty", bjson.tobytes, { [""] = 1 })
end
