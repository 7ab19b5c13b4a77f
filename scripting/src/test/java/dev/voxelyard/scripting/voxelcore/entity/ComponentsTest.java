package dev.voxelyard.scripting.voxelcore.entity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.Owner;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComponentsTest {
    private static final String TYPE = """
            {"components": [{"name": "demo:main", "args": {"tag": "default"}}], "hitbox": [1, 1, 1],
             "sensors": [["radius", 2]]}""";

    @TempDir
    Path scratch;

    @Test
    void eventsComeInOrderWithTheirArguments() {
        ScriptedWorld world = worldWith("""
                print('start', ARGS.tag, this.entity == entity, PACK_ID, vc.is_client())
                for name in ('update physics_update render fall sensor_enter sensor_exit aim_on aim_off used attacked '
                        .. 'player_set save despawn'):gmatch('%S+') do
                    this['on_' .. name] = function(...) print(name, ...) end
                end
                function on_grounded(force) print('grounded', math.floor(force)) end""", "scripts/world.lua", """
                function on_entity_spawn(id) print('spawned', id) end
                function on_entity_despawn(id) print('despawned', id, entities.exists(id)) end""");
        world.lua("""
                entities.spawn('demo:thing', {4, 0.6, 4}, {demo__main = {tag = 'given'}}).rigidbody:set_vel({0, -10, 0})
                entities.spawn('demo:plain', {5, 0.5, 4})""");
        assertThat(lines(world)).containsExactly("start given true demo true", "spawned 1", "spawned 2", "save");

        world.tick(1);
        assertThat(lines(world))
                .containsExactly("update 20", "grounded 10", "sensor_enter 0 2", "physics_update 0.05", "render 0.05");

        Entities entities = Entities.of(world.world());
        world.operation(() -> {
            Entity thing = entities.get(1);
            entities.events().aimed(thing, 5, true);
            entities.events().used(thing, 5);
            entities.events().attacked(thing, 2, 5);
            entities.events().aimed(thing, 5, false);
            thing.setOwner(new Owner(5, "Ada", false));
            return true;
        });
        assertThat(lines(world))
                .containsExactly("aim_on 5", "used 5", "attacked 2 5", "aim_off 5", "player_set 5", "save");

        world.lua("entities.despawn(2)");
        world.tick(1);
        assertThat(lines(world)).containsSubsequence("despawned 2 true", "sensor_exit 0 2");
        assertThat(
                        world.lua(
                                "local e = entities.get(1); e:despawn(); e:despawn(); kept = e; return e.transform:get_pos()[1]"))
                .isEqualTo(4L);
        assertThat(lines(world)).containsExactly("despawn", "despawned 1 true");
        assertThat(world.lua(
                        "return kept.transform:get_pos() == nil and not entities.exists(1) and not vc.is_client()"))
                .isEqualTo(true);
    }

    @Test
    void eachEntityHasItsOwnEnvironmentAndItsDataOutlastsTheScripts() {
        ScriptedWorld world = worldWith("""
                count = SAVED_DATA.count or 0
                function on_update() count = count + entity:get_uid() end
                function on_save() SAVED_DATA.count, SAVED_DATA.bytes = count, {'\\255\\0'} end""");
        world.lua(
                "entities.spawn('demo:thing', {1, 1, 1}); entities.spawn('demo:thing', {9, 1, 9}); entities.spawn('demo:thing', {20, 1, 20})");
        world.tick(3);
        world.reopen();
        assertThat(world.lua("""
                local counts = {}
                for id, e in pairs(entities.get_all()) do counts[id] = e:get_component('demo:main').count end
                local first = entities.get(1):require_component('demo:main')
                return {counts, first.SAVED_DATA.bytes[1] == '\\255\\0', first.ARGS.tag}""")).isEqualTo(List.of(List.of(3L, 6L, 0L), true, "default"));
    }

    @Test
    void aDisabledComponentHearsNothingAndAFailingOneStopsNoOther() {
        ScriptedWorld world = worldWith("""
                function on_enable() print('on') end
                function on_disable() print('off') end
                function on_update()
                    if ARGS.tag == 'bad' then error('oops') end
                    print('tick')
                end""");
        world.lua(
                "e = entities.spawn('demo:thing', {1, 1, 1}); e:set_enabled('demo:main', false); e:set_enabled('demo:main', false)");
        world.tick(1);
        assertThat(lines(world)).containsExactly("off");

        world.lua(
                "entities.spawn('demo:thing', {9, 1, 1}, {demo__main = {tag = 'bad'}}); entities.spawn('demo:thing', {9, 1, 9}); e:set_enabled('demo:main', true)");
        world.tick(1);
        assertThat(world.messages(LogLine.Level.INFO)).containsExactly("on", "tick", "tick");
        assertThat(world.messages(LogLine.Level.ERROR))
                .singleElement()
                .asString()
                .contains("demo:scripts/components/main.lua:4: oops");
    }

    @Test
    void runawayComponentsEndAndTheWorldGoesOn() {
        ScriptedWorld world = worldWith("""
                if ARGS.tag == 'breeds' then entities.spawn('demo:thing', {1, 1, 1}, {demo__main = ARGS}) end
                function on_update() while true do end end
                function on_save() SAVED_DATA.self = SAVED_DATA end""");
        world.failure("entities.spawn('demo:thing', {1, 1, 1}, {demo__main = {tag = 'breeds'}})");
        assertThat(Entities.of(world.world()).count()).isZero();

        world.lua("e = entities.spawn('demo:thing', {1, 3, 1})");
        world.tick(30);
        assertThat(world.messages(LogLine.Level.SWITCHED_OFF))
                .singleElement()
                .asString()
                .contains("on_update");
        assertThat(world.messages(LogLine.Level.ERROR))
                .anyMatch(line -> line.contains("the saving of the component demo:main"));
        assertThat(world.lua("return e.rigidbody:is_grounded()")).isEqualTo(true);
    }

    @Test
    void aFailedChunkUndoesItsEntityChanges() {
        ScriptedWorld world = worldWith("function on_update() print('alive') end");
        world.lua("e = entities.spawn('demo:thing', {1, 0.5, 1})");
        world.failure(
                "e.transform:set_pos({9, 9, 9}); e:despawn(); entities.spawn('demo:thing', {2, 2, 2}); error('no')");
        world.tick(1);

        assertThat(lines(world)).containsExactly("alive");
        assertThat(
                        world.lua(
                                "return {entities.get(1) == e, e.transform:get_pos()[1], entities.spawn('demo:plain', {1, 1, 1}):get_uid()}"))
                .isEqualTo(List.of(true, 1L, 3L));
    }

    @Test
    void methodsReadBackWhatTheySet() {
        ScriptedWorld world = worldWith("");
        world.lua("""
                local e = entities.spawn('demo:thing', {1, 2, 3})
                local function check(part, name, value, ...)
                    local args = {...}
                    args[#args + 1] = value
                    part['set_' .. name](part, unpack(args))
                    local got = (part['get_' .. name] or part['is_' .. name])(part, ...)
                    assert(json.tostring({got}) == json.tostring({value}), name)
                end
                local flip = {0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}
                for name, value in pairs {pos = {4, 5, 6}, size = {1, 2, 3}, rot = flip} do check(e.transform, name, value) end
                for name, value in pairs {vel = {1, 2, 3}, size = {3, 2, 1}, gravity_scale = 2, linear_damping = 3, vdamping = 0.5,
                        body_type = 'static', material = 'demo:wood', mass = 9, elasticity = 0.25, enabled = false, crouching = true} do
                    check(e.rigidbody, name, value)
                end
                local head = e.skeleton:index('head')
                assert(head == 1 and e.skeleton:index('tail') == nil and e.skeleton:get_model(head) == 'skull')
                check(e.skeleton, 'model', 'other', head)
                check(e.skeleton, 'matrix', flip, head)
                check(e.skeleton, 'visible', false, head)
                assert(e.skeleton:is_visible())
                check(e.skeleton, 'visible', false)
                check(e.skeleton, 'texture', 'blocks:stone', '$0')
                check(e.skeleton, 'color', {1, 0.5, 0})
                check(e, 'skeleton', 'demo:thing')
                e.skeleton:set_model(head, nil)
                assert(e.skeleton:get_model(head) == 'skull' and e:get_player() == -1 and e:def_name() == 'demo:thing')
                assert(entities.def_name(e:def_index()) == 'demo:thing' and entities.def_index('demo:thing') == entities.get_def(1))
                assert(entities.def_hitbox(e:def_index())[1] == 1 and entities.def_name(entities.defs_count()) == nil)
                assert(e:has_component('demo:main') and not e:has_component('demo:x'))
                assert(entities.get_all_in_box({3, 4, 5}, {2, 2, 2})[1] == 1 and #entities.get_all_in_radius({0, 0, 0}, 5) == 0)""");

        assertThat(world.failure("entities.get(1).skeleton:get_matrix(2)")).hasMessageContaining("from 0 to 1");
        assertThat(world.failure("entities.get(1).transform:set_pos({0/0, 0, 0})"))
                .hasMessageContaining("chunk:1: A position must be finite");
        assertThat(world.failure("entities.spawn('demo:nothing', {0, 0, 0})")).hasMessageContaining("demo:nothing");
    }

    @Test
    void aRayHitsTheNearerOfAnEntityAndABlock() {
        ScriptedWorld world = worldWith("");
        world.lua("entities.spawn('demo:thing', {4.5, 5.5, 0.5}); block.set(8, 5, 0, block.index('demo:wall'))");
        String ray = "{0.5, 5.5, 0.5}, {1, 0, 0}, 20";
        String options = "world.raycast {start = {0.5, 5.5, 0.5}, dir = {1, 0, 0}, distance = 20, ";

        assertThat(world.lua("return entities.raycast(" + ray + ", 0)"))
                .isEqualTo(Map.of(
                        "entity",
                        1L,
                        "length",
                        3.5,
                        "normal",
                        List.of(-1L, 0L, 0L),
                        "endpoint",
                        List.of(4L, 5.5, 0.5),
                        "iendpoint",
                        List.of(4L, 5L, 0L)));
        assertThat(world.lua("return entities.raycast(" + ray + ", 1).length")).isEqualTo(7.5);
        assertThat(world.lua("return entities.raycast(" + ray + ", 1, nil, {'demo:wall'})"))
                .isNull();
        assertThat(world.lua("return (" + options + "filter_entities = {'demo:thing'}}).entity"))
                .isEqualTo(1L);
        assertThat(world.lua(
                        "return (" + options + "filter_entities = {'demo:thing'}, entities_exclusion = true}).length"))
                .isEqualTo(7.5);
        assertThat(world.lua("return " + options + "entities = false, filter_blocks = {'demo:wall'}}"))
                .isNull();
    }

    @Test
    void aMobWalksRoundAWallAndUpAStepToItsTarget() {
        ScriptedWorld world = worldWith(
                "function on_physics_update() entity:get_component('core:mob').follow_waypoints() end",
                "entities/walker.json",
                """
                {"components": [{"name": "core:mob", "args": {"jump_force": 10}}, "core:pathfinding", "demo:main"],
                 "hitbox": [0.6, 1.8, 0.6]}""");
        world.lua("""
                local wall = block.index('demo:wall')
                for x = 0, 15 do for z = 0, 15 do
                    for y = 0, (x == 5 and z < 6) and 3 or x > 8 and 1 or 0 do block.set(x, y, z, wall) end
                end end
                e = entities.spawn('demo:walker', {2.5, 2, 2.5})
                e:get_component('core:pathfinding').set_target({11, 2, 2})""");
        world.tick(300);

        assertThat(lines(world)).isEmpty();
        assertThat(
                        world.lua(
                                "local p = e.transform:get_pos(); return {math.floor(p[1]), math.floor(p[2]), math.floor(p[3])}"))
                .isEqualTo(List.of(11L, 2L, 2L));
    }

    private ScriptedWorld worldWith(String component, String... moreFiles) {
        List<String> files = new ArrayList<>(List.of(
                "scripts/components/main.lua", component,
                "entities/thing.json", TYPE,
                "entities/plain.json", "{}",
                "blocks/wall.json", "{}",
                "skeletons/thing.json", "{\"root\": {\"nodes\": [{\"name\": \"head\", \"model\": \"skull\"}]}}"));
        files.addAll(List.of(moreFiles));
        ScriptedWorld world = ScriptedWorld.withPack(scratch, files.toArray(String[]::new));
        world.activate(0, 0);
        return world;
    }

    private static List<String> lines(ScriptedWorld world) {
        return world.printed().stream().map(line -> line.replace('\t', ' ')).toList();
    }
}
