package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.ScriptBinding;
import dev.voxelyard.engine.block.Shape;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns drafts into the engine's definitions once every pack has loaded, and checks the names that they refer to. */
final class CatalogWriter {
    private final Definitions<BlockSettings> blocks;
    private final Definitions<ItemSettings> items;
    private final NavigableMap<String, String> materials = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final ContentBuilder content;
    private final MiningProperties mining;
    private final String defaultMaterial;

    CatalogWriter(
            Definitions<BlockSettings> blocks,
            Definitions<ItemSettings> items,
            Set<String> materials,
            ContentBuilder content) {
        this.blocks = blocks;
        this.items = items;
        materials.forEach(name -> this.materials.put(name, name));
        this.content = content;
        this.mining = new MiningProperties(items, content);
        this.defaultMaterial = content.defaults().get("block-material") instanceof String name ? name : "";
    }

    BlockDefinition block(Draft<BlockSettings> draft) {
        BlockSettings settings = draft.settings;
        WrittenProperties properties = blocks.inherited(draft);
        BlockDefinition.Builder block = BlockDefinition.builder(draft.name)
                .caption(settings.caption())
                .material(material(settings, properties))
                .tags(draft.tags)
                .properties(properties.values());
        if (draft.name.equals(BlockDefinition.AIR.name())) {
            return asAir(block);
        }
        Shape shape = settings.shape().build(settings.appearance().look());
        Placement.Grounding grounding =
                settings.shape().grounded() ? settings.shape().grounding() : Placement.Grounding.NONE;
        return block.hidden(settings.hidden())
                .appearance(settings.appearance().build(shape.extended()))
                .shape(shape)
                .lighting(settings.lighting())
                .placement(new Placement(settings.replaceable(), settings.selectable(), grounding))
                .mining(new Mining(
                        settings.breakable(),
                        pickingItem(draft, properties),
                        mining.seconds(properties),
                        mining.loot(properties)))
                .fields(settings.fields())
                .container(settings.container())
                .script(script(settings.script()))
                .build();
    }

    ItemDefinition item(Draft<ItemSettings> draft) {
        ItemSettings settings = draft.settings;
        WrittenProperties properties = items.inherited(draft);
        Optional<Draft<BlockSettings>> block =
                Optional.ofNullable(settings.block()).flatMap(blocks::find);
        Set<String> tags = new LinkedHashSet<>(block.map(own -> own.tags).orElse(Set.of()));
        tags.addAll(draft.tags);
        Lighting light = Objects.requireNonNullElse(
                settings.emission(), block.map(own -> own.settings.lighting()).orElse(Lighting.OPAQUE));
        return new ItemDefinition(
                draft.name,
                Objects.requireNonNullElse(
                        settings.caption(),
                        block.map(own -> own.settings.caption()).orElse("")),
                settings.description(),
                settings.iconType(),
                settings.icon(),
                placingBlock(settings, properties),
                settings.modelName(),
                settings.stackSize(),
                settings.uses(),
                new Lighting(light.red(), light.green(), light.blue(), false, false),
                script(settings.script()),
                Collections.unmodifiableSet(tags),
                properties.values());
    }

    /** The engine counts on what air does, so an override gives it only a caption, a material, tags and properties. */
    private static BlockDefinition asAir(BlockDefinition.Builder block) {
        BlockDefinition air = BlockDefinition.AIR;
        return block.hidden(air.hidden())
                .appearance(air.appearance())
                .shape(air.shape())
                .lighting(air.lighting())
                .placement(air.placement())
                .mining(air.mining())
                .build();
    }

    private static @Nullable ScriptBinding script(ScriptBinding script) {
        return script.pack().equals(CoreContent.PACK) ? null : script;
    }

    private String material(BlockSettings settings, WrittenProperties properties) {
        String name = settings.material();
        if (!name.isEmpty() && !materials.containsKey(name)) {
            warn(properties, "material", "is '" + name + "', which no loaded pack defines, so the block is silent");
        }
        return name.isEmpty() ? defaultMaterial : materials.getOrDefault(name, name);
    }

    private String pickingItem(Draft<BlockSettings> draft, WrittenProperties properties) {
        String item = draft.settings.pickedAs(draft.name);
        Optional<String> defined = items.find(item).map(found -> found.name);
        if (defined.isEmpty()) {
            warn(properties, "picking-item", "gives nothing: " + items.unknown(item));
        }
        return defined.orElse(ItemDefinition.EMPTY);
    }

    private @Nullable String placingBlock(ItemSettings settings, WrittenProperties properties) {
        String block = settings.placingBlock();
        Optional<String> defined = blocks.find(block).map(found -> found.name);
        if (defined.isEmpty()) {
            warn(properties, "placing-block", "places nothing: " + blocks.unknown(block));
        }
        return defined.filter(name -> !name.equals(BlockDefinition.AIR.name())).orElse(null);
    }

    private void warn(WrittenProperties properties, String key, String predicate) {
        properties.get(key).ifPresent(written -> content.report(written.place().warning("'" + key + "' " + predicate)));
    }
}
