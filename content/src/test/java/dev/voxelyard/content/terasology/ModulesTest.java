package dev.voxelyard.content.terasology;

import static dev.voxelyard.content.TestPack.block;
import static dev.voxelyard.content.TestPack.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.content.pack.LoadOrder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.TextDecoder;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Modules, URIs, shape files, and files that are saved oddly or are broken. */
class ModulesTest {
    private static final String CLEAN =
            "{\n\"displayName\": \"Grès\",\n\"hardness\": 8,\n\"tiles\": {\"top\": \"Stone\"}\n}\n";
    private static final String WEDGE = """
            {"center": {"vertices": [[-0.5, -0.5, 0], [0.5, -0.5, 0], [0, 0.5, 0.5]],
                        "texcoords": [[0, 1], [1, 1], [0.5, 0]],
                        "faces": [[0, 1, 2]]},
             "collision": COLLISION}""";

    @Test
    void dependenciesComeInAnyCaseAndAnAbsentOneOnlyWarns() {
        Pack assets = new TestModule("CoreAssets")
                .tile("Stone", -1)
                .block("rock", "{template: true, hardness: 14}")
                .find()
                .packs()
                .get(0);
        Pack user = new TestModule("User", "Core", "Health")
                .block("Slate", "{basedOn: 'core:Rock', tile: 'stone'}")
                .find()
                .packs()
                .get(0);
        LoadedContent content =
                LoadedContent.load(LoadOrder.of(List.of("User"), Map.of("User", user, "CoreAssets", assets)));
        assertThat(block(content, "User:Slate").mining().seconds()).isEqualTo(3.5);
        assertThat(problems(content))
                .singleElement()
                .asString()
                .startsWith("User/module.txt:2: warning: The module 'Health'");
    }

    @Test
    void coreAssetsComesInWhereOnlyAnAbsentModuleWouldBringIt() {
        Pack assets = new TestModule("CoreAssets").find().packs().get(0);
        Pack user = new TestModule("User", "Health")
                .block("Slate", "{tile: 'coreassets:Stone'}")
                .find()
                .packs()
                .get(0);
        assertThat(LoadOrder.of(List.of("User"), Map.of("User", user, "CoreAssets", assets)))
                .containsExactly(assets, user);
    }

    @Test
    void tilesUnderAutoAreBlocksOnceAndCanBeOverridden() {
        LoadedContent content = TestModule.load(
                new TestModule("M")
                        .tile("auto/a/Slate", -1)
                        .tile("Auto/b/slate", -1)
                        .tile("auto/Own", -1)
                        .tile("Other", -1)
                        .block("own", "{hardness: 4}"),
                new TestModule("N", "M")
                        .file("overrides/m/blockTiles/SLATE.png", Png.write(Pixels.of(2, 2, (x, y) -> -1))));
        assertThat(content.blocksOf("M"))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .containsExactly("m:own", "m:slate");
        BlockTable table = new BlockTable(content.catalog());
        assertThat(table.get(table.numberOf("m:SLATE")).appearance().look(0).textures())
                .containsOnly("N/overrides/m/blockTiles/SLATE.png");
        assertThat(table.get(table.numberOf("m:own")).mining().seconds()).isEqualTo(1);
    }

    @Test
    void ordinaryVariationsReadAsTheCleanFileDoes() {
        List<byte[]> files = new ArrayList<>(
                List.of(CLEAN.getBytes(StandardCharsets.UTF_16), CLEAN.getBytes(StandardCharsets.ISO_8859_1)));
        Stream.of(
                        CLEAN,
                        "\uFEFF" + CLEAN,
                        CLEAN.replace("\n", "\r\n"),
                        CLEAN.replace("\n", "\r"),
                        "/* a */" + CLEAN.replace("8,", "8, // b"),
                        CLEAN.replace("hardness", "Hardness")
                                .replace("top", "TOP")
                                .replace("Stone", "m:STONE"),
                        CLEAN.replace("}\n}", "},\n}"),
                        CLEAN.replace("\"", ""))
                .forEach(text -> files.add(text.getBytes(StandardCharsets.UTF_8)));
        for (byte[] file : files) {
            LoadedContent content =
                    TestModule.load(new TestModule("M").tile("Stone", -1).file("Assets/Blocks/A.BLOCK", file));
            assertThat(problems(content))
                    .hasSize(TextDecoder.guessedCodePage(file).isPresent() ? 1 : 0);
            assertThat(block(content, "M:A").caption()).isEqualTo("Grès");
            assertThat(block(content, "M:A").mining().seconds()).isEqualTo(2);
        }
    }

