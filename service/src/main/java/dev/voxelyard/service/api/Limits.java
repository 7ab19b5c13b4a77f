package dev.voxelyard.service.api;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** The limits in force. Each check refuses with 413, and names the limit and its setting. */
public final class Limits {
    private final Map<Limit, Long> values = new EnumMap<>(Limit.class);

    /**
     * Reads the limits.
     *
     * @param settings gives the text that is set for a limit, or null for its default
     * @throws IllegalArgumentException if a text is not a number in the limit's range
     */
    public Limits(Function<Limit, @Nullable String> settings) {
        for (Limit limit : Limit.values()) {
            String text = settings.apply(limit);
            values.put(limit, text == null || text.isBlank() ? limit.standard() : parse(limit, text.strip()));
        }
    }

    public static Limits defaults() {
        return new Limits(limit -> null);
    }

    public long get(Limit limit) {
        return Objects.requireNonNull(values.get(limit));
    }

    public int getInt(Limit limit) {
        return (int) Math.min(get(limit), Integer.MAX_VALUE);
    }

    /**
     * Refuses an amount past a limit.
     *
     * @param subject what has the amount, to start a sentence: "The batch"
     */
    public void check(Limit limit, long amount, String subject) {
        if (amount > get(limit)) {
            throw exceeded(limit, subject + " has " + number(amount) + " " + limit.unit());
        }
    }

    /** Refuses a position whose x or z is too far out. */
    public void checkPosition(Pos pos) {
        if (Math.max(Math.abs((long) pos.x()), Math.abs((long) pos.z())) > get(Limit.COORDINATE)) {
            throw exceeded(Limit.COORDINATE, "The x or z of " + pos + " is too far out");
        }
    }

    /** Refuses the boxes that a world is to keep loaded, if they lie too far out or have too many columns in all. */
    public void checkKeptBoxes(List<CellBox> boxes) {
        long columns = 0;
        for (CellBox box : boxes) {
            checkPosition(box.min());
            checkPosition(box.max());
            columns += box.columnCount();
        }
        check(Limit.COLUMNS, columns, "'keepLoaded'");
    }

    /** Refuses a box that lies too far out, or has too many cells or columns. */
    public void checkBox(CellBox box) {
        checkPosition(box.min());
        checkPosition(box.max());
        // In floating point, since a box as tall as an int allows overflows a long.
        double cells = (box.maxX() - (double) box.minX() + 1)
                * (box.maxY() - (double) box.minY() + 1)
                * (box.maxZ() - (double) box.minZ() + 1);
        check(Limit.CELLS, (long) cells, "The box");
        check(Limit.COLUMNS, box.columnCount(), "The box");
    }

    /**
     * The refusal for a limit that the caller has checked itself.
     *
     * @param finding a sentence without its full stop: "The ray is 5000 cells long"
     */
    public ApiException exceeded(Limit limit, String finding) {
        return refusal(ErrorCode.LIMIT_EXCEEDED, limit, finding);
    }

    /** As {@link #exceeded}, under another code. */
    public ApiException refusal(ErrorCode code, Limit limit, String finding) {
        String detail = finding + "; the limit is " + number(get(limit)) + " " + limit.unit() + " (the setting "
                + limit.setting() + ").";
        return new ApiException(code, detail).with("limit", get(limit)).with("setting", limit.setting());
    }

    private static long parse(Limit limit, String text) {
        boolean isSize = limit.unit().equals("bytes");
        String fault = limit.setting() + " is " + Text.quote(text) + ", but must be "
                + (isSize ? "a size such as 64MB" : "a whole number")
                + (limit.ceiling() == Long.MAX_VALUE ? ", above 0" : ", from 1 to " + limit.ceiling());
        long value;
        try {
            value = isSize ? DataSize.parse(text).toBytes() : Long.parseLong(text);
        } catch (IllegalArgumentException | ArithmeticException unreadable) {
            throw new IllegalArgumentException(fault, unreadable);
        }
        if (value < 1 || value > limit.ceiling()) {
            throw new IllegalArgumentException(fault);
        }
        return value;
    }

    private static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
