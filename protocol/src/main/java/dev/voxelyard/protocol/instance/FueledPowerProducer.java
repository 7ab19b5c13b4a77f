package dev.voxelyard.protocol.instance;

/** A reactor or an engine. Its output is in megawatts. */
public final class FueledPowerProducer extends FunctionalBlock {
    FueledPowerProducer(Data data) {
        super(data);
    }

    public double capacity() {
        return number("capacity");
    }

    public double maxOutput() {
        return number("maxOutput");
    }

    public double currentOutput() {
        return number("currentOutput");
    }
}
