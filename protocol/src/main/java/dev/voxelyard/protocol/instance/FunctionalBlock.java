package dev.voxelyard.protocol.instance;

/** A block that can be switched on and off. */
public sealed class FunctionalBlock extends TerminalBlock
        permits DoorBase,
                ButtonPanel,
                FueledPowerProducer,
                GravityGeneratorBase,
                SensorBlock,
                TimerBlock,
                PistonBase,
                Thrust,
                MedicalRoom {
    FunctionalBlock(Data data) {
        super(data);
    }

    public boolean enabled() {
        return flag("enabled");
    }
}
