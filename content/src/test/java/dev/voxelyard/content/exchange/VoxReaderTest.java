package dev.voxelyard.content.exchange;

import static dev.voxelyard.content.exchange.Samples.assertRefused;
import static dev.voxelyard.content.exchange.Samples.bytes;
import static dev.voxelyard.content.exchange.Samples.cells;
import static dev.voxelyard.content.exchange.Samples.chunk;
import static dev.voxelyard.content.exchange.Samples.group;
import static dev.voxelyard.content.exchange.Samples.model;
import static dev.voxelyard.content.exchange.Samples.read;
import static dev.voxelyard.content.exchange.Samples.shape;
import static dev.voxelyard.content.exchange.Samples.transform;
import static dev.voxelyard.content.exchange.Samples.vox;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.content.exchange.ExchangeException.Fault;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VoxReaderTest {
    /** A corner of colour 1, with the colours 2, 3 and 4 at the ends of the file's x, y and z. */
    private static final byte[] AXES = model(2, 3, 4, 0, 0, 0, 1, 1, 0, 0, 2, 0, 2, 0, 3, 0, 0, 3, 4);

    private static final byte[] DOT = model(1, 1, 1, 0, 0, 0, 9);

    @Test
    void zBecomesUpWithoutMirroring() {
        Structure file = read(vox(AXES));

        assertThat(file.size()).isEqualTo(new Pos(2, 4, 3));
        assertThat(cells(file))
                .isEqualTo(Map.of(new Pos(0, 0, 2), 1, new Pos(1, 0, 2), 2, new Pos(0, 0, 0), 3, new Pos(0, 3, 2), 4));
    }

    @Test
    void aFileWithoutAPaletteHasTheDefaultOne() {
        List<Substance> colours = read(vox(DOT)).substances();

        assertThat(IntStream.of(1, 2, 36, 215, 216, 226, 245, 255)
                        .map(index -> ((Substance.Coloured) colours.get(index - 1)).rgb()))
                .containsExactly(0xFFFFFF, 0xFFFFCC, 0xFF0000, 0x000033, 0xEE0000, 0x00EE00, 0x000011, 0x111111);
    }

    @Test
    void thePalettesFirstColourHasTheIndexOne() {
        byte[] rgba = Arrays.copyOf(new byte[] {0x12, 0x34, 0x56, -1}, 1024);

        assertThat(read(vox(DOT, chunk("RGBA", (Object) rgba))).substances().get(0))
                .isEqualTo(new Substance.Coloured(0x123456, null));
    }

    @Test
    void everyRotationTurnsAModelAboutItsPivot() {
        for (int bits = 0; bits < 128; bits++) {
            int[] axes = {bits & 3, (bits >> 2) & 3, 3 - (bits & 3) - ((bits >> 2) & 3)};
            if (axes[0] == 3 || axes[1] == 3 || axes[0] == axes[1]) {
                continue;
            }
            Map<Integer, Pos> places = new HashMap<>();
            cells(read(vox(
                            AXES,
                            DOT,
                            transform(0, 1, Map.of()),
                            group(1, 2, 4),
                            transform(2, 3, Map.of("_r", "" + bits, "_t", "10 20 30")),
                            shape(3, 0),
                            transform(4, 5, Map.of()),
                            shape(5, 1))))
                    .forEach((pos, colour) -> places.put(colour, pos));

            // The middle of the voxel of colour 4, from the pivot 1, 1, 2.
            double[] middle = {-0.5, -0.5, 1.5};
            int[] turned = new int[3];
            for (int row = 0; row < 3; row++) {
                turned[row] =
                        (int) Math.floor(middle[axes[row]] * ((bits >> (4 + row) & 1) == 0 ? 1 : -1)) + 10 * (row + 1);
            }
            assertThat(places.get(4))
                    .as("rotation %d", bits)
                    .isEqualTo(places.get(9).plus(turned[0], turned[2], -turned[1]));
        }
    }

    @Test
    void aGroupTurnsTheTranslationsOfItsChildren() {
        // The first row takes -y and the second x: a quarter turn about z, which brings +x to +y.
        byte[] file = vox(
                DOT,
                model(1, 1, 1, 0, 0, 0, 7),
                transform(0, 1, Map.of("_r", "17")),
                group(1, 2, 4),
                transform(2, 3, Map.of("_t", "5 0 0")),
                shape(3, 0),
                transform(4, 5, Map.of()),
                shape(5, 1));

        assertThat(cells(read(file))).isEqualTo(Map.of(new Pos(0, 0, 0), 9, new Pos(0, 0, 5), 7));
    }

    @Test
    void hiddenNodesAndLayersAreLeftOut() {
        Structure file = read(vox(
                DOT,
                transform(0, 1, Map.of()),
                group(1, 2, 3, 4),
                chunk("nTRN", 2, Map.of("_hidden", "1"), 5, -1, 0, 1, Map.of("_t", "3 0 0")),
                chunk("nTRN", 3, Map.of(), 5, -1, 6, 1, Map.of("_t", "6 0 0")),
                transform(4, 5, Map.of()),
                shape(5, 0),
                chunk("LAYR", 6, Map.of("_hidden", "1"), -1)));

        assertThat(file.size()).isEqualTo(new Pos(1, 1, 1));
        assertThat(file.notes()).containsExactly("Hidden objects were left out: 2.");
    }

    @Test
    void oneFrameOfAnAnimationIsRead() {
        byte[] second = model(1, 1, 1, 0, 0, 0, 7);
        byte[] old = vox(chunk("PACK", 2), DOT, second);
        byte[] keyed = vox(
                DOT,
                second,
                transform(0, 1, Map.of()),
                chunk("nSHP", 1, Map.of(), 2, 1, Map.of("_f", "4"), 0, Map.of("_f", "0")));

        assertThat(cells(read(old)).values()).containsExactly(9);
        assertThat(cells(read(old, Samples.SITE, 1)).values()).containsExactly(7);
        assertThat(cells(read(keyed, Samples.SITE, 3)).values()).containsExactly(9);
        assertThat(cells(read(keyed, Samples.SITE, 4)).values()).containsExactly(7);
        assertThatThrownBy(() -> read(keyed, Samples.SITE, 5)).hasMessageContaining("the frames 0 to 4");
    }

    @Test
    void theSlipsOfOtherExportersAreForgiven() {
        byte[] miscounted = vox(DOT);
        miscounted[12] = 4;
        byte[] strayNode = vox(chunk("SIZE", 1, 1, 1), transform(0, 0, Map.of()), chunk("XYZI", 1, 9 << 24));

        assertThat(cells(read(miscounted)).values()).containsExactly(9);
        assertThat(cells(read(strayNode)).values()).containsExactly(9);
        assertThat(cells(read(vox(transform(0, 1, Map.of()), group(1))))).isEmpty();
        assertRefused(vox(chunk("SIZE", 1, 1, 1), chunk("TDCZ", 1, 1, 1)), Fault.UNSUPPORTED, "Teardown");
    }

    @Test
    void aSceneThatNeverEndsIsRefused() {
        assertRefused(vox(DOT, transform(0, 1, Map.of()), group(1, 0)), Fault.DAMAGED, "contains itself");
        Object[] doubling =
                IntStream.range(0, 60).mapToObj(id -> group(id, id + 1, id + 1)).toArray();
        assertRefused(vox(DOT, bytes(doubling), shape(60, 0)), Fault.TOO_COMPLEX, "counting each use");
        Object[] chain =
                IntStream.range(0, 9000).mapToObj(id -> group(id, id + 1)).toArray();
        assertRefused(vox(DOT, bytes(chain)), Fault.TOO_COMPLEX, "deep");
    }

    @Test
    void eachUseOfAModelCountsTowardsTheLimit() {
        byte[] file = vox(AXES, group(0, 1, 1, 1), shape(1, 0));

        assertThatThrownBy(() -> read(file, new Site(new Pos(0, 0, 0), Height.DEFAULT, 11, 4), 0))
                .hasMessage("The scene has 12 cells");
    }

    @Test
    void sizesAndCountsThatLieAreRefused() {
        assertRefused(vox(model(9000, 9000, 9000)), Fault.TOO_MANY_CELLS, "9000");
        assertRefused(vox(chunk("SIZE", 1, 1, 1), chunk("XYZI", Integer.MAX_VALUE)), Fault.DAMAGED, "fewer voxels");
        assertRefused(vox(DOT, chunk("nGRP", 0, Map.of(), Integer.MAX_VALUE)), Fault.DAMAGED, "too short");
        assertRefused(vox(model(1, 1, 1, 1, 0, 0, 1)), Fault.DAMAGED, "outside its model");
    }

    @Test
    void aFileThatIsCutAnywhereIsRefused() {
        byte[] file = vox(AXES, transform(0, 1, Map.of()), shape(1, 0));
        for (int length = 4; length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), Fault.DAMAGED, "cut short");
        }
    }

    @Test
    void changedBytesGiveCellsOrARefusalAndNothingElse() {
        byte[] file = vox(
                AXES,
                DOT,
                transform(0, 1, Map.of("_r", "17", "_t", "1 2 3")),
                group(1, 2, 3),
                shape(2, 0),
                shape(3, 1));
        Random random = new Random(8);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] changed = file.clone();
            changed[random.nextInt(file.length)] = (byte) random.nextInt();
            try {
                assertThat(read(changed).format()).isEqualTo("vox");
            } catch (ExchangeException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
