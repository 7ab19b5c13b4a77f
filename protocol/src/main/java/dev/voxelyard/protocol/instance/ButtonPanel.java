package dev.voxelyard.protocol.instance;

/** A panel whose buttons are its use objects. */
public final class ButtonPanel extends FunctionalBlock {
    ButtonPanel(Data data) {
        super(data);
    }

    public int presses() {
        return (int) number("presses");
    }

    public int lastButton() {
        return (int) number("lastButton");
    }
}
