package dev.voxelyard.benchmarks.meshing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.client.mesh.LayerMesh;
import dev.voxelyard.client.mesh.Mesher;
import dev.voxelyard.client.mesh.Slab;
import dev.voxelyard.client.mesh.SlabPlace;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Climate;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The native client's mesher against the plain one, with the blocks of the shared vectors. */
class MesherTwinTest {
    private static final Height HEIGHT = new Height(-32, -1);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bothShowTheSameFacesWithTheSameTextureAndLight(boolean dense) throws IOException {
        ModelTable table;
        try (InputStream models = getClass().getResourceAsStream("/mesher/models.json")) {
            table = ModelTable.parse(models.readAllBytes());
        }
        Mesher greedy = new Mesher(table, dense);
        PlainMesher plain = new PlainMesher(table, dense);
        Random random = new Random(dense ? 1 : 2);
        int saved = 0;
        for (int round = 0; round < 12; round++) {
            Slab slab = new Slab(world(random, table.blocks().size()), new SlabPlace(-3, -1, 2));
            Map<Layer, LayerMesh> merged = greedy.mesh(slab);
            Map<Layer, LayerMesh> single = plain.mesh(slab);

            Set<Map.Entry<UnitFaces.Face, Integer>> expected =
                    UnitFaces.of(single).entrySet();
            Set<Map.Entry<UnitFaces.Face, Integer>> found = UnitFaces.of(merged).entrySet();
            assertThat(found.stream().filter(face -> !expected.contains(face)).limit(3))
                    .as("round %d", round)
                    .isEmpty();
            assertThat(found).hasSameSizeAs(expected);
            saved += quadsIn(single) - quadsIn(merged);
        }
        assertThat(saved).isGreaterThan(1000);
    }

    private static int quadsIn(Map<Layer, LayerMesh> mesh) {
        return mesh.values().stream().mapToInt(LayerMesh::quads).sum();
    }

    /** Nine columns, of which one may be missing. */
    private static ViewMirror world(Random random, int blocks) {
        ViewMirror mirror = new ViewMirror();
        mirror.apply(new ViewFrame.Header(true, HEIGHT, new Pos(0, 0, 0), ""));
        for (int around = 0; around < 9; around++) {
            if (around == 4 || random.nextInt(12) > 0) {
                List<LitSection> sections = List.of(section(random, blocks), section(random, blocks));
                mirror.apply(new ViewFrame.FullColumn(around % 3 - 4, around / 3 + 1, Climate.TEMPERATE, -2, sections));
            }
        }
        return mirror;
    }

    /** Boxes and specks of any block in any state, so that sections come in every form. */
    private static LitSection section(Random random, int blocks) {
        Section cells = Section.of(Cell.of(random.nextInt(4), 0));
        for (int boxes = random.nextInt(1 << random.nextInt(5)); boxes > 0; boxes--) {
            int x = random.nextInt(16);
            int y = random.nextInt(16);
            int z = random.nextInt(16);
            CellBox box = new CellBox(x, y, z, random.nextInt(x, 16), random.nextInt(y, 16), random.nextInt(z, 16));
            cells.fill(box, Cell.of(random.nextInt(blocks), 0));
        }
        for (int specks = new int[] {0, 0, 0, 3, 30, 400}[random.nextInt(6)]; specks > 0; specks--) {
            cells.set(random.nextInt(Section.CELLS), Cell.of(random.nextInt(blocks + 1), random.nextInt(0x10000)));
        }
        return new LitSection(random.nextInt(20) == 0 ? null : cells.freeze(), light(random));
    }

    /** Darkness, even light, slopes over which faces merge, and noise. */
    private static SectionLight light(Random random) {
        int channels = random.nextInt(0x10000) & 0x1111;
        return switch (random.nextInt(5)) {
            case 0 -> SectionLight.uniform(0);
            case 1 -> SectionLight.uniform(random.nextInt(0x10000));
            case 2 -> SectionLight.of(index -> channels * (index & 15));
            case 3 -> SectionLight.of(index -> channels * Math.max(0, (index >> 8) - ((index >> 4) & 15)));
            default -> SectionLight.of(index -> random.nextInt(8) == 0 ? random.nextInt(0x10000) : 0xF000);
        };
    }
}
