package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;

/**
 * What all programs of one frame share.
 *
 * @param seconds the clock of water, wind and clouds
 * @param submerged whether the camera is in a liquid
 * @param radius of the view, in columns
 */
record Scene(
        Viewpoint viewpoint,
        Daylight daylight,
        ShadowMap shadows,
        double seconds,
        boolean motion,
        boolean submerged,
        int radius) {
    /** The shaders' noise repeats over this many cells, and over this many seconds. */
    private static final int NOISE_PERIOD = 8192;

    private static final int TIME_PERIOD = 32_768;

    /** Uses a program, and gives it the frame's uniforms. */
    void use(Program program) {
        program.use();
        viewpoint.applyTo(program);
        shadows.applyTo(program, viewpoint.eye());
        program.set("sunPlace", daylight.sunPlace());
        program.set("moonPlace", daylight.moonPlace());
        program.set("sunDirection", daylight.direction());
        program.set("sunColor", daylight.color());
        program.set("ambientColor", daylight.mood().ambient());
        program.set("zenithColor", daylight.mood().zenith());
        program.set("horizonColor", daylight.mood().horizon());
        program.set("glowColor", daylight.mood().glow());
        program.set("night", daylight.night());
        program.set("time", motion ? (float) (seconds % TIME_PERIOD) : 0);
        program.set("wind", motion ? 1 : 0);
        program.set("submerged", submerged ? 1 : 0);
        // The camera may be anywhere in the view's middle column, so the land is sure to reach only this far.
        program.set("fogRadius", Math.max(8, 16 * radius - 8));
        program.set("noiseOrigin", (float) (viewpoint.eye().x() % NOISE_PERIOD), (float)
                (viewpoint.eye().z() % NOISE_PERIOD));
    }
}
