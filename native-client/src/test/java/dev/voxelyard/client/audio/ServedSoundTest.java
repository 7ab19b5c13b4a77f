package dev.voxelyard.client.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.client.link.WorldFiles;
import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.testing.DemoService;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ServedSoundTest {
    @Test
    void aLateJoinerHearsAStreamOfTheServiceUntilTheWorldIsPaused() throws InterruptedException {
        TestService service = DemoService.get();
        TestWorld world = TestWorld.create(service, Map.of("packs", List.of("base", "showcase")));
        world.send("POST", "/speakers", "{'stream': 'sounds/music/village.wav', 'pos': [-2, 0, 0], 'loop': true}")
                .ok();
        VoxelyardClient client = VoxelyardClient.connect(service.uri("/").toString(), service.adminToken());
        BlockingQueue<Consumer<Mixer>> told = new LinkedBlockingQueue<>();
        SocketListener listener = new SocketListener() {
            @Override
            public void onNotification(String method, JsonNode params) {
                if (method.startsWith("audio.")) {
                    told.add(mixer -> mixer.hear(method, params));
                }
            }
        };
        try (Loopback loopback = new Loopback();
                WorldSocket socket = client.world(world.name()).openSocket(listener)) {
            Clips clips = new Clips(new WorldFiles(client, world.name())::sound, Runnable::run, System.err::println);
            Mixer mixer = new Mixer(clips, new Settings.Audio(true, 1, Map.of()), loopback::seconds);
            Runnable step = () -> mixer.advance(Ears.AT_ORIGIN);

            socket.send("subscribe", Map.of("from", new Pos(0, 0, 0), "to", new Pos(0, 0, 0)));
            told.poll(1, TimeUnit.MINUTES).accept(mixer);
            Loopback.Heard playing = loopback.render(2, step);
            assertThat(playing.left()).isGreaterThan(0.005).isGreaterThan(20 * playing.right());

            world.patch("{'paused': true}");
            told.poll(1, TimeUnit.MINUTES).accept(mixer);
            loopback.render(0.1, step);
            assertThat(loopback.render(0.5, step).total()).isLessThan(1e-4);
            mixer.silence();
        }
    }
}
