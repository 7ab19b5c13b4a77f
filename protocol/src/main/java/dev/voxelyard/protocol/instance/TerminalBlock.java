package dev.voxelyard.protocol.instance;

/** A block that shows in a terminal. */
public sealed class TerminalBlock extends BlockInstance permits FunctionalBlock, Warhead {
    TerminalBlock(Data data) {
        super(data);
    }

    public String customName() {
        return text("customName");
    }

    public String customData() {
        return text("customData");
    }

    public boolean showInInventory() {
        return flag("showInInventory");
    }

    public boolean showInTerminal() {
        return flag("showInTerminal");
    }

    public boolean showOnHUD() {
        return flag("showOnHUD");
    }
}
