package dev.voxelyard.protocol.api;

/** A console command. Its scheme is its name and parameters. */
public record CommandInfo(String name, String scheme, String description) {}
