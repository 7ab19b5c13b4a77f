package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Material;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One load of a list of packs: each pack's files in turn, and then the definitions as all of them have left them. */
final class VoxelCoreReader {
    private static final String MATERIALS = "block_materials";
    private static final String TAGS = "tags.toml";
    private static final double SOUND_ABSORPTION = 0.5;

    private final ContentBuilder content;
    private final Definitions<BlockSettings> blocks;
    private final Definitions<ItemSettings> items;
    private final Map<String, Material> materials = new LinkedHashMap<>();

    VoxelCoreReader(ContentBuilder content) {
        this.content = content;
        BlockKind blockKind = new BlockKind(content);
        ItemKind itemKind = new ItemKind(content);
        blocks = new Definitions<>(blockKind, content);
        items = new Definitions<>(itemKind, content);
        items.put(CoreContent.emptyItem(itemKind));
        for (Draft<BlockSettings> block : CoreContent.blocks(blockKind)) {
            blocks.put(block);
            addAutomaticItem(block);
        }
    }

    void read(List<Pack> packs) {
        List<PackReader> readers = packs.stream()
                .map(pack -> new PackReader(pack.id(), pack.files()))
                .toList();
        new ModelFolders(content).read(readers);
        // Settings come first, since a pack may use a property that a later one declares.
        for (PackReader pack : readers) {
            attempt(() -> content.putDefaults(pack.toml("config/defaults.toml")));
            attempt(() -> content.declareUserProperties(
                    pack.toml("config/user-props.toml").keySet()));
        }
        EntityReader entities = new EntityReader(content);
        for (PackReader pack : readers) {
            readMaterials(pack);
            blocks.load(pack, this::addAutomaticItem);
            items.load(pack, item -> {});
            entities.read(pack);
            attempt(() -> pack.toml(TAGS).forEach((tag, names) -> attachTag(tag, names, pack)));
            // Read once more, since a manifest has no room for warnings.
            attempt(() -> pack.json(PackageFile.PATH));
            pack.guessedEncodings().forEach(content::report);
        }
        entities.finish();
        materials.values().forEach(content::add);
        CatalogWriter writer = new CatalogWriter(blocks, items, materials.keySet(), content);
        blocks.all().forEach(block -> content.add(writer.block(block), block.pack));
        items.all().forEach(item -> content.add(writer.item(item)));
    }

    private void addAutomaticItem(Draft<BlockSettings> block) {
        String name = block.name + BlockSettings.ITEM_SUFFIX;
        if (!block.settings.hidden() && !block.name.equals(BlockDefinition.AIR.name()) && !items.has(name)) {
            items.put(new Draft<>(name, block.pack, ItemSettings.automatic(block.name, block.pack)));
        }
    }

    private void readMaterials(PackReader pack) {
        for (String path : pack.files().under(MATERIALS)) {
            String file = path.substring(MATERIALS.length() + 1);
            if (DefinitionFile.isJson(file) && !file.contains("/")) {
                String name = pack.id() + ":" + DefinitionFile.stem(file);
                attempt(() -> materials.put(name, material(name, pack.json(path))));
            }
        }
    }

    private static Material material(String name, Members json) {
        String steps = json.string("steps-sound", "");
        return new Material(
                name,
                steps,
                json.string("place-sound", ""),
                json.string("break-sound", ""),
                json.string("hit-sound").filter(sound -> !sound.isEmpty()).orElse(steps),
                json.number("sound-absorption", SOUND_ABSORPTION));
    }

    /** A name that is not defined is no mistake: packs tag the blocks of packs that may not be there. */
    private void attachTag(String tag, Object names, PackReader pack) {
        if (!(names instanceof List<?> list)) {
            content.report(
                    pack.place(TAGS).warning("'" + tag + "' needs a list of block and item names, and is ignored"));
            return;
        }
        for (Object name : list) {
            blocks.find(String.valueOf(name))
                    .map(block -> block.tags)
                    .or(() -> items.find(String.valueOf(name)).map(item -> item.tags))
                    .ifPresent(tags -> tags.add(tag));
        }
    }

    private void attempt(Runnable readOneFile) {
        try {
            readOneFile.run();
        } catch (PackException e) {
            content.report(e.problem());
        }
    }
}
