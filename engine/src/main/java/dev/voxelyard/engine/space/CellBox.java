package dev.voxelyard.engine.space;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A box of cells, with both ends included. It is never empty. */
public record CellBox(int minX, int minY, int minZ, int maxX, int maxY, int maxZ) {
    public CellBox {
        if (minX > maxX || minY > maxY || minZ > maxZ) {
            throw new IllegalArgumentException("A box's minimum lies past its maximum");
        }
    }

    /** The box between two corners, given in any order. */
    public static CellBox of(Pos a, Pos b) {
        return new CellBox(
                Math.min(a.x(), b.x()),
                Math.min(a.y(), b.y()),
                Math.min(a.z(), b.z()),
                Math.max(a.x(), b.x()),
                Math.max(a.y(), b.y()),
                Math.max(a.z(), b.z()));
    }

    public static CellBox of(Pos cell) {
        return of(cell, cell);
    }

    /** The cells of the section at the given section coordinates. */
    public static CellBox ofSection(int sx, int sy, int sz) {
        return new CellBox(sx << 4, sy << 4, sz << 4, (sx << 4) + 15, (sy << 4) + 15, (sz << 4) + 15);
    }

    public Pos min() {
        return new Pos(minX, minY, minZ);
    }

    public Pos max() {
        return new Pos(maxX, maxY, maxZ);
    }

    public long volume() {
        return (maxX - minX + 1L) * (maxY - minY + 1L) * (maxZ - minZ + 1L);
    }

    public long columnCount() {
        return ((maxX >> 4) - (minX >> 4) + 1L) * ((maxZ >> 4) - (minZ >> 4) + 1L);
    }

    public boolean contains(int x, int y, int z) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY && z >= minZ && z <= maxZ;
    }

    public boolean contains(CellBox other) {
        return contains(other.minX, other.minY, other.minZ) && contains(other.maxX, other.maxY, other.maxZ);
    }

    /** The cells in both boxes, or null if they share none. */
    public @Nullable CellBox intersection(CellBox other) {
        int x0 = Math.max(minX, other.minX);
        int y0 = Math.max(minY, other.minY);
        int z0 = Math.max(minZ, other.minZ);
        int x1 = Math.min(maxX, other.maxX);
        int y1 = Math.min(maxY, other.maxY);
        int z1 = Math.min(maxZ, other.maxZ);
        return x0 > x1 || y0 > y1 || z0 > z1 ? null : new CellBox(x0, y0, z0, x1, y1, z1);
    }

    /** The smallest box that holds both. */
    public CellBox union(CellBox other) {
        return new CellBox(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public CellBox grown(int margin) {
        return new CellBox(minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
    }

    public CellBox moved(int dx, int dy, int dz) {
        return new CellBox(minX + dx, minY + dy, minZ + dz, maxX + dx, maxY + dy, maxZ + dz);
    }

    /** Gives the {@link ColumnKey} of each column that the box touches. */
    public void forEachColumn(LongConsumer action) {
        for (int cz = minZ >> 4; cz <= maxZ >> 4; cz++) {
            for (int cx = minX >> 4; cx <= maxX >> 4; cx++) {
                action.accept(ColumnKey.of(cx, cz));
            }
        }
    }

    /** Cuts the box at section borders and gives each part. */
    public void forEachSectionPart(Consumer<CellBox> action) {
        for (int z = minZ; z <= maxZ; z = (z | 15) + 1) {
            for (int x = minX; x <= maxX; x = (x | 15) + 1) {
                for (int y = minY; y <= maxY; y = (y | 15) + 1) {
                    action.accept(new CellBox(
                            x, y, z, Math.min(x | 15, maxX), Math.min(y | 15, maxY), Math.min(z | 15, maxZ)));
                }
            }
        }
    }

    /** Visits each cell; x runs fastest, then z, then y. */
    public void forEachCell(CellAction action) {
        for (int y = minY; y <= maxY; y++) {
            for (int z = minZ; z <= maxZ; z++) {
                for (int x = minX; x <= maxX; x++) {
                    action.accept(x, y, z);
                }
            }
        }
    }

    @Override
    public String toString() {
        return min() + " to " + max();
    }

    /** Takes a position without boxing it. */
    @FunctionalInterface
    public interface CellAction {
        void accept(int x, int y, int z);
    }
}
