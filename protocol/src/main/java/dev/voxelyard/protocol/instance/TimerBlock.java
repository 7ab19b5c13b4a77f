package dev.voxelyard.protocol.instance;

/** A timer. */
public final class TimerBlock extends FunctionalBlock {
    TimerBlock(Data data) {
        super(data);
    }

    public boolean silent() {
        return flag("silent");
    }

    public double triggerDelay() {
        return number("triggerDelay");
    }
}
