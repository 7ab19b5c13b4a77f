package dev.voxelyard.client.testing;

import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import org.springframework.util.FileSystemUtils;

/** The one service that this module's tests share. It has the demo world; make a world of your own to edit. */
public final class DemoService {
    private DemoService() {}

    public static TestService get() {
        return Shared.SERVICE;
    }

    public static TestWorld demo() {
        return new TestWorld(get(), "demo");
    }

    private static final class Shared {
        static final TestService SERVICE =
                TestService.create().set("voxelyard.demo-world", "true").start();

        static {
            // The database server stops in a hook of its own, so an orderly stop could only wait for it in vain.
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(
                            SERVICE.packsDir().getParent().toFile())));
        }
    }
}
