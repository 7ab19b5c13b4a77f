package dev.voxelyard.client.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.terrain.Climate;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MesherTest {
    private final Mesher mesher = new Mesher(VectorWorld.TABLE, true);

    @TestFactory
    Stream<DynamicTest> agreesWithTheWebViewerOnTheSharedVectors() {
        JsonNode vectors = JsonMapper.shared().readTree(VectorWorld.file("cases.json"));
        assertThat(vectors).isNotEmpty();
        return vectors.valueStream()
                .map(vector -> DynamicTest.dynamicTest(vector.get("name").asString(), () -> check(vector)));
    }

    @Test
    void aDamagedSectionIsDrawnAndShowsNoWallTowardsUnloadedColumns() {
        ViewMirror mirror = new ViewMirror();
        mirror.apply(VectorWorld.HEADER);
        LitSection damaged = new LitSection(null, SectionLight.uniform(0));
        mirror.apply(new ViewFrame.FullColumn(0, 0, Climate.TEMPERATE, 0, List.of(damaged, damaged)));

        LayerMesh mesh = mesher.mesh(new Slab(mirror, VectorWorld.MIDDLE)).get(Layer.OPAQUE);

        assertThat(IntStream.range(0, 4 * mesh.quads()).mapToObj(vertex -> mesh.position(vertex, 1)))
                .containsExactly(0f, 0f, 0f, 0f, 32f, 32f, 32f, 32f);
    }

    @Test
    void translucentQuadsAreDrawnFromBackToFrontAndSortedAgainOnlyWhenTheOrderCanChange() {
        VectorWorld world = new VectorWorld();
        IntStream.of(2, 5, 9).forEach(x -> world.set(x, 3, 3, "glass", VectorWorld.FULL_SKY));
        LayerMesh mesh = mesher.mesh(world.slab()).get(Layer.TRANSLUCENT);
        QuadOrder order = new QuadOrder(mesh);

        assertThat(wallsOf(mesh, order.sortFor(new Vec3(-30, 3.5, 3.5)))).containsExactly(10f, 9f, 6f, 5f, 3f, 2f);
        assertThat(order.sortFor(new Vec3(-90, 3.2, 3.9))).isNull();
        assertThat(wallsOf(mesh, order.sortFor(new Vec3(40, 3.5, 3.5)))).containsExactly(2f, 3f, 5f, 6f, 9f, 10f);
    }

    @Test
    void onlyABrightShadelessBlockIsALamp() {
        Slab slab = new VectorWorld()
                .set(1, 18, 3, "lamp", 0x30F)
                .set(5, 5, 5, "lamp", 0xF777)
                .set(7, 7, 7, "stone", 0xFFF)
                .slab();

        assertThat(Lamp.allIn(slab, VectorWorld.TABLE)).containsExactly(new Lamp(1.5f, 18.5f, 3.5f, 1, 0, 0.2f));
    }

    private static List<Float> wallsOf(LayerMesh mesh, int[] indices) {
        return IntStream.range(0, mesh.quads())
                .map(turn -> indices[6 * turn])
                .filter(first -> mesh.position(first, 0) == mesh.position(first + 2, 0))
                .mapToObj(first -> mesh.position(first, 0))
                .toList();
    }

    private static void check(JsonNode vector) {
        VectorWorld world = new VectorWorld();
        for (JsonNode fill : vector.get("fills")) {
            int[] from = ints(fill.get("from"));
            int[] to = fill.has("to") ? ints(fill.get("to")) : from;
            int[] light = fill.has("light") ? ints(fill.get("light")) : new int[] {0, 0, 0, 15};
            world.fill(
                    new CellBox(from[0], from[1], from[2], to[0], to[1], to[2]),
                    VectorWorld.cell(
                            fill.get("block").asString(), fill.path("state").asInt(0)),
                    light[0] | (light[1] << 4) | (light[2] << 8) | (light[3] << 12));
        }
        Map<Layer, LayerMesh> mesh =
                new Mesher(VectorWorld.TABLE, vector.path("dense").asBoolean(true)).mesh(world.slab());

        Map<String, Integer> counts = new HashMap<>();
        mesh.forEach((layer, part) -> counts.put(layer.name().toLowerCase(Locale.ROOT), part.quads()));
        assertThat(JsonMapper.shared().<JsonNode>valueToTree(counts)).isEqualTo(vector.get("counts"));
        for (JsonNode quad : vector.path("contains")) {
            LayerMesh part = mesh.get(Layer.valueOf(quad.get("layer").asString().toUpperCase(Locale.ROOT)));
            float[][] corners = JsonMapper.shared().treeToValue(quad.get("corners"), float[][].class);
            assertThat(IntStream.range(0, part.quads()).mapToObj(number -> describe(part, number)))
                    .contains(quad.get("tile").asInt() + " " + Arrays.deepToString(corners));
        }
    }

    /** Its tile, then its corners from the lowest by x, y and z. */
    private static String describe(LayerMesh mesh, int quad) {
        List<float[]> corners = new ArrayList<>(
                IntStream.range(4 * quad, 4 * quad + 4).mapToObj(mesh::corner).toList());
        Collections.rotate(corners, -corners.indexOf(Collections.min(corners, Arrays::compare)));
        return mesh.tile(4 * quad) + " " + Arrays.deepToString(corners.toArray());
    }

    private static int[] ints(JsonNode array) {
        return array.valueStream().mapToInt(JsonNode::asInt).toArray();
    }
}
