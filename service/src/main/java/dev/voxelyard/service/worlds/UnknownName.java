package dev.voxelyard.service.worlds;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The cause of a refusal for a block name that a world lacks. A write that meets it has the packs make the block, if they can. */
public final class UnknownName extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnknownName(String name) {
        super(name, null, false, false);
    }

    /** The name behind a refusal, if it has such a cause. */
    static Optional<String> behind(Throwable refusal) {
        return Stream.iterate(refusal, Objects::nonNull, Throwable::getCause)
                .filter(UnknownName.class::isInstance)
                .map(cause -> String.valueOf(cause.getMessage()))
                .findFirst();
    }
}
