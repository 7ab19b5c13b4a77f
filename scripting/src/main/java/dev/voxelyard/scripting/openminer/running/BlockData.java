package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.openminer.ModBlock;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** A cell's block data: the cell's own inventory, and meta values in its {@linkplain ModBlock#FIELDS fields}. */
final class BlockData {
    private static final JsonMapper JSON = JsonMapper.builder().build();
    private static final TypeReference<TreeMap<String, Object>> VALUES = new TypeReference<>() {};

    private final ModRuntime mods;
    private final World world;

    BlockData(ModRuntime mods) {
        this.mods = mods;
        this.world = mods.world();
        mods.offer("add_block_data", 200, this::add);
        mods.offer("get_block_data", 50, this::get);
        mods.offer(
                "get_meta",
                300,
                call -> call.push(scalar(meta(ModCells.pos(call)).get(call.text(4)))));
        mods.offer("set_meta", 600, this::setMeta);
    }

    /** The width of a cell's inventory; 0 if it has none. */
    int width(Pos pos) {
        FieldValues fields = fields(pos);
        return fields == null ? 0 : (int) fields.getLong(ModBlock.WIDTH, 0);
    }

    /** A meta value; 0 if it is no number. */
    double number(Pos pos, String key) {
        return meta(pos).get(key) instanceof Number number ? number.doubleValue() : 0;
    }

    /** Null for a cell without block data. */
    private @Nullable FieldValues fields(Pos pos) {
        FieldValues stored = world.grid().storedFields(pos.x(), pos.y(), pos.z());
        return stored != null && stored.layout().equals(ModBlock.FIELDS) && stored.getLong(ModBlock.HAS_DATA, 0) != 0
                ? stored
                : null;
    }

    private void add(LuaCall call) {
        Pos pos = ModCells.pos(call);
        int width = call.integer(4);
        int height = call.integer(5);
        if (Math.min(width, height) < 0 || width * Math.max(1L, height) > Inventory.MAX_SLOTS) {
            throw new LuaError(
                    "an inventory has 0 to " + Inventory.MAX_SLOTS + " slots, not " + width + " by " + height);
        }
        if (mods.block(Cell.block(world.get(pos))) == null || fields(pos) != null) {
            return;
        }
        mods.guards().changeCost().beforeWrite();
        world.setFields(
                pos.x(),
                pos.y(),
                pos.z(),
                FieldValues.zeroed(ModBlock.FIELDS)
                        .withLong(ModBlock.HAS_DATA, 0, 1)
                        .withLong(ModBlock.WIDTH, 0, width));
        if (width * height > 0) {
            Inventory old = world.inventory(pos);
            world.setInventory(
                    pos, old == null ? Inventory.empty(Inventory.NO_ID, width * height) : old.grownTo(width * height));
        }
    }

    private void get(LuaCall call) {
        Pos pos = ModCells.pos(call);
        if (fields(pos) != null) {
            call.push(Inventories.of(world).ofBlock(pos)).push(width(pos));
        }
    }

    private void setMeta(LuaCall call) {
        Pos pos = ModCells.pos(call);
        FieldValues fields = fields(pos);
        if (fields == null) {
            return;
        }
        Map<String, Object> values = meta(pos);
        values.put(
                call.text(4),
                switch (call.type(5)) {
                    case NUMBER -> (Object) (long) call.number(5);
                    case STRING -> call.text(5);
                    default -> call.isTrue(5);
                });
        byte[] text = JSON.writeValueAsBytes(values);
        if (text.length > ModBlock.META.length()) {
            throw new LuaError("a block's meta values may take " + ModBlock.META.length()
                    + " bytes as JSON, and these would take " + text.length);
        }
        FieldValues changed = fields.withText(ModBlock.META, text);
        if (!changed.equals(fields)) {
            mods.guards().changeCost().beforeWrite();
            world.setFields(pos.x(), pos.y(), pos.z(), changed);
        }
    }

    private Map<String, Object> meta(Pos pos) {
        FieldValues fields = fields(pos);
        byte[] text = fields == null ? new byte[0] : fields.getText(ModBlock.META);
        try {
            return text.length == 0
                    ? new TreeMap<>()
                    : Objects.requireNonNullElseGet(JSON.readValue(text, VALUES), TreeMap::new);
        } catch (JacksonException overwritten) {
            // The API lets anyone write the field. Raising an error here would stop the ticks of the whole block type.
            mods.guards().log().warnOnce("The field 'meta' of a block is no JSON object, and counts as empty");
            return new TreeMap<>();
        }
    }

    private static @Nullable Object scalar(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        return value instanceof String || value instanceof Boolean ? value : null;
    }
}
