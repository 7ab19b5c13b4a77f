package dev.voxelyard.protocol.instance;

/** A warhead. */
public final class Warhead extends TerminalBlock {
    Warhead(Data data) {
        super(data);
    }

    public boolean isArmed() {
        return flag("isArmed");
    }

    public boolean isCountingDown() {
        return flag("isCountingDown");
    }
}
