package dev.voxelyard.fuzz;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.bake.Baker;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.scripting.generation.PackGenerators;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One file in a small pack, which is found, loaded and baked. Whatever is wrong with it must become a problem. */
final class PackTarget implements Target {
    private static final PackLimits LIMITS = new PackLimits(16 << 20, 1000);

    private final Map<String, byte[]> pack;
    private final Map<String, byte[]> seeds;

    PackTarget(Map<String, byte[]> pack, Map<String, byte[]> moreSeeds) {
        this.pack = pack;
        this.seeds = new TreeMap<>(pack);
        seeds.putAll(moreSeeds);
    }

    @Override
    public Map<String, byte[]> seeds() {
        return seeds;
    }

    @Override
    public boolean read(String name, byte[] bytes) {
        FoundPacks found;
        try {
            found = PackFinder.inFolder(Fixtures.folder(pack, name, bytes), LIMITS);
        } catch (IOException refused) {
            return false;
        }
        if (found.packs().isEmpty()) {
            return false;
        }
        LoadedContent content = LoadedContent.load(found.packs());
        List<Problem> problems = new ArrayList<>(content.problems());
        for (Pack loaded : found.packs()) {
            problems.addAll(content.layouts().problems(loaded));
            problems.addAll(PackGenerators.problems(loaded, content));
        }
        Baker.bake(new BlockTable(List.of(), content.catalog()), content);
        return problems.stream().noneMatch(Problem::isError);
    }
}
