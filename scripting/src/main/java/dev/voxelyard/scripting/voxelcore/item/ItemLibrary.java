package dev.voxelyard.scripting.voxelcore.item;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.ScriptBinding;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.DefinitionTables;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code item} library and item scripts. An item's number is its place in the catalog, and is never stored. */
public final class ItemLibrary implements Extension {
    private final ScriptContext context;
    private final DefinitionTables tables;
    private final List<ItemDefinition> items = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Map<ItemEvent, LuaString>> handled = new HashMap<>();

    public ItemLibrary(ScriptContext context) {
        this.context = context;
        LuaState state = context.state();
        LuaTable library = state.library("item")
                .define("caption", reading(ItemDefinition::caption))
                .define("description", reading(ItemDefinition::description))
                .define("stack_size", reading(ItemDefinition::stackSize))
                .define("model_name", reading(ItemDefinition::modelName))
                .define("uses", reading(ItemDefinition::uses))
                .define("icon", reading(ItemLibrary::icon))
                .define("placing_block", reading(this::placingBlock))
                .define(
                        "emission",
                        reading(item -> state.newNumbers(
                                item.emission().red(),
                                item.emission().green(),
                                item.emission().blue(),
                                0)))
                .define("reload_script", this::reloadScript);
        tables = new DefinitionTables(state, library);
        context.content().catalog().items().forEach(this::add);
    }

    @Override
    public void blocksAdded() {
        context.world().blocks().catalog().items().stream()
                .filter(item -> !numbers.containsKey(item.name()))
                .forEach(this::add);
    }

    private void add(ItemDefinition item) {
        tables.put(items.size(), context.content().scriptProperties(item), true);
        numbers.put(item.name(), items.size());
        items.add(item);
    }

    /** The items, by the numbers that scripts see. */
    public List<ItemDefinition> items() {
        return items;
    }

    /** The number of an item, or -1. */
    public int numberOf(String name) {
        return numbers.getOrDefault(name, -1);
    }

    public boolean handles(String item, ItemEvent event) {
        return handled.getOrDefault(item, Map.of()).containsKey(event);
    }

    /** Raises an event of an item's script. True if a handler took the action. */
    public boolean emit(String item, ItemEvent event, @Nullable Object... arguments) {
        LuaString name = handled.getOrDefault(item, Map.of()).get(event);
        return name != null && context.events().emit(name, arguments);
    }

    @Override
    public void loadScripts() {
        items.forEach(this::load);
    }

    private void load(ItemDefinition item) {
        ScriptBinding script = item.script();
        if (script != null) {
            String file = "scripts/" + script.name() + ".lua";
            handled.put(item.name(), context.packs().load(script.pack(), file, item.name(), ItemEvent.values()));
        }
    }

    private void reloadScript(LuaCall call) {
        int number = numberOf(Args.text(call, 1));
        if (number < 0) {
            throw call.argumentError(1, "no such item");
        }
        load(items.get(number));
    }

    private int placingBlock(ItemDefinition item) {
        String block = item.placingBlock();
        return block == null
                ? Cell.AIR
                : Math.max(Cell.AIR, context.world().blocks().numberOf(block));
    }

    private static @Nullable String icon(ItemDefinition item) {
        return switch (item.iconType()) {
            case NONE -> null;
            case SPRITE -> item.icon();
            case BLOCK -> "block-previews:" + item.icon();
        };
    }

    /** A function of an item's number that returns nothing for an unknown one. */
    private HostFunction reading(Function<ItemDefinition, @Nullable Object> property) {
        return call -> {
            int number = Args.index(call, 1, items.size());
            Object value = number < 0 ? null : property.apply(items.get(number));
            if (value != null) {
                call.push(value);
            }
        };
    }
}
