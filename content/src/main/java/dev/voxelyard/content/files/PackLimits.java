package dev.voxelyard.content.files;

/** How much may be unpacked from one folder or zip. */
public record PackLimits(long bytes, int files) {
    public static final PackLimits DEFAULT = new PackLimits(512L << 20, 50_000);
}
