package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ChangeCost;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.Arrays;

/** {@code block.get_field} and {@code block.set_field}. Both return nothing where there is no such field. */
final class BlockFields {
    private static final int READ_FUEL = 25;
    private static final int WRITE_FUEL = 70;

    private final LuaState state;
    private final World world;
    private final ChangeCost changeCost;

    BlockFields(ScriptContext context) {
        this.state = context.state();
        this.world = context.world();
        this.changeCost = context.changeCost();
    }

    void defineIn(LuaTable library) {
        library.define("get_field", this::get).define("set_field", this::set);
    }

    private void get(LuaCall call) {
        state.spend(READ_FUEL);
        Pos pos = position(call);
        Field field = layoutAt(pos).find(Args.text(call, 4));
        if (field == null) {
            return;
        }
        int element = element(call, 5, field);
        FieldValues values = world.fields(pos.x(), pos.y(), pos.z());
        if (values == null) {
            return;
        }
        if (field.type() == FieldType.CHAR) {
            call.push(state.string(values.getText(field)));
        } else {
            call.push(values.getDouble(field, element));
        }
    }

    private void set(LuaCall call) {
        state.spend(WRITE_FUEL);
        Pos pos = position(call);
        FieldLayout layout = layoutAt(pos);
        Field field = layout.find(Args.text(call, 4));
        if (field == null) {
            return;
        }
        int element = element(call, 6, field);
        changeCost.beforeWrite();
        FieldValues values = world.fields(pos.x(), pos.y(), pos.z());
        if (values == null) {
            // As in VoxelCore, the cell has fields from here on, even if the value is then refused.
            values = FieldValues.zeroed(layout);
            world.setFields(pos.x(), pos.y(), pos.z(), values);
        }
        world.setFields(pos.x(), pos.y(), pos.z(), written(call, values, field, element));
    }

    private static FieldValues written(LuaCall call, FieldValues values, Field field, int element) {
        if (call.type(5) == LuaType.STRING && field.type() == FieldType.CHAR) {
            byte[] text = start(call.string(5), field.length() + 1);
            call.push(FieldValues.fittingBytes(field, text));
            return values.withText(field, text);
        }
        if (call.type(5) != LuaType.NUMBER) {
            throw call.typeError(5, field.type() == FieldType.CHAR ? "string or number" : "number");
        }
        return field.type().isFloat()
                ? values.withDouble(field, element, call.number(5))
                : values.withLong(field, element, Args.whole(call, 5));
    }

    /** The first bytes of a string, up to its first zero. */
    private static byte[] start(LuaString string, int most) {
        byte[] bytes = new byte[Math.min(most, string.length())];
        int length = 0;
        for (; length < bytes.length && string.byteAt(length) != 0; length++) {
            bytes[length] = (byte) string.byteAt(length);
        }
        return Arrays.copyOf(bytes, length);
    }

    private FieldLayout layoutAt(Pos pos) {
        int cell = world.get(pos);
        return cell == Cell.NONE ? FieldLayout.EMPTY : world.blocks().of(cell).fields();
    }

    private static int element(LuaCall call, int index, Field field) {
        int element = Args.index(call, index, field.length());
        if (element < 0) {
            throw call.argumentError(
                    index, "the field '" + field.name() + "' has indices 0 to " + (field.length() - 1));
        }
        return element;
    }

    private static Pos position(LuaCall call) {
        return new Pos(Args.integer(call, 1), Args.integer(call, 2), Args.integer(call, 3));
    }
}
