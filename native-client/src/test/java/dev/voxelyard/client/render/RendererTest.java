package dev.voxelyard.client.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.testing.DemoService;
import dev.voxelyard.client.testing.VirtualDisplay;
import dev.voxelyard.client.window.Window;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import dev.voxelyard.service.testing.TestZips;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Pictures of the real service's worlds. Unless a test says otherwise, the camera looks north at the cell 0, 20, 0. */
class RendererTest {
    private static final int SIDE = 96;
    private static final int MIDDLE = SIDE / 2;
    private static final Camera FRONT = Stage.camera(0.5, 20.5, 5, 0, 0);
    private static final Map<String, Integer> PAINTS = Map.of(
            "red",
            0xFF0000FF,
            "green",
            0x00FF00FF,
            "blue",
            0x0000FFFF,
            "white",
            0xFFFFFFFF,
            "red_film",
            0xFF000080,
            "green_film",
            0x00FF0080);

    private static Window window;

    @BeforeAll
    static void open() {
        VirtualDisplay.start();
        DemoService.get().ok("POST", "packs", paintPack());
        window = Window.open("test", SIDE, SIDE, false);
    }

    @AfterAll
    static void close() {
        window.close();
    }

    @Test
    void theDemoWorldIsDrawnByDayAndByNight() {
        try (Stage stage = new Stage(window, DemoService.demo(), 2, Stage.camera(8, 78, 15, 30, -15))) {
            Image day = stage.picture();
            assertThat(share(day, color -> color.green() > color.red() + 30 && color.green() > color.blue() + 50))
                    .as("grass")
                    .isBetween(0.03, 0.7);
            assertThat(share(day, color -> color.red() > color.blue() + 60))
                    .as("roofs and timber")
                    .isGreaterThan(0.03);
            assertThat(Color.at(day, 2, 2).blue()).as("the sky").isGreaterThan(200);
            Statistics counts = stage.renderer.statistics();
            assertThat(counts.entities()).isPositive();
            assertThat(counts.drawnQuads())
                    .as("what the frustum leaves")
                    .isPositive()
                    .isLessThan(counts.quads() * 3 / 4);
            assertThat(stage.renderer.progress()).isOne();

            stage.dayTime = 0;
            Image night = stage.frame();
            assertThat(Color.at(night, 2, 2).blue()).isLessThan(100);
            assertThat(share(night, color -> color.red() > 150)).as("lamplight").isBetween(0.005, 0.5);
        }
    }

    @Test
    void aRestEditChangesThePictureEvenFarFromTheOrigin() {
        TestWorld world = emptyWorld();
        try (Stage stage = new Stage(window, world, 2, Stage.camera(999_000.5, 20.5, 5, 0, 0))) {
            Image empty = stage.picture();

            world.set(999_000, 20, 0, "paint:red");
            Image red = stage.pictureWhere(picture -> middleOf(picture).isPure(0));
            // One cell, four away, under 60 degrees.
            assertThat(share(red, color -> color.isPure(0)))
                    .isCloseTo(Math.pow(0.25 / (2 * Math.tan(Math.PI / 6)), 2), within(0.006));

            world.set(999_000, 20, 0, TestWorld.AIR);
            stage.pictureWhere(picture -> Arrays.equals(picture.rgba(), empty.rgba()));
        }
    }

    @Test
    void theNearerOfTwoTranslucentBlocksIsBlendedLastFromEitherSide() {
        TestWorld world = emptyWorld();
        // One pair lies in one slab, and the other in two.
        for (int[] pair : new int[][] {{0, 2, 4}, {8, 15, 17}}) {
            world.set(pair[0], 20, pair[1], "paint:green_film");
            world.set(pair[0], 20, pair[2], "paint:red_film");
        }
        try (Stage stage = new Stage(window, world, 2, FRONT)) {
            for (double[] line : new double[][] {{0.5, 3.5}, {8.5, 16.5}}) {
                stage.moveTo(Stage.camera(line[0], 20.5, line[1] + 5, 0, 0));
                Color fromSouth = middleOf(stage.picture());
                stage.moveTo(Stage.camera(line[0], 20.5, line[1] - 5, 180, 0));
                Color fromNorth = middleOf(stage.picture());

                assertThat(fromSouth.red()).isGreaterThan(fromSouth.green() + 30);
                assertThat(fromNorth.green()).isGreaterThan(fromNorth.red() + 30);
            }
        }
    }

