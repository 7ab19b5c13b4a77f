package dev.voxelyard.client.ui;

/** A rectangle in the canvas's units, from the top left. */
public record Rect(double x, double y, double width, double height) {
    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double middleX() {
        return x + width / 2;
    }

    public double middleY() {
        return y + height / 2;
    }

    /** Smaller by a margin on every side. */
    public Rect inset(double margin) {
        return new Rect(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    }

    /** A rectangle of another size with the same middle. */
    public Rect centred(double otherWidth, double otherHeight) {
        return new Rect(middleX() - otherWidth / 2, middleY() - otherHeight / 2, otherWidth, otherHeight);
    }

    /** A strip of the whole width, that starts {@code down} from the top. */
    public Rect row(double down, double rowHeight) {
        return new Rect(x, y + down, width, rowHeight);
    }

    /** A strip of the whole height, that starts {@code across} from the left. */
    public Rect column(double across, double columnWidth) {
        return new Rect(x + across, y, columnWidth, height);
    }

    boolean contains(double pointX, double pointY) {
        return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
    }
}
