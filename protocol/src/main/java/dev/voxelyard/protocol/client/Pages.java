package dev.voxelyard.protocol.client;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A list that the service gives in parts. Nothing is fetched until it is read, and each reading starts afresh. */
public final class Pages<T> implements Iterable<T> {
    private final Transport transport;
    private final RestRequest request;
    private final Class<T> type;
    private final @Nullable Integer pageSize;

    Pages(Transport transport, RestRequest request, Class<T> type, @Nullable Integer pageSize) {
        this.transport = transport;
        this.request = request;
        this.type = type;
        this.pageSize = pageSize;
    }

    /** Some of the items, and the cursor of the part that follows, which is null after the last. */
    public record Part<T>(List<T> items, @Nullable String next) {}

    /** The same list, fetched up to 1,000 items at a time in place of 100. */
    public Pages<T> pageSize(int items) {
        return new Pages<>(transport, request, type, items);
    }

    /** One part: the first for a null cursor, or else the one that another part's {@code next} names. */
    public Part<T> part(@Nullable String cursor) {
        byte[] body = transport
                .send(request.query("limit", pageSize).query("cursor", cursor))
                .bytes();
        var partType = ClientJson.MAPPER.getTypeFactory().constructParametricType(Part.class, type);
        return ClientJson.reading(() -> ClientJson.MAPPER.readValue(body, partType));
    }

    public Stream<T> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    public List<T> toList() {
        return stream().toList();
    }

    @Override
    public Iterator<T> iterator() {
        return new Iterator<>() {
            private Iterator<T> items = Collections.emptyIterator();
            private @Nullable String cursor;
            private boolean more = true;

            @Override
            public boolean hasNext() {
                while (!items.hasNext() && more) {
                    Part<T> part = part(cursor);
                    items = part.items().iterator();
                    cursor = part.next();
                    more = cursor != null;
                }
                return items.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return items.next();
            }
        };
    }
}
