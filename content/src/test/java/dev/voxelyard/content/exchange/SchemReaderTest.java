package dev.voxelyard.content.exchange;

import static dev.voxelyard.content.exchange.Samples.assertRefused;
import static dev.voxelyard.content.exchange.Samples.cells;
import static dev.voxelyard.content.exchange.Samples.gzipped;
import static dev.voxelyard.content.exchange.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.exchange.ExchangeException.Fault;
import dev.voxelyard.engine.space.Pos;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.Test;

class SchemReaderTest {
    private static final CompoundBinaryTag PALETTE = CompoundBinaryTag.builder()
            .putInt("minecraft:air", 0)
            .putInt("stone", 1)
            .putInt("minecraft:cave_air", 2)
            .putInt("mod:thing[a=b]", 300)
            .build();

    /** For 2×2×3 cells. The index 300 takes two bytes. */
    private static final byte[] DATA = {0, 1, 2, 0, 0, 0, 0, 0, 0, 0, (byte) 0xAC, 2, 0};

    private static final CompoundBinaryTag SIZE = CompoundBinaryTag.builder()
            .putShort("Width", (short) 2)
            .putShort("Height", (short) 2)
            .putShort("Length", (short) 3)
            .build();

    private static final CompoundBinaryTag FIRST = SIZE.put("Palette", PALETTE).putByteArray("BlockData", DATA);

    @Test
    void everyVersionGivesTheSameCells() throws IOException {
        CompoundBinaryTag third = SIZE.putInt("Version", 3)
                .put("Blocks", CompoundBinaryTag.empty().put("Palette", PALETTE).putByteArray("Data", DATA))
                .put(
                        "Biomes",
                        CompoundBinaryTag.empty()
                                .put("Palette", CompoundBinaryTag.empty().putInt("plains", 0))
                                .putByteArray("Data", new byte[12]));
        for (byte[] file : List.of(
                gzipped("Schematic", FIRST),
                unpacked(gzipped("Schematic", FIRST)),
                gzipped("Schematic", FIRST.putInt("Version", 2)),
                gzipped("", CompoundBinaryTag.empty().put("Schematic", third)))) {
            Structure structure = read(file);
            Map<Pos, Substance> found = new HashMap<>();
            cells(structure)
                    .forEach((pos, index) ->
                            found.put(pos, structure.substances().get(index - 1)));

            assertThat(found)
                    .isEqualTo(Map.of(
                            new Pos(1, 0, 0),
                            new Substance.Named("stone"),
                            new Pos(0, 1, 2),
                            new Substance.Named("mod:thing[a=b]")));
        }
    }

    @Test
    void otherFormatsAreNamed() {
        assertRefused(
                gzipped("Schematic", SIZE.putByteArray("Blocks", DATA).putByteArray("Data", DATA)),
                Fault.UNSUPPORTED,
                "MCEdit");
        assertRefused(
                gzipped("", CompoundBinaryTag.empty().putInt("Version", 6).put("Regions", SIZE)),
                Fault.UNSUPPORTED,
                "Litematica");
        assertRefused(
                gzipped("", CompoundBinaryTag.empty().put("blocks", ListBinaryTag.empty())),
                Fault.UNSUPPORTED,
                "structure");
        assertRefused(gzipped("", FIRST.putInt("Version", 4)), Fault.UNSUPPORTED, "version 4");
        assertRefused(new byte[] {'P', 'K', 3, 4}, Fault.UNSUPPORTED, "world-archives");
        assertRefused(new byte[0], Fault.UNSUPPORTED, "empty");
    }

    @Test
    void dataThatDoesNotFitTheSizeOrThePaletteIsRefused() {
        assertRefused(gzipped("", FIRST.putShort("Height", (short) 3)), Fault.DAMAGED, "ends before");
        assertRefused(gzipped("", FIRST.putShort("Height", (short) 1)), Fault.DAMAGED, "more block data");
        assertRefused(gzipped("", FIRST.put("Palette", PALETTE.remove("stone"))), Fault.DAMAGED, "index 1");
        assertRefused(
                gzipped("", FIRST.putShort("Width", (short) -1).putShort("Length", (short) -1)),
                Fault.TOO_MANY_CELLS,
                "65535");
    }

    @Test
    void aFileThatIsCutAnywhereOrFailsItsChecksumIsRefused() {
        byte[] file = gzipped("", FIRST);
        for (int length = 2; length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), Fault.DAMAGED, "cut short");
        }
        file[file.length - 6]++;
        assertRefused(file, Fault.DAMAGED, "cannot be unpacked");
    }

    @Test
    void whatInflatesOrNestsWithoutBoundIsRefusedFromItsHeader() throws IOException {
        assertRefused(
                packed(new byte[] {10, 0, 0, 12, 0, 0, 127, -1, -1, -1}), Fault.TOO_MANY_CELLS, "unpacks to more than");
        assertRefused(packed(new byte[] {10, 0, 0, 9, 0, 0, 10, 127, -1, -1, -1}), Fault.TOO_COMPLEX, "tags");
        byte[] nested = new byte[30_000];
        IntStream.range(0, 10_000).forEach(level -> nested[3 * level] = 10);
        assertRefused(packed(nested), Fault.TOO_COMPLEX, "deep");
    }

    @Test
    void changedBytesGiveCellsOrARefusalAndNothingElse() throws IOException {
        byte[] file = unpacked(gzipped("", FIRST));
        Random random = new Random(8);
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] changed = file.clone();
            changed[random.nextInt(file.length)] = (byte) random.nextInt();
            try {
                assertThat(read(changed).format()).isEqualTo("schem");
            } catch (ExchangeException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 1999);
    }

    private static byte[] unpacked(byte[] file) throws IOException {
        try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(file))) {
            return in.readAllBytes();
        }
    }

    private static byte[] packed(byte[] nbt) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(nbt);
        }
        return bytes.toByteArray();
    }
}
