package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of {@code block} and {@code item} that the conformance cases do not reach. */
class BlockRulesTest {
    private static final List<Pack> PROBE = ScriptedWorld.packsIn(Path.of("../conformance/packs"));
    private static final String HELPERS = """
            local function id(name) return block.index('probe:' .. name) end
            local function put(name, state) block.set(1, 1, 1, id(name), state) end
            local function at(x, y, z) return block.name(block.get(x, y, z)) end
            local function count(...) return select('#', ...) end
            """;

    private final ScriptedWorld world = new ScriptedWorld(ScriptedWorld.LIMITS, PROBE);

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            block.set(-0.9, 1.9, '2', id'cube') return at(0, 1, 2) => probe:cube
            block.set(nil, {}, true, id'cube') return at(0, 0, 0) => probe:cube
            put'cube' block.set(1, 1, 1) return at(1, 1, 1) => core:air
            put'cube' block.set(1, 1, 1, -1) block.set(1, 1, 1, 65536) block.set(1, 1, 1, 0/0) return at(1, 1, 1) => probe:cube
            put('cube', 65536 + 192 + 5) return {block.get_states(1, 1, 1), block.get_rotation(1, 1, 1)} => [197, 5]
            block.set(99, 1, 1, id'cube') return {block.get(99, 1, 1), block.get(-1, 1, 1)} => [-1, -1]
            put('cube', 7) local get, x, y, z = block.get_states, 1.9, 1, 1 local typed = get(x, y, z) return {typed, block.get_states(1.9, 1, 1), get(x, y, z)} => [7, 7, 7]
            put'cube' local get, x, y, z = block.get, '1', 1, 2^32 + 1 local text = get(x, y, z) x = 1 local wide = get(x, y, z) return {text == id'cube', wide == text} => [true, true]
            local get, x, y, z = block.get, 1, -1, 0/0 local below = get(x, y, z) get = math.max z = 5 local other = get(x, y, z) return {below, other} => [-1, 5]
            return {count(block.name(-1)), count(block.index()), count(block.caption(-1)), count(block.get_size(9999))} => [1, 1, 0, 0]
            return {count(block.set(1, 1, 1, 1)), count(block.get_field(1, 1, 1, 'a')), count(block.raycast({5, 1, 1}, {0, 1, 0}, 2))} => [0, 0, 0]
            return {block.name(1.5) == nil, block.name('1') == nil, block.caption(id'cube' + 0.5)} => [true, true, cube]
            return {block.get_Y(id'pipe', 0)} => [0, 0, 1]
            return (pcall(block.get_Y, 9999, 0)) => false
            put'pane' block.set_rotation(1, 1, 1, 258) block.set_rotation(1, 1, 1, 5) return block.get_rotation(1, 1, 1) => 2
            put'record' return {(pcall(block.set_field, 1, 1, 1, 'i8', true)), block.get_field(1, 1, 1, 'i8')} => [false, 0]
            put'record' return {(pcall(block.get_field, 1, 1, 1, 5)), (pcall(block.get_field, 1, 1, 1, 'i8', -1))} => [false, false]
            put'record' return {block.set_field(1, 1, 1, 'text', 'ab\\0cd'), block.get_field(1, 1, 1, 'text')} => [2, ab]
            put'flower' block.destruct(2, 1, 1) return at(1, 1, 1) => core:air
            put'ghost' return block.raycast({1.5, 4, 1.5}, {0, -1, 0}, 9, nil, nil, true).length => 2
            put'cube' return block.raycast({1.1, 4, 1.5}, {0, -1, 0}, 9).endpoint[1] => 1.100000023841858
            return {block.raycast({1, 1, 1}, {0, 0, 0}, math.huge) == nil, block.raycast({0/0, 1, 1}, {1, 0, 0}, 5) == nil} => [true, true]
            return (pcall(block.raycast, {1, 1}, {1, 0, 0}, 5)) => false
            return {block.has_tag(id'cube', 'a'), (pcall(block.has_tag, nil, 'a'))} => [false, false]
            return {block.model_name(id'cube'), block.get_model(id'cube', 99), (pcall(block.get_hitbox, id'cube', 0, 1))} => [probe:cube.model, block, false]
            return block.materials['probe:chalk'].name => probe:chalk
            local cube = item.index'probe:cube.item' return {item.icon(cube), item.placing_block(cube) == id'cube', item.stack_size(cube)} => [block-previews:probe:cube, true, 64]
            return {item.name(0), count(item.icon(0)), count(item.uses(-1)), item.name(block.get_picking_item(id'cube'))} => [core:empty, 0, 0, probe:cube.item]
            set_block(1, 1, 1, block_index'probe:cube') return block_name(get_block(1, 1, 1)) => probe:cube
            put('record', 256) block.set_field(1, 1, 1, 'i16', 300) world.set_chunk_data(1, 0, world.get_chunk_data(0, 0)) return {at(17, 1, 1), block.get_states(17, 1, 1), block.get_field(17, 1, 1, 'i16')} => [probe:record, 256, 300]
            return {(pcall(world.set_chunk_data, 0, 0, {3, 0, 255, 255, 255, 127})), world.set_chunk_data(9, 9, {0, 0})} => [false, false]
            """)
    void followsVoxelCore(String code, String expected) {
        assertThat(String.valueOf(world.lua(HELPERS + code))).isEqualTo(expected);
    }

    @Test
    void chunkDataKeepsAnyCells() {
        Random random = new Random(3);
        for (int i = 0; i < 3000; i++) {
            int cell = Cell.of(random.nextInt(world.world().blocks().size()), random.nextInt(1 << 16));
            world.world().grid().put(random.nextInt(16), random.nextInt(40), random.nextInt(16), cell);
        }

        world.lua("world.save_chunk_data(0, 1, world.get_chunk_data(0, 0))");

        new CellBox(0, 0, 0, 15, 255, 15)
                .forEachCell((x, y, z) -> assertThat(world.world().get(x, y, z + 16))
                        .isEqualTo(world.world().get(x, y, z)));
    }
}