    @Test
    void aFaultNamesItsFileLineAndCauseAndSparesTheRest() {
        LoadedContent content = TestModule.load(new TestModule("M")
                .tile("Stone", -1)
                .block("A", "{\nhardness: 1\nmass: 2}")
                .block("B", "{\n\nbasedOn: 'Gone:rock'}")
                .block("C", "{basedOn: 'C'}")
                .block("Stone", "{hardness: '5',\nhardnes: 5,\nshape: 'bent'}"));
        assertThat(content.blocksOf("M")).containsExactly("M:Stone");
        assertThat(problems(content))
                .containsExactly(
                        "M/assets/blocks/A.block:3: error: Expected ',' or '}', found 'm'",
                        "M/assets/blocks/B.block:3: error: 'basedOn' names the block 'Gone:rock', but the module 'Gone' is not loaded",
                        "M/assets/blocks/C.block:1: error: 'basedOn' leads in a circle: M:C -> M:C",
                        "M/assets/blocks/Stone.block:1: warning: 'hardness' needs a number, 0 or more, and is ignored",
                        "M/assets/blocks/Stone.block:2: warning: 'hardnes' is no block attribute; did you mean 'hardness'?",
                        "M/assets/blocks/Stone.block:3: warning: A cube stands in for the shape 'bent', which no loaded module has");
        assertThat(new TestModule("no good").find().errors())
                .extracting(Problem::line)
                .containsExactly(1);
    }

    @Test
    void aShapeFileGivesFacesAndHitboxes() {
        BlockDefinition box = wedge("{colliders: [{type: 'AABB', position: [0, -0.25, 0], extents: [1, 0.5, 1]}]}");
        Model.Corner tip = new Model.Corner(new Vec3(0.5, 1, 1), 0.5, 1);
        assertThat(((Model.Quads) box.appearance().look(0).model())
                        .quads()
                        .get(0)
                        .corners())
                .endsWith(tip, tip);
        assertThat(box.shape().hitboxes()).containsExactly(new Hitbox(0, 0, 0, 1, 0.5, 1));
        assertThat(wedge("{colliders: [{position: [0, 0, 0.25], extents: [0.5, 0.5, 0.25]}]}")
                        .shape()
                        .hitboxes())
                .as("half extents")
                .containsExactly(new Hitbox(0, 0, 0.5, 1, 1, 0.5));
        assertThat(wedge("{colliders: [{type: 'Sphere', position: [0, 0, 0], radius: 0.25}]}")
                        .shape()
                        .hitboxes())
                .containsExactly(new Hitbox(0.25, 0.25, 0.25, 0.5, 0.5, 0.5));
        assertThat(wedge("{convexHull: true}").shape().hitboxes())
                .extracting(Hitbox::width)
                .containsExactly(0.875, 0.625, 0.375, 0.125);
        assertThat(problems(withShape(WEDGE.replace("COLLISION", "{}").replace("1, 2]", "1, 3]"))))
                .containsExactly("M/assets/shapes/wedge.shape:3: error: 'faces' needs lists of indices from 0 to 2");
    }

    @Test
    void damagedFilesNeverFailTheLoad() {
        Random random = new Random(6);
        String shape = WEDGE.replace("COLLISION", "{convexHull: true}");
        for (int round = 0; round < 200; round++) {
            LoadedContent content = TestModule.load(new TestModule("M")
                    .tile("Stone", -1)
                    .block("Stone", "{shape: 'wedge'}")
                    .block("A", damaged(CLEAN, random))
                    .file("assets/shapes/wedge.shape", damaged(shape, random)));
            assertThat(content.blocksOf("M")).contains("M:Stone");
            assertThat(content.problems()).filteredOn(Problem::isError).allMatch(problem -> problem.line() > 0);
        }
    }

    @Test
    void theBuiltInSolidsAreClosedAndFaceOutwards() {
        assertThat(BuiltInShapes.ALL).hasSize(31);
        Map.of(
                        "cube",
                        1.0,
                        "halfblock",
                        0.5,
                        "stair",
                        0.75,
                        "slope",
                        0.5,
                        "upperhalfslope",
                        0.75,
                        "steepslope",
                        0.75,
                        "quarterslope",
                        0.125,
                        "slopecorner",
                        1.0 / 3,
                        "slopeledge",
                        0.25,
                        "steepslopetip",
                        1.0 / 3)
                .forEach((name, volume) -> assertThat(BuiltInShapes.ALL.get(name).faces().stream()
                                .mapToDouble(face -> {
                                    Vec3 normal = BlockShape.normal(face.points());
                                    Vec3 point = face.points().get(0).along(new Vec3(1, 2, 3), 1);
                                    return (normal.x() * point.x() + normal.y() * point.y() + normal.z() * point.z())
                                            / 6;
                                })
                                .sum())
                        .as(name)
                        .isCloseTo(volume, within(1e-9)));
    }

    private static String damaged(String text, Random random) {
        int at = random.nextInt(text.length());
        return text.substring(0, at) + "{}[]\",:-9x ".charAt(random.nextInt(11)) + text.substring(at + 1);
    }

    private static BlockDefinition wedge(String collision) {
        return block(withShape(WEDGE.replace("COLLISION", collision)), "M:A");
    }

    private static LoadedContent withShape(String json) {
        return TestModule.load(new TestModule("M")
                .tile("A", -1)
                .block("A", "{shape: 'Wedge'}")
                .file("assets/shapes/wedge.shape", json));
    }
}
