package dev.voxelyard.content.terasology;

import static dev.voxelyard.content.TestPack.block;
import static dev.voxelyard.content.TestPack.item;
import static dev.voxelyard.content.TestPack.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.bake.Baker;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Material;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.block.Surface;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What each attribute makes of a block, and of its baked model. */
class AttributesTest {
    private static final int GREY = 0xFF808080;

    @Test
    void basedOnAndTemplate() {
        LoadedContent content = TestModule.load(module().block(
                        "base",
                        "{template: true, hardness: 8, categories: ['a'], inventory: {directPickup: true}, tiles: {top: 'Red'}}")
                .block("deep/Thing", "{basedOn: 'm:BASE', categories: ['B'], inventory: {stackable: false}}")
                .block("Child", "{basedOn: 'thing'}")
                .tile("Child", GREY));
        assertThat(content.blocksOf("M")).containsExactly("M:Child", "M:Thing");
        BlockDefinition child = block(content, "M:Child");
        assertThat(child.mining().seconds()).isEqualTo(2);
        assertThat(child.tags()).containsExactly("b");
        assertThat(child.properties())
                .doesNotContainKey("template")
                .containsEntry("inventory", Map.of("directPickup", true, "stackable", false));
        assertThat(tiles(child))
                .as("the parent's tiles beat its own")
                .containsExactly("Thing", "Thing", "Thing", "Red", "Thing", "Thing");
    }

    @Test
    void enginePlant() {
        BlockDefinition plant = thing("basedOn: 'engine:plant'");
        assertThat(plant.appearance().look(0).model()).isEqualTo(new Model.Cross());
        assertThat(plant.placement()).isEqualTo(new Placement(false, true, Placement.Grounding.ANY));
        assertThat(plant.shape().obstacle()).isFalse();
    }

    @Test
    void displayName() {
        assertThat(thing("displayName: 'A thing'").caption()).isEqualTo("A thing");
        assertThat(block(TestModule.load(module().block("tallGrass", "{}")), "M:tallGrass")
                        .caption())
                .isEqualTo("Tallgrass");
    }

    @Test
    void hardness() {
        assertThat(thing("").mining().seconds()).isEqualTo(0.75);
        assertThat(thing("").mining().breakable()).isTrue();
        assertThat(thing("hardness: 0").mining().breakable()).isFalse();
    }

