package dev.voxelyard.protocol.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.entity.Owner;
import dev.voxelyard.engine.entity.Rig;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EntityFramesTest {
    private static final EntityDefinition CAT = EntityDefinition.of("z:c", new Vec3(1, 2, 1));
    private static final Skeleton BONES = new Skeleton(
            "z:c",
            List.of(
                    new Skeleton.Bone("", -1, "m", new Vec3(0, 0, 0)),
                    new Skeleton.Bone("head", 0, "", new Vec3(0, 2, 0))));

    private final Entities entities = Entities.of(new World(Height.DEFAULT, new BlockTable(Catalog.of())));
    private final Entity cat = entities.spawn(CAT, new Vec3(1, 2, -0.5), null);

    @Test
    void anAppearanceHasTheBytesThatTheManualDescribes() {
        String zero = "00000000";
        String one = "0000803f";
        String axes = one + zero.repeat(3) + one + zero.repeat(3) + one;
        assertThat(HexFormat.of().formatHex(EntityFrames.frame(258, List.of(EntityFrames.change(null, cat.state())))))
                .isEqualTo("06" + "0201000000000000" + "0100" + "0100000000000000" + "fe01"
                        + "03007a3a63" + "00040000" + "00080000" + "00feffff" + axes + one + "00000040" + one
                        + "ffffffffffffffff" + "0000" + "01" + one.repeat(3) + "00"
                        + "0100" + "ffff" + "0000" + "0000" + "01" + "0100" + "0000" + axes + zero.repeat(3));
    }

    @Test
    void changesAddUpToWhatANewcomerIsSent() {
        Random random = new Random(4);
        ViewMirror follower = mirrorOf(cat.state());
        for (int round = 0; round < 500; round++) {
            EntityState held = cat.state();
            random.ints(random.nextInt(1, 4), 0, 10).forEach(kind -> change(kind, random));
            apply(follower, EntityFrames.change(held, cat.state()));
            assertThat(follower.entities()).isEqualTo(mirrorOf(cat.state()).entities());
        }
        apply(follower, EntityFrames.vanish(cat.id()));
        assertThat(follower.entities()).isEmpty();
    }

    @Test
    void aMoveCostsOnlyThePositionAndWhatIsNotSeenNothing() {
        EntityState held = cat.state();
        cat.setVelocity(new Vec3(1, 1, 1));
        assertThat(EntityFrames.change(held, cat.state())).isEmpty();
        cat.setPos(new Vec3(-999_999.5, 3, 4));
        assertThat(EntityFrames.change(held, cat.state())).hasSize(22);
        assertThat(mirrorOf(cat.state()).entities().get(cat.id()).pos()).isEqualTo(cat.pos());
        assertThatExceptionOfType(ViewFormatException.class)
                .isThrownBy(() -> apply(new ViewMirror(), EntityFrames.change(held, cat.state())));
    }

    @Test
    void aBoneMatrixIncludesItsOffset() {
        cat.setRig(Rig.of(BONES).withMatrix(1, Matrix.of(2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1)));
        assertThat(mirrorOf(cat.state()).entities().get(cat.id()).matrices().get(1))
                .containsExactly(2f, 0f, 0f, 0f, 3f, 0f, 0f, 0f, 4f, 5f, 8f, 7f);
    }

    @Test
    void everyCutOfAFrameIsRefused() {
        byte[] frame = EntityFrames.frame(0, List.of(EntityFrames.change(null, cat.state())));
        try (ViewDecoder decoder = new ViewDecoder()) {
            IntStream.range(0, frame.length)
                    .forEach(length -> assertThatExceptionOfType(ViewFormatException.class)
                            .isThrownBy(() -> decoder.decode(ByteBuffer.wrap(frame, 0, length))));
        }
    }

    private void change(int kind, Random random) {
        Vec3 vector = new Vec3(random.nextDouble(3), random.nextDouble(3), random.nextDouble(3));
        Rig rig = cat.rig();
        int bone = random.nextInt(rig.poses().size());
        switch (kind) {
            case 0 -> cat.setPos(vector);
            case 1 -> cat.setTransform(cat.transform().withSize(vector));
            case 2 -> cat.setTransform(cat.transform().withRotation(Matrix.yaw(random.nextInt(360))));
            case 3 -> cat.setOwner(new Owner(random.nextInt(3), "Zoë" + random.nextInt(3), true));
            case 4 -> cat.setRig(rig.withMatrix(bone, Matrix.pitch(random.nextInt(360))));
            case 5 -> cat.setRig(rig.withModel(bone, random.nextBoolean() ? null : "other"));
            case 6 -> cat.setRig(rig.withBoneVisible(bone, random.nextBoolean()).withVisible(random.nextBoolean()));
            case 7 -> cat.setRig(rig.withTexture("$" + random.nextInt(3), "t" + random.nextInt(3)));
            case 8 -> cat.setRig(rig.withColor(vector));
            default -> cat.setRig(rig.withSkeleton(random.nextBoolean() ? BONES : Skeleton.bare("z:b")));
        }
    }

    private static ViewMirror mirrorOf(EntityState state) {
        ViewMirror mirror = new ViewMirror();
        apply(mirror, EntityFrames.change(null, state));
        return mirror;
    }

    private static void apply(ViewMirror mirror, byte[] entry) {
        try (ViewDecoder decoder = new ViewDecoder()) {
            mirror.apply(decoder.decode(
                    ByteBuffer.wrap(EntityFrames.frame(0, entry.length == 0 ? List.of() : List.of(entry)))));
        }
    }
}
