package dev.voxelyard.client.render;

import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.mesh.LayerMesh;
import dev.voxelyard.client.mesh.QuadOrder;
import dev.voxelyard.client.mesh.SlabMesh;
import dev.voxelyard.client.mesh.SlabPlace;
import dev.voxelyard.engine.space.Vec3;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.lwjgl.opengl.GL33C;

/** The meshes of the loaded slabs, on the graphics card. */
final class Terrain implements AutoCloseable {
    private final Map<SlabPlace, Map<Layer, LayerBuffer>> slabs = new HashMap<>();
    private final Map<Layer, Program> programs = Map.of(
            Layer.OPAQUE, Shaders.terrain("OPAQUE_LAYER"),
            Layer.CUTOUT, Shaders.terrain("CUTOUT_LAYER"),
            Layer.TRANSLUCENT, Shaders.terrain("TRANSLUCENT"));
    private final Program shadow = Shaders.shadow();
    private final int sharedIndices = GL33C.glGenBuffers();
    private int sharedQuads;

    /** Replaces what is drawn for a slab. */
    void put(SlabMesh mesh) {
        Map<Layer, LayerBuffer> layers = new EnumMap<>(Layer.class);
        mesh.layers().forEach((layer, part) -> layers.put(layer, upload(mesh.place(), layer, part)));
        Map<Layer, LayerBuffer> old = layers.isEmpty() ? slabs.remove(mesh.place()) : slabs.put(mesh.place(), layers);
        if (old != null) {
            old.values().forEach(LayerBuffer::close);
        }
    }

    /** Frees the slabs of all other columns. */
    void keep(LongPredicate columns) {
        for (SlabPlace place : List.copyOf(slabs.keySet())) {
            if (!columns.test(place.column())) {
                put(new SlabMesh(place, Map.of(), List.of()));
            }
        }
    }

    /** The slabs in a picture, the nearest first. On a grid, their distance along the axes gives an exact order. */
    List<Map<Layer, LayerBuffer>> seenFrom(Viewpoint viewpoint) {
        Vec3 eye = viewpoint.eye();
        int cx = (int) Math.floor(eye.x() / 16);
        int level = (int) Math.floor(eye.y() / SlabPlace.HEIGHT);
        int cz = (int) Math.floor(eye.z() / 16);
        return slabs.entrySet().stream()
                .filter(slab -> slab.getValue().values().stream().anyMatch(layer -> viewpoint.sees(layer.bounds())))
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(place ->
                        Math.abs(place.cx() - cx) + Math.abs(place.level() - level) + Math.abs(place.cz() - cz))))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Draws one layer of the slabs that {@link #seenFrom} gave, and says how many quads that was. */
    long draw(List<Map<Layer, LayerBuffer>> seen, Layer layer, Scene scene, Atlas atlas) {
        Program program = Objects.requireNonNull(programs.get(layer));
        scene.use(program);
        atlas.applyTo(program);
        return draw(seen, layer, program, scene.viewpoint());
    }

    void drawShadows(Viewpoint sun, Atlas atlas) {
        shadow.use();
        sun.applyTo(shadow);
        atlas.applyTo(shadow);
        List<Map<Layer, LayerBuffer>> seen = seenFrom(sun);
        draw(seen, Layer.OPAQUE, shadow, sun);
        draw(seen, Layer.CUTOUT, shadow, sun);
    }

    int slabs() {
        return slabs.size();
    }

    long quads() {
        return slabs.values().stream()
                .flatMap(layers -> layers.values().stream())
                .mapToLong(LayerBuffer::quads)
                .sum();
    }

    @Override
    public void close() {
        keep(column -> false);
        programs.values().forEach(Program::close);
        shadow.close();
        GL33C.glDeleteBuffers(sharedIndices);
    }

    private static long draw(List<Map<Layer, LayerBuffer>> seen, Layer layer, Program program, Viewpoint viewpoint) {
        long quads = 0;
        for (int turn = 0; turn < seen.size(); turn++) {
            LayerBuffer buffer = seen.get(layer == Layer.TRANSLUCENT ? seen.size() - 1 - turn : turn)
                    .get(layer);
            if (buffer != null && viewpoint.sees(buffer.bounds())) {
                buffer.draw(program, viewpoint);
                quads += buffer.quads();
            }
        }
        return quads;
    }

    private LayerBuffer upload(SlabPlace place, Layer layer, LayerMesh mesh) {
        if (layer == Layer.TRANSLUCENT) {
            return LayerBuffer.sorted(place, mesh);
        }
        LayerBuffer buffer = LayerBuffer.unsorted(place, mesh, sharedIndices);
        if (mesh.quads() > sharedQuads) {
            sharedQuads = 2 * mesh.quads();
            // The new buffer's vertex array is still bound, and with it the shared indices.
            GL33C.glBufferData(
                    GL33C.GL_ELEMENT_ARRAY_BUFFER, QuadOrder.indices(sharedQuads, quad -> quad), GL33C.GL_STATIC_DRAW);
        }
        return buffer;
    }
}
