package dev.voxelyard.service.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.light.LightField;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.testing.TestService;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A world that a test edits and reads over REST, to say what its viewers should hold. */
record WatchedWorld(TestService service, String name) {
    static WatchedWorld create(TestService service, Map<String, ?> members) {
        return new WatchedWorld(service, service.world(members));
    }

    WorldHost host() {
        return service.bean(Worlds.class).host(name);
    }

    SocketViewer viewer() {
        return new SocketViewer(service.socket(name, service.adminToken()));
    }

    /** Sets a block, and gives the revision. */
    long set(int x, int y, int z, String block) {
        return service.ok("PUT", "worlds/%s/blocks/%d/%d/%d".formatted(name, x, y, z), Map.of("block", block))
                .get("revision")
                .asLong();
    }

    void fill(CellBox box, String block) {
        Map<String, Object> edit = Map.of(
                "op",
                "fill",
                "from",
                List.of(box.minX(), box.minY(), box.minZ()),
                "to",
                List.of(box.maxX(), box.maxY(), box.maxZ()),
                "block",
                block);
        service.ok("POST", "worlds/" + name + "/edits", Map.of("edits", List.of(edit)));
    }

    /** Every column that the readers hold must have the API's cells, and the light that those give when lit afresh. */
    void assertShownBy(ViewReader... readers) {
        Height height = host().height();
        LightField expected = new LightField(height, host().content().blocks());
        for (ViewReader reader : readers) {
            assertThat(reader.mirror.columns()).isNotEmpty();
            for (long key : reader.mirror.columns()) {
                SceneColumns.forEachAround(key, around -> {
                    if (!expected.contains(around)) {
                        expected.add(read(around));
                    }
                });
                for (int sy = height.minSection(); sy <= height.maxSection(); sy++) {
                    LitSection shown = reader.mirror.section(key, sy);
                    CellBox box = CellBox.ofSection(ColumnKey.x(key), sy, ColumnKey.z(key));
                    assertThat(SectionChange.between(
                                    0, 0, 0, expected.column(key).section(sy), shown.cells()))
                            .as("the difference in the cells of %s", box)
                            .isNull();
                    assertThat(shown.light()).as("the light of %s", box).isEqualTo(expected.light(key, sy));
                }
            }
        }
    }

    private Column read(long key) {
        Height height = host().height();
        BlockTable blocks = host().content().blocks();
        int x = 16 * ColumnKey.x(key);
        int z = 16 * ColumnKey.z(key);
        JsonNode area = service.ok(
                "GET",
                "worlds/%s/blocks?from=%d,%d,%d&to=%d,%d,%d"
                        .formatted(name, x, height.minY(), z, x + 15, height.maxY(), z + 15));
        int[] palette = area.get("palette")
                .valueStream()
                .mapToInt(entry -> Cell.of(
                        blocks.numberOf(entry.get("block").asString()),
                        entry.get("state").asInt()))
                .toArray();
        Column column = new Column(ColumnKey.x(key), ColumnKey.z(key), height);
        JsonNode cells = area.get("cells");
        for (int i = 0; i < cells.size(); i++) {
            column.set(
                    i & 15,
                    height.minY() + (i >> 8),
                    (i >> 4) & 15,
                    palette[cells.get(i).asInt()]);
        }
        return column;
    }
}
