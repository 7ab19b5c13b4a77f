package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import java.util.List;

/** The cells that the {@code terrain} generator places, in one world's block numbers. */
final class TerrainBlocks {
    static final List<String> NAMES = List.of(
            "base:bazalt",
            "base:coal_ore",
            "base:dirt",
            "base:flower",
            "base:grass",
            "base:grass_block",
            "base:ice",
            "base:leaves",
            "base:sand",
            "base:stone",
            "base:water",
            "base:wood");

    /** The flower's variants are its colours. */
    static final int FLOWER_COLOURS = 4;

    /** Our base pack reads variants from the top three user bits. With another base pack, they change nothing. */
    private static final int VARIANT_OFFSET = 5;

    private static final int UPRIGHT = 4;

    /** In the order of the leaves' variants. */
    enum Foliage {
        OAK(0),
        PINE(1),
        BIRCH(2),
        AUTUMN(3),
        BLOSSOM(4);

        private final int variant;

        Foliage(int variant) {
            this.variant = variant;
        }
    }

    final int bazalt;
    final int coalOre;
    final int dirt;
    final int tallGrass;
    final int grassBlock;
    final int ice;
    final int sand;
    final int stone;
    final int snowyStone;
    final int snowboundStone;
    final int water;
    final int log;
    final int birchLog;
    private final int flower;
    private final int leaves;

    TerrainBlocks(BlockTable table) {
        bazalt = cell(table, "base:bazalt");
        coalOre = cell(table, "base:coal_ore");
        dirt = cell(table, "base:dirt");
        tallGrass = cell(table, "base:grass");
        grassBlock = cell(table, "base:grass_block");
        ice = cell(table, "base:ice");
        sand = cell(table, "base:sand");
        stone = cell(table, "base:stone");
        snowyStone = variant(stone, 1);
        snowboundStone = variant(stone, 2);
        water = cell(table, "base:water");
        log = Cell.withRotation(cell(table, "base:wood"), UPRIGHT);
        birchLog = variant(log, 1);
        flower = cell(table, "base:flower");
        leaves = cell(table, "base:leaves");
    }

    int flower(int colour) {
        return variant(flower, colour);
    }

    int leaves(Foliage foliage) {
        return variant(leaves, foliage.variant);
    }

    private static int cell(BlockTable table, String name) {
        return Cell.of(table.numberOf(name), 0);
    }

    private static int variant(int cell, int variant) {
        return Cell.withUserBits(cell, variant << VARIANT_OFFSET);
    }
}
