package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the lists that {@code place_structures} and {@code place_structures_wide} return. */
final class Placements {
    private static final int MAX_PLACEMENTS = 1 << 16;
    private static final int MAX_RADIUS = 1024;
    private static final int FUEL_PER_PLACEMENT = 50;

    /** Beyond every world, and far enough from the ends of an int that boxes can grow. */
    private static final int FARTHEST = 1 << 29;

    private final LuaState state;
    private final ScriptLog log;
    private final BlockTable blocks;
    private final Map<String, Structure> structures;
    private final List<Structure> numbered;

    Placements(ScriptContext context, Map<String, Structure> structures) {
        this.state = context.state();
        this.log = context.log();
        this.blocks = context.world().blocks();
        this.structures = structures;
        this.numbered = List.copyOf(structures.values());
    }

    /** Structures are placed from the column's corner, and lines and blocks from the world's origin. */
    List<Stamp> read(@Nullable Object result, int cx, int cz) {
        if (!(result instanceof LuaTable list)) {
            return List.of();
        }
        if (list.length() > MAX_PLACEMENTS) {
            throw new LuaError("a column may have at most " + MAX_PLACEMENTS + " placements");
        }
        state.spend((long) FUEL_PER_PLACEMENT * list.length());
        List<Stamp> stamps = new ArrayList<>();
        for (int i = 1; i <= list.length(); i++) {
            if (!(list.get(i) instanceof LuaTable entry)) {
                throw new LuaError("placement " + i + " is not a table");
            }
            String name = entry.get(1) instanceof LuaString text ? nameOf(text) : null;
            if (":line".equals(name)) {
                stamps.add(line(entry));
            } else if (":block".equals(name)) {
                stamps.add(block(entry));
            } else {
                structure(name, entry)
                        .ifPresent(structure -> stamps.add(new Stamp.OfFragment(
                                whole(entry, 4, 1),
                                structure.turns().get(whole(entry, 3, 0) & 3),
                                position(state, entry.get(2)).plus(cx * 16, 0, cz * 16))));
            }
        }
        return stamps;
    }

    /** Three numbers, each cut towards zero. */
    static Pos position(LuaState state, @Nullable Object value) {
        if (!(value instanceof LuaTable list) || list.length() < 3) {
            throw new LuaError("a position must be a list of 3 numbers");
        }
        return new Pos(coordinate(state, list.get(1)), coordinate(state, list.get(2)), coordinate(state, list.get(3)));
    }

    private String nameOf(LuaString text) {
        state.spend(text.length());
        return text.toString();
    }

    private Optional<Structure> structure(@Nullable String name, LuaTable entry) {
        int index = name == null ? whole(entry, 1, -1) : -1;
        Structure structure = name != null
                ? structures.get(name)
                : index >= 0 && index < numbered.size() ? numbered.get(index) : null;
        if (structure == null) {
            log.warnOnce("The generator places the structure '"
                    + Problem.printable(name == null ? String.valueOf(index) : name)
                    + "', which structures.toml does not list");
        }
        return Optional.ofNullable(structure);
    }

    private Stamp line(LuaTable entry) {
        int radius = whole(entry, 5, 0);
        if (radius < 0 || radius > MAX_RADIUS) {
            throw new LuaError("a line's radius must be from 0 to " + MAX_RADIUS);
        }
        return new Stamp.OfLine(
                whole(entry, 6, 0),
                blockOf(entry),
                position(state, entry.get(3)),
                position(state, entry.get(4)),
                radius);
    }

    private Stamp block(LuaTable entry) {
        int block = blockOf(entry);
        Shape shape = blocks.get(block).shape();
        int cell = Cell.withRotation(
                Cell.of(block, 0),
                Math.floorMod(whole(entry, 4, 0), shape.rotation().count()));
        Pos origin = position(state, entry.get(3));
        return new Stamp.OfBlock(whole(entry, 5, 0), cell, origin, shape.footprint(origin, cell));
    }

    private int blockOf(LuaTable entry) {
        int block = whole(entry, 2, Cell.AIR);
        if (block < 0 || block >= blocks.size()) {
            throw new LuaError("a placement has the block id " + block + ", which does not exist");
        }
        return block;
    }

    private int whole(LuaTable entry, int index, int ifNil) {
        return entry.get(index) == null ? ifNil : (int) Args.number(state, entry.get(index));
    }

    private static int coordinate(LuaState state, @Nullable Object value) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, (int) Args.number(state, value)));
    }
}
