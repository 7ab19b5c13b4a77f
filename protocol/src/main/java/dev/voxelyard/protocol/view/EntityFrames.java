package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.entity.Rig;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.entity.Transform;
import dev.voxelyard.engine.space.Vec3;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes entities frames. An entry depends only on two states of an entity, so watchers can share it. */
public final class EntityFrames {
    static final int VANISH = 1;
    static final int APPEAR = 1 << 1;
    static final int POSITION = 1 << 2;
    static final int BASIS = 1 << 3;
    static final int HITBOX = 1 << 4;
    static final int PLAYER = 1 << 5;
    static final int LOOK = 1 << 6;
    static final int BONES = 1 << 7;
    static final int POSE = 1 << 8;
    static final double STEPS_PER_CELL = 1024;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int parts;

    private EntityFrames() {}

    /** A frame of at most 65,535 entries from {@link #change} and {@link #vanish}. */
    public static byte[] frame(long millis, List<byte[]> entries) {
        if (entries.size() > 0xFFFF) {
            throw new IllegalArgumentException("An entities frame cannot hold " + entries.size() + " entries");
        }
        int length = entries.stream().mapToInt(entry -> entry.length).sum();
        FrameOutput frame =
                FrameOutput.tagged(Wire.ENTITIES, 10 + length).int64(millis).int16(entries.size());
        entries.forEach(frame::bytes);
        return frame.finish();
    }

    public static byte[] vanish(long id) {
        return new FrameOutput(10).int64(id).int16(VANISH).finish();
    }

    /** The entry that takes a client from what it holds, or from nothing, to a state. Empty if it would see no change. */
    public static byte[] change(@Nullable EntityState held, EntityState now) {
        EntityFrames entry = new EntityFrames();
        entry.writePlace(held, now);
        entry.writeRig(held == null ? null : held.rig(), now.rig());
        return entry.parts == 0
                ? new byte[0]
                : new FrameOutput(10 + entry.out.size())
                        .int64(now.id())
                        .int16(entry.parts)
                        .bytes(entry.out.toByteArray())
                        .finish();
    }

    private void writePlace(@Nullable EntityState held, EntityState now) {
        if (begin(APPEAR, held == null)) {
            string(now.definition().name());
        }
        if (begin(POSITION, held == null || !Arrays.equals(steps(held.pos()), steps(now.pos())))) {
            Arrays.stream(steps(now.pos())).forEach(steps -> integer(steps, 4));
        }
        Transform transform = now.transform();
        if (begin(
                BASIS,
                held == null
                        || !held.transform().rotation().equals(transform.rotation())
                        || !held.transform().size().equals(transform.size()))) {
            IntStream.range(0, 9).forEach(index -> real(transform.basis(index / 3, index % 3)));
        }
        if (begin(HITBOX, held == null || !held.extent().equals(now.extent()))) {
            vector(now.extent());
        }
        if (begin(PLAYER, held == null || !held.owner().equals(now.owner()))) {
            integer(now.owner().player(), 8);
            string(now.owner().name());
        }
    }

    private void writeRig(@Nullable Rig held, Rig now) {
        if (begin(
                LOOK,
                held == null
                        || held.visible() != now.visible()
                        || !held.color().equals(now.color())
                        || !held.textures().equals(now.textures()))) {
            integer(now.visible() ? 1 : 0, 1);
            vector(now.color());
            integer(now.textures().size(), 1);
            now.textures().forEach((slot, texture) -> {
                string(slot);
                string(texture);
            });
        }
        List<Skeleton.Bone> bones = now.skeleton().bones();
        Rig same = held != null && showsSameBones(held, now) ? held : null;
        if (begin(BONES, same == null)) {
            integer(bones.size(), 2);
            for (int bone = 0; bone < bones.size(); bone++) {
                integer(bones.get(bone).parent(), 2);
                string(bones.get(bone).name());
                string(now.model(bone));
                integer(now.poses().get(bone).visible() ? 1 : 0, 1);
            }
        }
        int[] posed = IntStream.range(0, bones.size())
                .filter(bone -> same == null
                        || !same.poses()
                                .get(bone)
                                .matrix()
                                .equals(now.poses().get(bone).matrix()))
                .toArray();
        if (begin(POSE, posed.length > 0)) {
            integer(posed.length, 2);
            for (int bone : posed) {
                integer(bone, 2);
                Matrix matrix = now.poses().get(bone).matrix();
                IntStream.range(0, 9).forEach(index -> real(matrix.get(index / 3, index % 3)));
                vector(bones.get(bone)
                        .offset()
                        .along(new Vec3(matrix.get(3, 0), matrix.get(3, 1), matrix.get(3, 2)), 1));
            }
        }
    }

    private static boolean showsSameBones(Rig held, Rig now) {
        return held.skeleton().equals(now.skeleton())
                && IntStream.range(0, now.poses().size())
                        .allMatch(bone -> held.model(bone).equals(now.model(bone))
                                && held.poses().get(bone).visible()
                                        == now.poses().get(bone).visible());
    }

    private static long[] steps(Vec3 pos) {
        return new long[] {
            Math.round(pos.x() * STEPS_PER_CELL),
            Math.round(pos.y() * STEPS_PER_CELL),
            Math.round(pos.z() * STEPS_PER_CELL)
        };
    }

    private boolean begin(int part, boolean changed) {
        parts |= changed ? part : 0;
        return changed;
    }

    private void integer(long value, int bytes) {
        for (int index = 0; index < bytes; index++) {
            out.write((int) (value >> (8 * index)));
        }
    }

    private void real(double value) {
        integer(Float.floatToIntBits((float) value), 4);
    }

    private void vector(Vec3 vector) {
        real(vector.x());
        real(vector.y());
        real(vector.z());
    }

    private void string(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        integer(bytes.length, 2);
        out.writeBytes(bytes);
    }
}
