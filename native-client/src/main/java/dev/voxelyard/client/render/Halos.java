package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.VertexArray;
import dev.voxelyard.client.mesh.Lamp;
import dev.voxelyard.client.mesh.SlabPlace;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.lwjgl.opengl.GL33C;

/** The glow in the air around lamps, by night. */
final class Halos implements AutoCloseable {
    private static final float[] SQUARE = {-1, -1, 1, -1, 1, 1, -1, -1, 1, 1, -1, 1};

    /** A slab, and as far around it as a halo reaches. */
    private static final Box REACH = new Box(0, 0, 0, 16, SlabPlace.HEIGHT, 16).grown(3, 3, 3);

    private final Program program = Shaders.halo();
    private final Map<SlabPlace, Squares> slabs = new HashMap<>();

    /** Replaces the halos of a slab. */
    void put(SlabPlace place, List<Lamp> lamps) {
        Squares old = lamps.isEmpty() ? slabs.remove(place) : slabs.put(place, squaresOf(lamps));
        if (old != null) {
            old.array().close();
        }
    }

    /** Frees the halos of all other columns. */
    void keep(LongPredicate columns) {
        List.copyOf(slabs.keySet()).stream()
                .filter(place -> !columns.test(place.column()))
                .forEach(place -> put(place, List.of()));
    }

    void draw(Scene scene) {
        if (scene.daylight().night() == 0) {
            return;
        }
        scene.use(program);
        GL33C.glBlendFunc(GL33C.GL_SRC_ALPHA, GL33C.GL_ONE);
        slabs.forEach((place, squares) -> {
            if (scene.viewpoint().sees(REACH.moved(place.x(), place.y(), place.z()))) {
                program.set("modelViewMatrix", scene.viewpoint().modelView(new Vec3(place.x(), place.y(), place.z())));
                squares.array().draw(GL33C.GL_TRIANGLES, 6 * squares.count());
            }
        });
        GL33C.glBlendFunc(GL33C.GL_SRC_ALPHA, GL33C.GL_ONE_MINUS_SRC_ALPHA);
    }

    @Override
    public void close() {
        keep(column -> false);
        program.close();
    }

    private static Squares squaresOf(List<Lamp> lamps) {
        FloatArrayList floats = new FloatArrayList();
        for (Lamp lamp : lamps) {
            for (int corner = 0; corner < SQUARE.length; corner += 2) {
                floats.addAll(FloatArrayList.of(
                        SQUARE[corner],
                        SQUARE[corner + 1],
                        lamp.x(),
                        lamp.y(),
                        lamp.z(),
                        lamp.red(),
                        lamp.green(),
                        lamp.blue()));
            }
        }
        return new Squares(VertexArray.floats(2, 3, 3).holding(floats.toFloatArray()), lamps.size());
    }

    private record Squares(VertexArray array, int count) {}
}
