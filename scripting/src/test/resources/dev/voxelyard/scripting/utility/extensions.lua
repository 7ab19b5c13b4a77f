function cases.tables()
    same(table.merge({ 1, a = 1 }, { 2, a = 2, b = 3 }), { 1, 2, a = 1, b = 3 })
    same(table.filter({ 1, 2, 4, a = 1, b = 2 }, function(_, value) return value > 1 end), { 2, 4, b = 2 })
    same(table.map({ 5, 6 }, function(key, value) return key * value end), { 5, 12 })
    same({ table.flat({ 1, { 2, { 3 } } }), table.deep_flat({ 1, { 2, { 3 } } }) }, { { 1, 2, { 3 } }, { 1, 2, 3 } })
    same({ table.index({ 4, 5 }, 5), table.index({}, 5), table.tostring({ 1, "a" }) }, { 2, -1, "[1, a]" })
    same({ is_array({}), is_array({ 1, a = 1 }), is_array({ a = 1 }) }, { true, true, false })
    local original = { setmetatable({ 1 }, table) }
    local copy = table.deep_copy(original)
    assert(copy[1] ~= original[1] and copy[1][1] == 1 and getmetatable(copy[1]) == table)
end

function cases.ipairs_honours_its_metamethod()
    same(table.index(setmetatable({}, { __ipairs = function() return ipairs({ "a", "b" }) end }), "b"), 2)
end

function cases.strings()
    same(("a,,b."):split(","), { "a", "", "b." })
    same(string.explode("%d+", "a12b", true), { "a", "b" })
    same({ ("a.b"):replace(".", "%1"), (" a "):trim(), ("..a.."):trim_right("."), ("abc")[2] }, { "a%1b", "a", "..a", "b" })
    same({ ("a"):pad(4, "*"), ("a"):left_pad(2), ("ab"):ends_with(""), ("ab"):starts_with("b") }, { "*a**", " a", true, false })
    same(string.formatted_time(3725.5), { h = 1, m = 2, s = 5, ms = 500 })
end

function cases.numbers()
    same({ math.clamp(5, 0, 3), math.round(-2.5), math.round(1.256, 2), math.normalize(-1, 4) }, { 3, -2, 1.26, 0.75 })
    same({ math.sum(1, 2), math.sum({ 3, 4 }), math.sign(-9), math.sign(0) }, { 3, 7, -1, 0 })
    near({ math.noise(12.3, 3), math.noise2d(-4.5, 6.7, 2) }, { 0.003240, 0.224862 })
end

function cases.bit_expressions_have_the_precedence_of_c()
    same(bit.compile("b | A & 0xf << 0b10", nil, false), "function(A,b) return bit.bor(b,bit.band(A,bit.lshift(0xF,2))) end")
    same(bit.compile("~(x ^ y) & 7", { "y", "x" })(1, 2), 4)
    same({ bit.execute("a >> b", 8, 2), bit.execute("a >> b", 8, 1), bit.execute("a >> b", { "b", "a" }, 1, 6) }, { 2, 4, 3 })
    fails("column 5: undefined identifier", bit.compile, "a & b", { "a" })
    fails("unclosed bracket", bit.compile, "(a")
    fails("invalid argument name", bit.compile, "1", { "a) end" })
end

function cases.await_runs_a_coroutine_to_its_result()
    local waiter = coroutine.wrap(await)
    waiter(coroutine.create(function() coroutine.yield() return "done" end))
    waiter()
    same({ waiter() }, { true, "done" })
end
