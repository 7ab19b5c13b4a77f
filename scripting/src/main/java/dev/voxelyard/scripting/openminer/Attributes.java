package dev.voxelyard.scripting.openminer;

import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.lua.number.NumberText;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the typed values of a definition's table. A wrong one throws a {@link BadDefinition} that names it. */
public final class Attributes {
    private static final int MAX_TEXT_BYTES = 500;
    private static final int MAX_ENTRIES = 256;

    private final LuaTable table;
    private final @Nullable Attributes fallback;

    public Attributes(LuaTable table) {
        this(table, null);
    }

    private Attributes(LuaTable table, @Nullable Attributes fallback) {
        this.table = table;
        this.fallback = fallback;
    }

    /** These attributes, with those of another table laid over them. */
    Attributes under(LuaTable overrides) {
        return new Attributes(overrides, this);
    }

    @Nullable
    Object get(String key) {
        Object value = table.get(key);
        return value != null || fallback == null ? value : fallback.get(key);
    }

    public boolean has(String key) {
        return get(key) != null;
    }

    public String text(String key) {
        if (!has(key)) {
            throw new BadDefinition("'" + key + "' is mandatory");
        }
        return asText(key, get(key));
    }

    public String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    public boolean flag(String key, boolean otherwise) {
        return has(key) ? as(Boolean.class, key, get(key), "true or false") : otherwise;
    }

    double number(String key, double otherwise, double least, double most) {
        return has(key) ? asNumber(key, get(key), least, most) : otherwise;
    }

    public int whole(String key, int otherwise, int least, int most) {
        return (int) number(key, otherwise, least, most);
    }

    @Nullable
    LuaFunction function(String key) {
        return has(key) ? as(LuaFunction.class, key, get(key), "a function") : null;
    }

    public Attributes table(String key) {
        return new Attributes(asTable(key, get(key)));
    }

    /** A list of strings, for which one string will do. */
    List<String> texts(String key) {
        return get(key) instanceof LuaString
                ? List.of(text(key))
                : list(key).stream().map(value -> asText(key, value)).toList();
    }

    /** A list of {@code least} to {@code most} numbers, each within a bound either side of 0. */
    static double[] numbers(String key, @Nullable Object value, int least, int most, double bound) {
        LuaTable list = asTable(key, value);
        if (list.length() < least || list.length() > most) {
            throw new BadDefinition("'" + key + "' needs " + most + " numbers, not " + list.length());
        }
        return IntStream.rangeClosed(1, list.length())
                .mapToDouble(index -> asNumber(key, list.get(index), -bound, bound))
                .toArray();
    }

    List<Object> list(String key) {
        return entries(key).stream()
                .filter(entry -> entry.key() instanceof Number)
                .sorted(Comparator.comparingDouble(entry -> ((Number) entry.key()).doubleValue()))
                .map(LuaTable.Entry::value)
                .toList();
    }

    List<LuaTable.Entry> entries(String key) {
        List<LuaTable.Entry> entries = has(key) ? asTable(key, get(key)).entries() : List.of();
        if (entries.size() > MAX_ENTRIES) {
            throw new BadDefinition("'" + key + "' has more than " + MAX_ENTRIES + " entries");
        }
        return entries;
    }

    static String asText(String key, @Nullable Object value) {
        LuaString text = as(LuaString.class, key, value, "a string");
        if (text.length() > MAX_TEXT_BYTES) {
            throw new BadDefinition("'" + key + "' is longer than " + MAX_TEXT_BYTES + " bytes");
        }
        return text.toString();
    }

    static LuaTable asTable(String key, @Nullable Object value) {
        return as(LuaTable.class, key, value, "a table");
    }

    static double asNumber(String key, @Nullable Object value, double least, double most) {
        double number = as(Number.class, key, value, "a number").doubleValue();
        if (!(number >= least && number <= most)) {
            throw new BadDefinition("'" + key + "' must lie between " + NumberText.format(least) + " and "
                    + NumberText.format(most) + ", and " + NumberText.format(number) + " does not");
        }
        return number;
    }

    private static <T> T as(Class<T> type, String key, @Nullable Object value, String expected) {
        if (value == null || !type.isInstance(value)) {
            throw new BadDefinition("'" + key + "' must be " + expected + ", not " + LuaType.of(value));
        }
        return type.cast(value);
    }
}
