package dev.voxelyard.client.ui;

/**
 * How text is written.
 *
 * @param size in the canvas's units
 * @param align where it sits in its rectangle: 0 at the left, 0.5 in the middle, 1 at the right
 */
public record Pen(double size, int color, double align) {
    public static final Pen TITLE = new Pen(22, Colors.TEXT, 0);
    public static final Pen BODY = new Pen(15, Colors.TEXT, 0);
    public static final Pen SMALL = new Pen(13, Colors.MUTED, 0);

    public Pen colored(int other) {
        return new Pen(size, other, align);
    }

    public Pen centred() {
        return new Pen(size, color, 0.5);
    }

    public Pen right() {
        return new Pen(size, color, 1);
    }
}
