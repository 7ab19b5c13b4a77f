package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.Vectors;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import java.util.function.BiConsumer;

/** A table of the methods of entities, or of one of their parts. A method of an entity that is gone gives nothing. */
final class Methods {
    static final LuaString ID = LuaString.of("eid");

    private static final int FUEL = 40;

    private final Entities entities;
    private final LuaTable table;

    Methods(Entities entities, LuaTable table) {
        this.entities = entities;
        this.table = table;
    }

    LuaTable table() {
        return table;
    }

    /** The first argument is an object with an {@code eid}, or the id itself. */
    Methods define(String name, BiConsumer<Entity, LuaCall> method) {
        table.define(name, call -> {
            call.state().spend(FUEL);
            Object id = call.value(1) instanceof LuaTable self ? self.get(ID) : call.value(1);
            Entity entity = entities.getRecent((long) Args.number(call.state(), id));
            try {
                if (entity != null) {
                    method.accept(entity, call);
                }
            } catch (IllegalArgumentException e) {
                throw new LuaError(String.valueOf(e.getMessage()));
            }
        });
        return this;
    }

    static Vec3 vector(LuaCall call, int index) {
        double[] numbers = Vectors.read(call, index, 3);
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }

    static void push(LuaCall call, Vec3 vector) {
        call.push(call.state().newNumbers(vector.x(), vector.y(), vector.z()));
    }

    static void push(LuaCall call, Matrix matrix) {
        call.push(call.state().newNumbers(matrix.toArray()));
    }
}
