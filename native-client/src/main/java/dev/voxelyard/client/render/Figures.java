package dev.voxelyard.client.render;

import dev.voxelyard.client.assets.Assets;
import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.assets.NamedModel;
import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.Texture;
import dev.voxelyard.client.gl.VertexArray;
import dev.voxelyard.client.work.Threads;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.view.SeenEntity;
import dev.voxelyard.protocol.view.ViewMirror;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.lwjgl.opengl.GL33C;

/** Draws entities with the models and textures of one hash of the assets: each part of each bone's model. */
final class Figures implements AutoCloseable {
    private static final String UNSET_SLOT = "blocks:notfound";

    private final Program program = Shaders.entity();
    private final ExecutorService background = Executors.newFixedThreadPool(2, Threads.daemons("entity-assets"));
    private final ViewMirror mirror;
    private final Downloads<NamedModel, List<Part>> models;
    private final Downloads<Image, Texture> textures;

    Figures(Assets assets, ViewMirror mirror) {
        this.mirror = mirror;
        models = new Downloads<>(
                background,
                assets::model,
                model -> model.meshes().stream().map(Part::of).toList());
        textures = new Downloads<>(
                background,
                name -> assets.texture(name).premultiplied(),
                image -> Texture.of(image, Texture.Filter.MIPMAPPED).repeating());
    }

    /** Takes the models and textures that have arrived, and asks for those that the figures still lack. */
    void prepare(List<Figure> figures) {
        models.update();
        textures.update();
        for (Figure figure : figures) {
            for (SeenEntity.Bone bone : figure.entity().bones()) {
                partsOf(bone).forEach(part -> textures.get(part.textureOn(figure.entity())));
            }
        }
    }

    /** Whether no model or texture is on its way. */
    boolean isIdle() {
        return models.isIdle() && textures.isIdle();
    }

    void draw(List<Figure> figures, Scene scene) {
        scene.use(program);
        for (Figure figure : figures) {
            program.set("bodyLight", BodyLight.at(mirror, figure.position()));
            for (int bone = 0; bone < figure.bones().size(); bone++) {
                for (Part part : partsOf(figure.entity().bones().get(bone))) {
                    draw(figure, figure.bones().get(bone), part, scene.viewpoint());
                }
            }
        }
        GL33C.glFrontFace(GL33C.GL_CCW);
    }

    @Override
    public void close() {
        background.shutdownNow();
        models.all().forEach(parts -> parts.forEach(part -> part.array().close()));
        textures.all().forEach(Texture::close);
        program.close();
    }

    private List<Part> partsOf(SeenEntity.Bone bone) {
        List<Part> parts = bone.visible() && !bone.model().isEmpty() ? models.get(bone.model()) : null;
        return parts == null ? List.of() : parts;
    }

    private void draw(Figure figure, Matrix4fc bone, Part part, Viewpoint viewpoint) {
        Texture skin = textures.get(part.textureOn(figure.entity()));
        if (skin == null || !viewpoint.sees(part.boundsOn(bone, figure.position()))) {
            return;
        }
        Matrix4f modelView = viewpoint.modelView(figure.position()).mul(bone);
        Vec3 color = figure.entity().finish().color();
        skin.bind(Shaders.SKIN);
        program.set("skinColor", (float) color.x(), (float) color.y(), (float) color.z(), part.shading() ? 1 : 0);
        program.set("modelViewMatrix", modelView);
        // A bone that is scaled flat has no inverse.
        Matrix3f normals = new Matrix3f(modelView).normal();
        program.set("normalMatrix", normals.isFinite() ? normals : normals.zero());
        GL33C.glFrontFace(modelView.determinant3x3() < 0 ? GL33C.GL_CW : GL33C.GL_CCW);
        part.array().draw(GL33C.GL_TRIANGLES, part.corners());
    }

    /** A part of a model on the graphics card. None of its coordinates is further than {@code reach} from 0. */
    private record Part(VertexArray array, int corners, float reach, String texture, boolean shading) {
        static Part of(NamedModel.Part mesh) {
            int corners = mesh.positions().size() / 3;
            FloatArrayList floats = new FloatArrayList();
            for (int corner = 0; corner < corners; corner++) {
                floats.addAll(mesh.positions().subList(3 * corner, 3 * corner + 3));
                floats.addAll(mesh.uvs().subList(2 * corner, 2 * corner + 2));
                floats.addAll(mesh.normals().subList(3 * corner, 3 * corner + 3));
            }
            float reach = mesh.positions().stream().map(Math::abs).reduce(0f, Math::max);
            return new Part(
                    VertexArray.floats(3, 2, 3).holding(floats.toFloatArray()),
                    corners,
                    reach,
                    mesh.texture(),
                    mesh.shading());
        }

        String textureOn(SeenEntity entity) {
            return texture.startsWith("$") ? entity.finish().textures().getOrDefault(texture, UNSET_SLOT) : texture;
        }

        Box boundsOn(Matrix4fc bone, Vec3 position) {
            Vector3f low = new Vector3f(-reach);
            Vector3f high = new Vector3f(reach);
            bone.transformAab(low, high, low, high);
            return new Box(low.x, low.y, low.z, high.x, high.y, high.z).moved(position.x(), position.y(), position.z());
        }
    }
}
