package dev.voxelyard.client.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.client.assets.Shapes.BlockHit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.terrain.Climate;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssetsTest {
    private static final int DOOR = Cell.of(1, 0);
    private static final int MIST = Cell.of(2, 0);

    /** A door two cells high and a quarter thick, whose model is an orange cube; and mist, which nothing meets. */
    private static final String MODELS = """
            {"version": 1, "damaged": 0, "later": true, "tiles": [{"x": 0, "y": 0, "width": 1, "height": 1}],
             "models": [{"layer": "opaque", "culling": "default", "quads": []},
                        {"layer": "opaque", "culling": "default", "quads": [], "cube": [%1$s, %1$s, %1$s, %1$s, %1$s, %1$s]}],
             "blocks": [
              {"name": "air", "models": [[0]]},
              {"name": "door", "extended": true, "models": [[1]], "bodies": [{"obstacle": true, "selectable": true,
                "shapes": [{"axes": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "hitboxes": [[0, 0, 0, 1, 2, 0.25]]}]}]},
              {"name": "mist", "models": [[0]], "bodies": [{"obstacle": false, "selectable": false, "shapes": []}]}]}
            """.replace("%1$s", "{\"tile\": 0, \"tint\": 16744448}");

    @Test
    void aRayPassesWhatCannotBeSelectedAndMeetsTheUpperHalfOfADoor() throws IOException {
        Shapes shapes = shapes();

        assertThat(shapes.pick(new Ray(new Vec3(3.5, 5.5, 9), new Vec3(0, 0, -1), 6)))
                .isEqualTo(new BlockHit(
                        new Pos(3, 5, 3), new Pos(3, 4, 3), Cell.withSegment(DOOR, 2), Direction.POS_Z, 5.75));
        assertThat(shapes.pick(new Ray(new Vec3(3.5, 5.5, 9), new Vec3(0, 0, -1), 5.5)))
                .isNull();
        assertThat(shapes.pick(new Ray(new Vec3(-4, 5.5, 3.5), new Vec3(1, 0, 0), 30)))
                .isNull();
    }

    @Test
    void obstaclesAreCutToTheirCellsAndWhatIsNotLoadedIsAWall() throws IOException {
        Shapes shapes = shapes();

        assertThat(shapes.overlapping(new Box(3, 5.2, 0, 4, 40, 9))).containsExactly(new Box(3, 5, 3, 4, 6, 3.25));
        assertThat(shapes.overlapping(new Box(-0.5, 1, 1, 0.5, 2, 2))).containsExactly(new Box(-1, 1, 1, 0, 2, 2));
        assertThat(shapes.overlapping(new Box(1, -0.5, 1, 2, 0.5, 2))).containsExactly(new Box(1, -1, 1, 2, 0, 2));
    }

    @Test
    void anIconIsATintedCubeLitFromAbove() throws IOException {
        Image icon = assets(MODELS).icon(DOOR, 32);

        assertThat(IntStream.range(0, 4).map(channel -> icon.channel(16, 6, channel)))
                .containsExactly(255, 128, 0, 255);
        assertThat(List.of(icon.channel(8, 20, 0), icon.channel(24, 20, 0))).containsExactly(214, 168);
        assertThat(icon.channel(0, 0, 3)).isZero();
    }

    @Test
    void modelsThatCannotBeReadGetAClearError() {
        assertThatThrownBy(() -> assets("{\"version\": 2, \"models\": 7}"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("have version 2");
        assertThatThrownBy(() -> assets("<html>"))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("The server's models cannot be read");
        assertThatThrownBy(() -> Image.decode(new byte[] {1, 2, 3}))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("An image cannot be read");
    }

    private static Assets assets(String models) throws IOException {
        Map<String, byte[]> files = Map.of(
                "models.json", models.getBytes(StandardCharsets.UTF_8),
                "atlas.png", new Image(1, 1, new byte[] {-1, -1, -1, -1}).png());
        return Assets.load(files::get);
    }

    private static Shapes shapes() throws IOException {
        Section cells = Section.of(Cell.AIR);
        cells.set(Section.index(3, 4, 3), DOOR);
        cells.set(Section.index(3, 5, 3), Cell.withSegment(DOOR, 2));
        cells.set(Section.index(3, 5, 6), MIST);
        ViewMirror mirror = new ViewMirror();
        mirror.apply(new ViewFrame.Header(true, new Height(0, 15), new Pos(0, 0, 0), ""));
        mirror.apply(new ViewFrame.FullColumn(
                0, 0, Climate.TEMPERATE, 0, List.of(new LitSection(cells.freeze(), SectionLight.uniform(0)))));
        return new Shapes(mirror, assets(MODELS).table());
    }
}
