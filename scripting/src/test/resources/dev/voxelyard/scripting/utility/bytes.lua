function cases.a_bytearray_grows_only_at_its_end()
    local bytes = Bytearray({ 1, 258 })
    bytes[3], bytes[9] = -1, 5
    bytes:append(bytes)
    bytes:insert(2, { 8, 9 })
    bytes:remove(7, 100)
    same(bytes, Bytearray({ 1, 8, 9, 2, 255, 1 }))
    same({ type(bytes), #bytes, bytes.size, bytes[0], tostring(bytes) }, { "cdata", 6, 6, nil, "FFIBytearray[6]{...}" })
    same(table.copy(bytes), { 1, 8, 9, 2, 255, 1 })
end

function cases.ranges_are_copied_and_checked()
    local bytes, target = Bytearray("abcdef"), Bytearray(3)
    bytes:move(1, 2, 3)
    bytes:fill(5, 2, 33)
    bytes:copy(3, target, 2, 2)
    same({ Bytearray_as_string(bytes), Bytearray_as_string(target) }, { "aabc!!", "\0bc" })
    same(bytes:slice(4, 99), Bytearray("c!!"))
    fails("out of the bounds", bytes.copy, bytes, 1, target, 2, 3)
    fails("out of the bounds", bytes.fill, bytes, 2, 2 ^ 31, 0)
end

function cases.capacity_grows_in_the_engines_steps()
    local bytes = Bytearray(8)
    bytes:append(1)
    same(bytes:get_capacity(), 12)
    bytes:trim()
    same(bytes:get_capacity(), 9)
    bytes:reserve(50)
    bytes:clear()
    same({ #bytes, bytes:get_capacity() }, { 0, 50 })
end

function cases.views_share_the_bytes()
    local bytes = Bytearray({ 254, 255, 255, 255 })
    same({ I8view(bytes)[1], U16view(bytes)[1], I32view(bytes)[1], U32view(bytes)[1] }, { -2, 65534, -2, 2 ^ 32 - 2 })
    FLTview(bytes)[1] = 1
    same(bytes, Bytearray({ 0, 0, 128, 63 }))
    local view = U16view(bytes)
    bytes:remove(1, 2)
    same({ #view, view[2], U16view.typesize() }, { 1, nil, 2 })
end

function cases.byteutil_switches_order_within_a_format()
    same(byteutil.tpack(">h<h ?f", 258, 258, 0, 1), { 1, 2, 2, 1, 1, 0, 0, 128, 63 })
    same(byteutil.get_size("!bHld"), 19)
    fails("buffer underflow", byteutil.unpack, "i", Bytearray(3))
end

function cases.base64_and_crc32_give_the_standard_values()
    same({ base64.encode("foob"), base64.encode_urlsafe({ 251, 255 }) }, { "Zm9vYg==", "-_8=" })
    same({ crc32("123456789"), crc32(Bytearray("6789"), crc32("12345")) }, { 0xCBF43926, 0xCBF43926 })
end

function cases.utf8_counts_characters()
    same({ utf8.length("aя😀"), utf8.sub("привет", 2, 3), utf8.sub("abc", 2), utf8.sub("abc", 4) }, { 3, "ри", "bc", "" })
    same({ ("Ёж ß"):upper(), ("ЁЖ"):lower(), utf8.encode(0x20AC) }, { "ЁЖ ß", "ёж", "€" })
    same({ utf8.escape('я"\n'), utf8.escape_xml("<'я&") }, { '"\\u044f\\"\\n"', "&lt;&apos;я&amp;" })
end

function cases.a_seeded_generator_is_mt19937()
    local generator = random.Random(5489)
    same(generator:random(), math.floor(3499211612 / 2) / (2 ^ 31 - 1))
    same(generator:random(), math.floor(545404204 / 2) / (2 ^ 31 - 1))
    generator:seed(5489)
    same({ generator:random(10), generator:random(100, 199) }, { 9, 112 })
    generator:seed(5489)
    same(generator:bytes(2), Bytearray({ 208, 33 }))
end

function cases.unseeded_numbers_keep_their_ranges()
    same({ random.random(1), random.random(-4, -4), #random.bytes(5) }, { 1, -4, 5 })
    assert(random.uuid():find("^%x+%-%x+%-4%x+%-[89ab]%x+%-%x+$"))
    near({ vec3.length(vec3.spherical_rand(3)) }, { 3 })
    fails("interval is empty", random.random, 0)
end
