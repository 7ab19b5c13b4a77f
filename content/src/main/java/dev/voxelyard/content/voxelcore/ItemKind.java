package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.ScriptBinding;
import java.util.List;
import java.util.Set;

/** How the keys of an item's file become its settings. */
final class ItemKind implements Definitions.Kind<ItemSettings> {
    private static final Set<String> KEYS = Set.of(
            "caption",
            "description",
            "emission",
            "icon",
            "icon-type",
            "model-name",
            "parent",
            "placing-block",
            "script-name",
            "stack-size",
            "tags",
            "uses",
            "uses-display");

    private final ContentBuilder content;

    ItemKind(ContentBuilder content) {
        this.content = content;
    }

    @Override
    public String noun() {
        return "item";
    }

    @Override
    public Set<String> keys() {
        return KEYS;
    }

    @Override
    public ItemSettings defaults(String name, String pack) {
        return ItemSettings.plain(name, pack);
    }

    /** A model that is only made from the parent's icon is not passed on: the child's is made from its own. */
    @Override
    public ItemSettings inherit(Draft<ItemSettings> child, Draft<ItemSettings> parent) {
        ItemSettings from = parent.settings;
        return new ItemSettings(
                from.block(),
                from.caption(),
                from.description(),
                from.iconType(),
                from.icon(),
                from.placingBlock(),
                from.modelName().equals(parent.name + ".model") ? child.settings.modelName() : from.modelName(),
                from.stackSize(),
                from.uses(),
                from.emission(),
                new ScriptBinding(child.settings.script().pack(), from.script().name(), 1));
    }

    @Override
    public ItemSettings apply(ItemSettings before, DefinitionFile file) {
        Members json = file.json();
        ItemDefinition.IconType iconType = iconType(json, before.iconType());
        if (iconType == ItemDefinition.IconType.SPRITE) {
            json.string("icon").ifPresent(icon -> checkSprite(icon, json));
        }
        return new ItemSettings(
                before.block(),
                json.string("caption").orElse(before.caption()),
                json.string("description", before.description()),
                iconType,
                json.string("icon", before.icon()),
                json.string("placing-block", before.placingBlock()),
                json.string("model-name", before.modelName()),
                json.clamped("stack-size", before.stackSize(), 1, Integer.MAX_VALUE, content),
                json.clamped("uses", before.uses(), -1, Integer.MAX_VALUE, content),
                CommonKeys.emission(json).orElse(before.emission()),
                CommonKeys.namedScript(file, content).orElseGet(() -> script(before.script(), file.pack())));
    }

    /** An override takes over an item's script by having a script of the same name. */
    private static ScriptBinding script(ScriptBinding before, PackReader pack) {
        return CommonKeys.hasScript(pack, before.name()) ? new ScriptBinding(pack.id(), before.name(), 1) : before;
    }

    private ItemDefinition.IconType iconType(Members json, ItemDefinition.IconType before) {
        return switch (json.string("icon-type", "")) {
            case "" -> before;
            case "none" -> ItemDefinition.IconType.NONE;
            case "block" -> ItemDefinition.IconType.BLOCK;
            case "sprite" -> ItemDefinition.IconType.SPRITE;
            default -> {
                content.report(json.warning("icon-type", "must be 'none', 'sprite' or 'block', and is ignored"));
                yield before;
            }
        };
    }

    /** A sprite is {@code atlas:name}, and an atlas is a folder of {@code textures/}. */
    private void checkSprite(String icon, Members json) {
        String blocksAtlas = "blocks:";
        String path = "textures/" + icon.replace(':', '/') + ".png";
        if (icon.startsWith(blocksAtlas)) {
            LookSettings.checkTextures(List.of(icon.substring(blocksAtlas.length())), json.place("icon"), content);
        } else if (content.assets().holder(path).isEmpty()) {
            content.report(json.warning("icon", "is '" + icon + "', but no loaded pack has " + path));
        }
    }
}
