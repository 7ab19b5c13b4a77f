package dev.voxelyard.client.window;

import dev.voxelyard.client.assets.Image;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** A window whose context is current on the thread that opened it. A process has one at a time. */
public final class Window implements AutoCloseable {
    private static final int SAMPLES = 4;
    private static final Pattern SOFTWARE = Pattern.compile("(?i)llvmpipe|softpipe|swiftshader|basic render|software");

    private final long handle;
    private final String graphicsCard;

    private Window(long handle) {
        this.handle = handle;
        GLFW.glfwMakeContextCurrent(handle);
        GL.createCapabilities();
        graphicsCard = String.valueOf(GL33C.glGetString(GL33C.GL_RENDERER));
    }

    /** Opens a window with smooth edges. */
    public static Window open(String title, int width, int height) {
        return open(title, width, height, true);
    }

    /**
     * Opens a window. Its size is in the desktop's units, so that it looks the same on a dense screen.
     *
     * @param smoothEdges whether to multisample, which is costly without a graphics card
     * @throws NoGraphicsException if there is no display, or no OpenGL 3.3
     */
    public static Window open(String title, int width, int height, boolean smoothEdges) {
        try {
            initialise();
            GLFW.glfwWindowHint(GLFW.GLFW_SAMPLES, smoothEdges ? SAMPLES : 0);
            long handle = GLFW.glfwCreateWindow(width, height, title, MemoryUtil.NULL, MemoryUtil.NULL);
            if (handle == MemoryUtil.NULL) {
                String cause = lastError();
                GLFW.glfwTerminate();
                throw new NoGraphicsException("OpenGL 3.3 is not available (" + cause
                        + "). Update the graphics driver, or use the web viewer.");
            }
            return new Window(handle);
        } catch (LinkageError failure) {
            throw new NoGraphicsException("The graphics libraries cannot be loaded on this system: " + failure);
        }
    }

    /** For GLFW's input functions and callbacks. The callbacks are freed with the window. */
    public long handle() {
        return handle;
    }

    /** In the units of the cursor's position. */
    public int width() {
        return size(GLFW::glfwGetWindowSize, 0);
    }

    public int height() {
        return size(GLFW::glfwGetWindowSize, 1);
    }

    /** At least 1, even while the window is minimised. */
    public int pixelWidth() {
        return size(GLFW::glfwGetFramebufferSize, 0);
    }

    public int pixelHeight() {
        return size(GLFW::glfwGetFramebufferSize, 1);
    }

    /** How many pixels to draw for each of an ordinary screen. */
    public float scale() {
        float[] scale = {1};
        GLFW.glfwGetWindowContentScale(handle, scale, null);
        return scale[0] > 0 ? scale[0] : 1;
    }

    public String graphicsCard() {
        return graphicsCard;
    }

    /** Whether OpenGL runs on the processor, where every frame is costly. */
    public boolean isSoftware() {
        return SOFTWARE.matcher(graphicsCard).find();
    }

    public boolean shouldClose() {
        return GLFW.glfwWindowShouldClose(handle);
    }

    public void setVsync(boolean vsync) {
        GLFW.glfwSwapInterval(vsync ? 1 : 0);
    }

    /** Shows what has been drawn. */
    public void swap() {
        GLFW.glfwSwapBuffers(handle);
    }

    /** What has been drawn since the last {@link #swap}. */
    public Image screenshot() {
        int width = pixelWidth();
        int height = pixelHeight();
        byte[] rgba = new byte[4 * width * height];
        ByteBuffer bottomUp = MemoryUtil.memAlloc(rgba.length);
        try {
            GL33C.glReadPixels(0, 0, width, height, GL33C.GL_RGBA, GL33C.GL_UNSIGNED_BYTE, bottomUp);
            for (int row = 0; row < height; row++) {
                bottomUp.get(rgba, 4 * width * (height - 1 - row), 4 * width);
            }
        } finally {
            MemoryUtil.memFree(bottomUp);
        }
        for (int alpha = 3; alpha < rgba.length; alpha += 4) {
            rgba[alpha] = (byte) 255;
        }
        return new Image(width, height, rgba);
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        Callbacks.glfwFreeCallbacks(handle);
        GLFW.glfwDestroyWindow(handle);
        GLFW.glfwTerminate();
    }

    private static void initialise() {
        boolean mac = Platform.get() == Platform.MACOSX;
        if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
            // Looking for Wayland in vain can print an error of its own.
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        if (!GLFW.glfwInit()) {
            throw new NoGraphicsException("No window can be opened (" + lastError() + "). The client needs a desktop.");
        }
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, mac ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
        GLFW.glfwWindowHint(GLFW.GLFW_SCALE_TO_MONITOR, GLFW.GLFW_TRUE);
        // Some compositors would show the desktop through translucent blocks.
        GLFW.glfwWindowHint(GLFW.GLFW_ALPHA_BITS, 0);
    }

    private static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            int code = GLFW.glfwGetError(description);
            return description.get(0) == MemoryUtil.NULL ? "GLFW error " + code : description.getStringUTF8(0);
        }
    }

    private int size(SizeQuery query, int axis) {
        int[][] size = new int[2][1];
        query.get(handle, size[0], size[1]);
        return Math.max(1, size[axis][0]);
    }

    private interface SizeQuery {
        void get(long window, int[] width, int[] height);
    }
}
