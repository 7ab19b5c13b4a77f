package dev.voxelyard.client.ui;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The web viewer's colours, as {@code 0xRRGGBBAA}. */
public final class Colors {
    public static final int GROUND = 0x11161DFF;
    public static final int SURFACE = 0x1B232EFF;
    public static final int RAISED = 0x2A3543FF;
    public static final int LINE = 0x3B4859FF;
    public static final int EDGE = 0x74839AFF;
    public static final int TEXT = 0xEEF2F7FF;
    public static final int MUTED = 0xB4C0CFFF;
    public static final int ACCENT = 0x9BE06CFF;
    public static final int WARNING = 0xFFCF70FF;
    public static final int WHITE = 0xFFFFFFFF;
    /** Behind text that lies over the world. */
    public static final int PLATE = 0x11161DC8;
    /** Over the world while a panel is open. */
    public static final int VEIL = 0x11161D90;

    private Colors() {}

    /** Reads {@code #rrggbbaa}. Anything else is white. */
    public static int parse(@Nullable String text) {
        return text != null && text.matches("#\\p{XDigit}{8}") ? HexFormat.fromHexDigits(text, 1, 9) : WHITE;
    }
}
