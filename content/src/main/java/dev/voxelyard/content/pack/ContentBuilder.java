package dev.voxelyard.content.pack;

import dev.voxelyard.content.model.ModelFiles;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Material;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.Skeleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Where the readers of all formats put what a list of packs defines. */
public final class ContentBuilder {
    private static final int MAX_WARNINGS_OF_A_PACK = 1000;

    private final Assets assets;
    private final List<BlockDefinition> blocks = new ArrayList<>();
    private final List<ItemDefinition> items = new ArrayList<>();
    private final List<Material> materials = new ArrayList<>();
    private final List<EntityDefinition> entities = new ArrayList<>();
    private final Map<String, Skeleton> skeletons = new LinkedHashMap<>();
    private final Map<String, List<String>> blockNames = new HashMap<>();
    private final Map<String, Object> defaults = new LinkedHashMap<>();
    private final Set<String> userProperties = new LinkedHashSet<>();
    private final Set<Problem> problems = new TreeSet<>(Problem.ORDER);
    private final Map<String, Integer> warningCounts = new HashMap<>();

    private final List<FormMaker> formMakers = new ArrayList<>();
    private ModelFiles models = ModelFiles.builtIn();

    public ContentBuilder(Assets assets) {
        this.assets = assets;
    }

    /** The files of all the packs, later ones and those of other formats included. */
    public Assets assets() {
        return assets;
    }

    /** Adds a block, with the id of the pack that brought it in. Its name need not start with that id. */
    public void add(BlockDefinition block, String pack) {
        blocks.add(block);
        if (block.naming().formOf() == null) {
            blockNames.computeIfAbsent(pack, id -> new ArrayList<>()).add(block.name());
        }
    }

    public ModelFiles models() {
        return models;
    }

    public void setModels(ModelFiles models) {
        this.models = models;
    }

    public void add(ItemDefinition item) {
        items.add(item);
    }

    public void add(FormMaker maker) {
        formMakers.add(maker);
    }

    public List<FormMaker> formMakers() {
        return List.copyOf(formMakers);
    }

    public void add(Material material) {
        materials.add(material);
    }

    public void add(EntityDefinition entity) {
        entities.add(entity);
    }

    public void add(Skeleton skeleton) {
        skeletons.put(skeleton.name(), skeleton);
    }

    public boolean hasSkeleton(String name) {
        return skeletons.containsKey(name);
    }

    public EntityCatalog entities() {
        return new EntityCatalog(entities, List.copyOf(skeletons.values()));
    }

    /** Sets defaults, over those that were set before. */
    public void putDefaults(Map<String, Object> values) {
        defaults.putAll(values);
    }

    public void declareUserProperties(Collection<String> names) {
        userProperties.addAll(names);
    }

    /** Records a problem, once. Errors are all kept, since each tells of a file that is left out. */
    public void report(Problem problem) {
        if (problems.contains(problem)) {
            return;
        }
        if (problem.isError() || warningCounts.merge(problem.pack(), 1, Integer::sum) <= MAX_WARNINGS_OF_A_PACK) {
            problems.add(problem);
        } else {
            problems.add(new Place(problem.pack(), "", 0)
                    .warning("Only the first " + MAX_WARNINGS_OF_A_PACK + " warnings are listed"));
        }
    }

    public Catalog catalog() {
        return new Catalog(blocks, items, materials);
    }

    /** The names of the blocks that a pack brought in. */
    public List<String> blocksOf(String pack) {
        return List.copyOf(blockNames.getOrDefault(pack, List.of()));
    }

    public Map<String, Object> defaults() {
        return Collections.unmodifiableMap(defaults);
    }

    public Set<String> userProperties() {
        return Collections.unmodifiableSet(userProperties);
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }
}
