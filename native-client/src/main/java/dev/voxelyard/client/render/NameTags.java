package dev.voxelyard.client.render;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.Texture;
import dev.voxelyard.client.gl.VertexArray;
import dev.voxelyard.engine.space.Vec3;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.lwjgl.opengl.GL33C;

/** Players' names, on plates that float above their bodies and face the camera. */
final class NameTags implements AutoCloseable {
    /** In cells. */
    private static final double HEIGHT = 0.28;

    private static final double GAP = 0.2;

    /** From afar, a plate keeps this share of its distance as its height, so that it can still be read. */
    private static final double SPREAD = 0.026;

    /** The share of a plate's height that its letters take. */
    private static final float LETTERS = 0.8f;

    private final Program program = Shaders.mark("name-tag.frag");
    private final VertexArray square = VertexArray.floats(2).holding(-0.5f, 0, 0.5f, 0, -0.5f, 1, 0.5f, 1);
    private final Function<String, Image> lettering;
    private final Map<String, Texture> names = new HashMap<>();

    NameTags(Function<String, Image> lettering) {
        this.lettering = lettering;
    }

    void draw(List<Figure> figures, Viewpoint viewpoint) {
        List<Figure> named = figures.stream()
                .filter(figure -> !nameOf(figure).isEmpty())
                .sorted(Comparator.comparingDouble(figure -> -distanceTo(figure, viewpoint)))
                .toList();
        keep(named.stream().map(NameTags::nameOf).collect(Collectors.toSet()));
        program.use();
        viewpoint.applyTo(program);
        named.forEach(figure -> draw(figure, viewpoint));
    }

    @Override
    public void close() {
        keep(Set.of());
        program.close();
        square.close();
    }

    private void draw(Figure figure, Viewpoint viewpoint) {
        Texture letters = names.computeIfAbsent(
                nameOf(figure), name -> Texture.of(lettering.apply(name), Texture.Filter.MIPMAPPED));
        float height = (float) Math.max(HEIGHT, SPREAD * distanceTo(figure, viewpoint));
        float lettersWidth = LETTERS * letters.width() / letters.height();
        float width = lettersWidth + 0.5f;
        Vec3 foot = figure.position()
                .along(new Vec3(0, 1, 0), figure.entity().hitbox().y() / 2 + GAP);
        Vector3f inView = viewpoint.modelView(foot).getTranslation(new Vector3f());
        letters.bind(Shaders.SKIN);
        program.set("plateWidth", width);
        program.set("lettersSize", lettersWidth, LETTERS);
        program.set("modelViewMatrix", new Matrix4f().translation(inView).scale(width * height, height, 1));
        square.draw(GL33C.GL_TRIANGLE_STRIP, 4);
    }

    private void keep(Set<String> shown) {
        names.forEach((name, letters) -> {
            if (!shown.contains(name)) {
                letters.close();
            }
        });
        names.keySet().retainAll(shown);
    }

    private static String nameOf(Figure figure) {
        return figure.entity().label().name();
    }

    private static double distanceTo(Figure figure, Viewpoint viewpoint) {
        return figure.position().along(viewpoint.eye(), -1).length();
    }
}
