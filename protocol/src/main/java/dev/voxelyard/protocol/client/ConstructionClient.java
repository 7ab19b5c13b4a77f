package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.ConstructionInfo;
import dev.voxelyard.protocol.api.InstanceResult;
import dev.voxelyard.protocol.api.InstanceUpdate;
import dev.voxelyard.protocol.api.ToolHits;
import dev.voxelyard.protocol.api.ToolResult;
import dev.voxelyard.protocol.api.ToolSpeedUpdate;
import java.util.Map;
import tools.jackson.core.type.TypeReference;

/** A world's constructed blocks. {@link BlocksClient#get} reads one. */
public final class ConstructionClient {
    private final Routes routes;

    ConstructionClient(Routes routes) {
        this.routes = routes;
    }

    public ToolResult weld(Pos pos, ToolHits hits) {
        return routes.cell(pos).post("/weld", hits, ToolResult.class);
    }

    /** A block that is ground to nothing breaks. */
    public ToolResult grind(Pos pos, ToolHits hits) {
        return routes.cell(pos).post("/grind", hits, ToolResult.class);
    }

    /** Takes the primary action of one of a block's use objects. */
    public InstanceResult use(Pos pos, int index) {
        return routes.cell(pos).post("/use", Map.of("index", index), InstanceResult.class);
    }

    /** Takes an action: 1 manipulates, 2 opens the terminal, 4 the inventory. */
    public InstanceResult use(Pos pos, int index, int action) {
        return routes.cell(pos).post("/use", Map.of("index", index, "action", action), InstanceResult.class);
    }

    public InstanceResult update(Pos pos, InstanceUpdate update) {
        return routes.cell(pos).patch("/instance", update, InstanceResult.class);
    }

    /** Each class of the world's blocks, with its parent. */
    public Map<String, String> hierarchy() {
        byte[] body = routes.send(routes.query("/block-hierarchy")).bytes();
        return ClientJson.reading(() -> ClientJson.MAPPER.readValue(body, new TypeReference<Map<String, String>>() {}));
    }

    public ConstructionInfo settings() {
        return routes.get("/construction", ConstructionInfo.class);
    }

    public ConstructionInfo setSpeeds(ToolSpeedUpdate update) {
        return routes.patch("/construction", update, ConstructionInfo.class);
    }
}
