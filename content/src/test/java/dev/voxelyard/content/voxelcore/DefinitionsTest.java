package dev.voxelyard.content.voxelcore;

import static dev.voxelyard.content.TestPack.block;
import static dev.voxelyard.content.TestPack.item;
import static dev.voxelyard.content.TestPack.load;
import static dev.voxelyard.content.TestPack.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Material;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.ScriptBinding;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DefinitionsTest {
    private final TestPack pack = new TestPack("pk");
    private final TestPack patch = new TestPack("patch", "pk");

    @Test
    void aChildGetsFieldsTagsAndItsOwnItem() {
        LoadedContent content = load(
                pack.block("lamp", "{'fields': {'on': {'type': 'int8', 'convert-strategy': 'clamp'}}, 'tags': ['a']}")
                        .block("red", "{'parent': 'pk:lamp', 'tags': ['b']}")
                        .block("lit", "{'parent': 'pk:lamp', 'hidden': true}")
                        .block("lone", "{'hidden': true}"));

        BlockDefinition red = block(content, "pk:red");
        assertThat(red.fields().fields()).containsExactly(new Field("on", FieldType.INT8, 1, Field.Narrowing.CLAMP));
        assertThat(red.tags()).containsExactly("a", "b");
        assertThat(Stream.of("pk:red", "pk:lit", "pk:lone")
                        .map(name -> block(content, name).mining().pickingItem()))
                .containsExactly("pk:red.item", "pk:lamp.item", "core:empty");
        assertThat(content.catalog().items()).extracting(ItemDefinition::name).doesNotContain("pk:lit.item");
    }

    @Test
    void inheritedVariantsFollowTheChildsOwnLook() {
        LoadedContent content =
                load(pack.block("a", "{'texture': 'red', 'state-based': {'variants': [{'model': 'X'}]}}")
                        .block("b", "{'parent': 'pk:a', 'texture': 'blue'}"));
        assertThat(block(content, "pk:b").appearance().looks())
                .containsExactly(Look.of(new Model.Cube(), "blue"), Look.of(new Model.Cross(), "blue"));
    }

    @Test
    void aScriptIsLookedUpInThePackThatNamesOrInheritsIt() {
        LoadedContent content = load(
                pack.block("a", "{'tick-interval': 4}")
                        .block("b", "{}")
                        .item("tool", "{}")
                        .item("wand", "{}"),
                patch.block("heir", "{'parent': 'pk:a'}")
                        .block("pk/a", "{'caption': 'A'}")
                        .block("pk/b", "{'script-name': 'better'}")
                        .item("pk/tool", "{'uses': 3}")
                        .item("pk/wand", "{}")
                        .file("scripts/wand.lua", ""));

        assertThat(block(content, "pk:a").script()).isEqualTo(new ScriptBinding("pk", "a", 4));
        assertThat(block(content, "patch:heir").script()).isEqualTo(new ScriptBinding("patch", "a", 4));
        assertThat(block(content, "pk:b").script()).isEqualTo(new ScriptBinding("patch", "better", 1));
        assertThat(item(content, "pk:tool").script()).isEqualTo(new ScriptBinding("pk", "tool", 1));
        assertThat(item(content, "pk:wand").script()).isEqualTo(new ScriptBinding("patch", "wand", 1));
    }

    @Test
    void appendingDoesNotExtendAParentsListOrChangeTheEngine() {
        LoadedContent content = load(pack.block("a", "{'pk:list': [1]}")
                .block("b", "{'parent': 'pk:a', 'pk:list@append': 2, 'hitboxes@append': [[0, 0, 0, 1, 0.5, 1]]}"));
        assertThat(block(content, "pk:b").properties())
                .containsEntry("pk:list", List.of(2L))
                .containsKey("hitboxes");
        assertThat(block(content, "pk:b").shape().hitboxes()).containsExactly(Hitbox.UNIT);
    }

    @Test
    void anOverrideOfAParentReachesItsChildrensPropertiesOnly() {
        LoadedContent content = load(
                pack.block("a", "{}").block("b", "{'parent': 'pk:a'}"),
                patch.block("pk/a", "{'base:durability': 3, 'obstacle': false}"));
        assertThat(block(content, "pk:b").mining().seconds()).isEqualTo(3.0);
        assertThat(block(content, "pk:b").shape().obstacle()).isTrue();
    }

    @Test
    void anAutomaticItemFollowsItsBlockExceptWhereOverridden() {
        LoadedContent content = load(
                pack.block("lamp", "{'caption': 'Lamp', 'emission': [20, 7, -1]}")
                        .block("door", "{}")
                        .item(
                                "door.item",
                                "{'caption': 'Oak door', 'icon-type': 'sprite', 'icon': 'items:door', 'stack-size': 4}")
                        .file("textures/items/door.png", ""),
                patch.block("pk/lamp", "{'caption': 'Lantern'}").block("pk/door", "{'caption': 'Gate'}"));

        assertThat(item(content, "pk:lamp.item"))
                .isEqualTo(new ItemDefinition(
                        "pk:lamp.item",
                        "Lantern",
                        "",
                        ItemDefinition.IconType.BLOCK,
                        "pk:lamp",
                        "pk:lamp",
                        "pk:lamp.item.model",
                        64,
                        -1,
                        new Lighting(15, 7, 0, false, false),
                        new ScriptBinding("pk", "lamp.item", 1),
                        Set.of(),
                        Map.of()));
        assertThat(item(content, "pk:door.item"))
                .extracting(
                        ItemDefinition::caption,
                        ItemDefinition::icon,
                        ItemDefinition::placingBlock,
                        ItemDefinition::stackSize)
                .containsExactly("Oak door", "items:door", "pk:door", 4);
        assertThat(content.problems()).isEmpty();
    }

    @Test
    void itemsInherit() {
        LoadedContent content = load(pack.item("axe", "{'parent': 'pk:tool', 'uses': 9}")
                .item("tool", "{'stack-size': 1, 'description': 'Handy', 'pk:power': 2}")
                .file("config/user-props.toml", "\"pk:power\" = {}"));
        ItemDefinition axe = item(content, "pk:axe");
        assertThat(axe)
                .extracting(
                        ItemDefinition::stackSize,
                        ItemDefinition::uses,
                        ItemDefinition::description,
                        ItemDefinition::placingBlock)
                .containsExactly(1, 9, "Handy", null);
        assertThat(content.scriptProperties(axe))
                .containsOnlyKeys("name", "script-file", "parent", "stack-size", "pk:power");
    }

    @Test
    void tagsComeFromKeysAndFromOtherPacks() {
        LoadedContent content = load(
                pack.block("ore", "{'tags': ['own']}").item("gem", "{}"),
                patch.block("pk/ore", "{'tags@append': 'appended'}")
                        .file("tags.toml", "\"x:shiny\" = ['pk:ore', 'pk:gem', 'absent:thing']"));
        assertThat(block(content, "pk:ore").tags()).containsExactly("own", "appended", "x:shiny");
        assertThat(item(content, "pk:ore.item").tags()).containsExactly("own", "appended", "x:shiny");
        assertThat(content.scriptProperties(item(content, "pk:gem")))
                .containsEntry("tags_set", Map.of("x:shiny", true));
        assertThat(content.problems()).isEmpty();
    }

    @Test
    void durabilityAndLootBecomeMining() {
        LoadedContent content = load(
                pack.item("gem", "{}").block("bare", "{'base:loot': []}").block("ore", """
                        {'base:durability': 1.5,
                         'base:loot': [{'item': 'pk:gem', 'min': 1, 'max': 3, 'chance': 0.5}, {'item': 'pk:ore'}]}"""),
                patch.block("pk/ore", "{'base:loot@append': {'item': 'pk:ore.item', 'count': 2}}"));

        assertThat(block(content, "pk:ore").mining())
                .isEqualTo(new Mining(
                        true,
                        "pk:ore.item",
                        1.5,
                        List.of(new Mining.Loot("pk:gem", 1, 3, 0.5), new Mining.Loot("pk:ore.item", 2, 2, 1))));
        assertThat(block(content, "pk:bare").mining()).isEqualTo(new Mining(true, "pk:bare.item", null, List.of()));
        assertThat(problems(content)).singleElement().asString().contains("its item is 'pk:ore.item'");
    }

    @Test
    void primitivesAndModelFilesBecomeCustomModels() {
        LoadedContent content = load(pack.block("a", """
                        {'model': 'custom', 'model-primitives': {
                          'aabbs': [[0, 0, 0, 1, 0.5, 1, 'red'], [1, 1, 1, -0.5, 1, 1, 'red', 'red', 'green', 'green', 'blue', 'white']],
                          'tetragons': [[0, 0, 0.5, 1, 0, 0, 0, 1, 0, 'blue']]}}""")
                .block("b", "{'parent': 'pk:a', 'model-name': 'set.chair'}")
                .file("models/set.vcm", "@bone name chair {}"));

        assertThat(block(content, "pk:a").appearance().look(0).model())
                .isEqualTo(new Model.Custom(
                        null,
                        List.of(
                                new Model.Cuboid(new Hitbox(0, 0, 0, 1, 0.5, 1), Collections.nCopies(6, "red")),
                                new Model.Cuboid(
                                        new Hitbox(0.5, 1, 1, 0.5, 1, 1),
                                        List.of("red", "red", "green", "green", "blue", "white"))),
                        List.of(new Model.Tetragon(
                                new Vec3(0, 0, 0.5), new Vec3(1, 0, 0), new Vec3(0, 1, 0), "blue"))));
        assertThat(block(content, "pk:b").appearance().look(0).model())
                .isEqualTo(new Model.Custom("set.chair", List.of(), List.of()));
        assertThat(content.problems()).isEmpty();
    }

    @Test
    void aMaterialIsHitAsItIsSteppedOn() {
        assertThat(load(pack.file("block_materials/felt.json", "{'steps-sound': 'soft', 'break-sound': 'rip'}"))
                        .catalog()
                        .materials())
                .containsExactly(new Material("pk:felt", "soft", "", "rip", "soft", 0.5));
    }

    @Test
    void airTakesPropertiesButStaysAir() {
        BlockDefinition air = block(
                load(pack.block("core/air", "{'obstacle': true, 'model': 'block', 'tags': ['gas']}")), "core:air");
        assertThat(air.tags()).containsExactly("gas");
        assertThat(air.shape().obstacle()).isFalse();
        assertThat(air.appearance().look(0).model()).isEqualTo(new Model.None());
    }

    @Test
    void filesInAnotherLetterCaseReadAsCleanOnesDo() {
        LoadedContent content = load(
                pack.file("content.json", "{'blocks': ['slate', 'deleted']}")
                        .file("Blocks/Slate.JSON", "{'material': 'pk:rock', 'picking-item': 'pk:chip'}")
                        .block("_draft", "not read")
                        .file("block_materials/Rock.json", "{}")
                        .item("Chip", "{}")
                        .item("SLATE.item", "{'stack-size': 2}"),
                patch.block("PK/Slate", "{'caption': 'Patched'}"));

        assertThat(content.blocksOf("pk")).containsExactly("pk:slate");
        assertThat(block(content, "pk:slate").caption()).isEqualTo("Patched");
        assertThat(block(content, "pk:slate").material()).isEqualTo("pk:Rock");
        assertThat(block(content, "pk:slate").mining().pickingItem()).isEqualTo("pk:Chip");
        assertThat(item(content, "pk:slate.item").stackSize()).isEqualTo(2);
        assertThat(content.problems()).isEmpty();
    }

    @Test
    void filesInOtherEncodingsReadAsCleanOnesDo() {
        String text = "// mine\r\n{\r\n\"caption\": \"Камень\", /* note */\r\n\"odd\": 1,\r\n}";
        LoadedContent content =
                load(pack.file("package.json", "\uFEFF{\"id\": \"pk\"}".getBytes(StandardCharsets.UTF_16LE))
                        .file("config/user-props.toml", "\uFEFF\"pk:a\" = {}\r\n".getBytes(StandardCharsets.UTF_16BE))
                        .file("blocks/a.json", text.getBytes(StandardCharsets.UTF_16))
                        .file("blocks/b.json", text.getBytes(Charset.forName("windows-1251"))));

        assertThat(content.userProperties()).containsExactly("pk:a");
        assertThat(Stream.of("pk:a", "pk:b").map(name -> block(content, name).caption()))
                .containsOnly("Камень");
        assertThat(content.problems())
                .extracting(problem -> problem.file() + ":" + problem.line())
                .containsExactly("blocks/a.json:4", "blocks/b.json:0", "blocks/b.json:4");
    }
}
