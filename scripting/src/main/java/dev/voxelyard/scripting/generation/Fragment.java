package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.scripting.utility.Allowance;
import dev.voxelyard.scripting.utility.BinaryJson;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A box of cells in a world's block numbers. It is immutable. Its file is binary JSON: {@code size}, {@code
 * block-names}, and {@code voxels} as pairs of an index into those and a state, by y, then z, then x.
 */
final class Fragment {
    static final int MAX_CELLS = 1 << 21;

    private static final int VERSION = 1;
    private static final int BYTES_PER_LISTED_CELL = 56;

    private final Pos size;
    private final int[] cells;

    /** Gives the cell at a place in a fragment. */
    interface Source {
        int at(int x, int y, int z);
    }

    private Fragment(Pos size, int[] cells) {
        this.size = size;
        this.cells = cells;
    }

    /** The size must be one that {@link #volume} accepts. */
    static Fragment of(Pos size, Source source) {
        int[] cells = new int[volume(size.x(), size.y(), size.z())];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = source.at(i % size.x(), i / size.x() / size.z(), i / size.x() % size.z());
        }
        return new Fragment(size, cells);
    }

    /** Refuses a size that no fragment may have, with an {@link IllegalArgumentException}. */
    static int volume(long x, long y, long z) {
        if (x < 1 || y < 1 || z < 1 || (double) x * y * z > MAX_CELLS) {
            throw new IllegalArgumentException(
                    "a fragment must have 1 to " + MAX_CELLS + " cells, not " + x + "×" + y + "×" + z);
        }
        return (int) (x * y * z);
    }

    /**
     * Reads a file.
     *
     * @throws IllegalArgumentException if it is damaged, or names a block that the table lacks
     */
    static Fragment decode(byte[] file, BlockTable blocks, Allowance allowance) {
        if (!(BinaryJson.decode(file, allowance) instanceof Map<?, ?> document)) {
            throw new IllegalArgumentException("it is not a fragment");
        }
        List<?> sides = list(document, "size", 3);
        int volume = volume(whole(sides.get(0)), whole(sides.get(1)), whole(sides.get(2)));
        List<?> voxels = list(document, "voxels", 2 * volume);
        List<?> names = list(document, "block-names", 1);
        int[] numbers = names.stream()
                .mapToInt(name -> blocks.numberOf(String.valueOf(name)))
                .toArray();
        allowance.take((long) Integer.BYTES * volume);
        int[] cells = new int[volume];
        for (int i = 0; i < volume; i++) {
            long index = whole(voxels.get(2 * i));
            if (index < 0 || index >= numbers.length) {
                throw new IllegalArgumentException("the fragment has no block name " + index);
            }
            if (numbers[(int) index] < 0) {
                throw new IllegalArgumentException(
                        "no loaded pack defines the fragment's block '" + names.get((int) index) + "'");
            }
            cells[i] = Cell.of(numbers[(int) index], (int) whole(voxels.get(2 * i + 1)));
        }
        return new Fragment(
                new Pos((int) whole(sides.get(0)), (int) whole(sides.get(1)), (int) whole(sides.get(2))), cells);
    }

    byte[] encode(BlockTable blocks, Allowance allowance) {
        allowance.take((long) BYTES_PER_LISTED_CELL * cells.length);
        Map<String, Integer> indices = new LinkedHashMap<>(Map.of(BlockDefinition.AIR.name(), 0));
        List<Integer> voxels = new ArrayList<>(2 * cells.length);
        for (int cell : cells) {
            voxels.add(indices.computeIfAbsent(blocks.of(cell).name(), unused -> indices.size()));
            voxels.add(Cell.state(cell));
        }
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("version", VERSION);
        document.put("size", List.of(size.x(), size.y(), size.z()));
        document.put("block-names", List.copyOf(indices.keySet()));
        document.put("voxels", voxels);
        return BinaryJson.encode(document, true, allowance);
    }

    Pos size() {
        return size;
    }

    int cellCount() {
        return cells.length;
    }

    int get(int x, int y, int z) {
        return cells[(y * size.z() + z) * size.x() + x];
    }

    CellBox boxAt(Pos corner) {
        return CellBox.of(corner, corner.plus(size.x() - 1, size.y() - 1, size.z() - 1));
    }

    /** Without the air around it; as it is, if it is all air. */
    Fragment cropped() {
        int[] low = {size.x(), size.y(), size.z()};
        int[] high = {-1, -1, -1};
        boxAt(new Pos(0, 0, 0)).forEachCell((x, y, z) -> {
            if (Cell.block(get(x, y, z)) != Cell.AIR) {
                int[] place = {x, y, z};
                Arrays.setAll(low, axis -> Math.min(low[axis], place[axis]));
                Arrays.setAll(high, axis -> Math.max(high[axis], place[axis]));
            }
        });
        return high[0] < 0
                ? this
                : of(
                        new Pos(high[0] - low[0] + 1, high[1] - low[1] + 1, high[2] - low[2] + 1),
                        (x, y, z) -> get(low[0] + x, low[1] + y, low[2] + z));
    }

    /** After a quarter turn that takes +x to +z. Blocks that can turn that way do. */
    Fragment turned(BlockTable blocks) {
        Int2IntMap turnedCells = new Int2IntOpenHashMap();
        return of(
                new Pos(size.z(), size.y(), size.x()),
                (x, y, z) -> turnedCells.computeIfAbsent(
                        get(z, y, size.z() - 1 - x),
                        (int cell) -> turned(cell, blocks.of(cell).shape().rotation())));
    }

    private static int turned(int cell, RotationProfile profile) {
        Orientation quarter = new Orientation(Direction.POS_Z, Direction.POS_Y, Direction.NEG_X);
        Orientation own = profile.orientationOf(cell);
        int rotation = profile.orientations()
                .indexOf(new Orientation(quarter.turn(own.x()), quarter.turn(own.y()), quarter.turn(own.z())));
        return rotation < 0 ? cell : Cell.withRotation(cell, rotation);
    }

    private static List<?> list(Map<?, ?> document, String key, int atLeast) {
        if (document.get(key) instanceof List<?> list && list.size() >= atLeast) {
            return list;
        }
        throw new IllegalArgumentException("the fragment's '" + key + "' must be a list of at least " + atLeast);
    }

    private static long whole(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.longValue();
        }
        throw new IllegalArgumentException("the fragment has something else where a number belongs");
    }
}
