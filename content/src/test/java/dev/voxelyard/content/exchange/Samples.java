package dev.voxelyard.content.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Builds files from their formats' descriptions, with none of the writers' code, and reads them. */
final class Samples {
    static final Site SITE = new Site(new Pos(0, 0, 0), Height.DEFAULT, 1 << 24, 4096);

    private Samples() {}

    static Structure read(byte[] file) {
        return read(file, SITE, 0);
    }

    static Structure read(byte[] file, Site site, int frame) {
        try {
            return StructureFiles.read(Source.of(file), site, frame);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The index of each cell that has one. */
    static Map<Pos, Integer> cells(Structure file) {
        Map<Pos, Integer> cells = new HashMap<>();
        file.cells()
                .drain(IntStream.rangeClosed(0, file.substances().size()).toArray())
                .forEach((key, section) -> CellBox.ofSection(Pos.unpackX(key), Pos.unpackY(key), Pos.unpackZ(key))
                        .forEachCell((x, y, z) -> {
                            if (section.get(Section.index(x, y, z)) != 0) {
                                cells.put(new Pos(x, y, z), section.get(Section.index(x, y, z)));
                            }
                        }));
        return cells;
    }

    static void assertRefused(byte[] file, ExchangeException.Fault fault, String words) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOfSatisfying(
                        ExchangeException.class,
                        refusal -> assertThat(refusal.fault()).isEqualTo(fault))
                .hasMessageContaining(words);
    }

    static byte[] vox(byte[]... chunks) {
        byte[] children = bytes((Object[]) chunks);
        return bytes(ascii("VOX "), 200, ascii("MAIN"), 0, children.length, children);
    }

    /** Each voxel is x, y, z and a colour index. */
    static byte[] model(int x, int y, int z, int... voxels) {
        byte[] packed = new byte[voxels.length];
        for (int i = 0; i < voxels.length; i++) {
            packed[i] = (byte) voxels[i];
        }
        return bytes(chunk("SIZE", x, y, z), chunk("XYZI", voxels.length / 4, packed));
    }

    static byte[] chunk(String id, Object... values) {
        byte[] content = bytes(values);
        return bytes(ascii(id), content.length, 0, content);
    }

    static byte[] transform(int id, int child, Map<String, String> frame) {
        return chunk("nTRN", id, Map.of(), child, -1, 0, 1, frame);
    }

    static byte[] group(int id, Integer... children) {
        return chunk("nGRP", id, Map.of(), children.length, bytes((Object[]) children));
    }

    static byte[] shape(int id, int model) {
        return chunk("nSHP", id, Map.of(), 1, model, Map.of());
    }

    static byte[] gzipped(String rootName, CompoundBinaryTag root) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            BinaryTagIO.writer().writeNamed(Map.entry(rootName, root), out, BinaryTagIO.Compression.GZIP);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Numbers, texts and dictionaries as a .vox has them. */
    static byte[] bytes(Object... values) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object value : values) {
            if (value instanceof Integer number) {
                out.writeBytes(ByteBuffer.allocate(4)
                        .putInt(Integer.reverseBytes(number))
                        .array());
            } else if (value instanceof String text) {
                out.writeBytes(bytes(text.length(), ascii(text)));
            } else if (value instanceof Map<?, ?> pairs) {
                out.writeBytes(bytes(pairs.size()));
                pairs.forEach((key, text) -> out.writeBytes(bytes(key, text)));
            } else {
                out.writeBytes((byte[]) value);
            }
        }
        return out.toByteArray();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
