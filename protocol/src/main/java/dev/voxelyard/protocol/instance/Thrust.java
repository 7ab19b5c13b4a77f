package dev.voxelyard.protocol.instance;

/** A thruster. */
public final class Thrust extends FunctionalBlock {
    Thrust(Data data) {
        super(data);
    }

    public double thrustOverride() {
        return number("thrustOverride");
    }
}
