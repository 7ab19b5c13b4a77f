package dev.voxelyard.content.bake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.bake.BakedModels.Tile;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class AtlasTest {
    @Test
    void noMipmapLevelOfATileHoldsAnotherTilesColour() {
        Random random = new Random(7);
        for (int round = 0; round < 8; round++) {
            Map<String, byte[]> files = new LinkedHashMap<>();
            files.put("0", solid(1, 1, 0));
            files.put("1", solid(512, 256, 1));
            for (int i = 2; i < 40; i++) {
                files.put("" + i, solid(1 + random.nextInt(1 << random.nextInt(8)), 1 + random.nextInt(70), i));
            }
            Atlas atlas = new Atlas(files.keySet(), files::get, Atlas.MAX_SIDE);
            assertThat(atlas.problems()).isEmpty();
            for (String name : files.keySet()) {
                Tile tile = atlas.tiles().get(atlas.tileOf(name));
                assertThat(coloursUnderCoarsestLevel(atlas, tile)).containsExactly(0xFF000000 | Integer.parseInt(name));
            }
            assertThat(atlas.tiles().get(atlas.tileOf("1")).maxLevel()).isEqualTo(8);
        }
    }

    @Test
    void keepsEveryPixelOfAnOddSizedTexture() throws IOException {
        Random random = new Random(3);
        Pixels texture = Pixels.of(23, 5, (x, y) -> random.nextInt());
        Atlas atlas = new Atlas(List.of("odd"), name -> Png.write(texture), Atlas.MAX_SIDE);
        Tile tile = atlas.tiles().get(atlas.tileOf("odd"));
        Pixels served = Png.read(Png.write(atlas.pixels()));
        assertThat(Pixels.of(tile.width(), tile.height(), (x, y) -> served.get(tile.x() + x, tile.y() + y)).argb)
                .isEqualTo(texture.argb);
    }

    @Test
    void readsEveryColourTypeWithoutChangingItsValues() throws IOException {
        assertThat(Png.read(onePixel(8, 0, bytes(0x40))).get(0, 0)).isEqualTo(0xFF404040);
        assertThat(Png.read(onePixel(2, 0, bytes(0x40))).get(0, 0)).isEqualTo(0xFF555555);
        assertThat(Png.read(onePixel(16, 0, bytes(0x40, 0x99))).get(0, 0)).isEqualTo(0xFF404040);
        assertThat(Png.read(onePixel(8, 4, bytes(0x40, 0x80))).get(0, 0)).isEqualTo(0x80404040);
        assertThat(Png.read(onePixel(8, 2, bytes(1, 2, 3))).get(0, 0)).isEqualTo(0xFF010203);
        assertThat(Png.read(onePixel(16, 6, bytes(1, 9, 2, 9, 3, 9, 4, 9))).get(0, 0))
                .isEqualTo(0x04010203);
        byte[] keyed = onePixel(8, 2, bytes(1, 2, 3), chunk("tRNS", bytes(0, 1, 0, 2, 0, 3)));
        assertThat(Png.read(keyed).get(0, 0)).isEqualTo(0x00010203);
        byte[] paletted =
                onePixel(4, 3, bytes(0x10), chunk("PLTE", bytes(0, 0, 0, 7, 8, 9)), chunk("tRNS", bytes(255, 0x70)));
        assertThat(Png.read(paletted).get(0, 0)).isEqualTo(0x70070809);
    }

    @Test
    void aBadTextureIsNamedAndDrawnAsNotFound() {
        byte[] huge = solid(1, 1, 0);
        ByteBuffer.wrap(huge).putInt(16, 60_000).putInt(20, 60_000);
        Map<String, byte[]> files = Map.of(
                "huge", huge, "cut", Arrays.copyOf(solid(64, 64, 1), 45), "text", bytes(1, 2), "good", solid(4, 4, 2));
        Atlas atlas = new Atlas(List.of("huge", "text", "absent", "cut", "good"), files::get, Atlas.MAX_SIDE);
        assertThat(atlas.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("'huge'", "60000×60000", "8192"),
                        problem -> assertThat(problem).contains("'text'", "not a PNG"),
                        problem -> assertThat(problem).contains("No pack", "'absent'"),
                        problem -> assertThat(problem).contains("'cut'"));
        assertThat(Stream.of("huge", "text", "absent", "cut").map(atlas::tileOf))
                .containsOnly(StandIn.NOT_FOUND.tile);
        assertThat(atlas.has("good")).isTrue();
    }

    @Test
    void halvesTheLargestTexturesUntilAllFit() {
        Map<String, byte[]> files = Map.of("a", solid(128, 128, 1), "b", solid(128, 64, 2), "c", solid(16, 16, 3));
        Atlas atlas = new Atlas(files.keySet(), files::get, 128);
        assertThat(Math.max(atlas.pixels().width, atlas.pixels().height)).isEqualTo(128);
        Tile reduced = atlas.tiles().get(atlas.tileOf("b"));
        assertThat(List.of(reduced.width(), reduced.height())).containsExactly(64, 32);
        assertThat(coloursUnderCoarsestLevel(atlas, reduced)).containsExactly(0xFF000002);
        assertThat(atlas.tiles().get(atlas.tileOf("c")).width()).isEqualTo(16);
        assertThat(atlas.problems()).singleElement().asString().contains("reduced to 64");
    }

    private static Set<Integer> coloursUnderCoarsestLevel(Atlas atlas, Tile tile) {
        int mask = (1 << tile.maxLevel()) - 1;
        Set<Integer> colours = new HashSet<>();
        for (int y = tile.y() & ~mask; y <= ((tile.y() + tile.height() - 1) | mask); y++) {
            for (int x = tile.x() & ~mask; x <= ((tile.x() + tile.width() - 1) | mask); x++) {
                colours.add(atlas.pixels().get(x, y));
            }
        }
        return colours;
    }

    private static byte[] solid(int width, int height, int rgb) {
        return Png.write(Pixels.of(width, height, (x, y) -> 0xFF000000 | rgb));
    }

    private static byte[] onePixel(int depth, int colourType, byte[] samples, byte[]... chunks) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (var deflater = new DeflaterOutputStream(data)) {
            deflater.write(0);
            deflater.write(samples);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(bytes(0x89, 'P', 'N', 'G', 13, 10, 26, 10));
        file.write(chunk("IHDR", bytes(0, 0, 0, 1, 0, 0, 0, 1, depth, colourType, 0, 0, 0)));
        for (byte[] chunk : chunks) {
            file.write(chunk);
        }
        file.write(chunk("IDAT", data.toByteArray()));
        file.write(chunk("IEND", bytes()));
        return file.toByteArray();
    }

    private static byte[] chunk(String type, byte[] body) {
        byte[] chunk = new byte[body.length + 12];
        ByteBuffer buffer = ByteBuffer.wrap(chunk).putInt(body.length);
        buffer.put(type.getBytes(StandardCharsets.US_ASCII)).put(body);
        CRC32 crc = new CRC32();
        crc.update(chunk, 4, body.length + 4);
        buffer.putInt((int) crc.getValue());
        return chunk;
    }

    private static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
