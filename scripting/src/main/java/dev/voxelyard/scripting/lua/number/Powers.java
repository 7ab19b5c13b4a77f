package dev.voxelyard.scripting.lua.number;

/** Lua's {@code ^}. */
public final class Powers {
    private Powers() {}

    /** C's {@code pow}, which unlike Java's gives 1 for any power of 1, and for an infinite power of -1. */
    public static double pow(double base, double exponent) {
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }
}
