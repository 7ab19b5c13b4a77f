package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.api.BlockCount;
import dev.voxelyard.protocol.api.BlockEdit;
import dev.voxelyard.protocol.api.BlockInfo;
import dev.voxelyard.protocol.api.BlockPlacement;
import dev.voxelyard.protocol.api.BlockTypeInfo;
import dev.voxelyard.protocol.api.BlockValue;
import dev.voxelyard.protocol.api.BoxContents;
import dev.voxelyard.protocol.api.InventoryInfo;
import dev.voxelyard.protocol.api.RaycastResult;
import dev.voxelyard.protocol.api.SlotValue;
import dev.voxelyard.protocol.api.SlotsResult;
import dev.voxelyard.protocol.api.SurfaceHeights;
import dev.voxelyard.protocol.api.WriteResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A world's cells. Each write is one revision. */
public final class BlocksClient {
    private static final int EDITS_IN_A_BATCH = 10_000;

    private final Routes routes;

    BlocksClient(Routes routes) {
        this.routes = routes;
    }

    public BlockInfo get(Pos pos) {
        return routes.cell(pos).get("", BlockInfo.class);
    }

    public BoxContents read(CellBox box) {
        return routes.send(routes.query("/blocks").box(box)).as(BoxContents.class);
    }

    public WriteResult set(Pos pos, String block) {
        return set(pos, BlockValue.of(block));
    }

    /** Writes a block whatever is there, then updates its neighbours. */
    public WriteResult set(Pos pos, BlockValue value) {
        return routes.send(routes.cell(pos).request("PUT", "").json(value)).as(WriteResult.class);
    }

    /** Sets some of a block's fields. A value is a number, a string or a list of numbers. */
    public WriteResult setFields(Pos pos, Map<String, ?> fields) {
        return routes.cell(pos).patch("/fields", fields, WriteResult.class);
    }

    public WriteResult apply(BlockEdit... edits) {
        return apply(List.of(edits));
    }

    /** Applies edits in order, all or none. */
    public WriteResult apply(List<BlockEdit> edits) {
        return routes.post("/edits", new Batch(edits), WriteResult.class);
    }

    /** For any number of edits, sent 10,000 at a time. */
    public EditBatcher batcher() {
        return batcher(EDITS_IN_A_BATCH);
    }

    public EditBatcher batcher(int editsInABatch) {
        return new EditBatcher(routes, editsInABatch);
    }

    /** Places a block as a player would, under the placement rules. */
    public WriteResult place(Pos pos, BlockPlacement placement) {
        return routes.cell(pos).post("/place", placement, WriteResult.class);
    }

    /** Breaks a block as a player would. */
    public WriteResult destruct(Pos pos) {
        return routes.cell(pos).post("/destruct", Map.of(), WriteResult.class);
    }

    /** Breaks a block within a player's reach, in the time that this takes the player. */
    public WriteResult destruct(Pos pos, long player) {
        return routes.cell(pos).post("/destruct", Map.of("player", player), WriteResult.class);
    }

    /** Uses a block as a player would. */
    public WriteResult interact(Pos pos) {
        return routes.cell(pos).post("/interact", Map.of(), WriteResult.class);
    }

    public WriteResult interact(Pos pos, long player) {
        return routes.cell(pos).post("/interact", Map.of("player", player), WriteResult.class);
    }

    public InventoryInfo inventory(Pos pos) {
        return routes.cell(pos).get("/inventory", InventoryInfo.class);
    }

    /** Slots that are not listed stay. */
    public SlotsResult setSlots(Pos pos, SlotValue... slots) {
        return routes.cell(pos).patch("/inventory", Map.of("slots", slots), SlotsResult.class);
    }

    /** Casts a ray, which passes through air, blocks that are not selectable, and those in {@code passThrough}. */
    public RaycastResult raycast(Vec3 start, Vec3 direction, double maxDistance, String... passThrough) {
        return routes.post(
                "/raycast",
                Map.of("start", start, "direction", direction, "maxDistance", maxDistance, "filter", passThrough),
                RaycastResult.class);
    }

    /** The highest block at each x and z between two corners. */
    public SurfaceHeights heightmap(int fromX, int fromZ, int toX, int toZ) {
        return routes.send(routes.query("/heightmap")
                        .query("from", fromX + "," + fromZ)
                        .query("to", toX + "," + toZ))
                .as(SurfaceHeights.class);
    }

    /** The blocks of a type whose field has a value: a number, a string or a list of numbers. */
    public Pages<BlockInfo> search(String block, String field, Object value) {
        Object wanted = value instanceof List<?> numbers
                ? numbers.stream().map(String::valueOf).collect(Collectors.joining(","))
                : value;
        return routes.list(
                routes.query("/field-search")
                        .query("block", block)
                        .query("field", field)
                        .query("equals", wanted),
                BlockInfo.class);
    }

    public Pages<BlockTypeInfo> types() {
        return types(null, null);
    }

    /** The block types of a pack, of a category, or of both. */
    public Pages<BlockTypeInfo> types(@Nullable String pack, @Nullable String category) {
        return routes.list(
                routes.query("/block-types").query("pack", pack).query("category", category), BlockTypeInfo.class);
    }

    /** A block type by its name, such as {@code base:stone}. */
    public Optional<BlockTypeInfo> type(String name) {
        return routes.list(routes.query("/block-types").query("name", name), BlockTypeInfo.class).stream()
                .findFirst();
    }

    /** The stored blocks that none of the world's packs defines any more. */
    public Pages<BlockCount> unknown() {
        return routes.list("/unknown-blocks", BlockCount.class);
    }

    /** Replaces one of the {@link #unknown} blocks everywhere, in a revision for each 64 columns. */
    public WriteResult replaceUnknown(String match, String block, int state) {
        return routes.post(
                "/unknown-blocks/replace", Map.of("match", match, "block", block, "state", state), WriteResult.class);
    }

    record Batch(List<BlockEdit> edits) {}
}
