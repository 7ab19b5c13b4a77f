package dev.voxelyard.service.host;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Where an operation comes from.
 *
 * @param actor the name that its change set carries
 * @param newTerrain is told how many columns are about to be generated, and throws to refuse
 * @param lane if given, the operation runs after the lane's earlier ones, even when those must wait for columns
 */
public record Origin(
        String actor, IntConsumer newTerrain, @Nullable Lane lane, Confinement confinement) {
    /** An origin that may write anywhere. */
    public Origin(String actor, IntConsumer newTerrain, @Nullable Lane lane) {
        this(actor, newTerrain, lane, Confinement.NONE);
    }

    /** Work of the server's own, under no rate limit. */
    public static Origin internal(String actor) {
        return new Origin(actor, columns -> {}, null);
    }
}
