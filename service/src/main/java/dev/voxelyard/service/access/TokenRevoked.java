package dev.voxelyard.service.access;

/** A Spring event: a token no longer holds, so whatever it keeps open must close. It may come more than once. */
public record TokenRevoked(String tokenId) {}
