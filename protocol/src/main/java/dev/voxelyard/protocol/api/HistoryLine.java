package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import java.time.Instant;

/** One change set. Its count and its box are those of all its cells, whatever box was asked for. */
public record HistoryLine(long revision, Instant time, String actor, long changed, Pos from, Pos to) {}
