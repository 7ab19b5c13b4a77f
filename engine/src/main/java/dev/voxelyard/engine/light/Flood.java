package dev.voxelyard.engine.light;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Spreads and withdraws one channel's light. Callers say what changed; {@link #run} then first darkens every cell that
 * may have had its light from a cell that lost its own, and lets the light that is left flow back in.
 *
 * <p>Cells wait in one stack for each level, and the brightest go first, so each cell spreads once.
 */
final class Flood {
    private final int channel;
    private final boolean sky;
    private final Optics optics;

    /** Cells that lost their light, by the level that they had. */
    private final SpotStack[] darkened = stacks();

    /** Cells that have light to give, by their level. An entry is void once its cell has another level. */
    private final SpotStack[] shining = stacks();

    private final SpotStack.Action darken = this::darkenAround;
    private final SpotStack.Action shine = this::shineAround;

    Flood(Channel channel, Optics optics) {
        this.channel = channel.index();
        this.sky = channel == Channel.SKY;
        this.optics = optics;
    }

    /** Has a cell's level worked out anew, because its block or its view of the sky has changed. */
    void reset(LitColumn column, int spot) {
        int old = column.level(channel, spot);
        int own = ownLevel(column, spot);
        if (own != old) {
            emit(column, spot, own);
        }
        if (old > own) {
            darkened[old].push(column, spot);
        } else if (own < Nibbles.MAX_LEVEL && passesLight(column, spot)) {
            // No neighbour depends on level 0, so this only asks them all to shine in.
            darkened[0].push(column, spot);
        }
    }

    /** Gives a cell a level of its own, whatever its block lets through. */
    void emit(LitColumn column, int spot, int level) {
        column.setLevel(channel, spot, level);
        if (level > 1) {
            shining[level].push(column, spot);
        }
    }

    /** Raises a cell to a level that reaches it from a neighbour, if its block lets light in. */
    void offer(LitColumn column, int spot, int level) {
        if (column.level(channel, spot) < level && passesLight(column, spot)) {
            emit(column, spot, level);
        }
    }

    /** Tells a cell that a neighbour no longer has the level {@code lost}. */
    void withdraw(LitColumn column, int spot, int lost) {
        int level = column.level(channel, spot);
        if (level == 0) {
            return;
        }
        int own = level == lost - 1 ? ownLevel(column, spot) : level;
        if (own < level) {
            emit(column, spot, own);
            darkened[level].push(column, spot);
        } else if (level > 1) {
            shining[level].push(column, spot);
        }
    }

    void run() {
        for (int level = Nibbles.MAX_LEVEL; level >= 0; level--) {
            darkened[level].drain(darken, level);
        }
        for (int level = Nibbles.MAX_LEVEL; level > 1; level--) {
            shining[level].drain(shine, level);
        }
    }

    private void darkenAround(LitColumn column, int spot, int lost) {
        around(column, spot, lost, false);
    }

    private void shineAround(LitColumn column, int spot, int level) {
        if (column.level(channel, spot) == level) {
            around(column, spot, level, true);
        }
    }

    private void around(LitColumn column, int spot, int level, boolean shines) {
        if (spot - LitColumn.LAYER >= column.firstSpot) {
            reach(column, spot - LitColumn.LAYER, level, shines);
        }
        if (spot + LitColumn.LAYER <= column.lastSpot) {
            reach(column, spot + LitColumn.LAYER, level, shines);
        }
        int x = spot & 15;
        int z = (spot >> 4) & 15;
        reach(x > 0 ? column : column.beside(Side.WEST), x > 0 ? spot - 1 : spot + 15, level, shines);
        reach(x < 15 ? column : column.beside(Side.EAST), x < 15 ? spot + 1 : spot - 15, level, shines);
        reach(z > 0 ? column : column.beside(Side.NORTH), z > 0 ? spot - 16 : spot + 240, level, shines);
        reach(z < 15 ? column : column.beside(Side.SOUTH), z < 15 ? spot + 16 : spot - 240, level, shines);
    }

    private void reach(@Nullable LitColumn column, int spot, int level, boolean shines) {
        if (column == null) {
            return;
        }
        if (shines) {
            offer(column, spot, level - 1);
        } else {
            withdraw(column, spot, level);
        }
    }

    private int ownLevel(LitColumn column, int spot) {
        if (sky) {
            return column.isUnderOpenSky(spot) ? Nibbles.MAX_LEVEL : 0;
        }
        return Optics.emission(optics.traits(column.cell(spot)), channel);
    }

    private boolean passesLight(LitColumn column, int spot) {
        return (optics.traits(column.cell(spot)) & Optics.PASSES_LIGHT) != 0;
    }

    private static SpotStack[] stacks() {
        SpotStack[] stacks = new SpotStack[Nibbles.MAX_LEVEL + 1];
        Arrays.setAll(stacks, level -> new SpotStack());
        return stacks;
    }
}
