package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.space.Vec3;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads an entities frame. Lists grow as their elements are read, so a false count costs nothing. */
final class EntityDecoder {
    private final FrameInput input;

    EntityDecoder(FrameInput input) {
        this.input = input;
    }

    ViewFrame frame() {
        long millis = input.i64("time");
        List<EntityUpdate> entries = new ArrayList<>();
        for (int left = input.u16("entry count"); left > 0; left--) {
            entries.add(entry());
        }
        return new ViewFrame.EntityChanges(millis, List.copyOf(entries));
    }

    private EntityUpdate entry() {
        long id = input.i64("id");
        int parts = input.within(input.u16("parts"), 0, 2 * EntityFrames.POSE - 1, "parts");
        return new EntityUpdate(
                id,
                (parts & EntityFrames.VANISH) != 0,
                (parts & EntityFrames.APPEAR) == 0 ? null : string("type"),
                (parts & EntityFrames.POSITION) == 0 ? null : new Vec3(coordinate(), coordinate(), coordinate()),
                (parts & EntityFrames.BASIS) == 0 ? null : reals(9, "basis"),
                (parts & EntityFrames.HITBOX) == 0 ? null : vector("hitbox"),
                (parts & EntityFrames.PLAYER) == 0 ? null : new SeenEntity.Label(input.i64("player"), string("name")),
                (parts & EntityFrames.LOOK) == 0 ? null : finish(),
                (parts & EntityFrames.BONES) == 0 ? null : bones(),
                (parts & EntityFrames.POSE) == 0 ? Map.of() : matrices());
    }

    private SeenEntity.Finish finish() {
        boolean visible = input.u8("visibility") != 0;
        Vec3 color = vector("colour");
        Map<String, String> textures = new HashMap<>();
        for (int left = input.u8("slot count"); left > 0; left--) {
            textures.put(string("slot"), string("texture"));
        }
        return new SeenEntity.Finish(visible, color, Map.copyOf(textures));
    }

    private List<SeenEntity.Bone> bones() {
        List<SeenEntity.Bone> bones = new ArrayList<>();
        for (int left = input.u16("bone count"); left > 0; left--) {
            int parent = input.within(input.i16("parent"), -1, bones.size() - 1, "parent");
            bones.add(new SeenEntity.Bone(parent, string("bone name"), string("model"), input.u8("visibility") != 0));
        }
        return List.copyOf(bones);
    }

    private Map<Integer, List<Float>> matrices() {
        Map<Integer, List<Float>> matrices = new HashMap<>();
        for (int left = input.u16("matrix count"); left > 0; left--) {
            matrices.put(input.u16("bone"), reals(12, "matrix"));
        }
        return Map.copyOf(matrices);
    }

    private double coordinate() {
        return input.i32("position") / EntityFrames.STEPS_PER_CELL;
    }

    private Vec3 vector(String member) {
        List<Float> numbers = reals(3, member);
        return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private List<Float> reals(int count, String member) {
        return IntStream.range(0, count)
                .mapToObj(index -> Float.intBitsToFloat(input.i32(member)))
                .toList();
    }

    private String string(String member) {
        return StandardCharsets.UTF_8
                .decode(input.bytes(input.u16(member), member))
                .toString();
    }
}
