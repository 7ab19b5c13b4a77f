package dev.voxelyard.engine.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.collision.Sweep;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MovesTest {
    private static final List<String> KINDS = List.of("stone", "slab", "stairs", "weed", "torch", "bench");

    private final Playground ground = new Playground();

    @Test
    void aWallStopsAMoveAndThePlayerSlidesAlongIt() {
        new CellBox(3, 0, -8, 3, 2, 8).forEachCell((x, y, z) -> ground.pit.set(x, y, z, "stone"));
        long id = ground.player(0.5, 0.5);

        assertThat(ground.players.moves().move(id, Steering.NONE.withPos(new Vec3(6.5, 0.9, 4.5)), null))
                .isTrue();

        assertThat(Route.distance(ground.players.get(id).pos(), new Vec3(2.7, 0.9, 4.5)))
                .isLessThan(1e-9);
        ground.give(id, Trait.NOCLIP, true);
        assertThat(ground.move(id, 6.5, 0.9, 4.5)).isEqualTo(new Vec3(6.5, 0.9, 4.5));
    }

    @Test
    void aHitboxIsInTheWayAsItIsTurned() {
        long id = ground.player(0.5, 5.5);
        ground.players.set(id, Steering.NONE.withPos(new Vec3(0.5, 1.4, 5.5)));

        ground.world.set(0, 0, 0, Sandpit.cell("stairs", 0));
        assertThat(ground.move(id, 0.5, 1.4, 0.9).z()).isEqualTo(0.9);
        ground.move(id, 0.5, 1.4, 5.5);
        ground.world.set(0, 0, 0, Sandpit.cell("stairs", 2));
        assertThat(ground.move(id, 0.5, 1.4, 0.9).z()).isCloseTo(1.3, within(1e-9));
    }

    @Test
    void aWalkerClimbsASlabButNotABlock() {
        ground.pit.set(2, 0, 0, "slab");
        ground.pit.set(2, 0, 4, "stone");

        assertThat(Route.distance(ground.move(ground.player(0.5, 0.5), 2.5, 0.9, 0.5), new Vec3(2.5, 1.4, 0.5)))
                .isLessThan(1e-9);
        assertThat(ground.move(ground.player(0.5, 4.5), 2.5, 0.9, 4.5).x()).isCloseTo(1.7, within(1e-9));
    }

    @Test
    void timeIsSavedUpToALimitAndAPushRaisesTheSpeed() {
        long id = ground.player(-30, 0);
        ground.pass(30);

        assertThat(ground.move(id, 30, 0.9, 0).x()).isCloseTo(-6, within(1e-6));
        assertThat(ground.move(id, 30, 0.9, 0).x()).isCloseTo(-6, within(1e-6));
        ground.players.set(id, Steering.NONE.withVelocity(new Vec3(8, 0, 0)));
        ground.pass(1);
        assertThat(ground.move(id, 30, 0.9, 0).x()).isCloseTo(14, within(1e-6));
    }

    @Test
    void aMoveFromBeforeATeleportIsIgnored() {
        long id = ground.player(0, 0);
        ground.players.set(id, Steering.NONE.withPos(new Vec3(5, 0.9, 5)));
        Steering step = Steering.NONE.withPos(new Vec3(1, 0.9, 0));

        assertThat(ground.players.moves().move(id, step, 0L)).isTrue();
        assertThat(ground.players.get(id).pos()).isEqualTo(new Vec3(5, 0.9, 5));
        assertThat(ground.players.moves().move(id, step, 1L)).isFalse();
    }

    @Test
    void stepsComeOnceAStrideAndOnlyOnTheGround() {
        List<Pos> steps = new ArrayList<>();
        ground.players.onStep((player, cell) -> steps.add(cell));
        long id = ground.player(0.7, 0.5);

        for (int tenth = 1; tenth <= 30; tenth++) {
            ground.move(id, 0.7 + tenth / 10.0, 0.9, 0.5);
        }
        ground.move(id, 8.5, 3, 0.5);
        assertThat(steps).containsExactly(new Pos(2, -1, 0), new Pos(3, -1, 0));
        ground.move(id, 8.5, 0.9, 0.5);
        assertThat(steps).endsWith(new Pos(8, -1, 0));
    }

    @Test
    void noMoveEndsInABlockLeavesARoomOrBeatsTheSpeedLimit() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Playground room = clutteredRoom(random);
            long id = room.player(0.5, 0.5);
            double time = Pace.SAVED_SECONDS;
            double covered = 0;
            for (int move = 0; move < 300; move++) {
                double pause = random.nextDouble(0.1);
                room.pass(pause);
                time += pause;
                Vec3 from = room.players.get(id).pos();
                double span = random.nextBoolean() ? 1 : 40;
                Vec3 to = room.move(
                        id,
                        from.x() + random.nextDouble(-span, span),
                        from.y() + random.nextDouble(-span, span),
                        from.z() + random.nextDouble(-span, span));
                covered += Math.hypot(to.x() - from.x(), to.z() - from.z());

                Box body = room.players.get(id).box();
                assertThat(overlapsAHitbox(room.world, body))
                        .as("seed %d, move %d to %s", seed, move, to)
                        .isFalse();
                assertThat(new Box(-7, 0, -7, 8, 6, 8).contains(to))
                        .as("seed %d: %s", seed, to)
                        .isTrue();
                assertThat(covered).isLessThanOrEqualTo(time * Pace.ON_FOOT + 1e-6);
            }
            assertThat(covered).isGreaterThan(20);
        }
    }

    @Test
    void anHonestWalkerIsNeverCorrected() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Playground room = clutteredRoom(random);
            long id = room.player(0.5, 0.5);
            Vec3 pos = room.players.get(id).pos();
            double heading = 0;
            double rise = 0;
            boolean grounded = true;
            for (int report = 0; report < 600; report++) {
                // A client draws three frames for each report.
                for (int frame = 0; frame < 3; frame++) {
                    heading += random.nextGaussian() * 0.2;
                    rise = (grounded && random.nextInt(30) == 0) ? 8 : rise - 22.6 / 60;
                    Vec3 move = new Vec3(Math.cos(heading) * 7 / 60, rise / 60, Math.sin(heading) * 7 / 60);
                    Sweep sweep = Sweep.of(
                            Obstacles.of(room.world), Box.around(pos, Player.STANDARD_SIZE), move, grounded ? 0.5 : 0);
                    pos = pos.along(sweep.moved(), 1);
                    grounded = sweep.grounded();
                    rise = sweep.blockedY() ? 0 : rise;
                }
                room.pass(0.05);
                Vec3 from = room.players.get(id).pos();

                assertThat(room.players.moves().move(id, Steering.NONE.withPos(pos), null))
                        .as(
                                "seed %d, from %s to %s, ended at %s",
                                seed, from, pos, room.players.get(id).pos())
                        .isFalse();
            }
        }
    }

    /** Closed on all sides, with a free spot in the middle. */
    private static Playground clutteredRoom(Random random) {
        Playground room = new Playground();
        for (int block = 0; block < 120; block++) {
            int cell = Sandpit.cell(KINDS.get(random.nextInt(KINDS.size())), random.nextInt(4));
            Pos pos = new Pos(random.nextInt(-7, 8), Math.max(0, random.nextInt(-3, 4)), random.nextInt(-7, 8));
            CellBox footprint = room.world.blocks().of(cell).shape().footprint(pos, cell);
            List<Integer> covered = new ArrayList<>();
            footprint.forEachCell((x, y, z) -> covered.add(room.world.get(x, y, z)));
            if (!footprint.grown(1).contains(0, pos.y(), 0)
                    && new CellBox(-7, 0, -7, 7, 5, 7).contains(footprint)
                    && covered.stream().allMatch(there -> there == Cell.AIR)) {
                room.world.write(pos.x(), pos.y(), pos.z(), cell);
            }
        }
        new CellBox(-8, 0, -8, 8, 6, 8).forEachCell((x, y, z) -> {
            if (Math.abs(x) == 8 || Math.abs(z) == 8 || y == 6) {
                room.pit.set(x, y, z, "stone");
            }
        });
        return room;
    }

    /** By the definitions alone, with none of the collision code. */
    private static boolean overlapsAHitbox(World world, Box body) {
        List<Hitbox> met = new ArrayList<>();
        CellBox.of(Player.cellOf(body.centre())).grown(4).forEachCell((x, y, z) -> {
            int cell = world.get(x, y, z);
            if (cell != Cell.AIR && Cell.segment(cell) == 0) {
                world.blocks().of(cell).shape().hitboxes(cell).stream()
                        .filter(box -> shared(x + box.x(), x + box.maxX(), body.minX(), body.maxX())
                                && shared(y + box.y(), y + box.maxY(), body.minY(), body.maxY())
                                && shared(z + box.z(), z + box.maxZ(), body.minZ(), body.maxZ()))
                        .forEach(met::add);
            }
        });
        return !met.isEmpty();
    }

    private static boolean shared(double from, double to, double otherFrom, double otherTo) {
        return Math.min(to, otherTo) - Math.max(from, otherFrom) > 1e-5;
    }
}
