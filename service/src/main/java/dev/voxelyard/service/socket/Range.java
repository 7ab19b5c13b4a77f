package dev.voxelyard.service.socket;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.protocol.view.ViewArea;

/** A part of the world that a connection attends to. */
public sealed interface Range {
    /** A subscription's. */
    record Cells(CellBox box) implements Range {}

    record View(ViewArea area) implements Range {}

    /** Wherever the player is that the connection has joined. */
    record AroundPlayer(long id) implements Range {}
}
