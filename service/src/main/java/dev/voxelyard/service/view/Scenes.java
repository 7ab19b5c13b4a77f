package dev.voxelyard.service.view;

import dev.voxelyard.service.host.WorldHost;
import java.util.HashMap;
import java.util.Map;

/** The scene of each world that has viewers. A scene opens with its first viewer and closes with its last. */
final class Scenes {
    private final SceneServices services;
    private final Map<WorldHost, Scene> current = new HashMap<>();
    private final Map<Scene, Integer> users = new HashMap<>();

    Scenes(SceneServices services) {
        this.services = services;
    }

    /** A world's scene, which the caller must {@link #leave}. */
    synchronized Scene join(WorldHost host) {
        Scene scene = current.get(host);
        if (scene == null || scene.isClosed()) {
            scene = new Scene(host, services);
            current.put(host, scene);
            scene.open();
        }
        users.merge(scene, 1, Integer::sum);
        return scene;
    }

    synchronized int viewers() {
        return users.values().stream().mapToInt(Integer::intValue).sum();
    }

    synchronized void leave(WorldHost host, Scene scene) {
        if (users.merge(scene, -1, Integer::sum) == 0) {
            users.remove(scene);
            current.remove(host, scene);
            scene.close();
        }
    }
}
