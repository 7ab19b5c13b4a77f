package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.space.Vec3;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The stored form of an entity: type, transform, velocity, body, rig, owner and saved data. What the type says not to
 * save, and what is still as the type has it, is left out, so that it follows a changed definition.
 */
final class EntityCodec {
    private EntityCodec() {}

    static void write(EntityState state, DataOutputStream out) throws IOException {
        EntityDefinition definition = state.definition();
        out.writeUTF(definition.name());
        write(state.pos(), out);
        write(state.transform().size(), out);
        write(state.transform().rotation(), out);
        write((definition.saving().velocity() ? state.motion() : Motion.STILL).velocity(), out);
        out.writeBoolean(state.body().enabled());
        boolean ownBody = definition.saving().bodySettings() && !state.body().equals(definition.body());
        out.writeBoolean(ownBody);
        if (ownBody) {
            write(state.body(), out);
        }
        write(state.rig(), definition, out);
        out.writeLong(state.owner().player());
        out.writeUTF(state.owner().name());
        out.writeBoolean(state.owner().drives());
        out.writeInt(state.savedData().size());
        for (Map.Entry<String, Blob> data : state.savedData().entrySet()) {
            out.writeUTF(data.getKey());
            out.writeInt(data.getValue().size());
            out.write(data.getValue().toBytes());
        }
    }

    /** Empty if the catalog lacks its type. */
    static Optional<EntityState> read(long id, DataInputStream in, EntityCatalog catalog) throws IOException {
        EntityDefinition definition = catalog.definition(in.readUTF()).orElse(null);
        if (definition == null) {
            return Optional.empty();
        }
        Transform transform = new Transform(vector(in), vector(in), matrix(in));
        Motion motion = Motion.STILL.withVelocity(vector(in));
        boolean enabled = in.readBoolean();
        Body body = (in.readBoolean() ? body(in) : definition.body()).with(draft -> draft.enabled(enabled));
        Rig rig = rig(in, definition, catalog);
        Owner owner = new Owner(in.readLong(), in.readUTF(), in.readBoolean());
        Map<String, Blob> data = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            data.put(in.readUTF(), new Blob(in.readNBytes(in.readInt())));
        }
        return Optional.of(new EntityState(
                id, definition, transform, motion, body, rig, owner, Collections.unmodifiableMap(data)));
    }

    private static void write(Body body, DataOutputStream out) throws IOException {
        out.writeUTF(body.type().name());
        write(body.size(), out);
        out.writeDouble(body.gravityScale());
        out.writeDouble(body.linearDamping());
        out.writeDouble(body.verticalDamping());
        out.writeBoolean(body.crouching());
        out.writeDouble(body.mass());
        out.writeDouble(body.elasticity());
        out.writeUTF(body.material());
    }

    private static Body body(DataInputStream in) throws IOException {
        return new Body(
                BodyType.valueOf(in.readUTF()),
                true,
                vector(in),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readDouble(),
                in.readDouble(),
                in.readUTF());
    }

    private static void write(Rig rig, EntityDefinition definition, DataOutputStream out) throws IOException {
        out.writeUTF(
                rig.skeleton().name().equals(definition.skeleton())
                        ? ""
                        : rig.skeleton().name());
        write(rig.color(), out);
        out.writeBoolean(rig.visible());
        List<Rig.Pose> poses = definition.saving().pose() ? rig.poses() : List.of();
        out.writeInt(poses.size());
        for (Rig.Pose pose : poses) {
            write(pose.matrix(), out);
            String model = pose.model();
            out.writeBoolean(model != null);
            if (model != null) {
                out.writeUTF(model);
            }
            out.writeBoolean(pose.visible());
        }
        Map<String, String> textures = definition.saving().textures() ? rig.textures() : Map.of();
        out.writeInt(textures.size());
        for (Map.Entry<String, String> texture : textures.entrySet()) {
            out.writeUTF(texture.getKey());
            out.writeUTF(texture.getValue());
        }
    }

    private static Rig rig(DataInputStream in, EntityDefinition definition, EntityCatalog catalog) throws IOException {
        String skeleton = in.readUTF();
        Rig rig = Rig.of(catalog.skeletonOrBare(skeleton.isEmpty() ? definition.skeleton() : skeleton))
                .withColor(vector(in))
                .withVisible(in.readBoolean());
        int bones = in.readInt();
        for (int bone = 0; bone < bones; bone++) {
            Rig.Pose pose = new Rig.Pose(matrix(in), in.readBoolean() ? in.readUTF() : null, in.readBoolean());
            rig = bone < rig.poses().size() ? rig.withPose(bone, pose) : rig;
        }
        for (int left = in.readInt(); left > 0; left--) {
            rig = rig.withTexture(in.readUTF(), in.readUTF());
        }
        return rig;
    }

    private static void write(Vec3 vector, DataOutputStream out) throws IOException {
        out.writeDouble(vector.x());
        out.writeDouble(vector.y());
        out.writeDouble(vector.z());
    }

    private static Vec3 vector(DataInputStream in) throws IOException {
        return new Vec3(in.readDouble(), in.readDouble(), in.readDouble());
    }

    private static void write(Matrix matrix, DataOutputStream out) throws IOException {
        boolean identity = matrix.equals(Matrix.IDENTITY);
        out.writeBoolean(identity);
        for (int index = 0; index < 16 && !identity; index++) {
            out.writeFloat(matrix.get(index / 4, index % 4));
        }
    }

    private static Matrix matrix(DataInputStream in) throws IOException {
        if (in.readBoolean()) {
            return Matrix.IDENTITY;
        }
        double[] columns = new double[16];
        for (int index = 0; index < 16; index++) {
            columns[index] = in.readFloat();
        }
        return Matrix.of(columns);
    }
}
