package dev.voxelyard.engine.ray;

import static dev.voxelyard.engine.Sandpit.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RaycastTest {
    private final Sandpit pit = new Sandpit();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithTestingEveryHitboxInTheWorld(int seed) {
        Random random = new Random(seed);
        List<String> names = List.of("stone", "glass", "slab", "stairs", "torch", "weed", "bench");
        List<Hitbox> boxes = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            Pos pos = Sandpit.randomPos(random, 9);
            String name = names.get(random.nextInt(names.size()));
            Shape shape = Sandpit.BLOCKS.of(cell(name)).shape();
            int cell = cell(name, random.nextInt(shape.rotation().count()));
            if (isEmpty(shape.footprint(pos, cell))) {
                pit.world.write(pos.x(), pos.y(), pos.z(), cell);
                for (Hitbox box : name.equals("glass") ? List.<Hitbox>of() : shape.hitboxes(cell)) {
                    boxes.add(new Hitbox(
                            pos.x() + box.x(),
                            pos.y() + box.y(),
                            pos.z() + box.z(),
                            box.width(),
                            box.height(),
                            box.depth()));
                }
            }
        }

        int hits = 0;
        for (int i = 0; i < 3000; i++) {
            Vec3 start = new Vec3(random.nextDouble(-10, 10), random.nextDouble(-12, 10), random.nextDouble(-10, 10));
            Vec3 direction = new Vec3(
                    random.nextGaussian(), random.nextInt(5) == 0 ? 0 : random.nextGaussian(), random.nextGaussian());
            Ray ray = new Ray(start, direction.normalised(), random.nextDouble(20));
            if (boxes.stream().anyMatch(box -> entry(ray, box) < 0)) {
                continue;
            }
            double nearest =
                    boxes.stream().mapToDouble(box -> entry(ray, box)).min().orElseThrow();
            RayHit hit = Raycast.cast(pit.world, ray, block -> block != Cell.block(cell("glass")), true);
            if (nearest > ray.limit()) {
                assertThat(hit).as("%s", ray).isNull();
                continue;
            }
            hits++;
            assertThat(hit.t()).as("%s", ray).isCloseTo(nearest, within(1e-9));
            assertThat(hit.point().along(ray.at(nearest), -1).length()).isLessThan(1e-9);
            Vec3 normal = new Vec3(hit.normal().x, hit.normal().y, hit.normal().z);
            assertThat(boxes)
                    .anyMatch(box -> holds(box, hit.point().along(normal, -1e-7))
                            && !holds(box, hit.point().along(normal, 1e-7)));
        }
        assertThat(hits).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource({"NEG_X, 0.25", "POS_X, 0.75", "NEG_Y, 0.125", "POS_Y, 0.375", "NEG_Z, 0.5", "POS_Z, 0.5"})
    void fromInsideAHitboxTheRayHitsWhereItLeaves(Direction direction, double distance) {
        pit.set(-1, 0, -1, "slab");
        RayHit hit = cast(new Vec3(-0.75, 0.125, -0.5), new Vec3(direction.x, direction.y, direction.z), 8);
        assertThat(hit.t()).isEqualTo(distance);
        assertThat(hit.normal()).isEqualTo(direction.opposite());
    }

    @Test
    void fromAboveASlabInItsOwnCellOnlyARayDownHitsIt() {
        pit.set(0, 0, 0, "slab");
        Vec3 start = new Vec3(0.5, 0.75, 0.5);
        assertThat(Direction.ALL.stream().filter(side -> cast(start, new Vec3(side.x, side.y, side.z), 4) != null))
                .containsExactly(Direction.NEG_Y);
    }

    @Test
    void aRayAlongOrThroughAnExactEdgeHits() {
        pit.set(0, 0, 0, "slab");
        assertThat(cast(new Vec3(-2, 0.5, 0), new Vec3(1, 0, 0), 8).point()).isEqualTo(new Vec3(0, 0.5, 0));
        assertThat(cast(new Vec3(-1, 1.5, 0.5), new Vec3(1, -1, 0).normalised(), 8)
                        .t())
                .isCloseTo(Math.sqrt(2), within(1e-12));
    }

    @Test
    void aSolidBlockIsHitAtTheLimitAndFromInside() {
        pit.set(4, 0, 0, "stone");
        assertThat(cast(new Vec3(0, 0.5, 0.5), new Vec3(1, 0, 0), 4).normal()).isEqualTo(Direction.NEG_X);
        assertThat(cast(new Vec3(0, 0.5, 0.5), new Vec3(1, 0, 0), 3.999)).isNull();
        assertThat(cast(new Vec3(4.5, 0.5, 0.5), new Vec3(1, 0, 0), 0))
                .isEqualTo(new RayHit(cell("stone"), new Pos(4, 0, 0), new Vec3(4.5, 0.5, 0.5), null, 0));
    }

    @Test
    void raysWithNoDirectionOrNoEndStillFinish() {
        assertThat(cast(new Vec3(0.5, 0.5, 0.5), new Vec3(0, 0, 0), Double.POSITIVE_INFINITY))
                .isNull();
        assertThat(cast(new Vec3(0.5, 0.5, 0.5), new Vec3(Double.NaN, 1, 0), 10))
                .isNull();
        assertThat(cast(new Vec3(0.5, 0.5, 0.5), new Vec3(1, 0, 0), Double.POSITIVE_INFINITY))
                .isNull();
    }

    private RayHit cast(Vec3 start, Vec3 direction, double limit) {
        return Raycast.cast(pit.world, new Ray(start, direction, limit), block -> true, false);
    }

    private boolean isEmpty(CellBox box) {
        boolean[] empty = {true};
        box.forEachCell((x, y, z) -> empty[0] &= pit.world.get(x, y, z) == Cell.AIR);
        return empty[0];
    }

    private static boolean holds(Hitbox box, Vec3 point) {
        return point.x() > box.x()
                && point.x() < box.maxX()
                && point.y() > box.y()
                && point.y() < box.maxY()
                && point.z() > box.z()
                && point.z() < box.maxZ();
    }

    /** The slab method: where the ray enters a box; negative from inside, and infinite for a miss. */
    private static double entry(Ray ray, Hitbox box) {
        double[] start = {ray.start().x(), ray.start().y(), ray.start().z()};
        double[] direction = {
            ray.direction().x(), ray.direction().y(), ray.direction().z()
        };
        double[] low = {box.x(), box.y(), box.z()};
        double[] high = {box.maxX(), box.maxY(), box.maxZ()};
        double enters = Double.NEGATIVE_INFINITY;
        double leaves = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double a = (low[axis] - start[axis]) / direction[axis];
            double b = (high[axis] - start[axis]) / direction[axis];
            enters = Math.max(enters, Math.min(a, b));
            leaves = Math.min(leaves, Math.max(a, b));
        }
        return enters <= leaves && leaves >= 0 ? enters : Double.POSITIVE_INFINITY;
    }
}
