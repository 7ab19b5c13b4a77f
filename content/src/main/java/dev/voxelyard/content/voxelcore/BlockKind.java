package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.Container;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.ScriptBinding;
import dev.voxelyard.engine.field.FieldLayout;
import java.util.Set;

/** How the keys of a block's file become its settings. */
final class BlockKind implements Definitions.Kind<BlockSettings> {
    private static final int MAX_SLOTS = 4096;
    private static final Set<String> KEYS = Set.of(
            "ambient-occlusion",
            "breakable",
            "caption",
            "culling",
            "draw-group",
            "emission",
            "fields",
            "grounded",
            "grounding-behaviour",
            "hidden",
            "hitbox",
            "hitboxes",
            "inventory-size",
            "light-passing",
            "material",
            "model",
            "model-name",
            "model-primitives",
            "obstacle",
            "overlay-texture",
            "parent",
            "particles",
            "picking-item",
            "replaceable",
            "rotation",
            "script-name",
            "selectable",
            "shadeless",
            "size",
            "sky-light-passing",
            "solid",
            "state-based",
            "surface-replacement",
            "tags",
            "texture",
            "texture-faces",
            "tick-interval",
            "translucent",
            "ui-layout",
            "voxelyard:climate-tint",
            "voxelyard:waving",
            Tints.ONE,
            MiningProperties.DURABILITY,
            MiningProperties.LOOT);

    private final ContentBuilder content;

    BlockKind(ContentBuilder content) {
        this.content = content;
    }

    @Override
    public String noun() {
        return "block";
    }

    @Override
    public Set<String> keys() {
        return KEYS;
    }

    @Override
    public BlockSettings defaults(String name, String pack) {
        return new BlockSettings(
                CommonKeys.caption(name),
                "",
                false,
                AppearanceSettings.DEFAULT,
                ShapeSettings.DEFAULT,
                Lighting.OPAQUE,
                false,
                true,
                true,
                null,
                ItemDefinition.EMPTY,
                FieldLayout.EMPTY,
                new Container(0, name),
                CommonKeys.ownScript(name, pack));
    }

    /** The parent's script name is looked up in the child's pack, and a hidden child is picked as its parent is. */
    @Override
    public BlockSettings inherit(Draft<BlockSettings> child, Draft<BlockSettings> parent) {
        BlockSettings from = parent.settings;
        return new BlockSettings(
                from.caption(),
                from.material(),
                from.hidden(),
                from.appearance(),
                from.shape(),
                from.lighting(),
                from.replaceable(),
                from.selectable(),
                from.breakable(),
                from.pickingItem(),
                from.pickedAs(parent.name),
                from.fields().isEmpty() ? child.settings.fields() : from.fields(),
                from.container(),
                new ScriptBinding(
                        child.settings.script().pack(),
                        from.script().name(),
                        from.script().tickInterval()));
    }

    @Override
    public BlockSettings apply(BlockSettings before, DefinitionFile file) {
        Members json = file.json();
        AppearanceSettings appearance = before.appearance().with(json, content);
        Lighting emission = CommonKeys.emission(json).orElse(before.lighting());
        ScriptBinding script = CommonKeys.namedScript(file, content).orElse(before.script());
        int tickInterval = json.clamped("tick-interval", before.script().tickInterval(), 1, Integer.MAX_VALUE, content);
        return new BlockSettings(
                json.string("caption", before.caption()),
                json.string("material", before.material()),
                json.flag("hidden", before.hidden()),
                appearance,
                before.shape().with(json, appearance.look(), content),
                new Lighting(
                        emission.red(),
                        emission.green(),
                        emission.blue(),
                        json.flag("light-passing", before.lighting().passesLight()),
                        json.flag("sky-light-passing", before.lighting().passesSkyLight())),
                json.flag("replaceable", before.replaceable()),
                json.flag("selectable", before.selectable()),
                json.flag("breakable", before.breakable()),
                json.string("picking-item").orElse(before.pickingItem()),
                before.itemWhenHidden(),
                FieldDeclarations.read(json).orElse(before.fields()),
                new Container(
                        json.integer("inventory-size", before.container().slots(), 0, MAX_SLOTS),
                        json.string("ui-layout", before.container().layout())),
                new ScriptBinding(script.pack(), script.name(), tickInterval));
    }
}
