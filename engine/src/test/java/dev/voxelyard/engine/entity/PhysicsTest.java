package dev.voxelyard.engine.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Vec3;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PhysicsTest {
    private static final double RESTING = 0.49;

    private final Yard yard = new Yard();

    @Test
    void aBodyFallsLandsOnceAndThenIsNoNews() {
        Entity ball = yard.spawn(Yard.BALL, 0.5, 30, 0.5);
        ball.changeBody(body -> body.linearDamping(0));
        yard.step(20);
        assertThat(ball.pos().y()).isCloseTo(30 - 22.6 / 2, within(1e-9));

        ball.setVelocity(new Vec3(1, -200, 0));
        yard.step(40);
        assertThat(ball.pos().y()).isCloseTo(RESTING, within(1e-9));
        assertThat(yard.events).containsExactly("grounded 1");
        yard.keep();
        yard.pit.world.features().takeSignals();
        yard.step(5);
        assertThat(yard.keep()).isNull();
        assertThat(yard.pit.world.features().takeSignals()).isEmpty();

        ball.setVelocity(new Vec3(0, 5, 0));
        yard.step(20);
        assertThat(yard.events).containsExactly("grounded 1", "fell 1", "grounded 1");
    }

    @Test
    void onlyEnabledUndrivenBodiesInActiveColumnsMoveAndKinematicOnesPassThrough() {
        List<Entity> still = List.of(
                yard.spawn(Yard.BALL, 1, 5, 1),
                yard.spawn(Yard.BALL, 3, 5, 1),
                yard.spawn(Yard.BALL, 5, 5, 1),
                yard.spawn(Yard.BALL, -5, 5, 1));
        still.get(0).changeBody(body -> body.type(BodyType.STATIC));
        still.get(1).changeBody(body -> body.enabled(false));
        still.get(2).setOwner(new Owner(1, "Ada", true));
        yard.active.remove(ColumnKey.of(-1, 0));
        Entity ghost = yard.spawn(Yard.BALL, 7, 5, 1);
        ghost.changeBody(body -> body.type(BodyType.KINEMATIC));
        yard.step(30);

        assertThat(still).allMatch(entity -> entity.pos().y() == 5);
        assertThat(ghost.pos().y()).isLessThan(-5);
    }

    @Test
    void anElasticBodyBouncesAndStillComesToRest() {
        Entity ball = yard.spawn(Yard.BALL, 0.5, 6, 0.5);
        ball.changeBody(body -> body.elasticity(0.7));
        yard.step(200);
        assertThat(Collections.frequency(yard.events, "fell 1")).isBetween(2, 10);
        assertThat(ball.motion()).isEqualTo(new Motion(new Vec3(0, 0, 0), true, new Vec3(0, 0, 0)));
    }

    @Test
    void aCrouchingBodyStopsAtAnEdge() {
        yard.pit.set(0, 3, 0, "stone");
        Entity ball = yard.spawn(Yard.BALL, 0.5, 4.5, 0.5);
        ball.changeBody(body -> body.crouching(true));
        push(ball, 40);
        assertThat(ball.pos().y()).isCloseTo(4 + RESTING, within(1e-9));
        assertThat(ball.pos().x()).isGreaterThan(1);

        ball.changeBody(body -> body.crouching(false));
        push(ball, 40);
        assertThat(ball.pos().y()).isCloseTo(RESTING, within(1e-9));
    }

    @Test
    void aBodyWithItsFeetInTheFloorRisesOntoIt() {
        Entity ball = yard.spawn(Yard.BALL, 0.5, 0, 0.5);
        yard.step(5);
        assertThat(ball.pos().y()).isCloseTo(RESTING, within(1e-9));
    }

    @Test
    void solidBodiesFallAsAStackAndLandOnEachOther() {
        Entity upper = yard.spawn(Yard.CRATE, 0.5, 11.5, 0.5);
        yard.spawn(Yard.CRATE, 0.5, 10.5, 0.5);
        yard.step(60);
        assertThat(upper.pos().y()).isCloseTo(RESTING + 0.98, within(1e-9));
        assertThat(yard.events).containsExactly("grounded 2", "grounded 1");
    }

    @Test
    void aMovingPlatformCarriesWhatStandsOnIt() {
        Entity platform = yard.spawn(Yard.CRATE, 0, 5, 0);
        platform.changeBody(body -> {
            body.type(BodyType.KINEMATIC);
            body.gravityScale(0);
            body.linearDamping(0);
        });
        platform.setVelocity(new Vec3(1, 0.5, 0));
        Entity ball = yard.spawn(Yard.BALL, 0, 6, 0);
        yard.step(100);
        assertThat(ball.pos().x()).isCloseTo(5, within(0.3));
        assertThat(ball.pos().y()).isCloseTo(7.5 + 0.98, within(1e-6));
    }

    @Test
    void aCollisionSharesMomentumByMass() {
        Entity crate = yard.spawn(Yard.CRATE, 2, 5, 0);
        Entity ball = yard.spawn(Yard.BALL, 0, 5, 0);
        List.of(crate, ball)
                .forEach(entity -> entity.changeBody(body -> {
                    body.gravityScale(0);
                    body.linearDamping(0);
                }));
        crate.changeBody(body -> body.mass(3));
        ball.setVelocity(new Vec3(8, 0, 0));
        yard.step(10);
        assertThat(List.of(crate, ball))
                .allSatisfy(entity -> assertThat(entity.motion().velocity().x()).isCloseTo(2, within(1e-9)));
    }

    @Test
    void wildNumbersLeaveABodyInsideTheLoadedWorld() {
        double[] wild = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300, -1e300, 0, 1};
        Random random = new Random(2);
        Entity ball = yard.spawn(Yard.CRATE, 0, 5, 0);
        for (int round = 0; round < 300; round++) {
            double[] values = random.ints(8, 0, wild.length)
                    .mapToDouble(index -> wild[index])
                    .toArray();
            ball.setVelocity(new Vec3(values[0], values[1], values[2]));
            ball.changeBody(body -> {
                body.gravityScale(values[3]);
                body.linearDamping(values[4]);
                body.verticalDamping(values[5]);
                body.elasticity(values[6]);
                body.mass(values[7]);
            });
            yard.step(2);
            assertThat(new Box(-32, 0, -32, 32, Bounds.MAX_VERTICAL, 32).contains(ball.pos()))
                    .as("%s", ball.state())
                    .isTrue();
        }
        ball.setTransform(Transform.at(new Vec3(1e300, -1e300, 0)).withSize(new Vec3(1e300, 1e300, -1e300)));
        assertThat(ball.state().extent()).isEqualTo(new Vec3(16, 16, 16));
        assertThatIllegalArgumentException().isThrownBy(() -> ball.setPos(new Vec3(Double.NaN, 0, 0)));
    }

    @Test
    void bodiesPastTheWorkOfOneTickTakeTurns() {
        List<Entity> giants = IntStream.range(0, 200)
                .mapToObj(giant -> yard.spawn(Yard.BALL, 0, 2000, 0))
                .toList();
        giants.forEach(giant -> {
            giant.changeBody(body -> body.size(new Vec3(16, 16, 16)));
            giant.setVelocity(new Vec3(0, -200, 0));
        });
        yard.step(1);
        assertThat(giants.stream().filter(giant -> giant.pos().y() < 2000).count())
                .isBetween(10L, 50L);
        yard.step(19);
        assertThat(giants).allMatch(giant -> giant.pos().y() < 2000);
    }

    private void push(Entity entity, int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            entity.setVelocity(new Vec3(3, entity.motion().velocity().y(), 0));
            yard.step(1);
        }
    }
}