    @Test
    void theSunCastsShadowsAndALampColoursTheNight() {
        TestWorld world = emptyWorld();
        world.edits(
                        TestWorld.fill("-6, 19, -6", "6, 19, 6", "paint:chalk"),
                        TestWorld.fill("-2, 20, 2", "2, 23, 2", "paint:chalk"))
                .ok();
        try (Stage stage = new Stage(window, world, 2, Stage.camera(0.5, 26, 0.5, 0, -90))) {
            Color sunlit = middleOf(stage.picture());
            stage.renderer.setOptions(new RenderOptions(true, true, false));
            Image shadowed = stage.frame();
            assertThat(middleOf(shadowed).red()).isLessThan(sunlit.red() - 40);
            assertThat(Color.at(shadowed, MIDDLE, 2).red()).isGreaterThan(sunlit.red() - 15);

            stage.dayTime = 0;
            world.set(2, 21, 0, "paint:glow");
            stage.pictureWhere(
                    picture -> middleOf(picture).red() > 2 * middleOf(picture).green());
        }
    }

    @Test
    void denseRenderingAndMotionFollowTheOptions() {
        TestWorld world = emptyWorld();
        world.edits(TestWorld.fill("0, 20, 0", "1, 20, 0", "base:leaves")).ok();
        try (Stage stage = new Stage(window, world, 2, FRONT)) {
            Image still = stage.picture();
            long dense = stage.renderer.statistics().quads();
            stage.seconds = 20;
            assertThat(stage.frame().rgba()).isEqualTo(still.rgba());
            stage.renderer.setOptions(new RenderOptions(true, false, true));
            assertThat(stage.frame().rgba()).isNotEqualTo(still.rgba());

            stage.renderer.setOptions(new RenderOptions(false, false, false));
            stage.picture();
            assertThat(stage.renderer.statistics().quads()).isEqualTo(dense - 2);
        }
    }

    @Test
    void underWaterTheSkyIsDeepBlueAndASelectionStillShows() {
        TestWorld world = emptyWorld();
        try (Stage stage = new Stage(window, world, 2, FRONT)) {
            Predicate<Color> yellow = color -> color.red() > color.blue() + 10;
            assertThat(middleOf(stage.picture()).red()).isGreaterThan(150);

            world.set(0, 20, 5, "base:water");
            assertThat(share(stage.pictureWhere(picture -> middleOf(picture).red() < 50), yellow))
                    .isZero();

            stage.selection = List.of(new Box(0, 20, 0, 1, 21, 1));
            assertThat(share(stage.frame(), yellow)).isBetween(0.003, 0.05);
        }
    }

    @Test
    void anEntityIsDrawnMovesAndVanishes() {
        TestWorld world = emptyWorld();
        try (Stage stage = new Stage(window, world, 2, FRONT)) {
            String entity = "/entities/"
                    + world.send("POST", "/entities", "{'type': 'paint:marker', 'pos': [0.5, 20.5, 0.5]}")
                            .ok()
                            .get("id");
            stage.pictureWhere(picture -> middleOf(picture).isPure(2));

            world.send("PATCH", entity, "{'pos': [2, 20.5, 0.5]}").ok();
            stage.pictureWhere(picture -> !middleOf(picture).isPure(2)
                    && Color.at(picture, MIDDLE + 36, MIDDLE).isPure(2));
            assertThat(stage.renderer.bodies()).extracting(Body::type).containsExactly("paint:marker");

            world.send("DELETE", entity, null).ok();
            stage.pictureWhere(picture -> share(picture, color -> color.isPure(2)) == 0);
        }
    }

