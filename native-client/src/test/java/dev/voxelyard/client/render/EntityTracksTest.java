package dev.voxelyard.client.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.view.EntityUpdate;
import dev.voxelyard.protocol.view.SeenEntity;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class EntityTracksTest {
    /** The client's clock less the server's. */
    private static final int LAG = 7000;

    private static final List<Float> DOUBLED = List.of(2f, 0f, 0f, 0f, 2f, 0f, 0f, 0f, 2f);
    private static final List<Float> QUARTER_TURN = List.of(0f, 0f, -1f, 0f, 1f, 0f, 1f, 0f, 0f, 0f, 1f, 0f);

    private final ViewMirror mirror = new ViewMirror();
    private final EntityTracks tracks = new EntityTracks();

    @Test
    void anEntityMovesSmoothlyATenthOfASecondBehindAndHoldsStillThroughARest() {
        receive(0, appearance(-1));
        receive(50, move(4));
        receive(1000, move(8));

        assertThat(IntStream.of(100, 125, 150, 1050, 1075, 5000)
                        .mapToObj(time -> figureAt(time).position().x()))
                .containsExactly(0.0, 2.0, 4.0, 4.0, 6.0, 8.0);
    }

    @Test
    void aBoneFollowsItsParentAndTheBody() {
        receive(0, appearance(-1));
        receive(50, new EntityUpdate(1, false, null, null, null, null, null, null, null, Map.of(1, shiftedAlongX(3))));

        assertThat(figureAt(125).bones().get(1).transformPosition(new Vector3f()))
                .isEqualTo(new Vector3f(0, 2, -4));
    }

    @Test
    void onlyTheOwnPlayersBodyIsLeftOut() {
        receive(0, appearance(0));

        assertThat(tracks.figuresAt(LAG, 0)).isEmpty();
        assertThat(tracks.figuresAt(LAG, 1)).hasSize(1);
    }

    private Figure figureAt(int time) {
        return tracks.figuresAt(LAG + time, -1).get(0);
    }

    private void receive(int time, EntityUpdate entry) {
        ViewFrame.EntityChanges frame = new ViewFrame.EntityChanges(time, List.of(entry));
        mirror.apply(frame);
        tracks.accept(frame, mirror.entities(), LAG + time);
    }

    private static EntityUpdate appearance(long player) {
        Vec3 ones = new Vec3(1, 1, 1);
        return new EntityUpdate(
                1,
                false,
                "test:crane",
                new Vec3(0, 0, 0),
                DOUBLED,
                ones,
                new SeenEntity.Label(player, ""),
                new SeenEntity.Finish(true, ones, Map.of()),
                List.of(new SeenEntity.Bone(-1, "mast", "", true), new SeenEntity.Bone(0, "jib", "", true)),
                Map.of(0, QUARTER_TURN, 1, shiftedAlongX(1)));
    }

    private static EntityUpdate move(double x) {
        return new EntityUpdate(1, false, null, new Vec3(x, 0, 0), null, null, null, null, null, Map.of());
    }

    private static List<Float> shiftedAlongX(float x) {
        return List.of(1f, 0f, 0f, 0f, 1f, 0f, 0f, 0f, 1f, x, 0f, 0f);
    }
}
