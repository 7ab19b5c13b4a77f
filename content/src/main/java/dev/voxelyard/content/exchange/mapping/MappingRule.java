package dev.voxelyard.content.exchange.mapping;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a mapping table.
 *
 * @param match for the name without its properties
 * @param when what some properties must be
 * @param variants the first whose pattern matches the name counts
 */
record MappingRule(
        Glob match,
        Map<String, Glob> when,
        String block,
        int state,
        List<Variant> variants,
        @Nullable Stand stand) {
    record Variant(Glob match, int index) {}

    boolean applies(String name, Map<String, String> properties) {
        return match.matches(name)
                && when.entrySet().stream()
                        .allMatch(wanted -> wanted.getValue().matches(properties.getOrDefault(wanted.getKey(), "")));
    }

    int stateFor(String name, Map<String, String> properties, BlockDefinition target) {
        int turned = stand == null
                ? state
                : Cell.withRotation(
                        state, stand.rotation(properties, target.shape().rotation()));
        return variants.stream()
                .filter(variant -> variant.match().matches(name))
                .findFirst()
                .map(variant -> target.appearance().withVariant(turned, variant.index()))
                .orElse(turned);
    }
}
