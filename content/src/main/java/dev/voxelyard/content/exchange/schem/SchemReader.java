package dev.voxelyard.content.exchange.schem;

import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.content.exchange.CellData;
import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.IndexedCells;
import dev.voxelyard.content.exchange.Site;
import dev.voxelyard.content.exchange.Source;
import dev.voxelyard.content.exchange.Structure;
import dev.voxelyard.content.exchange.Substance;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads a schematic in two passes: its {@link SchemOutline}, and then its cells. */
public final class SchemReader {
    /** A file may unpack to three bytes for a cell's block and two for its biome, and this much for all else. */
    private static final long OTHER_BYTES = 128L << 20;

    private static final int BYTES_PER_CELL = 5;

    private SchemReader() {}

    public static Structure read(Source source, boolean isGzip, Site site) throws IOException {
        try {
            SchemOutline outline;
            try (NbtInput in = open(source, isGzip, site)) {
                outline = new SchemOutline(in, site);
            }
            try (NbtInput in = open(source, isGzip, site)) {
                return structure(outline, in, site);
            }
        } catch (EOFException cutShort) {
            throw ExchangeException.damaged("it is cut short");
        } catch (ZipException e) {
            throw ExchangeException.damaged("it cannot be unpacked (" + e.getMessage() + ")");
        } catch (UTFDataFormatException e) {
            throw ExchangeException.damaged("it has text that is not UTF-8");
        }
    }

    private static NbtInput open(Source source, boolean isGzip, Site site) throws IOException {
        InputStream packed = source.from(0);
        try {
            return new NbtInput(
                    isGzip ? new GZIPInputStream(packed, 1 << 16) : packed,
                    OTHER_BYTES + BYTES_PER_CELL * site.maxCells());
        } catch (IOException e) {
            packed.close();
            throw e;
        }
    }

    private static Structure structure(SchemOutline outline, NbtInput in, Site site) throws IOException {
        List<Substance> substances = new ArrayList<>();
        Int2IntMap indices = new Int2IntOpenHashMap();
        indices.defaultReturnValue(-1);
        outline.palette.forEach((index, state) -> {
            substances.add(new Substance.Named(state));
            indices.put((int) index, BlockState.parse(state).isAir() ? 0 : substances.size());
        });
        Pos size = outline.size();
        IndexedCells cells = new IndexedCells(site, size.y());
        if (outline.dataOffset >= 0) {
            in.skipBytes(outline.dataOffset);
            readCells(in, outline, indices, cells);
        }
        List<CellData> data = new ArrayList<>();
        for (CellData own : outline.blockEntities.own) {
            Pos offset = own.pos();
            if (offset.x() < 0
                    || offset.y() < 0
                    || offset.z() < 0
                    || offset.x() >= size.x()
                    || offset.y() >= size.y()
                    || offset.z() >= size.z()) {
                throw ExchangeException.damaged("the block entity at " + offset + " lies outside its box");
            }
            data.add(new CellData(site.at().plus(offset.x(), offset.y(), offset.z()), own.fields(), own.inventory()));
        }
        return new Structure("schem", size, 1, substances, cells, data, notes(outline));
    }

    private static void readCells(NbtInput in, SchemOutline outline, Int2IntMap indices, IndexedCells cells)
            throws IOException {
        Pos size = outline.size();
        long end = outline.dataOffset + outline.dataBytes;
        long layers = size.x() == 0 || size.z() == 0 ? 0 : size.y();
        for (int y = 0; y < layers; y++) {
            for (int z = 0; z < size.z(); z++) {
                for (int x = 0; x < size.x(); x++) {
                    int index = varint(in, end);
                    int substance = indices.get(index);
                    if (substance < 0) {
                        throw ExchangeException.damaged("the cell " + new Pos(x, y, z) + " has the index " + index
                                + ", which is not in its palette");
                    }
                    if (substance > 0) {
                        cells.put(x, y, z, substance);
                    }
                }
            }
        }
        if (in.position() < end) {
            throw ExchangeException.damaged("it has more block data than its size, " + size + ", has cells");
        }
    }

    private static int varint(NbtInput in, long end) throws IOException {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            if (in.position() >= end) {
                throw ExchangeException.damaged("its block data ends before its last cell");
            }
            int part = in.unsignedByte();
            value |= (part & 127) << shift;
            if (part < 128) {
                return value;
            }
        }
        throw ExchangeException.damaged("an index in its block data is longer than five bytes");
    }

    private static List<String> notes(SchemOutline outline) {
        List<String> notes = new ArrayList<>();
        if (outline.blockEntities.foreign > 0) {
            notes.add("The data of Minecraft's block entities, such as signs and chests, was left out: "
                    + outline.blockEntities.foreign + ".");
        }
        if (outline.entities > 0) {
            notes.add("Entities were left out: " + outline.entities + ".");
        }
        return notes;
    }
}
