package dev.voxelyard.engine.store;

import dev.voxelyard.engine.change.Blob;

/**
 * The first reply to a write that carried an idempotency key.
 *
 * @param owner the id of the token that the key belongs to
 * @param fingerprint a hash of the request's method, path and body
 */
public record Receipt(String owner, String key, Blob fingerprint, int status, Blob reply) {}
