package dev.voxelyard.content.exchange.schem;

import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.content.exchange.CellData;
import dev.voxelyard.content.exchange.Excerpt;
import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.Export;
import dev.voxelyard.content.exchange.IndexedCells;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Writes a box as a schematic of version 3. The cells are streamed, so it takes little memory. */
public final class SchemWriter implements Export {
    /** Minecraft 1.21's. The format demands one, and readers upgrade names from it. */
    private static final int DATA_VERSION = 3953;

    private static final int MAX_SIDE = 0xFFFF;

    private final Excerpt excerpt;
    private final List<CellData> data;
    private final CompoundBinaryTag.Builder palette = CompoundBinaryTag.builder();

    /** Air is 0. */
    private final Int2IntMap indices = new Int2IntOpenHashMap();

    private final int dataBytes;

    public SchemWriter(Excerpt excerpt, List<CellData> data) {
        this.data = data;
        this.excerpt = excerpt;
        Int2IntMap counts = excerpt.counts();
        long bytes = excerpt.box().volume();
        palette.putInt("minecraft:air", 0);
        for (int cell : counts.keySet().intStream().sorted().toArray()) {
            int index = indices.size() + 1;
            indices.put(cell, index);
            palette.putInt(BlockState.of(cell, excerpt.blocks()).toString(), index);
            bytes += (long) counts.get(cell) * ((Integer.SIZE - 1 - Integer.numberOfLeadingZeros(index)) / 7);
        }
        Pos size = excerpt.size();
        if (Math.max(size.x(), size.z()) > MAX_SIDE
                || bytes > Integer.MAX_VALUE
                || indices.size() >= IndexedCells.MAX_SUBSTANCES) {
            throw new ExchangeException(
                    ExchangeException.Fault.TOO_COMPLEX,
                    "A schematic holds at most " + MAX_SIDE + " cells a side, " + IndexedCells.MAX_SUBSTANCES
                            + " kinds of cell and 2 GiB. Export the box in parts.");
        }
        dataBytes = (int) bytes;
    }

    @Override
    public void writeTo(OutputStream target) throws IOException {
        Pos size = excerpt.size();
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(keptOpen(target), 1 << 16)))) {
            tag(out, NbtInput.COMPOUND, "");
            tag(out, NbtInput.COMPOUND, "Schematic");
            tag(out, NbtInput.INT, "Version").writeInt(3);
            tag(out, NbtInput.INT, "DataVersion").writeInt(DATA_VERSION);
            tag(out, NbtInput.SHORT, "Width").writeShort(size.x());
            tag(out, NbtInput.SHORT, "Height").writeShort(size.y());
            tag(out, NbtInput.SHORT, "Length").writeShort(size.z());
            tag(out, NbtInput.COMPOUND, "Blocks");
            BinaryTagTypes.COMPOUND.write(palette.build(), tag(out, NbtInput.COMPOUND, "Palette"));
            tag(out, NbtInput.BYTE_ARRAY, "Data").writeInt(dataBytes);
            writeCells(out);
            tag(out, NbtInput.LIST, "BlockEntities").writeByte(NbtInput.COMPOUND);
            out.writeInt(data.size());
            for (CellData cell : data) {
                BlockEntities.write(cell, excerpt.box().min(), out);
            }
            out.write(new byte[] {NbtInput.END, NbtInput.END, NbtInput.END});
        }
    }

    private void writeCells(OutputStream out) throws IOException {
        CellBox box = excerpt.box();
        ByteBuffer row = ByteBuffer.allocate(3 * excerpt.size().x());
        for (int y = box.minY(); y <= box.maxY(); y++) {
            for (int z = box.minZ(); z <= box.maxZ(); z++) {
                for (int x = box.minX(); x <= box.maxX(); x++) {
                    int index = indices.get(excerpt.get(x, y, z));
                    for (; index > 127; index >>= 7) {
                        row.put((byte) (index | 128));
                    }
                    row.put((byte) index);
                }
                out.write(row.array(), 0, row.position());
                row.clear();
            }
        }
    }

    private static DataOutputStream tag(DataOutputStream out, int type, String name) throws IOException {
        out.writeByte(type);
        out.writeUTF(name);
        return out;
    }

    private static OutputStream keptOpen(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                target.write(bytes, offset, length);
            }

            @Override
            public void close() {}
        };
    }
}
