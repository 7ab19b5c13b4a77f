package dev.voxelyard.scripting.voxelcore.player;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayerLibraryTest {
    @TempDir
    Path scratch;

    private ScriptedWorld world;

    @BeforeEach
    void open() {
        world = new Arena(
                        scratch,
                        "scripts/world.lua",
                        "function on_player_tick(pid, tps) print(player.get_name() .. pid .. '/' .. tps) end")
                .world;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            player.set_pos(0, 3, 4.5, 5) return {player.get_pos(0)}                          | [3, 4.5, 5]
            player.set_vel(0, 1, 2, 3) return {player.get_vel(0)}                            | [1, 2, 3]
            player.set_rot(0, 10, 20, 30) player.set_rot(0, 450, 0) return {player.get_rot(0)} | [90, 0, 30]
            player.set_rot(0, 90, 0) return player.get_dir(0)                                | [-1, 0, 0]
            player.set_selected_slot(0, 13) return select(2, player.get_inventory(0))        | 3
            return inventory.size((player.get_inventory(0)))                                 | 40
            player.set_spawnpoint(0, 1, 2, 3) return {player.get_spawnpoint(0)}              | [1, 2, 3]
            player.set_interaction_distance(0, 999) return player.get_interaction_distance(0) | 200
            player.set_noclip(0, true) return {player.is_noclip(0), player.is_flight(0)}     | [true, false]
            player.set_rot(0, 0, -90) return {player.get_selected_block(0)}                  | [8, 0, 8]
            return select('#', player.get_selected_block(0))                                 | 0
            return select('#', player.get_pos(7))                                            | 0
            return {player.get_name(), player.get_name(0)}                                   | [Ada, Ada]
            return entities.get(player.get_entity(0)):get_player()                           | 0
            player.set_pos(0, 3, 4, 5) return entities.get(player.get_entity(0)).transform:get_pos() | [3, 4, 5]
            player.set_entity(0, entities.spawn('demo:person', {2, 3, 4})) return {player.get_pos(0)} | [2, 3, 4]
            return {player.create('b', 9), player.create 'c', player.get_all()}              | [9, 10, [0, 9, 10]]
            player.delete(0) return {player.create 'b', entities.get_all()}                  | [1, []]
            player.set_pos(player.create 'b', 8, 2, 11) return player.get_all_in_radius({8, 2, 14}, 4) | [1]
            player.set_suspended(0, true) return {player.get_nearest {8, 2, 8}}              | []
            return cameras.get 'base:first-person':get_name()                                | core:first-person
            cameras.get 'demo:sky':set_pos {1, 2, 3} return cameras.get(4):get_pos()         | [1, 2, 3]
            """)
    void functionsGiveWhatVoxelCoresDo(String code, String expected) {
        assertThat(world.lua(code)).hasToString(expected);
    }

    @Test
    void aCameraIsThatOfThePlayerAskedFor() {
        Object distances = world.lua("""
                local pid = player.create 'Bo'
                player.set_pos(pid, 1, 2, 3)
                player.set_rot(pid, 40, -25)
                local camera = cameras.get(player.get_camera(pid))
                local free = cameras.get 'core:cinematic'
                free:look_at {5, 0, 0}
                return {vec3.distance(camera:get_front(), player.get_dir(pid)) < 1e-6,
                        vec3.distance(camera:get_pos(), {1, 2.7, 3}) < 1e-6,
                        vec3.distance(free:get_front(), {1, 0, 0}) < 1e-6}""");

        assertThat(distances).isEqualTo(List.of(true, true, true));
    }

    @Test
    void presentPlayersAreTickedEachAsTheOneWhoActs() {
        world.lua("player.set_pos(player.create 'Bo', 1, 2, 3) player.set_suspended(player.create 'Cy', true)");

        world.tick(1);

        assertThat(world.printed()).containsExactly("Ada0/20", "Bo1/20");
    }

    @Test
    void aBadValueIsAnErrorThatSaysWhy() {
        assertThat(world.failure("player.set_name(0, 'Eve') player.set_pos(0, 0/0, 0, 0)"))
                .hasMessageContaining("must be finite");
        assertThat(world.failure("player.create(('x'):rep(65))")).hasMessageContaining("64 characters");
        assertThat(world.lua("return {player.get_name(0), player.get_all()}")).hasToString("[Ada, [0]]");
    }
}
