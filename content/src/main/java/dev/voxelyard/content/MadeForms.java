package dev.voxelyard.content;

import dev.voxelyard.content.pack.FormMaker;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.ItemDefinition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A catalog with the block types that were made on request. The limits keep its baked document small. */
record MadeForms(Catalog catalog, List<FormMaker> makers, int count, long faces) {
    static final int MAX_COUNT = 1024;
    static final int MAX_FACES = 1 << 18;

    /** It passes over the names that it has, that no maker knows, or that would pass a limit. */
    MadeForms with(Collection<String> names) {
        List<BlockDefinition> blocks = new ArrayList<>(catalog.blocks());
        List<ItemDefinition> items = new ArrayList<>(catalog.items());
        Set<String> defined = blocks.stream().map(BlockDefinition::name).collect(Collectors.toCollection(HashSet::new));
        int made = count;
        long madeFaces = faces;
        for (String name : names) {
            FormMaker.Made form = defined.contains(name) ? null : make(name).orElse(null);
            if (form != null
                    && made < MAX_COUNT
                    && madeFaces + form.faces() <= MAX_FACES
                    && defined.add(form.block().name())) {
                blocks.add(form.block());
                items.add(form.item());
                made++;
                madeFaces += form.faces();
            }
        }
        return made == count
                ? this
                : new MadeForms(new Catalog(blocks, items, catalog.materials()), makers, made, madeFaces);
    }

    Optional<FormMaker.Made> make(String name) {
        return makers.stream().flatMap(maker -> maker.make(name).stream()).findFirst();
    }
}
