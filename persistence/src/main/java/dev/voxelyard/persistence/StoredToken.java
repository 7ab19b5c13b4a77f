package dev.voxelyard.persistence;

import dev.voxelyard.engine.space.CellBox;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An access token, without its secret.
 *
 * @param id never used again; later tokens have higher ones, from 1
 * @param worlds the names of the worlds that the role is for, or null for all
 * @param box where it may write, or null for everywhere
 */
public record StoredToken(
        long id,
        String name,
        String role,
        @Nullable List<String> worlds,
        @Nullable CellBox box,
        Instant created) {}