    @Test
    void anotherPlayerHasABodyAndAName() {
        TestWorld world = emptyWorld();
        long player = world.send("POST", "/players", "{'name': 'Ada', 'pos': [0.5, 20, 1]}")
                .ok()
                .get("id")
                .asLong();
        try (Stage stage = new Stage(window, world, 2, FRONT);
                TestSocket driver = world.socket()) {
            driver.call("player.join", Map.of("id", player));
            stage.dayTime = 0;
            stage.pictureWhere(picture -> !stage.renderer.bodies().isEmpty());
            Image seen = stage.picture();
            stage.ownPlayer = player;
            Image own = stage.frame();

            assertThat(Color.at(seen, MIDDLE, MIDDLE + 10)).isNotEqualTo(Color.at(own, MIDDLE, MIDDLE + 10));
            assertThat(Color.at(seen, MIDDLE, MIDDLE - 15)).isEqualTo(new Color(255, 255, 255));
            assertThat(Color.at(own, MIDDLE, MIDDLE - 15).red()).isLessThan(150);
        }
    }

    @Test
    void aViewThatStartsAfreshElsewhereDropsTheOldLand() {
        TestWorld world = emptyWorld();
        world.set(0, 20, 0, "paint:red");
        try (Stage stage = new Stage(window, world, 2, FRONT)) {
            stage.picture();
            assertThat(stage.renderer.statistics().slabs()).isOne();

            stage.restartAt(Stage.camera(500, 20, 0, 0, 0));
            stage.picture();
            assertThat(stage.renderer.statistics().slabs()).isZero();
        }
    }

    @Test
    void newPacksBringANewAtlas() {
        TestWorld world = TestWorld.create(DemoService.get(), Map.of("packs", List.of("base")));
        try (Stage stage = new Stage(window, world, 2, FRONT)) {
            stage.picture();
            world.patch("{'packs': ['base', 'paint']}");
            world.set(0, 20, 0, "paint:green");
            stage.pictureWhere(picture -> middleOf(picture).isPure(1));
        }
    }

    private static TestWorld emptyWorld() {
        return TestWorld.create(DemoService.get(), Map.of("packs", List.of("base", "paint")));
    }

    /** Its blocks are shadeless but for {@code chalk}, so that they reach the screen in their own colours. */
    private static byte[] paintPack() {
        Map<String, Object> pack = new HashMap<>();
        for (Map.Entry<String, Integer> paint : PAINTS.entrySet()) {
            String name = paint.getKey();
            pack.put(
                    "textures/blocks/" + name + ".png",
                    new Image(
                                    1,
                                    1,
                                    ByteBuffer.allocate(4)
                                            .putInt(paint.getValue())
                                            .array())
                            .png());
            write(
                    pack,
                    "blocks/" + name + ".json",
                    "{'texture': '%s', 'shadeless': true, 'translucent': %s}".formatted(name, name.endsWith("film")));
        }
        write(pack, "package.json", "{'id': 'paint', 'title': 'Paint', 'version': '1.0'}");
        write(pack, "blocks/chalk.json", "{'texture': 'white'}");
        write(pack, "blocks/glow.json", "{'model': 'none', 'emission': [15, 0, 0], 'light-passing': true}");
        write(pack, "entities/marker.json", "{'hitbox': [1, 1, 1], 'body-type': 'static'}");
        write(
                pack,
                "skeletons/marker.json",
                "{'root': {'nodes': [{'model': 'paint:blue.model', 'offset': [-0.5, -0.5, -0.5]}]}}");
        return TestZips.of(pack);
    }

    private static void write(Map<String, Object> pack, String file, String json) {
        pack.put(file, json.replace('\'', '"'));
    }

    private static Color middleOf(Image picture) {
        return Color.at(picture, MIDDLE, MIDDLE);
    }

    private static double share(Image picture, Predicate<Color> test) {
        return IntStream.range(0, SIDE * SIDE)
                        .mapToObj(at -> Color.at(picture, at % SIDE, at / SIDE))
                        .filter(test)
                        .count()
                / (double) (SIDE * SIDE);
    }

    private record Color(int red, int green, int blue) {
        static Color at(Image picture, int x, int y) {
            return new Color(picture.channel(x, y, 0), picture.channel(x, y, 1), picture.channel(x, y, 2));
        }

        /** Whether it is mostly red, green or blue, for the channels 0, 1 and 2. */
        boolean isPure(int channel) {
            int level = List.of(red, green, blue).get(channel);
            return level > 200 && red + green + blue - level < 200;
        }
    }
}
