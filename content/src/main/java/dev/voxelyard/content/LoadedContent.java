package dev.voxelyard.content;

import dev.voxelyard.content.layout.Images;
import dev.voxelyard.content.layout.Layouts;
import dev.voxelyard.content.model.ModelFiles;
import dev.voxelyard.content.pack.Assets;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackFormat;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.sound.Sounds;
import dev.voxelyard.content.voxelcore.ScriptProperties;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.store.PackVersion;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** All that an ordered list of packs defines, with their files and problems. It is immutable and safe to share. */
public final class LoadedContent {
    private final List<Pack> packs;
    private final Assets assets;
    private final Images images;
    private final Layouts layouts;
    private final Sounds sounds;
    private final MadeForms forms;
    private final EntityCatalog entities;
    private final ModelFiles models;
    private final List<Problem> problems;
    private final Map<String, Object> defaults;
    private final Set<String> userProperties;
    private final Map<String, List<String>> blockNames;

    private LoadedContent(List<Pack> packs, ContentBuilder content) {
        this.packs = List.copyOf(packs);
        this.assets = content.assets();
        this.images = new Images(assets);
        this.layouts = new Layouts(this.packs, images);
        this.sounds = new Sounds(this.packs, content::report);
        this.forms = new MadeForms(content.catalog(), content.formMakers(), 0, 0);
        this.entities = content.entities();
        this.models = content.models();
        this.problems = content.problems();
        this.defaults = content.defaults();
        this.userProperties = content.userProperties();
        this.blockNames =
                packs.stream().collect(Collectors.toUnmodifiableMap(Pack::id, pack -> content.blocksOf(pack.id())));
    }

    private LoadedContent(LoadedContent other, MadeForms forms) {
        this.packs = other.packs;
        this.assets = other.assets;
        this.images = other.images;
        this.layouts = other.layouts;
        this.sounds = other.sounds;
        this.forms = forms;
        this.entities = other.entities;
        this.models = other.models;
        this.problems = other.problems;
        this.defaults = other.defaults;
        this.userProperties = other.userProperties;
        this.blockNames = other.blockNames;
    }

    /** Loads packs that are in {@link LoadOrder}. It does not fail: what cannot be read is left out, with a problem. */
    public static LoadedContent load(List<Pack> packs) {
        ContentBuilder content = new ContentBuilder(new Assets(packs));
        for (PackFormat format : Formats.ALL) {
            format.read(
                    packs.stream()
                            .filter(pack -> pack.format().name().equals(format.name()))
                            .toList(),
                    content);
        }
        return new LoadedContent(packs, content);
    }

    /** The blocks, items and materials, the {@code core:} ones first. */
    public Catalog catalog() {
        return forms.catalog();
    }

    /** The same, with those of some names that the packs make on request, as far as the limits allow. */
    public LoadedContent withForms(Collection<String> names) {
        MadeForms more = forms.with(names);
        return more.count() == forms.count() ? this : new LoadedContent(this, more);
    }

    /** The name of the block type that the packs would make for a name. */
    public Optional<String> formFor(String name) {
        return forms.make(name).map(made -> made.block().name());
    }

    /** The entity types and skeletons. */
    public EntityCatalog entities() {
        return entities;
    }

    /** The packs, in load order. */
    public List<Pack> packs() {
        return packs;
    }

    public Optional<Pack> pack(String id) {
        return packs.stream().filter(pack -> pack.id().equals(id)).findFirst();
    }

    /** The exact versions, in load order: what a world records. */
    public List<PackVersion> versions() {
        return packs.stream().map(Pack::packVersion).toList();
    }

    /** The names of the blocks that a pack adds, in load order. Those that it only overrides are not among them. */
    public List<String> blocksOf(String pack) {
        return blockNames.getOrDefault(pack, List.of());
    }

    /** By pack, file and line. */
    public List<Problem> problems() {
        return problems;
    }

    /**
     * The errors that make this content unfit to take the place of what a world runs: those in files that load there.
     * Without such a file, a block would become a placeholder or lose an override. An error in a new file, or in one
     * that is broken there too, costs that world nothing.
     */
    public List<Problem> regressionsFrom(LoadedContent running) {
        Set<Place> brokenBefore = running.problems.stream()
                .filter(Problem::isError)
                .map(problem -> new Place(problem.pack(), problem.file(), 0))
                .collect(Collectors.toSet());
        return problems.stream()
                .filter(Problem::isError)
                .filter(problem -> running.pack(problem.pack())
                        .flatMap(pack -> pack.files().find(problem.file()))
                        .filter(file -> !brokenBefore.contains(new Place(problem.pack(), file, 0)))
                        .isPresent())
                .toList();
    }

    /** A file from the last pack that holds its path, such as {@code sounds/steps/stone.ogg}. */
    public Optional<byte[]> asset(String path) {
        return assets.holder(path).flatMap(pack -> pack.files().read(path));
    }

    /**
     * The PNG file for a texture name of a {@link Look}. It is empty if no pack has the texture, or the file cannot be
     * decoded safely; then draw a stand-in.
     */
    public Optional<byte[]> blockTexture(String name) {
        return assets.blockTexture(name);
    }

    public Images images() {
        return images;
    }

    public Sounds sounds() {
        return sounds;
    }

    public Layouts layouts() {
        return layouts;
    }

    /** The PNG file for a name such as {@code blocks:stone} or {@code entities/pig}, if it exists and can be decoded. */
    public Optional<byte[]> texture(String name) {
        return assets.texture(name);
    }

    public ModelFiles models() {
        return models;
    }

    /** Every pack's {@code config/defaults.toml}, merged; the last pack that sets a key wins. */
    public Map<String, Object> defaults() {
        return defaults;
    }

    /** The property names that the packs declare in {@code config/user-props.toml}. */
    public Set<String> userProperties() {
        return userProperties;
    }

    /** What a script sees in {@code block.properties}. */
    public Map<String, Object> scriptProperties(BlockDefinition block) {
        return ScriptProperties.of(block.name(), block.properties(), block.script(), block.tags(), userProperties);
    }

    /** What a script sees in {@code item.properties}. */
    public Map<String, Object> scriptProperties(ItemDefinition item) {
        return ScriptProperties.of(item.name(), item.properties(), item.script(), item.tags(), userProperties);
    }
}
