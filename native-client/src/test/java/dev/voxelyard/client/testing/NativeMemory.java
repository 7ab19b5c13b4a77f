package dev.voxelyard.client.testing;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;

/** Has LWJGL note every native allocation of this module's tests: the client's own, and those of GLFW and stb. */
public final class NativeMemory implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
        Configuration.DEBUG_MEMORY_ALLOCATOR.set(true);
        Configuration.DEBUG_MEMORY_ALLOCATOR_FAST.set(true);
    }

    /** The bytes that have been allocated and not freed. */
    public static long held() {
        AtomicLong bytes = new AtomicLong();
        MemoryUtil.memReport((address, size, thread, threadName, trace) -> bytes.addAndGet(size));
        return bytes.get();
    }
}
