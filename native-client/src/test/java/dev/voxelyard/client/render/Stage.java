package dev.voxelyard.client.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.client.assets.Assets;
import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.window.Window;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewDecoder;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import dev.voxelyard.service.testing.TestWorld;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.lwjgl.opengl.GL33C;

/** A renderer in a real window that watches a world of the real service. It starts at noon, with nothing moving. */
final class Stage implements AutoCloseable {
    static final RenderOptions PLAIN = new RenderOptions(true, false, false);

    final ViewMirror mirror = new ViewMirror();
    final WorldRenderer renderer;
    double dayTime = 0.5;
    double seconds;
    List<Box> selection = List.of();
    long ownPlayer = -1;

    private final Queue<byte[]> inbox = new ConcurrentLinkedQueue<>();
    private final ViewDecoder decoder = new ViewDecoder();
    private final Window window;
    private final TestWorld world;
    private final VoxelyardClient client;
    private final WorldSocket socket;
    private final int radius;
    private Camera camera;
    private String assets = "";
    private int frames;

    Stage(Window window, TestWorld world, int radius, Camera camera) {
        this.window = window;
        this.world = world;
        this.radius = radius;
        renderer = new WorldRenderer(window, mirror, Stage::whiteBar);
        renderer.setOptions(PLAIN);
        client = VoxelyardClient.connect(
                world.service().uri("/").toString(), world.service().adminToken());
        socket = client.world(world.name()).openSocket(new SocketListener() {
            @Override
            public void onBinary(byte[] frame) {
                inbox.add(frame);
            }
        });
        steer("view.start", camera);
    }

    /** Angles are in degrees. */
    static Camera camera(double x, double y, double z, double yaw, double pitch) {
        return new Camera(new Vec3(x, y, z), Math.toRadians(yaw), Math.toRadians(pitch), 60);
    }

    void moveTo(Camera next) {
        steer("view.move", next);
    }

    /** Starts the view afresh, as after a lost connection. */
    void restartAt(Camera next) {
        steer("view.start", next);
    }

    /** The picture, once all that has arrived is in it. */
    Image picture() {
        await(() -> {
            pump();
            return renderer.isLoaded();
        });
        return frame();
    }

    /** The first picture that passes a test. */
    Image pictureWhere(Predicate<Image> wanted) {
        return patiently().until(this::picture, wanted);
    }

    /** The picture as it is now. */
    Image frame() {
        renderer.draw(new Shot(camera, dayTime, seconds, selection, ownPlayer));
        Image picture = window.screenshot();
        window.swap();
        assertThat(GL33C.glGetError()).as("OpenGL's error").isZero();
        return picture;
    }

    void await(Callable<Boolean> condition) {
        patiently().until(condition);
    }

    void pump() throws IOException {
        for (byte[] message = inbox.poll(); message != null; message = inbox.poll()) {
            ViewFrame frame = decoder.decode(ByteBuffer.wrap(message));
            mirror.apply(frame);
            renderer.accept(frame);
            socket.send("view.ack", Map.of("frames", ++frames));
            if (frame instanceof ViewFrame.Header header && !header.assets().equals(assets)) {
                assets = header.assets();
                String folder = "/worlds/" + world.name() + "/assets/" + assets + "/";
                renderer.setAssets(Assets.load(path -> client.bytes(folder + path)));
            }
        }
        renderer.update();
    }

    @Override
    public void close() {
        socket.close();
        decoder.close();
        renderer.close();
    }

    private void steer(String method, Camera next) {
        camera = next;
        ViewArea view = new ViewArea(
                (int) Math.floor(next.eye().x() / 16),
                (int) Math.floor(next.eye().z() / 16),
                radius);
        Map<String, Object> params = new HashMap<>(Map.of("center", List.of(view.cx(), view.cz()), "radius", radius));
        if (method.equals("view.start")) {
            params.put("version", ViewFrame.VERSION);
        }
        socket.call(method, params).join();
        renderer.follow(view);
    }

    private static ConditionFactory patiently() {
        return Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofMinutes(2));
    }

    /** Stands for a font: a white square for each letter. */
    private static Image whiteBar(String name) {
        Image bar = new Image(8 * name.length(), 8);
        Arrays.fill(bar.rgba(), (byte) 255);
        return bar;
    }
}
