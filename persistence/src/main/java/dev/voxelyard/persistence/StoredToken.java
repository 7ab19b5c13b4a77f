package dev.voxelyard.persistence;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An access token, without its secret.
 *
 * @param id never used again; later tokens have higher ones, from 1
 * @param worlds the names of the worlds that the role is for, or null for all
 */
public record StoredToken(
        long id, String name, String role, @Nullable List<String> worlds, Instant created) {}
