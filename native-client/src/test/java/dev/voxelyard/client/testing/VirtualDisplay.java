package dev.voxelyard.client.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** One Xvfb for all tests of a JVM, on a display that it picks itself. Systems other than Linux use their desktop. */
public final class VirtualDisplay {
    private VirtualDisplay() {}

    /** Sends this process's windows to the display from now on, and gives its name, for a child's {@code DISPLAY}. */
    public static String start() {
        return Shared.NAME;
    }

    private static String launch() {
        try {
            Process server = new ProcessBuilder(
                            "Xvfb", "-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
            // The number comes once the server takes connections.
            BufferedReader output = server.inputReader(StandardCharsets.US_ASCII);
            String number = output.readLine();
            if (number == null) {
                throw new IllegalStateException("Xvfb ended before it opened a display");
            }
            setVariable("DISPLAY", ":" + number);
            setVariable("XDG_SESSION_TYPE", "x11");
            return ":" + number;
        } catch (IOException failure) {
            throw new UncheckedIOException("The native client's tests need Xvfb. ./check installs it.", failure);
        }
    }

    /** GLFW reads the C library's environment, which Java has no way to change. */
    private static void setVariable(String name, String value) {
        try (SharedLibrary libc = APIUtil.apiCreateLibrary("libc.so.6");
                MemoryStack stack = MemoryStack.stackPush()) {
            long setenv = libc.getFunctionAddress("setenv");
            if (JNI.invokePPI(
                            MemoryUtil.memAddress(stack.UTF8(name)),
                            MemoryUtil.memAddress(stack.UTF8(value)),
                            1,
                            setenv)
                    != 0) {
                throw new IllegalStateException("Cannot set " + name);
            }
        }
    }

    private static final class Shared {
        static final String NAME = Platform.get() == Platform.LINUX ? launch() : "";
    }
}