    @Test
    void liquidAndPenetrable() {
        assertThat(baked("liquid: true").get("liquid").asBoolean()).isTrue();
        assertThat(thing("liquid: true").shape().obstacle()).isFalse();
        assertThat(thing("penetrable: true").shape().obstacle()).isFalse();
        assertThat(thing("").shape().obstacle()).isTrue();
        assertThat(baked("penetrable: true, translucent: true, tile: 'Haze'")
                        .get("liquid")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void tilesByPart() {
        assertThat(tiles(thing("tile: 'm: red'"))).containsOnly("Red");
        assertThat(tiles(thing("tiles: {front: 'Haze', sides: 'Red', all: 'Thing'}")))
                .containsExactly("Red", "Red", "Thing", "Thing", "Haze", "Red");
        assertThat(tiles(thing("tiles: {bottom: 'Haze', topBottom: 'Red', left: 'Red'}")))
                .containsExactly("Red", "Thing", "Haze", "Red", "Thing", "Thing");
        Model.Quads slab = (Model.Quads) thing("shape: 'engine:halfBlock', tiles: {center: 'Red'}")
                .appearance()
                .look(0)
                .model();
        assertThat(slab.quads())
                .filteredOn(quad -> quad.texture().contains("Red"))
                .singleElement()
                .satisfies(quad -> assertThat(quad.corners())
                        .allMatch(corner -> corner.position().y() == 0.5));
    }

    @Test
    void aWideTileIsAnimatedAndItsItemShowsOneFrame() throws IOException {
        LoadedContent content = TestModule.load(new TestModule("M")
                .file("assets/blockTiles/auto/Fire.png", Png.write(Pixels.of(12, 4, (x, y) -> GREY))));
        JsonNode document = bake(content);
        JsonNode tile = document.get("tiles")
                .get(modelOf(document, content, "M:Fire").at("/cube/0/tile").asInt());
        assertThat(List.of(tile.get("width").asInt(), tile.get("frames").asInt()))
                .containsExactly(4, 3);
        String texture =
                block(content, "M:Fire").appearance().look(0).textures().get(0);
        assertThat(Png.size(content.texture("blocks:" + texture).orElseThrow()).width())
                .isEqualTo(4);
    }

    @Test
    void doubleSidedAndInvisible() {
        assertThat(baked("shape: 'engine:verticalOffsetPlane'").get("quads")).hasSize(1);
        assertThat(baked("shape: 'engine:verticalOffsetPlane', doubleSided: true")
                        .get("quads"))
                .extracting(quad -> quad.at("/normal/2").asInt())
                .containsExactly(-1, 1);
        assertThat(baked("translucent: true, doubleSided: true").get("quads")).hasSize(12);
        assertThat(baked("invisible: true").has("cube")).isFalse();
        assertThat(baked("invisible: true").get("quads")).isEmpty();
    }

    @Test
    void translucent() {
        assertThat(baked("tile: 'Haze'").get("layer").asString()).isEqualTo("opaque");
        assertThat(baked("tile: 'Haze', translucent: true").get("layer").asString())
                .isEqualTo("translucent");
        assertThat(thing("translucent: true").lighting().passesLight()).isTrue();
    }

    @Test
    void shadowCastingLuminanceAndWaving() {
        assertThat(thing("").lighting()).isEqualTo(Lighting.OPAQUE);
        assertThat(thing("shadowCasting: false, luminance: 20").lighting())
                .isEqualTo(new Lighting(15, 15, 15, true, true, true));
        assertThat(baked("shadowCasting: false").get("shadowless").asBoolean()).isTrue();
        assertThat(baked("waving: true").get("waving").asBoolean()).isTrue();
        assertThat(baked("").get("waving").asBoolean()).isFalse();
    }

    @Test
    void colourSourcesAndOffsets() throws IOException {
        String sources = "colorSource: 'COLOR_LUT', colorSources: {bottom: 'default', left: 'foliage_lut'}";
        assertThat(texel(sources, Part.TOP)).isEqualTo(0xFF618046);
        assertThat(texel(sources, Part.LEFT)).isEqualTo(0xFF47753A);
        assertThat(texel(sources, Part.BOTTOM)).isEqualTo(GREY);
        assertThat(baked(sources).get("climateTint").asBoolean()).isTrue();
        String offsets = "colorOffset: [1.5, 0, 4, 1], colorOffsets: {top: [1, 1, 1, 0.5]}";
        assertThat(texel(offsets, Part.FRONT)).isEqualTo(0xFFC000FF);
        assertThat(texel(offsets, Part.TOP)).isEqualTo(0x80808080);
        assertThat(texel("grass: true, colorSource: 'color_lut', tile: 'Red'", Part.TOP))
                .isEqualTo(0xFFFF0000);
    }

    @Test
    void shapeAndRotation() {
        Shape stair = thing("shape: 'engine:stair', rotation: 'Horizontal'").shape();
        assertThat(stair.hitboxes())
                .containsExactly(new Hitbox(0, 0, 0, 1, 0.5, 0.5), new Hitbox(0, 0, 0.5, 1, 1, 0.5));
        int rotation = stair.rotation().placed(Direction.POS_Y, new Vec3(1, -1, 0));
        assertThat(stair.hitboxes(rotation))
                .as("the low step is towards the placer")
                .contains(new Hitbox(0, 0, 0, 0.5, 0.5, 1));
        assertThat(thing("shape: 'engine:stair', rotation: 'none'")
                        .shape()
                        .rotation()
                        .count())
                .isEqualTo(1);
        assertThat(thing("shape: 'engine:stair'").shape().rotation().count()).isEqualTo(4);
        assertThat(thing("shape: 'engine:halfBlock'").shape().rotation().count())
                .isEqualTo(1);
        assertThat(thing("family: 'ceilingSupportingHorizontal'")
                        .shape()
                        .rotation()
                        .placed(Direction.NEG_Y, new Vec3(0, 1, 1)))
                .isEqualTo(4);
    }

    @Test
    void shapesAreFormsOfOneBlock() {
        LoadedContent listed = load("shapes: ['engine:slope', 'ENGINE:eighthblock']");
        assertThat(listed.blocksOf("M")).containsExactly("M:Thing");
        assertThat(block(listed, "M:Thing").shape().hitboxes()).hasSize(4);
        assertThat(block(listed, "M:Thing:engine:eighthBlock").shape().hitboxes())
                .containsExactly(new Hitbox(0, 0, 0, 1, 0.125, 1));
        assertThat(block(load(""), "M:Thing:engine:stair").naming().formOf()).isEqualTo("M:Thing");
    }

    @Test
    void theTwoSurfaceFamiliesNameTheFloorDifferently() {
        String sections = "luminance: 3, sides: {shape: 'engine:stair', luminance: 9}, bottom: {shape: 'engine:cube'}";
        LoadedContent aligned = load("rotation: 'alignToSurface', " + sections);
        assertThat(block(aligned, "M:Thing").mounting().forms())
                .containsEntry(Direction.POS_Y, "M:Thing")
                .containsEntry(Direction.NEG_X, "M:Thing.sides")
                .doesNotContainKey(Direction.NEG_Y);
        assertThat(block(aligned, "M:Thing").lighting().red()).isEqualTo(3);
        assertThat(block(aligned, "M:Thing.sides").lighting().red()).isEqualTo(9);
        assertThat(thing("family: 'attachedToSurface', " + sections).mounting().forms())
                .containsEntry(Direction.NEG_Y, "M:Thing.bottom")
                .doesNotContainKey(Direction.POS_Y);
    }

    @Test
    void aFamilyOfJavaCodeGivesItsSectionsAsBlocks() {
        LoadedContent content =
                load("family: 'fence', first: {shape: 'engine:halfBlock'}, cross: {shape: 'engine:slope'}");
        assertThat(block(content, "M:Thing").shape().hitboxes()).containsExactly(new Hitbox(0, 0, 0, 1, 0.5, 1));
        assertThat(block(content, "M:Thing.cross").shape().hitboxes()).hasSize(4);
        assertThat(problems(content)).singleElement().asString().contains("warning", "'fence'");
    }

    @Test
    void climbableFrictionAndRestitution() {
        LoadedContent content = load("climbable: true, friction: 0.1, restitution: 7");
        assertThat(block(content, "M:Thing").surface()).isEqualTo(new Surface(0.1, 1, true, false));
        assertThat(body(content).get("surface").toString())
                .isEqualTo("{\"friction\":0.1,\"restitution\":1.0,\"climbable\":true}");
        assertThat(body(load("")).propertyNames()).doesNotContain("surface", "liquid");
    }

    @Test
    void aLiquidOfAnyShapeIsSwumIn() {
        assertThat(baked("liquid: true, shape: 'engine:trimmedLoweredCube'")
                        .get("liquid")
                        .asBoolean())
                .isTrue();
        assertThat(body(load("liquid: true, shape: 'engine:halfBlock'"))
                        .get("liquid")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void gsonsOtherSeparatorsAreRead() {
        assertThat(thing("hardness = 8; mass => 2").mining().seconds()).isEqualTo(2);
    }

    @Test
    void aBareNameMayBeOfAnyLoadedModule() {
        LoadedContent content =
                TestModule.load(module().block("Thing", "{tile: 'Far'}"), new TestModule("Other").tile("Far", GREY));
        assertThat(tiles(block(content, "M:Thing"))).containsOnly("Far");
    }

    @Test
    void theFlatPlaneHasTheTopLeftOfItsTileAtTheBackRight() {
        Model.Quads plane = (Model.Quads) thing("shape: 'engine:horizontalOffsetPlane'")
                .appearance()
                .look(0)
                .model();
        assertThat(plane.quads().get(0).corners()).contains(new Model.Corner(new Vec3(1, 1.0 / 32, 1), 0, 1));
    }

    @Test
    void aSuffixNamesASide() {
        BlockTable turning = new BlockTable(load("rotation: 'horizontal'").catalog());
        assertThat(Stream.of("FRONT", "left", "Back", "RIGHT")
                        .map(side -> Cell.state(turning.cellOf("m:thing." + side))))
                .containsExactly(0, 1, 2, 3);
        assertThat(turning.cellOf("M:Thing.TOP")).isEqualTo(Cell.NONE);

        BlockTable attached = new BlockTable(
                load("family: 'attachedToSurface', top: {}, sides: {}").catalog());
        assertThat(attached.cellOf("M:Thing.TOP")).isEqualTo(attached.cellOf("M:Thing"));
        assertThat(attached.cellOf("M:Thing.RIGHT")).isEqualTo(Cell.withRotation(attached.cellOf("M:Thing.sides"), 3));
        assertThat(attached.cellOf("M:Thing.BOTTOM")).isEqualTo(Cell.NONE);
        assertThat(thing("family: 'fullRotation'").shape().rotation().count()).isEqualTo(24);
    }

    @Test
    void aFreeformBlockTakesAnyShapeUpToALimit() {
        TestModule module = module().block("Fixed", "{tile: 'Red', rotation: 'none'}");
        IntStream.range(0, 40).forEach(number -> module.tile("auto/A" + number, GREY));
        LoadedContent content = TestModule.load(module);
        assertThat(content.formFor("m:a1:ENGINE:halfslope.left")).contains("M:A1:engine:halfSlope");
        assertThat(content.formFor("M:Fixed:engine:halfSlope")).isEmpty();
        assertThat(content.formFor("M:A1:engine:teapot")).isEmpty();

        LoadedContent all = content.withForms(IntStream.range(0, 40)
                .boxed()
                .flatMap(
                        number -> BuiltInShapes.ALL.keySet().stream().map(shape -> "M:A" + number + ":engine:" + shape))
                .toList());
        assertThat(all.catalog().blocks()).hasSize(content.catalog().blocks().size() + 1024);
        assertThat(block(all, "M:A1:engine:eighthBlock").shape().hitboxes())
                .containsExactly(new Hitbox(0, 0, 0, 1, 0.125, 1));
        assertThat(all.blocksOf("M")).hasSize(41);
    }

    @Test
    void stackableInBothSpellings() {
        assertThat(item(load(""), "M:Thing.item").stackSize()).isEqualTo(99);
        assertThat(item(load("inventory: {stackable: false}"), "M:Thing.item").stackSize())
                .isEqualTo(1);
        assertThat(item(load("inventory: {isStackable: false}"), "M:Thing.item").stackSize())
                .isEqualTo(1);
    }

    @Test
    void aPrefabIsKeptWithItsParentAndDeltas() {
        LoadedContent content = TestModule.load(
                module().block("Thing", "{entity: {prefab: 'box'}}")
                        .file("assets/prefabs/Box.prefab", "{parent: 'plain', inventory: {privateToOwner: True}}")
                        .file("assets/prefabs/plain.prefab", "{Inventory: {itemSlots: [0, 0, 0]}}"),
                new TestModule("N", "M").file("deltas/M/prefabs/box.prefab", "{Lock: {key: 7}}"));
        assertThat(block(content, "M:Thing").container().slots()).isEqualTo(3);
        assertThat(block(content, "M:Thing").properties().get("prefab"))
                .isEqualTo(Map.of(
                        "parent",
                        "plain",
                        "Lock",
                        Map.of("key", 7L),
                        "Inventory",
                        Map.of("itemSlots", List.of(0L, 0L, 0L), "privateToOwner", true)));
    }

    @Test
    void soundsBecomeAMaterial() {
        LoadedContent content = TestModule.load(module().block("Thing", "{sounds: 'clay'}")
                .file("assets/sounds/Crack.ogg", "")
                .file("assets/blockSounds/Clay.blocksounds", "{destroySounds: ['m:crack']}"));
        assertThat(content.catalog().materials())
                .filteredOn(material ->
                        material.name().equals(block(content, "M:Thing").material()))
                .extracting(Material::breakSound)
                .containsExactly("M:assets/sounds/Crack.ogg");
    }

    private static TestModule module() {
        return new TestModule("M")
                .tile("Thing", GREY)
                .tile("sub/Red", 0xFFFF0000)
                .tile("Haze", 0x80FFFFFF);
    }

    private static LoadedContent load(String members) {
        return TestModule.load(module().block("Thing", "{" + members + "}"));
    }

    private static BlockDefinition thing(String members) {
        LoadedContent content = load(members);
        assertThat(problems(content)).isEmpty();
        return block(content, "M:Thing");
    }

    private static List<String> tiles(BlockDefinition block) {
        return block.appearance().look(0).textures().stream()
                .map(name -> name.replaceAll(".*/|\\.png", ""))
                .toList();
    }

    private static int texel(String members, Part part) throws IOException {
        LoadedContent content = load(members);
        String texture =
                block(content, "M:Thing").appearance().look(0).textures().get(Part.SIX.indexOf(part));
        return Png.read(content.blockTexture(texture).orElseThrow()).get(0, 0);
    }

    private static JsonNode baked(String members) {
        LoadedContent content = load(members);
        return modelOf(bake(content), content, "M:Thing");
    }

    private static JsonNode body(LoadedContent content) {
        return bake(content).at("/blocks/" + new BlockTable(content.catalog()).numberOf("M:Thing") + "/bodies/0");
    }

    private static JsonNode bake(LoadedContent content) {
        return JsonMapper.shared()
                .readTree(Baker.bake(new BlockTable(content.catalog()), content).modelsJson());
    }

    private static JsonNode modelOf(JsonNode document, LoadedContent content, String name) {
        return document.get("models")
                .get(document.at("/blocks/" + new BlockTable(content.catalog()).numberOf(name) + "/models/0/0")
                        .asInt());
    }
}
