package dev.voxelyard.engine.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.Owner;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlayersTest {
    private final Playground ground = new Playground();
    private final Players players = ground.players;

    @Test
    void aLookAndItsDirectionAgree() {
        assertThat(new Gaze(90, 0, 0).direction()).isEqualTo(new Vec3(-1, 0, 0));
        assertThat(new Gaze(0, -90, 0).direction()).isEqualTo(new Vec3(0, -1, 0));
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            Vec3 direction = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalised();
            assertThat(Route.distance(Gaze.AHEAD.along(direction).direction(), direction))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void movementMakesNoChangeSetUntilACheckpoint() {
        long id = ground.player(0, 0);
        players.moves()
                .move(id, new Steering(new Vec3(3, 0.9, 1), new Gaze(30, -10, 0), new Vec3(1, 0, 0), true, 4), null);
        assertThat(ground.end(true)).isNull();
        ground.give(id, Trait.FLIGHT, true);
        assertThat(ground.end(true)).isNotNull();
        assertThat(stored().pos()).isEqualTo(new Vec3(0, 0.9, 0));

        players.saving();

        assertThat(stored()).isEqualTo(players.get(id).withPresent(false));
    }

    @Test
    void aFailedOperationLeavesPlayersAsTheyWere() {
        long kept = ground.player(0, 0);
        long doomed = ground.player(3, 0);
        List<Player> before = players.all();

        players.set(kept, Steering.NONE.withPos(new Vec3(9, 9, 9)));
        ground.give(kept, Trait.SUSPENDED, true);
        players.delete(doomed);
        players.create(players.nextId(), "third", "", null);
        ground.end(false);
        ground.world.features().takeSignals();

        assertThat(players.all()).isEqualTo(before);
        assertThat(players.report(doomed).slots()).hasSize(Player.INVENTORY_SLOTS);
        assertThat(ground.end(true)).isNull();
        assertThat(ground.world.features().takeSignals()).isEmpty();
    }

    @Test
    void aPlayerLeavesWhenItHasRestedUnlessItHasASocket() {
        List<Long> left = new ArrayList<>();
        players.onLeave(left::add);
        long resting = ground.player(0, 0);
        long walking = ground.player(2, 0);
        long connected = ground.player(4, 0);
        players.presence().connect(connected);

        ground.pass(Playground.IDLE_SECONDS - 1);
        ground.move(walking, 2, 0.9, 1);
        ground.pass(2);
        players.presence().dismissIdle();
        assertThat(left).containsExactly(resting);

        players.presence().disconnect(connected);
        assertThat(players.present()).extracting(Player::id).containsExactly(walking);
    }

    @Test
    void theLongestRestingPlayerMakesRoomButAConnectedOneDoesNot() {
        long first = ground.player(0, 0);
        players.presence().connect(first);
        long second = ground.player(0, 0);
        ground.pass(1);
        long third = ground.player(0, 0);
        long fourth = ground.player(0, 0);
        assertThat(players.present()).extracting(Player::id).containsExactly(first, third, fourth);

        players.presence().connect(third);
        players.presence().connect(fourth);
        assertThatThrownBy(() -> players.presence().drive(second)).isInstanceOf(TooManyPlayers.class);
    }

    @Test
    void theEntityFollowsThePlayerAndThePlayerTheEntity() {
        Entities entities = withEntityType();
        long id = ground.player(0, 0);
        Entity body = entities.get(players.get(id).entity());
        assertThat(body.owner()).isEqualTo(new Owner(id, "bot", true));

        ground.move(id, 2, 0.9, 0);
        assertThat(body.pos()).isEqualTo(new Vec3(2, 0.9, 0));
        ground.end(true);
        assertThat(players.get(id).teleports()).isZero();

        body.setPos(new Vec3(7, 3, 7));
        ground.end(true);
        assertThat(ground.world.features().takeSignals())
                .contains(new PlayerSignal.Steered(id, Steering.NONE.withPos(new Vec3(7, 3, 7)), 1));
    }

    @Test
    void anEntityGoesWithItsPlayerAndComesBackWithItsSavedData() {
        Entities entities = withEntityType();
        long id = ground.player(0, 0);
        Map<String, Blob> health = Map.of("test:health", new Blob(new byte[] {7}));
        entities.get(players.get(id).entity()).setSavedData(health);

        ground.give(id, Trait.SUSPENDED, true);
        assertThat(entities.count()).isZero();
        ground.give(id, Trait.SUSPENDED, false);
        players.tick();

        assertThat(entities.get(players.get(id).entity()).state().savedData()).isEqualTo(health);
    }

    @Test
    void breakingTakesItsTimeOnTheWorldsClock() {
        long id = ground.player(0.5, 0.5);
        ground.give(id, Trait.INSTANT_DESTRUCTION, false);
        Actions actions = players.actions();
        Pos cell = new Pos(2, -1, 0);

        assertThat(actions.hitAt(id, cell).remaining()).isEqualTo(5);
        ground.pass(4);
        assertThat(actions.hitAt(id, cell).remaining()).isCloseTo(1, within(1e-9));
        actions.hitAt(id, cell.plus(1, 0, 0));
        ground.pass(4);
        assertThat(actions.hitAt(id, cell).remaining())
                .as("after another block")
                .isEqualTo(5);
        ground.pass(11);
        assertThat(actions.hitAt(id, cell).remaining()).as("after too long").isEqualTo(5);
        ground.pass(5);
        assertThat(actions.hitAt(id, cell).kind()).isEqualTo(ActionResult.Kind.BROKEN);
        assertThat(ground.pit.at(2, -1, 0)).isEqualTo("air");
    }

    @Test
    void aNewPlayerStandsOnWhatCoversTheSpawn() {
        ground.pit.set(0, 1, 0, "stone");

        assertThat(players.create(1, "bot", "", null).pos()).isEqualTo(new Vec3(0.5, 2.9, 0.5));
    }

    private Entities withEntityType() {
        Entities entities = Entities.of(ground.world);
        entities.use(new EntityCatalog(List.of(EntityDefinition.of("test:person", Player.STANDARD_SIZE)), List.of()));
        players.listen(new PlayerEvents() {
            @Override
            public String entityType() {
                return "test:person";
            }
        });
        return entities;
    }

    private Player stored() {
        return new PlayerRecords(ground.world.records()).load().get(0);
    }
}
