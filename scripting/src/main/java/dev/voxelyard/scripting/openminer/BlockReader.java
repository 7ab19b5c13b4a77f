package dev.voxelyard.scripting.openminer;

import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Foliage;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.block.NeighbourRule;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.block.Surface;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one {@code mod:block}. The block's own table is state 0, and supplies what the other states omit. */
final class BlockReader {
    private static final int LIGHT = 14;
    /** What a state's definition and its baked models take, for each rotation. */
    private static final int BYTES_PER_MODEL = 2048;

    private final Attributes block;
    private final Origin origin;
    private final ModRegistry registry;
    private final Map<String, Object> written;
    private final String name;
    private final List<Attributes> states = new ArrayList<>();
    private final RotationProfile rotation;

    BlockReader(Attributes block, Origin origin, Map<String, Object> written, ModRegistry registry) {
        this.block = block;
        this.origin = origin;
        this.registry = registry;
        this.written = written;
        name = origin.nameOf(block);
        rotation = block.flag("is_rotatable", false) ? Axes.ROTATIONS : RotationProfile.NONE;
        states.add(block);
        block.list("states").forEach(state -> states.add(block.under(Attributes.asTable("states", state))));
    }

    ModBlock read() {
        DataWord data = dataWord();
        registry.keep((long) BYTES_PER_MODEL * states.size() * rotation.count());
        Appearance appearance = new Appearance(
                states.stream()
                        .map(state -> Looks.of(state, box(state), origin, registry))
                        .toList(),
                0,
                data.stateBits(),
                states.stream().anyMatch(BlockReader::isTranslucent),
                false,
                true,
                Foliage.NONE);
        List<BlockDefinition> later = states.stream()
                .skip(1)
                .map(state -> define(state, appearance).build())
                .toList();
        return new ModBlock(
                define(block, appearance).states(later).build(),
                data,
                states.stream().map(BlockReader::digging).toList(),
                block.flag("tick_randomly", false) ? block.number("tick_probability", 0, 0, 1) : 1,
                Handler.of(block, "on_block_placed", origin),
                Handler.of(block, "on_block_destroyed", origin),
                Handler.of(block, "on_block_activated", origin),
                Handler.of(block, "on_tick", origin));
    }

    private DataWord dataWord() {
        int stateBits = states.size() == 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(states.size());
        int customBits = block.whole("custom_param_bits", 0, 0, 16);
        if (stateBits + customBits > DataWord.USER_BITS) {
            throw new BadDefinition("its states take " + stateBits + " bits and 'custom_param_bits' " + customBits
                    + ", but a cell has " + DataWord.USER_BITS + " for both");
        }
        return new DataWord(rotation.count() > 1 ? DataWord.ROTATION_BITS : 0, stateBits);
    }

    private BlockDefinition.Builder define(Attributes state, Appearance appearance) {
        DrawType type = DrawType.of(state);
        Hitbox box = box(state);
        boolean obstacle = state.flag("is_collidable", !type.yields());
        boolean clear = type == DrawType.XSHAPE || !state.flag("is_opaque", true);
        int light = state.flag("is_light_source", false) ? LIGHT : 0;
        Set<String> groups = ItemReader.groups(block).keySet();
        boolean scripted =
                Stream.of("on_block_placed", "on_block_activated", "on_tick").anyMatch(block::has);
        return BlockDefinition.builder(name)
                .caption(state.text("name"))
                .appearance(appearance)
                .shape(new Shape(
                        new Pos(1, 1, 1), List.of(box), rotation, obstacle, obstacle && box.equals(Hitbox.UNIT)))
                .surface(type == DrawType.LIQUID ? Surface.LIQUID : Surface.USUAL)
                .lighting(new Lighting(light, light, light, clear, clear && type != DrawType.LIQUID))
                .placement(new Placement(type.yields(), type != DrawType.LIQUID, Placement.Grounding.NONE))
                .mining(new Mining(
                        true, name, digging(state).seconds(ModBlock.Tool.HAND, groups), List.of(drop(state))))
                .fields(scripted ? ModBlock.FIELDS : FieldLayout.EMPTY)
                .neighbourRules(block.entries("placement_constraints").stream()
                        .map(BlockReader::rule)
                        .toList())
                .tags(groups)
                .properties(written);
    }

    private Mining.Loot drop(Attributes state) {
        if (!state.has("item_drop")) {
            return new Mining.Loot(name, 1, 1, 1);
        }
        ItemStack drop = Recipe.stack(state.table("item_drop"), origin, registry);
        return new Mining.Loot(drop.item(), drop.count(), drop.count(), 1);
    }

    private static NeighbourRule rule(LuaTable.Entry entry) {
        String key = "placement_constraints";
        Vec3 offset = Axes.offset(Attributes.numbers(key, entry.key(), 3, 3, 16));
        Attributes rule = new Attributes(Attributes.asTable(key, entry.value()));
        return new NeighbourRule(
                new Pos((int) offset.x(), (int) offset.y(), (int) offset.z()),
                ModRegistry.engineBlock(rule.text("block")),
                rule.flag("is_whitelist", false));
    }

    private static ModBlock.Digging digging(Attributes state) {
        return new ModBlock.Digging(
                state.number("hardness", 1, 0, 1e9), state.whole("harvest_requirements", 0, 0, 255));
    }

    private static Hitbox box(Attributes state) {
        return state.has("bounding_box")
                ? Axes.box(Attributes.numbers("bounding_box", state.get("bounding_box"), 6, 6, 16))
                : Hitbox.UNIT;
    }

    private static boolean isTranslucent(Attributes state) {
        DrawType type = DrawType.of(state);
        return type == DrawType.LIQUID
                || type == DrawType.GLASS
                || Looks.multiplier(state).get(3) < 255;
    }
}
