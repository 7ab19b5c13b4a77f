package dev.voxelyard.content.exchange.mapping;

import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.engine.block.BlockDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Rules that turn the names in schematics into blocks. The first that applies, and whose block can be had, wins. */
public final class MappingTable {
    /** Where a pack keeps its table. */
    public static final String PACK_FILE = "config/schematic-mapping.json";

    private static final String MINECRAFT = "minecraft:";
    private static final int MAX_BYTES = 1 << 20;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final List<MappingRule> rules;

    private record WrittenTable(
            @Nullable Map<String, Map<String, @Nullable Integer>> variants,
            @Nullable List<@Nullable WrittenRule> rules) {}

    private record WrittenRule(
            @Nullable String match,
            @Nullable Map<String, @Nullable String> when,
            @Nullable String block,
            @Nullable Integer state,
            @Nullable Integer variant,
            @Nullable String variants,
            @Nullable String orient) {}

    private MappingTable(List<MappingRule> rules) {
        this.rules = rules;
    }

    /** The table for the bundled packs. */
    public static MappingTable standard() {
        try (InputStream in = Objects.requireNonNull(MappingTable.class.getResourceAsStream("standard.json"))) {
            return parse(in.readAllBytes(), "the standard table");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a table.
     *
     * @param origin says where it is from, in errors
     * @throws ExchangeException if it is faulty
     */
    public static MappingTable parse(byte[] json, String origin) {
        try {
            require(json.length <= MAX_BYTES, "it is larger than 1 MiB");
            WrittenTable table = JSON.readValue(json, WrittenTable.class);
            if (table == null || table.rules() == null) {
                throw new IllegalArgumentException("it has no 'rules'");
            }
            List<MappingRule> rules = new ArrayList<>();
            for (WrittenRule rule : table.rules()) {
                rules.add(rule(rule, "rules[" + rules.size() + "]", table));
            }
            return new MappingTable(rules);
        } catch (JacksonException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw faulty(origin, "it cannot be read" + line + " (" + e.getOriginalMessage() + ")");
        } catch (IllegalArgumentException e) {
            throw faulty(origin, String.valueOf(e.getMessage()));
        }
    }

    /** These rules, and then another table's. */
    public MappingTable before(MappingTable other) {
        return new MappingTable(
                Stream.concat(rules.stream(), other.rules.stream()).toList());
    }

    /**
     * What a name becomes; null if no rule applies.
     *
     * @param available gives null for a block that cannot be had
     */
    @Nullable
    BlockState map(BlockState foreign, Function<String, @Nullable BlockDefinition> available) {
        String name = foreign.id();
        Map<String, String> properties = foreign.properties();
        properties.put("links", Stand.links(properties));
        for (MappingRule rule : rules) {
            if (rule.applies(name, properties)) {
                BlockDefinition target = available.apply(rule.block());
                if (target != null) {
                    return new BlockState(target.name(), rule.stateFor(name, properties, target));
                }
            }
        }
        return null;
    }

    /** The blocks that the rules name. */
    Set<String> blocks() {
        return rules.stream().map(MappingRule::block).collect(Collectors.toSet());
    }

    private static MappingRule rule(@Nullable WrittenRule rule, String place, WrittenTable table) {
        if (rule == null || rule.match() == null || rule.block() == null) {
            throw new IllegalArgumentException(place + " needs 'match' and 'block'");
        }
        int state = Objects.requireNonNullElse(rule.state(), 0);
        require(state >= 0 && state <= 0xFFFF, place + " needs a 'state' from 0 to 65535");
        Map<String, Glob> when = new HashMap<>();
        Objects.requireNonNullElse(rule.when(), Map.<String, @Nullable String>of())
                .forEach((key, value) -> when.put(key, Glob.of(Objects.toString(value, ""))));
        return new MappingRule(
                names(rule.match()),
                when,
                rule.block(),
                state,
                variants(rule, place, table),
                stand(rule.orient(), place));
    }

    private static List<MappingRule.Variant> variants(WrittenRule rule, String place, WrittenTable table) {
        Map<String, @Nullable Integer> byPattern = new LinkedHashMap<>();
        if (rule.variants() != null) {
            Map<String, @Nullable Integer> named =
                    table.variants() == null ? null : table.variants().get(rule.variants());
            if (named == null) {
                throw new IllegalArgumentException(
                        place + " names the variants '" + rule.variants() + "', which it lacks");
            }
            byPattern.putAll(named);
        }
        if (rule.variant() != null) {
            byPattern.putIfAbsent("*:*", rule.variant());
        }
        List<MappingRule.Variant> variants = new ArrayList<>();
        byPattern.forEach((pattern, index) -> {
            if (index == null || index < 0 || index > 255) {
                throw new IllegalArgumentException(place + " has a variant that is not from 0 to 255");
            }
            variants.add(new MappingRule.Variant(names(pattern), index));
        });
        return variants;
    }

    private static @Nullable Stand stand(@Nullable String label, String place) {
        if (label == null) {
            return null;
        }
        List<String> labels = Arrays.stream(Stand.values())
                .map(stand -> stand.name().toLowerCase(Locale.ROOT))
                .toList();
        require(labels.contains(label), place + " has the 'orient' '" + label + "', which is none of " + labels);
        return Stand.valueOf(label.toUpperCase(Locale.ROOT));
    }

    /** An alternative that names no pack is for Minecraft's blocks. */
    private static Glob names(String pattern) {
        return Glob.of(Arrays.stream(pattern.split("\\|", -1))
                .map(name -> name.contains(":") ? name : MINECRAFT + name.strip())
                .collect(Collectors.joining("|")));
    }

    private static void require(boolean holds, String finding) {
        if (!holds) {
            throw new IllegalArgumentException(finding);
        }
    }

    private static ExchangeException faulty(String origin, String finding) {
        return new ExchangeException(
                ExchangeException.Fault.UNFIT, "The mapping table in " + origin + " is faulty: " + finding + ".");
    }
}
