package dev.voxelyard.scripting.openminer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.bake.Baker;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModAttributesTest {
    private static final Pos HERE = new Pos(4, 10, 4);

    @TempDir
    Path scratch;

    private BlockDefinition block(String attributes) {
        return ModFixture.of(scratch, "mod:block {id = 'b', name = 'B', tiles = 't.png', " + attributes + "}")
                .block("m:b");
    }

    private static List<Model.Corner> face(BlockDefinition block, Direction face) {
        return ((Model.Quads) block.appearance().look(0).model())
                .quads()
                .get(face.index)
                .corners();
    }

    /** The tiles' names on west, east, south, north, bottom and top. */
    private static String sides(BlockDefinition block) {
        return Stream.of(
                        Direction.NEG_X,
                        Direction.POS_X,
                        Direction.POS_Z,
                        Direction.NEG_Z,
                        Direction.NEG_Y,
                        Direction.POS_Y)
                .map(face ->
                        block.appearance().look(0).textures().get(face.index).replace("m/textures/blocks/", ""))
                .collect(Collectors.joining());
    }

    @Test
    void aPlainBlockIsAnOpaqueCubeThatDropsItself() {
        BlockDefinition block = block("groups = {soft = 2}, own = {1, 2.5}");
        assertThat(block.caption()).isEqualTo("B");
        assertThat(block.appearance().look(0).model()).isEqualTo(new Model.Cube());
        assertThat(block.lighting()).isEqualTo(Lighting.OPAQUE);
        assertThat(block.shape().hitboxes()).containsExactly(Hitbox.UNIT);
        assertThat(block.shape().rotation().count()).isEqualTo(1);
        assertThat(block.mining().seconds()).isEqualTo(1.5);
        assertThat(block.mining().loot()).containsExactly(new Mining.Loot("m:b", 1, 1, 1));
        assertThat(block.tags()).containsExactly("soft");
        assertThat(block.properties()).containsEntry("own", List.of(1L, 2.5));
    }

    @ParameterizedTest
    @CsvSource({
        "1,000000,000000",
        "2,111100,111100",
        "3,222210,222210",
        "4,323310,233310",
        "5,324410,234410",
        "6,324510,234510",
        "7,324510,234510"
    })
    void tilesGoToTheirSidesInBothApis(int count, String today, String early) {
        String lua = "mod:block {id = 'b', name = 'B', tiles = {"
                + IntStream.range(0, count).mapToObj(tile -> "'" + tile + "'").collect(Collectors.joining(",")) + "}}";
        assertThat(sides(ModFixture.early(scratch, lua).block("m:b"))).isEqualTo(early);
        assertThat(sides(ModFixture.of(scratch, lua).block("m:b"))).isEqualTo(today);
    }

    @Test
    void lightFollowsOpacityAndSource() {
        assertThat(block("is_opaque = false, is_light_source = true").lighting())
                .isEqualTo(new Lighting(14, 14, 14, true, true));
    }

    @Test
    void aRotatableBlockTurnsItsEastSideToThePlacer() {
        RotationProfile rotation = block("is_rotatable = true").shape().rotation();
        assertThat(rotation.orientations()).hasSize(24).doesNotHaveDuplicates();
        assertThat(Stream.of(new Vec3(-1, 0, 0), new Vec3(0, 0, 1), new Vec3(1, 0, 0), new Vec3(0, 0, -1))
                        .map(look -> rotation.placed(Direction.POS_Y, look)))
                .containsExactly(0, 1, 2, 3);
        assertThat(rotation.orientations().get(1).x()).isEqualTo(Direction.NEG_Z);
    }

    @Test
    void aBoundingBoxIsConvertedAndShowsThePartOfTheTileThatItCovers() {
        BlockDefinition block = block("draw_type = 'boundingbox', bounding_box = {0.125, 0.25, 0, 0.5, 0.25, 0.75}");
        assertThat(block.shape().hitboxes()).containsExactly(new Hitbox(0.125, 0, 0.5, 0.5, 0.75, 0.25));
        assertThat(face(block, Direction.POS_Z))
                .startsWith(
                        new Model.Corner(new Vec3(0.125, 0, 0.75), 0.125, 0),
                        new Model.Corner(new Vec3(0.625, 0, 0.75), 0.625, 0),
                        new Model.Corner(new Vec3(0.625, 0.75, 0.75), 0.625, 0.75));
    }

    @Test
    void aCactusHasWholeTilesInThePlanesOfItsBox() {
        assertThat(face(block("draw_type = 'cactus', bounding_box = {0.25, 0.25, 0, 0.5, 0.5, 1}"), Direction.POS_X))
                .startsWith(new Model.Corner(new Vec3(0.75, 0, 1), 0, 0), new Model.Corner(new Vec3(0.75, 0, 0), 1, 0));
    }

    @Test
    void aDrawOffsetMovesTheLookAlone() {
        BlockDefinition block = block("draw_offset = {0, 0.5, -0.25}");
        assertThat(face(block, Direction.POS_Z).get(0).position()).isEqualTo(new Vec3(0, -0.25, 0.5));
        assertThat(block.shape().hitboxes()).containsExactly(Hitbox.UNIT);
    }

    @Test
    void crossesAndLiquidsYieldAndGlassAndLeavesDoNot() {
        BlockDefinition cross = block("draw_type = 'xshape'");
        assertThat(cross.appearance().look(0).model()).isEqualTo(new Model.Cross());
        assertThat(List.of(
                        cross.shape().obstacle(),
                        cross.placement().replaceable(),
                        cross.lighting().passesLight()))
                .containsExactly(false, true, true);
        BlockDefinition liquid = block("draw_type = 'liquid'");
        assertThat(List.of(
                        liquid.shape().obstacle(),
                        liquid.placement().selectable(),
                        liquid.appearance().translucent()))
                .containsExactly(false, false, true);
        BlockDefinition glass = block("draw_type = 'glass'");
        assertThat(List.of(glass.shape().obstacle(), glass.appearance().translucent()))
                .containsOnly(true);
        assertThat(block("draw_type = 'leaves'").appearance().look(0).culling()).isEqualTo(Look.Culling.DISABLED);
        assertThat(block("is_collidable = false").shape().obstacle()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{255, 51, 0, 255}", "{1, 0.2, 0, 1}"})
    void theMultiplierColoursOnlyPureGreys(String multiplier) throws IOException {
        BufferedImage tile = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        tile.setRGB(0, 0, 0xFF646464);
        tile.setRGB(1, 0, 0xFF646465);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(tile, "png", png);
        ModFixture.write(scratch, "textures/blocks/T.png", png.toByteArray());
        ModFixture mod = ModFixture.of(
                scratch, "mod:block {id = 'b', name = 'B', tiles = 't.png', color_multiplier = " + multiplier + "}");
        String texture = mod.block("m:b").appearance().look(0).textures().get(0);
        BufferedImage drawn = ImageIO.read(
                new ByteArrayInputStream(mod.content.blockTexture(texture).orElseThrow()));
        assertThat(List.of(drawn.getRGB(0, 0), drawn.getRGB(1, 0))).containsExactly(0xFF641400, 0xFF646465);
        assertThat(mod.content.problems()).isEmpty();
    }

    @Test
    void aStateOverridesWhatItNamesAndInheritsTheRest() {
        BlockDefinition block = block("hardness = 4, states = {{name = 'Lit', tiles = 'on.png', is_light_source = true,"
                + " bounding_box = {0, 0, 0, 1, 1, 0.5}, item_drop = {id = 'm:b', amount = 3}}}");
        BlockDefinition lit = block.inState(Cell.withUserBits(0, 1));
        assertThat(lit.caption()).isEqualTo("Lit");
        assertThat(List.of(block.lighting().red(), lit.lighting().red())).containsExactly(0, 14);
        assertThat(lit.shape().hitboxes().get(0).height()).isEqualTo(0.5);
        assertThat(lit.mining().seconds()).isEqualTo(6);
        assertThat(lit.mining().loot()).containsExactly(new Mining.Loot("m:b", 3, 3, 1));
        assertThat(block.appearance().look(1).textures()).containsOnly("m/textures/blocks/on.png");
    }

    @Test
    void clientsGetTheBoxOfEachState() {
        ModFixture mod = ModFixture.of(
                scratch,
                "mod:block {id = 'b', name = 'B', states = {{is_collidable = false, bounding_box = {0, 0, 0, 1, 1, 0.5}}}}");
        assertThat(new String(Baker.bake(mod.world.blocks(), mod.content).modelsJson(), StandardCharsets.UTF_8))
                .contains("[[0.0,0.0,0.0,1.0,0.5,1.0]]");
    }

    @Test
    void aBlockIsAlsoAnItem() {
        ModFixture mod = ModFixture.of(
                scratch, "mod:block {id = 'b', name = 'B', inventory_image = '../blocks/t.png', max_stack_size = 5}");
        ItemDefinition item = Inventories.of(mod.world).types().find("m:b");
        assertThat(List.of(item.placingBlock(), item.icon(), item.stackSize()))
                .containsExactly("m:b", "blocks:m/textures/blocks/t.png", 5);
    }

    @Test
    void placementConstraintsLookAlongTheModsAxes() {
        ModFixture mod = ModFixture.of(scratch, """
                mod:block {id = 'soil', name = 'Soil'}
                mod:block {id = 'b', name = 'B', placement_constraints = {
                    [{0, 0, -1}] = {block = 'm:soil', is_whitelist = true}, [{0, 1, 0}] = {block = 'm:soil', is_whitelist = false}}}""");
        assertThatThrownBy(() -> mod.place(HERE, mod.cell("m:b"))).hasMessage("m:b needs m:soil at 4,9,4");
        mod.set(HERE.plus(0, -1, 0), "m:soil");
        mod.set(HERE.plus(0, 0, -1), "m:soil");
        assertThatThrownBy(() -> mod.place(HERE, mod.cell("m:b")))
                .hasMessage("m:b cannot be placed with m:soil at 4,10,3");
        mod.set(HERE.plus(0, 0, -1), "core:air");
        mod.place(HERE, mod.cell("m:b"));
        assertThat(mod.at(HERE).name()).isEqualTo("m:b");
    }

    @ParameterizedTest
    @CsvSource({
        "stone,core:empty,7.5",
        "stone,m:pick,1.125",
        "dirt,core:empty,1.5",
        "dirt,m:pick,5",
        "dirt,m:spade,0.375"
    })
    void miningTimeFollowsHardnessRequirementsAndTool(String block, String tool, double seconds) {
        ModFixture mod = ModFixture.of(scratch, """
                mod:block {id = 'stone', name = 'S', hardness = 1.5, harvest_requirements = Capability.Pickaxe}
                mod:block {id = 'dirt', name = 'D', groups = {loose = 1}}
                mod:item {id = 'pick', name = 'P', mining_speed = 2, harvest_capability = Capability.Pickaxe}
                mod:item {id = 'spade', name = 'S', mining_speed = 4, harvest_capability = Capability.Shovel, effective_on = {'group:loose'}}""");
        Players players = mod.player();
        mod.run(() -> players.setProfile(1, players.get(1).profile().with(Trait.INSTANT_DESTRUCTION, false)));
        mod.hold(ItemStack.of(tool, 1));
        mod.set(HERE, "m:" + block);
        assertThat(mod.scripted
                        .operation(() -> players.actions().hitAt(1, HERE))
                        .seconds())
                .isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name = 'B'                                              | 'id' is mandatory
            id = 'b'                                                | 'name' is mandatory
            id = 'good', name = 'B'                                 | defined already, at m/init.lua:3
            id = 'b', name = 'B', hardness = 'hard'                 | 'hardness' must be a number, not string
            id = 'b', name = 'B', draw_type = 'round'               | must be one of [solid, xshape
            id = 'b', name = 'B', bounding_box = {1, 2}             | 'bounding_box' needs 6 numbers, not 2
            id = 'b', name = 'B', tiles = '../../../x.png'          | leads out of the mod
            id = 'b', name = 'B', states = {{}}, custom_param_bits = 7 | a cell has 8 for both
            """)
    void aBadDefinitionIsLeftOutWithItsPlaceAndCause(String attributes, String cause) {
        ModFixture mod = ModFixture.of(
                scratch,
                "\n\nmod:block {id = 'good', name = 'G'}\nmod:block {" + attributes
                        + "}\nmod:block {id = 'last', name = 'L'}");
        assertThat(mod.errors())
                .singleElement()
                .asString()
                .startsWith("m/init.lua:4: error: The block")
                .contains(cause);
        assertThat(mod.content.blocksOf("m")).containsExactly("m:good", "m:last");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            while true do pcall(function() while true do end end) end | budget
            local s = ("x"):rep(2^30)                                 | memory
            mod:block {id = }                                         | Lua syntax
            dofile("../other/init.lua")                               | leads out of the mod
            io.open("x")                                              | 'io'
            """)
    void aFailureAtLoadNamesItsFileAndLine(String line, String cause) {
        ModFixture.write(scratch, "parts/bad.lua", ("\n" + line).getBytes(StandardCharsets.UTF_8));
        ModFixture mod = ModFixture.of(scratch, "dofile('parts/bad.lua')");
        assertThat(mod.errors())
                .singleElement()
                .asString()
                .startsWith("m/parts/bad.lua:2: error: ")
                .contains(cause);
    }

    @Test
    void anEndlessConfigIsAProblemOfThePack() {
        ModFixture.write(scratch, "init.lua", new byte[0]);
        ModFixture.write(scratch, "config.lua", "\nwhile true do end".getBytes(StandardCharsets.UTF_8));
        assertThat(PackFinder.find(scratch, PackLimits.DEFAULT).problems())
                .map(Problem::describe)
                .singleElement()
                .asString()
                .startsWith("m/config.lua:2: error: ");
    }

    @Test
    void theConfigNamesTheModAndItsDependencies() {
        ModFixture.write(scratch, "init.lua", new byte[0]);
        ModFixture.write(
                scratch,
                "config.lua",
                "mod_config = {id = 'x', dependencies = {'a', '*b'}}".getBytes(StandardCharsets.UTF_8));
        Pack pack = ScriptedWorld.packsIn(scratch).get(0);
        assertThat(pack.id()).isEqualTo("x");
        assertThat(pack.dependencies())
                .containsExactly(
                        new Dependency("a", Dependency.Kind.REQUIRED, "*"),
                        new Dependency("b", Dependency.Kind.OPTIONAL, "*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void encodingLineEndsCaseAndCommentsMakeNoDifference(String charset) {
        String mark = charset.equals("UTF-8") ? "\uFEFF" : "";
        ModFixture.write(
                scratch,
                "Blocks.LUA",
                (mark + "-- one\r\n--[[ two ]]\rmod:block {id = 'b', name = 'Café', draw_type = 'Glass'}\r\n")
                        .getBytes(Charset.forName(charset)));
        assertThat(ModFixture.of(scratch, "dofile('blocks.lua')").block("m:b").caption())
                .isEqualTo("Café");
    }

    @Test
    void otherRegistrationsAreAccepted() {
        ModFixture mod = ModFixture.of(scratch, """
                for _, kind in ipairs {'sky', 'tree', 'biome', 'dimension', 'key', 'entity'} do mod[kind](mod, {id = kind}) end
                mod:option('loud', 3)
                print(openminer.get_config('m:loud'))""");
        assertThat(mod.content.problems()).isEmpty();
        assertThat(mod.scripted.printed()).containsExactly("3");
    }
}
