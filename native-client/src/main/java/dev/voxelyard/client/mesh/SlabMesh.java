package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel.Layer;
import java.util.List;
import java.util.Map;

/** All that is drawn for a slab. */
public record SlabMesh(SlabPlace place, Map<Layer, LayerMesh> layers, List<Lamp> lamps) {}
