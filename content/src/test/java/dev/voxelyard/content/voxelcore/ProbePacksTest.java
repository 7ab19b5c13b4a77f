package dev.voxelyard.content.voxelcore;

import static dev.voxelyard.content.TestPack.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Container;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.space.Hitbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The probe packs give the values that VoxelCore itself gives for them. */
class ProbePacksTest {
    private static final LoadedContent CONTENT = LoadedContent.load(
            PackFinder.find(Path.of("../conformance/packs"), PackLimits.DEFAULT).packs());

    @Test
    void loadsEveryBlockInTheListedOrderWithChildrenAfterParents() {
        assertThat(CONTENT.blocksOf("probe"))
                .hasSize(52)
                .startsWith("probe:cube", "probe:two_word_name")
                .endsWith("probe:child", "probe:grandchild");
        assertThat(CONTENT.blocksOf("probe_patch")).containsExactly("probe_patch:heir");
        assertThat(problems(CONTENT)).noneMatch(line -> line.contains(": error:"));
    }

    @Test
    void captionsAndTextures() {
        assertThat(Stream.of("named", "two_word_name", "secret")
                        .map(name -> block(name).caption()))
                .containsExactly("Probe Stone", "two word name", "secret");
        assertThat(look("faces", 0).textures()).containsExactly("f1", "f2", "f3", "f4", "f5", "f6");
        assertThat(look("both_textures", 0).textures()).containsOnly("whole");
        assertThat(look("cube", 0).textures()).containsOnly("notfound");
    }

    @Test
    void models() {
        assertThat(Stream.of("cube", "weed", "slab", "fluid", "crate")
                        .map(name -> look(name, 0).model()))
                .containsExactly(
                        new Model.Cube(), new Model.Cross(), new Model.Box(), new Model.None(), new Model.Box());
        assertThat(block("crate").shape().hitboxes()).containsExactly(new Hitbox(0, 0, 0, 2, 3, 2));
        assertThat(block("table").shape().hitboxes()).containsExactly(new Hitbox(0.25, 0.5, 0.25, 1.5, 0.25, 1.5));
        assertThat(Stream.of("cube", "pipe", "pane", "stairs", "ladder")
                        .map(name -> block(name).shape().rotation().name()))
                .containsExactly("none", "pipe", "pane", "stairs", "ladder");
    }

    @Test
    void theSolidRule() {
        assertThat(List.of("cube", "glass", "ghost", "soft_cube", "forced_solid", "skins", "crate"))
                .allMatch(name -> block(name).shape().solid());
        assertThat(List.of("fluid", "weed", "slab", "full_aabb", "shelves", "table", "walk_through", "short_cube"))
                .noneMatch(name -> block(name).shape().solid());
    }

    @Test
    void placementAndLight() {
        assertThat(Stream.of("cube", "rug_any", "rug_all", "rug_origin")
                        .map(name -> block(name).placement().grounding()))
                .containsExactly(
                        Placement.Grounding.NONE,
                        Placement.Grounding.ANY,
                        Placement.Grounding.ALL,
                        Placement.Grounding.ORIGIN);
        assertThat(block("fluid").placement()).isEqualTo(new Placement(true, false, Placement.Grounding.NONE));
        assertThat(block("torch").lighting()).isEqualTo(new Lighting(14, 9, 2, false, false));
        assertThat(block("glass").lighting()).isEqualTo(Lighting.CLEAR);
        assertThat(block("glass").appearance().translucent()).isTrue();
        assertThat(look("glass", 0).drawGroup()).isEqualTo(2);
        assertThat(block("bedrock").mining().breakable()).isFalse();
        assertThat(block("secret").mining().pickingItem()).isEqualTo("probe:cube.item");
    }

