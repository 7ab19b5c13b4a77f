package dev.voxelyard.scripting.openminer;

import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A way to make an item from what an inventory holds. An ingredient is an item's name, or {@code group:} and a name. */
public sealed interface Recipe {
    ItemStack result();

    /** Whether slots, in rows of a width, hold what it needs. */
    boolean matches(List<ItemStack> slots, int width, ModRegistry registry);

    /** It needs enough of one ingredient in the first slot. */
    record Smelting(ItemStack input, ItemStack result) implements Recipe {
        static Smelting read(Attributes recipe, Origin origin, ModRegistry registry) {
            return new Smelting(
                    stack(recipe.table("input"), origin, registry), stack(recipe.table("output"), origin, registry));
        }

        @Override
        public boolean matches(List<ItemStack> slots, int width, ModRegistry registry) {
            return !slots.isEmpty()
                    && slots.get(0).count() >= input.count()
                    && registry.isKindOf(slots.get(0), input.item());
        }
    }

    /** It needs its pattern anywhere in the grid, and nothing beside it. */
    record Crafting(List<String> pattern, Map<Character, List<String>> keys, ItemStack result) implements Recipe {
        static Crafting read(Attributes recipe, Origin origin, ModRegistry registry) {
            Map<Character, List<String>> keys = new HashMap<>();
            for (LuaTable.Entry entry : recipe.entries("keys")) {
                String key = Attributes.asText("keys", entry.key());
                if (key.length() != 1) {
                    throw new BadDefinition("a key must be one character, and '" + key + "' is not");
                }
                List<String> ingredients = recipe.table("keys").texts(key);
                ingredients.forEach(name -> registry.refer(name, origin));
                registry.keep(ingredients.stream()
                        .mapToLong(name -> 64L + name.length())
                        .sum());
                keys.put(key.charAt(0), ingredients);
            }
            List<String> pattern = recipe.texts("pattern");
            String all = String.join("", pattern);
            registry.keep(64L * pattern.size() + all.length());
            if (all.isBlank() || all.chars().anyMatch(key -> key != ' ' && !keys.containsKey((char) key))) {
                throw new BadDefinition("'pattern' must use at least one of the 'keys', and no other character");
            }
            return new Crafting(pattern, keys, stack(recipe.table("result"), origin, registry));
        }

        @Override
        public boolean matches(List<ItemStack> slots, int width, ModRegistry registry) {
            // The first filled slot must be the first ingredient, which fixes where the pattern lies.
            int first = IntStream.range(0, slots.size())
                    .filter(slot -> !slots.get(slot).isEmpty())
                    .findFirst()
                    .orElse(-1);
            long wanted = slots.stream().filter(stack -> !stack.isEmpty()).count();
            int left = 0;
            int top = 0;
            int found = 0;
            for (int row = 0; row < pattern.size(); row++) {
                for (int column = 0; column < pattern.get(row).length(); column++) {
                    char key = pattern.get(row).charAt(column);
                    if (key == ' ') {
                        continue;
                    }
                    if (found++ == 0) {
                        left = first % width - column;
                        top = first / width - row;
                    }
                    int x = left + column;
                    int slot = (top + row) * width + x;
                    if (x < 0
                            || x >= width
                            || slot >= slots.size()
                            || keys.getOrDefault(key, List.of()).stream()
                                    .noneMatch(name -> registry.isKindOf(slots.get(slot), name))) {
                        return false;
                    }
                }
            }
            return found == wanted;
        }
    }

    /** Reads an {@code id} and an {@code amount}. */
    static ItemStack stack(Attributes stack, Origin origin, ModRegistry registry) {
        String name = stack.text("id");
        if (name.isEmpty() || name.equals(ModRegistry.AIR)) {
            return ItemStack.EMPTY;
        }
        registry.refer(name, origin);
        return ItemStack.of(name, stack.whole("amount", 1, 0, 65_535));
    }
}
