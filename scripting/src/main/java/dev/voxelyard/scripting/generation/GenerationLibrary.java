package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.lua.LuaUserdata;
import dev.voxelyard.scripting.utility.ByteArrays;
import dev.voxelyard.scripting.voxelcore.file.FilePath;
import dev.voxelyard.scripting.voxelcore.file.VirtualFiles;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;

/** The {@code generation} library and its fragments, for a world's scripts and a generator's alike. */
public final class GenerationLibrary {
    private static final String TYPE = "VoxelFragment";
    private static final int FUEL_PER_CELL = 8;
    private static final int FUEL_PER_WRITE = 40;
    private static final int FUEL_PER_FILE_BYTE = 20;

    private final ScriptContext context;
    private final LuaState state;
    private final World world;
    private final LuaTable metatable;

    private static final class Held extends LuaUserdata {
        Fragment fragment;

        Held(LuaTable metatable, Fragment fragment) {
            super(metatable);
            this.fragment = fragment;
        }

        @Override
        protected long byteSize() {
            return 96 + (long) Integer.BYTES * fragment.cellCount();
        }
    }

    private GenerationLibrary(ScriptContext context) {
        this.context = context;
        state = context.state();
        world = context.world();
        LuaTable methods = state.newTable().define("crop", this::crop).define("place", this::place);
        metatable = state.newTable()
                .set("__index", state.function("index", call -> index(call, methods), methods))
                .define("__tostring", call -> call.push(TYPE + "(" + state.addressOf(held(call)) + ")"));
        state.registry().set(TYPE, metatable);
    }

    /** Installs {@code Heightmap} too. */
    public static void install(ScriptContext context) {
        context.add(new HeightmapLibrary(context));
        GenerationLibrary library = new GenerationLibrary(context);
        context.state()
                .library("generation")
                .define("create_fragment", reporting(library::create))
                .define("load_fragment", reporting(library::load))
                .define("save_fragment", reporting(library::save))
                .define("get_generators", library::generators)
                .define(
                        "get_default_generator",
                        call -> call.push(String.valueOf(
                                context.content().defaults().getOrDefault("generator", PackGenerators.DEFAULT))));
    }

    private void index(LuaCall call, LuaTable methods) {
        Pos size = held(call).fragment.size();
        call.push(
                LuaString.of("size").equals(call.value(2))
                        ? state.newNumbers(size.x(), size.y(), size.z())
                        : methods.get(call.value(2)));
    }

    private void create(LuaCall call) {
        CellBox box = CellBox.of(position(call, 1), position(call, 2));
        Pos size = new Pos(box.maxX() - box.minX() + 1, box.maxY() - box.minY() + 1, box.maxZ() - box.minZ() + 1);
        payFor(Fragment.volume(size.x(), size.y(), size.z()));
        Fragment fragment = Fragment.of(size, (x, y, z) -> {
            int cell = world.get(box.minX() + x, box.minY() + y, box.minZ() + z);
            if (cell == Cell.NONE) {
                throw new LuaError("the cell " + box.min().plus(x, y, z) + " is not loaded");
            }
            return cell;
        });
        call.push(new Held(metatable, call.isTrue(3) ? fragment.cropped() : fragment));
    }

    private void load(LuaCall call) {
        byte[] file = call.type(1) == LuaType.STRING
                ? context.get(VirtualFiles.class).read(FilePath.parse(call.text(1)))
                : ByteArrays.bytes(call, 1);
        state.spend((long) FUEL_PER_FILE_BYTE * file.length);
        call.push(new Held(metatable, Fragment.decode(file, world.blocks(), state::charge)));
    }

    private void save(LuaCall call) {
        Fragment fragment = held(call).fragment;
        state.spend((long) FUEL_PER_WRITE * fragment.cellCount());
        context.get(VirtualFiles.class)
                .write(FilePath.parse(Args.text(call, 2)), fragment.encode(world.blocks(), state::charge));
    }

    private void generators(LuaCall call) {
        LuaTable captions = state.newTable();
        for (String name : PackGenerators.names(context.content())) {
            captions.set(
                    name,
                    new GeneratorFiles(context.content(), name, bytes -> state.spend(FUEL_PER_FILE_BYTE * bytes))
                            .caption());
        }
        call.push(captions);
    }

    private void crop(LuaCall call) {
        Held held = held(call);
        payFor(held.fragment.cellCount());
        held.fragment = held.fragment.cropped();
    }

    /** An extended block is written whole by its origin, so its other cells are left out. */
    private void place(LuaCall call) {
        Pos corner = position(call, 2);
        Fragment fragment = turned(held(call).fragment, Args.integer(call, 3) & 3);
        state.spend((long) FUEL_PER_CELL * fragment.cellCount());
        fragment.boxAt(corner).forEachCell((x, y, z) -> {
            int cell = fragment.get(x - corner.x(), y - corner.y(), z - corner.z());
            if (Cell.block(cell) != Cell.AIR && Cell.segment(cell) == 0) {
                Pos size = world.blocks().of(cell).shape().size();
                state.spend((long) FUEL_PER_WRITE * size.x() * size.y() * size.z());
                context.changeCost().beforeWrite();
                world.write(x, y, z, cell);
            }
        });
    }

    private Fragment turned(Fragment fragment, int quarters) {
        if (quarters == 0) {
            return fragment;
        }
        payFor(fragment.cellCount());
        return turned(fragment.turned(world.blocks()), quarters - 1);
    }

    private void payFor(int cells) {
        state.spend((long) FUEL_PER_CELL * cells);
        state.charge((long) Integer.BYTES * cells);
    }

    private Pos position(LuaCall call, int index) {
        return Placements.position(state, call.table(index));
    }

    private static Held held(LuaCall call) {
        return call.userdata(1, Held.class, TYPE);
    }

    private static HostFunction reporting(HostFunction body) {
        return call -> {
            try {
                body.invoke(call);
            } catch (IllegalArgumentException e) {
                throw new LuaError(String.valueOf(e.getMessage()));
            }
        };
    }
}