    @Test
    void variants() {
        assertThat(IntStream.range(0, 5)
                        .mapToObj(variant -> look("skins", variant).textures().get(0)))
                .containsExactly("s0", "s1", "s2", "a", "s0");
        assertThat(look("skins", 2).model()).isEqualTo(new Model.Cross());
        assertThat(block("skins_high").appearance().withVariant(0, 3)).isEqualTo(24 << 8);
    }

    @Test
    void fieldsAndInventory() {
        assertThat(block("chest").fields().fields())
                .containsExactly(new Field("owner", FieldType.CHAR, 16), new Field("opened", FieldType.INT32, 1));
        assertThat(block("chest").container()).isEqualTo(new Container(4, "probe:chest"));
        assertThat(block("record").fields().bytes()).isEqualTo(56);
    }

    @ParameterizedTest
    @CsvSource({
        "probe:child, Elder, old, true, child",
        "probe:grandchild, Youngest, young, false, child",
        "probe_patch:heir, Heir, old, true, elder"
    })
    void childrenInherit(String name, String caption, String texture, boolean replaceable, String label) {
        BlockDefinition block = TestPack.block(CONTENT, name);
        assertThat(block.caption()).isEqualTo(caption);
        assertThat(block.material()).isEqualTo("probe:chalk");
        assertThat(block.appearance().look(0)).isEqualTo(Look.of(new Model.Box(), texture));
        assertThat(block.shape().rotation()).isEqualTo(RotationProfile.PANE);
        assertThat(block.shape().hitboxes()).containsExactly(new Hitbox(0, 0, 0, 1, 0.25, 0.5));
        assertThat(block.placement().replaceable()).isEqualTo(replaceable);
        assertThat(CONTENT.scriptProperties(block))
                .containsAllEntriesOf(
                        Map.of("name", name, "probe:hardness", 4L, "probe:label", label, "replaceable", replaceable));
    }

    @Test
    void scriptsSeeDeclaredKeysAndNoDefaults() {
        assertThat(seen("props"))
                .isEqualTo(Map.of(
                        "name",
                        "probe:props",
                        "script-file",
                        "probe:scripts/props.lua",
                        "caption",
                        "Props",
                        "emission",
                        List.of(1L, 2L, 3L),
                        "obstacle",
                        true,
                        "probe:hardness",
                        2.5,
                        "probe:label",
                        "plain",
                        "probe:drops",
                        List.of(Map.of("item", "probe:cube.item", "min", 1L, "max", 3L))));
        assertThat(block("props").properties()).containsEntry("probe:undeclared", 7L);
        assertThat(CONTENT.scriptProperties(CONTENT.catalog().blocks().get(0))).containsEntry("name", "core:air");
    }

    @Test
    void overridesReplaceAndAppend() {
        assertThat(block("patched").caption()).isEqualTo("After");
        assertThat(block("patched").placement().replaceable()).isTrue();
        assertThat(look("patched", 0).textures()).containsOnly("kept");
        assertThat(seen("patched")).containsEntry("probe:hardness", 9L).containsEntry("probe:label", "kept");
        assertThat(Stream.of("patched", "patched_list", "patched_scalar", "append_only")
                        .map(name -> seen(name).get("probe:drops")))
                .containsExactly(
                        List.of("a", "b", "c", Map.of("item", "probe:cube.item")),
                        List.of("z"),
                        List.of("a", "solo"),
                        List.of("x", "y"));
    }

    @Test
    void theDialect() {
        assertThat(seen("dialect"))
                .containsAllEntriesOf(Map.of(
                        "caption",
                        "single ABC",
                        "probe:hardness",
                        31L,
                        "probe:label",
                        "last",
                        "probe:drops",
                        List.of(1000L, 2L, 5L, 15L, 100.0, 0.25)));
    }

    private static BlockDefinition block(String name) {
        return TestPack.block(CONTENT, "probe:" + name);
    }

    private static Look look(String name, int variant) {
        return block(name).appearance().look(variant);
    }

    private static Map<String, Object> seen(String name) {
        return CONTENT.scriptProperties(block(name));
    }
}
