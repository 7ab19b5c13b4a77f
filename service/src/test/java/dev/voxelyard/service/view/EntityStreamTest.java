package dev.voxelyard.service.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.protocol.view.SeenEntity;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class EntityStreamTest {
    private static final ViewArea NEAR = new ViewArea(0, 0, 1);

    private final TestWorld world = TestWorld.create(TestService.shared(), Map.of("maxY", 31));

    @Test
    void aViewerFollowsTheEntitiesInItsView() {
        spawn("[1, 5, 1]");
        spawn("[500, 5, 1]");
        try (SocketViewer viewer = new SocketViewer(world.socket())) {
            viewer.start(NEAR);
            readUntil(viewer, seen -> !seen.isEmpty());
            assertThat(viewer.mirror.entities()).containsOnlyKeys(1L);
            assertThat(viewer.mirror.entities().get(1L).bones().get(1))
                    .isEqualTo(new SeenEntity.Bone(0, "flag", "block", true));

            patch("{'body': {'type': 'dynamic'}}");
            ViewFrame.EntityChanges first = (ViewFrame.EntityChanges) viewer.next();
            ViewFrame.EntityChanges second = (ViewFrame.EntityChanges) viewer.next();
            assertThat(second.millis()).isGreaterThanOrEqualTo(first.millis()).isPositive();
            assertThat(second.entries().get(0).pos().y())
                    .isLessThan(first.entries().get(0).pos().y());
            readUntil(viewer, seen -> seen.get(1L).pos().y() == 0.125);

            viewer.move(new ViewArea(31, 0, 1));
            assertThat(viewer.mirror.entities()).containsOnlyKeys(2L);
            patch("{'pos': [501, 5, 1]}");
            readUntil(viewer, seen -> seen.containsKey(1L));
            world.send("DELETE", "/entities/2", null).ok();
            readUntil(viewer, seen -> !seen.containsKey(2L));

            viewer.start(new ViewArea(31, 1, 1));
            assertThat(viewer.mirror.entities()).containsOnlyKeys(1L);
        }
    }

    @Test
    void aSlowReaderSkipsToTheLatestState() {
        spawn("[0, 5, 1]");
        int moves = 3 * Window.MAX_FRAMES;
        try (SocketViewer slow = new SocketViewer(world.socket());
                SocketViewer quick = new SocketViewer(world.socket())) {
            slow.start(NEAR);
            quick.start(NEAR);
            for (int move = 1; move <= moves; move++) {
                double y = move;
                patch("{'pos': [0, " + y + ", 1]}");
                readUntil(
                        quick,
                        seen -> seen.containsKey(1L) && seen.get(1L).pos().y() == y);
            }
            int frames = readUntil(
                    slow, seen -> seen.containsKey(1L) && seen.get(1L).pos().y() == moves);

            assertThat(frames).isLessThanOrEqualTo(Window.MAX_FRAMES + 1);
            assertThat(slow.mirror.entities()).isEqualTo(quick.mirror.entities());
        }
    }

    private void spawn(String pos) {
        world.send("POST", "/entities", "{'type': 'workshop:marker', 'pos': " + pos + "}")
                .ok();
    }

    private void patch(String body) {
        world.send("PATCH", "/entities/1", body).ok();
    }

    private static int readUntil(SocketViewer viewer, Predicate<Map<Long, SeenEntity>> done) {
        int frames = 0;
        for (; !done.test(viewer.mirror.entities()); frames++) {
            viewer.next();
        }
        return frames;
    }
}
