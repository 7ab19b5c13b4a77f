package dev.voxelyard.engine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final Vec3 PERSON = new Vec3(0.6, 1.8, 0.6);

    private final Sandpit pit = new Sandpit();
    private final Obstacles obstacles = Obstacles.of(pit.world);

    @Test
    void aBoxNeverEndsInABlockAndStopsOnlyAgainstOne() {
        Random random = new Random(1);
        List<Box> hitboxes = scatter(random);
        int stopped = 0;
        for (int round = 0; round < 4000; round++) {
            Box box = Box.around(
                    new Vec3(random.nextDouble(-8, 8), random.nextDouble(0, 8), random.nextDouble(-8, 8)),
                    new Vec3(random.nextDouble(0.05, 1.5), random.nextDouble(0.05, 2), random.nextDouble(0.05, 1.5)));
            assertThat(obstacles.overlap(box)).isEqualTo(hitboxes.stream().anyMatch(box::overlaps));
            if (obstacles.overlap(box)) {
                continue;
            }
            Vec3 move = new Vec3(random.nextDouble(-6, 6), random.nextDouble(-6, 6), random.nextDouble(-6, 6));
            Box end = after(box, Sweep.of(obstacles, box, move, random.nextBoolean() ? 0.5 : 0));
            assertThat(hitboxes.stream().filter(end::overlaps))
                    .as("%s by %s", box, move)
                    .isEmpty();

            Sweep straight = Sweep.of(obstacles, box, new Vec3(move.x(), 0, 0), 0);
            Box path = box.stretched(straight.moved().x(), 0, 0);
            assertThat(hitboxes.stream().filter(path::overlaps)).isEmpty();
            if (straight.blockedX()) {
                stopped++;
                assertThat(hitboxes)
                        .anyMatch(after(box, straight).moved(Math.copySign(1e-4, move.x()), 0, 0)::overlaps);
            } else {
                assertThat(straight.moved().x()).isCloseTo(move.x(), within(1e-9));
            }
        }
        assertThat(stopped).isGreaterThan(100);
    }

    @Test
    void aWalkerClimbsStairsFromTheirLowSideOnly() {
        pit.world.set(0, 0, 0, Sandpit.cell("stairs"));
        Sweep fromLow = Sweep.of(obstacles, Box.around(new Vec3(0.5, 0.9, 1.4), PERSON), new Vec3(0, 0, -0.4), 0.5);
        Sweep fromHigh = Sweep.of(obstacles, Box.around(new Vec3(0.5, 0.9, -0.4), PERSON), new Vec3(0, 0, 0.4), 0.5);

        assertThat(fromLow.moved().y()).isCloseTo(0.5, within(1e-9));
        assertThat(fromLow.grounded()).isTrue();
        assertThat(fromLow.blockedZ()).isFalse();
        assertThat(fromHigh.blockedZ()).isTrue();
        assertThat(fromHigh.moved().y()).isZero();
    }

    @Test
    void aLowCeilingPreventsAStep() {
        pit.set(1, 0, 0, "slab");
        pit.set(1, 2, 0, "stone");
        assertThat(Sweep.of(obstacles, Box.around(new Vec3(0.5, 0.9, 0.5), PERSON), new Vec3(0.5, 0, 0), 0.5)
                        .blockedX())
                .isTrue();
    }

    @Test
    void whatCannotBeReadIsAWallAndTheSkyIsNot() {
        pit.world.grid().column(ColumnKey.of(0, 0)).markDamaged(0);
        Box box = Box.around(new Vec3(8, 30, 8), PERSON);

        assertThat(after(box, Sweep.of(obstacles, box, new Vec3(0, -100, 0), 0)).minY())
                .isCloseTo(16, within(1e-9));
        assertThat(after(box, Sweep.of(obstacles, box, new Vec3(100, 0, 0), 0)).maxX())
                .isCloseTo(32, within(1e-9));
        assertThat(Sweep.of(obstacles, box, new Vec3(0, 100, 0), 0).blockedY()).isFalse();
        Box beside = box.moved(-16, 0, 0);
        assertThat(after(beside, Sweep.of(obstacles, beside, new Vec3(0, -100, 0), 0))
                        .minY())
                .isCloseTo(-8, within(1e-9));
    }

    @Test
    void anEndlessMoveIsRefused() {
        Box box = Box.around(new Vec3(0, 0, 0), PERSON);
        for (double x : new double[] {Double.NaN, Double.POSITIVE_INFINITY, 1e9}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Sweep.of(obstacles, box, new Vec3(x, 0, 0), 0));
        }
    }

    /** Places turned and extended blocks apart from each other, and gives their whole hitboxes. */
    private List<Box> scatter(Random random) {
        List<String> names = List.of("stone", "slab", "stairs", "bench", "stairs");
        List<Box> hitboxes = new ArrayList<>();
        for (int attempt = 0; attempt < 250; attempt++) {
            Pos pos = new Pos(random.nextInt(-8, 8), random.nextInt(0, 8), random.nextInt(-8, 8));
            int plain = Sandpit.cell(names.get(random.nextInt(names.size())));
            Shape shape = Sandpit.BLOCKS.of(plain).shape();
            int cell = Cell.withRotation(plain, random.nextInt(shape.rotation().count()));
            Set<Integer> covered = new HashSet<>();
            shape.footprint(pos, cell).forEachCell((x, y, z) -> covered.add(pit.world.get(x, y, z)));
            if (covered.equals(Set.of(Cell.AIR))) {
                pit.world.set(pos, cell, null);
                shape.hitboxes(cell)
                        .forEach(box ->
                                hitboxes.add(new Box(box.x(), box.y(), box.z(), box.maxX(), box.maxY(), box.maxZ())
                                        .moved(pos.x(), pos.y(), pos.z())));
            }
        }
        return hitboxes;
    }

    private static Box after(Box box, Sweep sweep) {
        return box.moved(sweep.moved().x(), sweep.moved().y(), sweep.moved().z());
    }
}
