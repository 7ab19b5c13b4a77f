-- The village's buildings. Each lists its storeys, with the walls (front, right, back, left) and the room.
-- house.lua says what the characters mean. A wall that is left out is like the right one.
local house = require "showcase:village/house"

return {
    inn = {
        cover = house.SLATES,
        chimney = {1, 3},
        {
            walls = {"|WW>|#D#|<WW|", "|>WWW<|", "|#W#|###|#W#|", "|>###<|"},
            stairs = 7,
            room = {
                "BBC J      ",
                "F          ",
                "f  *   *  N",
                "F          ",
                " >L<    >L<",
            },
        },
        {
            walls = {"|>W<|W#W|>W<|", "|>W#W<|", "|>w<|#w#|>w<|", "|w###w|"},
            room = {
                " bLb       ",
                "           ",
                "     *     ",
                "           ",
                "BL C    >TL",
            },
        },
    },
    mill = {
        cover = house.TILES,
        gable_to_front = true,
        {walls = {"sssDsss", "ssososs", "sssssss"}, stairs = 1, room = {"     ", "     ", "  *  ", "     ", "L   T"}},
        {walls = {"|.w.w.|", "|..w..|", "|.....|"}, stairs = 1, room = {"     ", "     ", "C *  "}},
        {walls = {"|>###<|", "|>w#w<|", "|>#w#<|"}, room = {"     ", "     ", "b *  "}},
    },
    cottage = {
        cover = house.THATCH,
        chimney = {7, 3},
        {
            walls = {"|>W#D#W<|", "|w###w|", "|>w###w<|", "|>W#W<|"},
            room = {
                "bL C BB",
                "      F",
                "   *  f",
                "      F",
                ">L<    ",
            },
        },
    },
    weaver = {
        cover = house.TILES,
        gable_to_front = true,
        chimney = {5, 4},
        {
            walls = {"|W#D#W|", "|>W###<|", "|>###<|", "|>W##W<|"},
            stairs = 1,
            room = {"     ", "     ", "    F", "  * f", "    F", "L<   "},
        },
        {
            walls = {"|>W#W<|", "|>W###<|", "|>w#w<|", "|>W##W<|"},
            room = {"     ", "     ", "b   B", "  *  ", "C    ", "   >L"},
        },
    },
    lodge = {
        cover = house.TILES,
        gable_to_front = true,
        {walls = {"|W>D<W|", "|>WW<|", "|>#w#<|"}, room = {"bLCBB", "     ", "  *  ", "   >L"}},
    },
}
