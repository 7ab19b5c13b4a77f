package dev.voxelyard.service.api;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a list is wanted. As a controller's parameter it is read from {@code limit} and {@code cursor}. A
 * cursor holds the key of the last item given, so items that come or go meanwhile shift nothing.
 *
 * @param after the key that the part starts after; empty for the first part
 */
public record Paging(int limit, String after) {
    public static final int DEFAULT_LIMIT = 100;
    public static final int MAX_LIMIT = 1000;

    /** Starts each cursor, so that other text is refused and the layout can change. */
    private static final String VERSION = "1:";

    public static Paging of(@Nullable Integer limit, @Nullable String cursor) {
        if (limit != null && (limit < 1 || limit > MAX_LIMIT)) {
            throw new ApiException(
                    ErrorCode.MALFORMED, "'limit' must be from 1 to " + MAX_LIMIT + ", not " + limit + ".");
        }
        return new Paging(limit == null ? DEFAULT_LIMIT : limit, cursor == null || cursor.isEmpty() ? "" : key(cursor));
    }

    /** The key of a list that is ordered by a number, or {@code start} for the first part. */
    public long afterNumber(long start) {
        try {
            return after.isEmpty() ? start : Long.parseLong(after);
        } catch (NumberFormatException notNumber) {
            throw badCursor(cursor(after));
        }
    }

    /** How many items to fetch for {@link #page}: one more than is given tells whether the list goes on. */
    public int fetchSize() {
        return limit + 1;
    }

    /** The page for up to {@link #fetchSize} items that follow {@link #after}, in order. */
    public <T> Page<T> page(List<T> fetched, Function<? super T, String> key) {
        if (fetched.size() <= limit) {
            return new Page<>(List.copyOf(fetched), null);
        }
        return new Page<>(List.copyOf(fetched.subList(0, limit)), cursor(key.apply(fetched.get(limit - 1))));
    }

    /** The page out of a whole list, in the order of its items' unique keys. */
    public <T> Page<T> slice(Collection<T> all, Function<? super T, String> key) {
        List<T> following = all.stream()
                .filter(item -> key.apply(item).compareTo(after) > 0)
                .sorted(Comparator.comparing(key))
                .limit(fetchSize())
                .toList();
        return page(following, key);
    }

    /** The cursor of the part that starts after a key. */
    public static String cursor(String key) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString((VERSION + key).getBytes(StandardCharsets.UTF_8));
    }

    private static String key(String cursor) {
        String text;
        try {
            text = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notBase64) {
            throw badCursor(cursor);
        }
        if (!text.startsWith(VERSION) || text.indexOf('\0') >= 0) {
            throw badCursor(cursor);
        }
        return text.substring(VERSION.length());
    }

    private static ApiException badCursor(String cursor) {
        return new ApiException(
                ErrorCode.MALFORMED,
                "The cursor " + Text.quote(cursor) + " is not one of this list. Pass a reply's 'next' unchanged.");
    }
}
