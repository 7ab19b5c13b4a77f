package dev.voxelyard.protocol.instance;

/** A door of any kind. */
public final class DoorBase extends FunctionalBlock {
    DoorBase(Data data) {
        super(data);
    }

    public boolean open() {
        return flag("open");
    }

    public boolean anyoneCanUse() {
        return flag("anyoneCanUse");
    }
}
