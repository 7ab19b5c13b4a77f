package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.block.Mining;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the two user properties that say how a block is mined. A bad value is passed over with a warning. */
final class MiningProperties {
    static final String DURABILITY = "base:durability";
    static final String LOOT = "base:loot";

    private final Definitions<ItemSettings> items;
    private final ContentBuilder content;

    MiningProperties(Definitions<ItemSettings> items, ContentBuilder content) {
        this.items = items;
        this.content = content;
    }

    @Nullable
    Double seconds(WrittenProperties properties) {
        WrittenProperties.Written written = properties.get(DURABILITY).orElse(null);
        if (written == null) {
            return null;
        }
        if (written.value() instanceof Number seconds && seconds.doubleValue() >= 0) {
            return seconds.doubleValue();
        }
        content.report(
                written.place().warning("'" + DURABILITY + "' needs a number of seconds, 0 or more, and is ignored"));
        return null;
    }

    @Nullable
    List<Mining.Loot> loot(WrittenProperties properties) {
        WrittenProperties.Written written = properties.get(LOOT).orElse(null);
        if (written == null) {
            return null;
        }
        if (written.value() instanceof List<?> entries) {
            return entries.stream()
                    .flatMap(entry -> entry(entry, written.place()).stream())
                    .toList();
        }
        // To a script, an empty object is an empty list.
        if (written.value().equals(Map.of())) {
            return List.of();
        }
        content.report(written.place().warning("'" + LOOT + "' needs a list, and is ignored"));
        return null;
    }

    private Optional<Mining.Loot> entry(Object entry, Place place) {
        if (!(entry instanceof Map<?, ?> drop) || !(drop.get("item") instanceof String item)) {
            return skip(place, "each needs to be an object with an 'item'");
        }
        Draft<ItemSettings> defined = items.find(item).orElse(null);
        if (defined == null) {
            return skip(
                    place,
                    items.has(item + BlockSettings.ITEM_SUFFIX)
                            ? "'" + item + "' is a block; its item is '" + item + BlockSettings.ITEM_SUFFIX + "'"
                            : items.unknown(item));
        }
        boolean ranged = drop.containsKey("min") && drop.containsKey("max");
        double min = number(drop, ranged ? "min" : "count");
        double max = number(drop, ranged ? "max" : "count");
        double chance = number(drop, "chance");
        if (!(min >= 0 && max >= min) || Double.isNaN(chance)) {
            return skip(place, "'count', 'min', 'max' and 'chance' need numbers, with 0 <= min <= max");
        }
        return Optional.of(new Mining.Loot(defined.name, (int) min, (int) max, Math.max(0, Math.min(1, chance))));
    }

    /** 1 if the key is absent, and NaN if it holds no number. */
    private static double number(Map<?, ?> drop, String key) {
        return !drop.containsKey(key) ? 1 : drop.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private Optional<Mining.Loot> skip(Place place, String cause) {
        content.report(place.warning("An entry of '" + LOOT + "' is ignored: " + cause));
        return Optional.empty();
    }
}
