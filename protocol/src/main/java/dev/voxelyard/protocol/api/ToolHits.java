package dev.voxelyard.protocol.api;

/** Work with a welder or a grinder. By default it is one hit of the plainest tool. */
public final class ToolHits extends Members {

    /** Such as {@code Welder2} or {@code AngleGrinder4}. */
    public ToolHits tool(String tool) {
        put("tool", tool);
        return this;
    }

    public ToolHits hits(int hits) {
        put("hits", hits);
        return this;
    }

    /** The player to whom the tool's reach and cooldown apply. */
    public ToolHits player(long player) {
        put("player", player);
        return this;
    }
}
