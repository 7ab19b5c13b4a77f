package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.space.Pos;

/**
 * A bar that shows a meta value of a block, as a share of another or of a fixed number.
 *
 * @param pixels its length. It moves in whole ones, so that clients hear only of changes that show.
 * @param burning whether it is a flame, which shows until it is quite out
 */
record ProgressBar(Pos block, String meta, String maxMeta, int maxValue, int pixels, boolean burning) {
    double share(BlockData data) {
        double most = maxMeta.isEmpty() ? maxValue : data.number(block, maxMeta);
        if (most <= 0 || pixels == 0) {
            return 0;
        }
        double length = pixels * Math.max(0, Math.min(1, data.number(block, meta) / most));
        return (burning ? Math.ceil(length) : Math.floor(length)) / pixels;
    }
}
