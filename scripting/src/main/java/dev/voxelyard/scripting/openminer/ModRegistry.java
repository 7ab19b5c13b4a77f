package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaUserdata;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a list of mods has registered. It is a Lua value, so that it counts against its state's heap. */
public final class ModRegistry extends LuaUserdata {
    /** What mods call air, and the item of an empty slot. */
    public static final String AIR = "_:air";

    private final LuaState state;
    private final Map<String, ModBlock> blocks = new LinkedHashMap<>();
    private final Map<String, ModItem> items = new LinkedHashMap<>();
    private final List<Recipe> recipes = new ArrayList<>();
    private final Map<String, Place> textures = new LinkedHashMap<>();
    private final Map<String, Place> references = new LinkedHashMap<>();
    private long bytes;

    ModRegistry(LuaState state) {
        super(null);
        this.state = state;
    }

    /** The engine's name for a block that a mod names. */
    public static String engineBlock(String name) {
        return name.equals(AIR) ? BlockDefinition.AIR.name() : name;
    }

    public @Nullable ModBlock block(String name) {
        return blocks.get(name);
    }

    public @Nullable ModItem item(String name) {
        return items.get(name);
    }

    /** In the order of their registration, those of blocks included. */
    public Collection<ModItem> items() {
        return Collections.unmodifiableCollection(items.values());
    }

    public List<Recipe> recipes() {
        return Collections.unmodifiableList(recipes);
    }

    /** The first recipe of a kind that slots, in rows of a width, fit. The running script pays for the search. */
    public Optional<Recipe> recipeFor(List<ItemStack> slots, int width, Predicate<Recipe> kind) {
        if (width < 1 || slots.stream().allMatch(ItemStack::isEmpty)) {
            return Optional.empty();
        }
        state.spend(recipes.size() * (20L + 2L * slots.size()));
        return recipes.stream()
                .filter(kind)
                .filter(recipe -> recipe.matches(slots, width, this))
                .findFirst();
    }

    boolean isKindOf(ItemStack stack, String ingredient) {
        ModItem item = items.get(stack.item());
        return item == null ? !stack.isEmpty() && stack.item().equals(ingredient) : item.answersTo(ingredient);
    }

    void add(ModItem item) {
        ModItem earlier = items.putIfAbsent(item.definition().name(), item);
        if (earlier != null) {
            Place place = earlier.place();
            throw new BadDefinition(
                    "it is defined already, at " + place.pack() + "/" + place.file() + ":" + place.line());
        }
    }

    void add(ModBlock block, ModItem item) {
        add(item);
        blocks.put(block.definition().name(), block);
    }

    void add(Recipe recipe) {
        recipes.add(recipe);
    }

    /** Notes the use of a texture, and gives its name. */
    String texture(Origin origin, String folder, String file) {
        String name = TextureNames.of(origin.place().pack(), folder, file);
        note(textures, name, origin);
        return name;
    }

    /** Notes the use of an item, which may be defined later. */
    void refer(String item, Origin origin) {
        if (!ModItem.isGroup(item)) {
            note(references, item, origin);
        }
    }

    Map<String, Place> textures() {
        return textures;
    }

    Map<String, Place> references() {
        return references;
    }

    /** Pays for memory that stays in use. */
    void keep(long more) {
        state.charge(more);
        bytes += more;
    }

    @Override
    protected long byteSize() {
        return bytes;
    }

    @Override
    protected void visitValues(Consumer<@Nullable Object> visitor) {
        Stream.concat(
                        blocks.values().stream()
                                .flatMap(block ->
                                        Stream.of(block.placed(), block.destroyed(), block.activated(), block.tick())),
                        items.values().stream().map(ModItem::activated))
                .filter(Objects::nonNull)
                .forEach(handler -> visitor.accept(handler.function()));
    }

    private void note(Map<String, Place> uses, String name, Origin origin) {
        if (uses.putIfAbsent(name, origin.place()) == null) {
            keep(128L + name.length());
        }
    }
}
