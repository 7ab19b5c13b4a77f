package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import org.jspecify.annotations.Nullable;

/**
 * A section as a client sees it. It is immutable, so meshing threads can share it.
 *
 * @param cells frozen; null if the section is damaged
 */
public record LitSection(@Nullable Section cells, SectionLight light) {}
