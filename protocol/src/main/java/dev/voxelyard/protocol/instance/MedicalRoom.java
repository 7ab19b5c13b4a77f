package dev.voxelyard.protocol.instance;

/** A medical room. */
public final class MedicalRoom extends FunctionalBlock {
    MedicalRoom(Data data) {
        super(data);
    }

    public String spawnName() {
        return text("spawnName");
    }

    public boolean respawnAllowed() {
        return flag("respawnAllowed");
    }

    public boolean healingAllowed() {
        return flag("healingAllowed");
    }

    public boolean refuelAllowed() {
        return flag("refuelAllowed");
    }

    public boolean suitChangeAllowed() {
        return flag("suitChangeAllowed");
    }

    public boolean forceSuitChangeOnRespawn() {
        return flag("forceSuitChangeOnRespawn");
    }

    public boolean spawnWithoutOxygenEnabled() {
        return flag("spawnWithoutOxygenEnabled");
    }
}
