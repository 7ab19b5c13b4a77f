package dev.voxelyard.benchmarks.meshing;

import dev.voxelyard.benchmarks.rig.Loopback;
import dev.voxelyard.benchmarks.rig.ServiceProcess;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.client.mesh.Slab;
import dev.voxelyard.client.mesh.SlabPlace;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewDecoder;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** The demo world around its village, with caves, water and plants, as a client gets it from the real service. */
record DemoTerrain(ModelTable table, List<Slab> slabs) {
    /** Starts a service, views the demo world, and stops the service again. */
    static DemoTerrain download(ViewArea area) throws IOException, InterruptedException {
        // For a service run by root, PostgreSQL runs as another user, who must be able to reach the folder.
        Path folder = Files.setPosixFilePermissions(
                Files.createTempDirectory("voxelyard-meshing"), PosixFilePermissions.fromString("rwxr-xr-x"));
        try (ServiceProcess service = ServiceProcess.start(folder, Loopback.freePort(), List.of(), Map.of())) {
            VoxelyardClient client =
                    VoxelyardClient.connect(service.awaitReady().url(), service.adminToken());
            // With the ring around the area, which its outer faces and their light depend on.
            ViewMirror mirror = view(client, new ViewArea(area.cx(), area.cz(), area.radius() + 2));
            byte[] models =
                    client.bytes("/worlds/demo/assets/" + mirror.header().assets() + "/models.json");
            return new DemoTerrain(ModelTable.parse(models), slabsOf(mirror, area));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    static List<Slab> slabsOf(ViewMirror mirror, ViewArea area) {
        Height height = mirror.header().height();
        List<Slab> slabs = new ArrayList<>();
        for (long column : area.columns()) {
            for (int level = SlabPlace.levelOf(height.minSection());
                    level <= SlabPlace.levelOf(height.maxSection());
                    level++) {
                slabs.add(new Slab(mirror, new SlabPlace(ColumnKey.x(column), level, ColumnKey.z(column))));
            }
        }
        return slabs;
    }

    private static ViewMirror view(VoxelyardClient client, ViewArea area) throws IOException, InterruptedException {
        BlockingQueue<byte[]> inbox = new LinkedBlockingQueue<>();
        SocketListener listener = new SocketListener() {
            @Override
            public void onBinary(byte[] frame) {
                inbox.add(frame);
            }
        };
        ViewMirror mirror = new ViewMirror();
        try (WorldSocket socket = client.world("demo").openSocket(listener);
                ViewDecoder decoder = new ViewDecoder()) {
            socket.call(
                            "view.start",
                            Map.of(
                                    "version",
                                    ViewFrame.VERSION,
                                    "center",
                                    List.of(area.cx(), area.cz()),
                                    "radius",
                                    area.radius()))
                    .join();
            for (int frames = 1; ; frames++) {
                byte[] message = inbox.poll(1, TimeUnit.MINUTES);
                if (message == null) {
                    throw new IOException("The view of the demo world stalled");
                }
                ViewFrame frame = decoder.decode(ByteBuffer.wrap(message));
                mirror.apply(frame);
                if (frame instanceof ViewFrame.Complete) {
                    return mirror;
                }
                socket.send("view.ack", Map.of("frames", frames));
            }
        }
    }
}
