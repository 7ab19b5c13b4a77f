package dev.voxelyard.engine.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EntitiesTest {
    private final Yard yard = new Yard();
    private final Entities entities = yard.entities;
    private final Random random = new Random(3);

    @Test
    void lookUpsAgreeWithASearchOfAll() {
        for (int round = 0; round < 300; round++) {
            meddle();
            Box box = Box.between(point(), point());
            Vec3 centre = point();
            double radius = random.nextDouble(8);
            Ray ray = new Ray(centre, point().normalised(), random.nextDouble(20));

            assertThat(entities.inBox(box)).isEqualTo(where(entity -> box.contains(entity.pos())));
            assertThat(entities.overlapping(box)).isEqualTo(where(entity -> box.overlaps(entity.box())));
            assertThat(entities.inRadius(centre, radius))
                    .isEqualTo(where(entity -> entity.pos().along(centre, -1).length() <= radius));
            assertThat(Optional.ofNullable(entities.raycast(ray, any -> true)).map(EntityHit::t))
                    .isEqualTo(entities.all().stream()
                            .map(entity -> entity.box().hit(ray))
                            .filter(Objects::nonNull)
                            .map(Box.Hit::t)
                            .min(Double::compare));
        }
    }

    @Test
    void sensorEventsAddUpToWhatIsInEachSensor() {
        Set<String> told = new HashSet<>();
        int contacts = 0;
        for (int round = 0; round < 100; round++) {
            meddle();
            yard.step(1);
            for (String event : yard.events) {
                if (event.startsWith("+") || event.startsWith("-")) {
                    assertThat(event.startsWith("+") ? told.add(event.substring(1)) : told.remove(event.substring(1)))
                            .as(event)
                            .isTrue();
                }
            }
            yard.events.clear();
            told.removeIf(contact -> entities.get(Long.parseLong(contact.substring(0, contact.indexOf('/')))) == null);
            Set<String> inside = new HashSet<>();
            for (Entity ear : where(entity -> entity.definition().equals(Yard.EAR))) {
                // A quarter turn points the box sensor along -z.
                Box area = ear.transform().rotation().equals(Matrix.IDENTITY)
                        ? new Box(0, -1, -1, 5, 1, 1)
                        : new Box(-1, -1, -5, 1, 1, 0);
                for (Entity other : where(entity -> !entity.equals(ear))) {
                    if (other.pos().along(ear.pos(), -1).length() < 3) {
                        inside.add(ear.id() + "/0/" + other.id());
                    }
                    if (area.moved(ear.pos().x(), ear.pos().y(), ear.pos().z()).overlaps(other.box())) {
                        inside.add(ear.id() + "/1/" + other.id());
                    }
                }
            }
            assertThat(told).isEqualTo(inside);
            contacts += inside.size();
        }
        assertThat(contacts).isGreaterThan(500);
    }

    @Test
    void aFullSensorStillSensesPlayers() {
        Entity ear = yard.spawn(Yard.EAR, 0, 1, 0);
        IntStream.range(0, 200).forEach(ball -> yard.spawn(Yard.BALL, -1, 1, 0));
        Entity player = yard.spawn(Yard.BALL, -1, 1, 0);
        player.setOwner(new Owner(7, "Ada", true));
        yard.step(3);
        assertThat(yard.events)
                .filteredOn(event -> event.startsWith("+" + ear.id() + "/0/"))
                .hasSize(Sensing.MAX_CONTACTS + 1)
                .contains("+1/0/" + player.id());
    }

    @Test
    void anUndoneOperationLeavesNoTraceButItsIds() {
        for (int round = 0; round < 50; round++) {
            meddle();
            yard.keep();
            List<EntityState> before = states(entities);
            List<Entity> near = entities.inRadius(new Vec3(0, 5, 0), 6);
            meddle();
            yard.step(2);
            long undone = yard.spawn(Yard.BALL, 0, 5, 0).id();
            yard.pit.world.undo();
            entities.operationEnded(false);

            assertThat(states(entities)).isEqualTo(before);
            assertThat(entities.inRadius(new Vec3(0, 5, 0), 6)).isEqualTo(near);
            assertThat(yard.spawn(Yard.BALL, 0, 5, 0).id()).isGreaterThan(undone);
        }
    }

    @Test
    void spawnsAreStoredAtOnceAndMovesAtCheckpoints() {
        Entity ball = yard.spawn(Yard.BALL, 0, 20, 0);
        entities.despawn(yard.spawn(Yard.BALL, 0, 20, 0));
        yard.keep();
        yard.step(3);
        ball.setRig(ball.rig()
                .withMatrix(0, Matrix.yaw(30))
                .withModel(0, "ünï")
                .withTexture("$0", "blocks:stone")
                .withColor(new Vec3(1, 0, 0.5)));
        ball.changeBody(body -> body.mass(7));
        ball.setSavedData(Map.of("test:count", new Blob(new byte[] {0, 1})));

        assertThat(yard.keep()).isNull();
        assertThat(states(reopened()))
                .singleElement()
                .matches(state -> state.pos().y() == 20);
        entities.saving();
        assertThat(yard.keep()).isNotNull();
        assertThat(states(reopened())).containsExactly(ball.state());
        entities.saving();
        assertThat(yard.keep()).isNull();
        assertThat(reopened().spawn(Yard.BALL, new Vec3(0, 0, 0), null).id()).isEqualTo(3);
    }

    @Test
    void anEntityOutlastsTheAbsenceOfItsTypeAndAnUnreadableRecordIsLeftAlone() {
        RecordKey later = new RecordKey("entity", "99");
        yard.pit.world.records().put(later, new Blob(new byte[] {2}));
        Entity ball = yard.spawn(Yard.BALL, 0, 20, 0);
        yard.keep();
        yard.step(3);
        entities.use(EntityCatalog.EMPTY);
        entities.saving();
        yard.keep();
        assertThat(entities.count()).isZero();

        entities.use(Yard.CATALOG);
        assertThat(states(entities)).containsExactly(ball.state());
        assertThat(yard.pit.world.records().get(later)).isNotNull();
    }

    @Test
    void aFullWorldRefusesASpawn() {
        Entities few = new Entities(yard.pit.world, 1, () -> 0);
        few.spawn(Yard.BALL, point(), null);
        assertThatExceptionOfType(TooManyEntities.class).isThrownBy(() -> few.spawn(Yard.BALL, point(), null));
    }

    @Test
    void aRouteGoesRoundAWallAndUpAStep() {
        new CellBox(3, 0, -2, 3, 1, 2).forEachCell((x, y, z) -> yard.pit.set(x, y, z, "stone"));
        yard.pit.set(6, 0, 0, "stone");
        Pathfinder finder = new Pathfinder(yard.pit.world, 1, Map.of());
        List<Pos> cells =
                finder.find(new Pos(0, 0, 0), new Pos(6, 1, 0), 1000, () -> {}).cells();

        assertThat(cells)
                .startsWith(new Pos(6, 1, 0))
                .endsWith(new Pos(0, 0, 0))
                .hasSize(9);
        assertThat(cells).filteredOn(cell -> cell.x() == 3).singleElement().matches(cell -> Math.abs(cell.z()) == 3);
        assertThat(finder.find(new Pos(0, 0, 0), new Pos(500, 0, 0), 50, () -> {})
                        .visited())
                .isEqualTo(50);
    }

    /** Spawns, moves, turns, resizes and despawns a few, and keeps their number below a sensor's bound. */
    private void meddle() {
        for (int change = 0; change < 6; change++) {
            Entity entity = (entities.count() < 50 && random.nextBoolean()) || entities.count() == 0
                    ? entities.spawn(random.nextBoolean() ? Yard.EAR : Yard.BALL, point(), null)
                    : entities.all().get(random.nextInt(entities.count()));
            switch (random.nextInt(8)) {
                case 0 -> entities.despawn(entity);
                case 1 -> entity.changeBody(body -> body.size(new Vec3(random.nextDouble(9), 1, random.nextDouble(5))));
                case 2 -> entity.setTransform(entity.transform().withRotation(Matrix.yaw(90)));
                default -> entity.setPos(point());
            }
        }
    }

    private Entities reopened() {
        Entities other = new Entities(yard.pit.world, 10, () -> 0);
        other.use(Yard.CATALOG);
        return other;
    }

    private List<Entity> where(Predicate<Entity> test) {
        return entities.all().stream().filter(test).toList();
    }

    private Vec3 point() {
        return new Vec3(random.nextDouble(-12, 12), random.nextDouble(1, 9), random.nextDouble(-12, 12));
    }

    private static List<EntityState> states(Entities entities) {
        return entities.all().stream().map(Entity::state).toList();
    }
}
