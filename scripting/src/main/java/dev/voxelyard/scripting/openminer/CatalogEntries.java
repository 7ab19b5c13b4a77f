package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.Catalog;
import java.util.HashSet;
import java.util.Set;

/** Puts what mods registered into the catalog, and checks the names that they refer to. */
final class CatalogEntries {
    private CatalogEntries() {}

    static void add(ModRegistry registry, ContentBuilder content) {
        Catalog others = content.catalog();
        Set<String> taken = new HashSet<>();
        others.blocks().forEach(block -> taken.add(block.name()));
        others.items().forEach(item -> taken.add(item.name()));
        for (ModItem item : registry.items()) {
            String name = item.definition().name();
            if (taken.contains(name)) {
                content.report(item.place().error("Another pack defines " + name + " already"));
                continue;
            }
            content.add(item.definition());
            ModBlock block = registry.block(name);
            if (block != null) {
                content.add(block.definition(), item.place().pack());
            }
        }
        registry.textures()
                .forEach((texture, place) -> content.assets()
                        .blockTextureFault(texture)
                        .ifPresent(fault -> content.report(place.warning(fault))));
        registry.references().forEach((name, place) -> {
            if (registry.item(name) == null && !taken.contains(name)) {
                content.report(place.warning("No loaded pack defines '" + name + "'"));
            }
        });
    }
}
