package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Material;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.item.ItemLibrary;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.DefinitionTables;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The functions and tables of {@code block} that tell of block types. */
final class BlockTypes implements Extension {
    private final ScriptContext context;
    private final LuaState state;
    private final DefinitionTables tables;
    private final LuaTable readOnly;
    private BlockTable blocks;

    BlockTypes(ScriptContext context, LuaTable library) {
        this.context = context;
        this.state = context.state();
        this.blocks = context.world().blocks();
        this.tables = new DefinitionTables(state, library);
        this.readOnly = state.newTable().define("__newindex", call -> {
            throw new LuaError("block.properties is read-only");
        });
        tables.properties().setMetatable(readOnly);
        IntStream.range(0, blocks.size()).forEach(this::describe);
        defineIn(library);
    }

    /** A placeholder may be among the blocks that a new pack defines. */
    @Override
    public void blocksAdded() {
        BlockTable before = blocks;
        blocks = context.world().blocks();
        IntStream.range(0, blocks.size())
                .filter(number ->
                        number >= tables.count() || before.isPlaceholder(number) != blocks.isPlaceholder(number))
                .forEach(this::describe);
    }

    private void describe(int number) {
        tables.put(number, context.content().scriptProperties(blocks.get(number)), !blocks.isPlaceholder(number))
                .setMetatable(readOnly);
    }

    private void defineIn(LuaTable library) {
        ItemLibrary items = context.get(ItemLibrary.class);
        library.set("materials", materials())
                .define("material", ofType((call, block) -> call.push(block.material())))
                .define("caption", ofType((call, block) -> call.push(block.caption())))
                .define(
                        "is_extended",
                        ofType((call, block) -> call.push(block.shape().extended())))
                .define("get_size", ofType(BlockTypes::size))
                .define(
                        "get_rotation_profile",
                        ofType((call, block) ->
                                call.push(block.shape().rotation().name())))
                .define(
                        "get_textures",
                        ofType((call, block) ->
                                call.push(state.newList(look(call, block).textures()))))
                .define(
                        "get_model",
                        ofType((call, block) ->
                                call.push(modelType(look(call, block).model()))))
                .define("model_name", ofType(BlockTypes::modelName))
                .define("get_hitbox", ofType(this::hitbox))
                .define(
                        "get_picking_item",
                        ofType((call, block) -> call.push(
                                Math.max(0, items.numberOf(block.mining().pickingItem())))));
    }

    private LuaTable materials() {
        LuaTable byName = state.newTable();
        for (Material material : blocks.catalog().materials()) {
            byName.set(
                    material.name(),
                    state.newTable()
                            .set("name", material.name())
                            .set("stepsSound", material.stepSound())
                            .set("placeSound", material.placeSound())
                            .set("breakSound", material.breakSound())
                            .set("hitSound", material.hitSound()));
        }
        return byName;
    }

    /** A function of a block's number that returns nothing for an unknown one. */
    private HostFunction ofType(BiConsumer<LuaCall, BlockDefinition> body) {
        return call -> {
            int number = Args.index(call, 1, blocks.size());
            if (number >= 0) {
                body.accept(call, blocks.get(number));
            }
        };
    }

    private static void size(LuaCall call, BlockDefinition block) {
        Pos size = block.shape().size();
        call.push(size.x()).push(size.y()).push(size.z());
    }

    /** The look of the variant that the second argument names. A block without variants takes any. */
    private static Look look(LuaCall call, BlockDefinition block) {
        int variant = block.appearance().variantBits() == 0 ? 0 : Args.index(call, 2, Appearance.MAX_VARIANTS);
        if (variant < 0) {
            throw call.argumentError(2, "a variant is from 0 to " + (Appearance.MAX_VARIANTS - 1));
        }
        return block.appearance().look(variant);
    }

    private static String modelType(Model model) {
        if (model instanceof Model.Cube) {
            return "block";
        }
        if (model instanceof Model.Cross) {
            return "X";
        }
        if (model instanceof Model.Box) {
            return "aabb";
        }
        return model instanceof Model.None ? "none" : "custom";
    }

    private static void modelName(LuaCall call, BlockDefinition block) {
        String file = look(call, block).model() instanceof Model.Custom custom ? custom.file() : null;
        call.push(file == null ? block.name() + ".model" : file);
    }

    private void hitbox(LuaCall call, BlockDefinition block) {
        List<Hitbox> boxes = block.shape().hitboxes(Cell.withRotation(0, Args.integer(call, 2)));
        int index = Args.index(call, 3, boxes.size());
        if (index < 0) {
            throw call.argumentError(3, block.name() + " has " + boxes.size() + " hitboxes, counted from 0");
        }
        Hitbox box = boxes.get(index);
        call.push(state.newTable(2, 0)
                .add(state.newNumbers((float) box.x(), (float) box.y(), (float) box.z()))
                .add(state.newNumbers((float) box.width(), (float) box.height(), (float) box.depth())));
    }
}
