package dev.voxelyard.content.exchange;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block as files name it: {@code pack:name[key=value,...]}. Our 16-bit state is one more property, the last, and is
 * left out when it is 0.
 *
 * @param name all but that property. It is also the name of a placeholder, which so keeps its other properties.
 */
public record BlockState(String name, int state) {
    private static final String STATE_KEY = "voxelyard_state=";
    private static final Pattern STATE = Pattern.compile("([\\[,])" + STATE_KEY + "([0-9]{1,5})]$");
    private static final Set<String> AIRS =
            Set.of("minecraft:air", "minecraft:cave_air", "minecraft:void_air", "minecraft:structure_void", "core:air");

    public static BlockState of(int cell, BlockTable blocks) {
        return new BlockState(blocks.get(Cell.block(cell)).name(), Cell.state(cell));
    }

    /** A name without a pack is Minecraft's. */
    public static BlockState parse(String text) {
        Matcher own = STATE.matcher(text);
        boolean hasState = own.find() && Integer.parseInt(own.group(2)) <= 0xFFFF;
        String name = hasState ? text.substring(0, own.start()) + (own.group(1).equals(",") ? "]" : "") : text;
        BlockState parsed = new BlockState(name, hasState ? Integer.parseInt(own.group(2)) : 0);
        return parsed.id().contains(":") ? parsed : new BlockState("minecraft:" + name, parsed.state);
    }

    /** The name without its properties. */
    public String id() {
        int bracket = name.indexOf('[');
        return bracket < 0 ? name : name.substring(0, bracket);
    }

    public Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>();
        for (String pair : name.substring(id().length()).split("[\\[,\\]]", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                properties.put(
                        pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip());
            }
        }
        return properties;
    }

    public boolean isAir() {
        return AIRS.contains(id());
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        if (state == 0) {
            return name;
        }
        String start = name.endsWith("]") ? name.substring(0, name.length() - 1) + "," : name + "[";
        return start + STATE_KEY + state + "]";
    }
}
