package dev.voxelyard.content.bake;

import dev.voxelyard.content.image.Pixels;

/** The generated textures. They take the first tiles of every atlas, in this order. */
enum StandIn {
    /** For a texture that no pack has: magenta and black checks. */
    NOT_FOUND(0),
    /** For a block whose pack is gone: a question mark on a pale crate, which a tint then colours. */
    PLACEHOLDER(1),
    /** For a damaged section: red and black warning stripes. */
    DAMAGED(2),
    /** For the hitboxes of a block whose model file is missing or too large: a plain crate. */
    HITBOX(3);

    static final int SIDE = 16;

    private static final String QUESTION_MARK = """
            .####.
            ##..##
            ##..##
            ....##
            ...##.
            ..##..
            ..##..
            ......
            ..##..
            ..##..
            """;

    final int tile;

    StandIn(int tile) {
        this.tile = tile;
    }

    Pixels draw() {
        return Pixels.of(SIDE, SIDE, (x, y) -> switch (this) {
            case NOT_FOUND -> (x / 4 + y / 4) % 2 == 0 ? 0xFFE020E0 : 0xFF181018;
            case PLACEHOLDER -> crate(x, y, true);
            case HITBOX -> crate(x, y, false);
            case DAMAGED -> (x + y) / 4 % 2 == 0 ? 0xFFD03028 : 0xFF201818;
        });
    }

    private static int crate(int x, int y, boolean marked) {
        if (x == 0 || y == 0 || x == SIDE - 1 || y == SIDE - 1) {
            return 0xFF707070;
        }
        boolean inMark = x >= 5 && x < 11 && y >= 3 && y < 13 && QUESTION_MARK.charAt((y - 3) * 7 + x - 5) == '#';
        return marked && inMark ? 0xFF282828 : 0xFFF0F0F0;
    }
}
