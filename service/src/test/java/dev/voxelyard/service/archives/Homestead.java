package dev.voxelyard.service.archives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A paused world that changes at random in every way that is stored, and all that callers can see of one. */
record Homestead(TestWorld world) {
    private static final List<String> BLOCKS =
            List.of(TestWorld.STONE, TestWorld.GLASS, TestWorld.AIR, "workshop:step");

    static Homestead create(TestService service) {
        TestWorld world = TestWorld.create(service, Map.of("generator", "flat", "seed", -7, "minY", -16, "maxY", 31));
        world.patch("{'paused': true}");
        return new Homestead(world);
    }

    static Homestead of(TestService service, String name) {
        return new Homestead(new TestWorld(service, name));
    }

    void change(Random random, int steps) {
        for (int step = 0; step < steps; step++) {
            int x = random.nextInt(-17, 17);
            int y = random.nextInt(-16, 17);
            int z = random.nextInt(-3, 3);
            String pos = x + "," + y + "," + z;
            int number = random.nextInt(1, 60);
            String block = BLOCKS.get(random.nextInt(BLOCKS.size()));
            switch (step % 6) {
                case 0 ->
                    world.edits(TestWorld.fill(pos, -x + "," + random.nextInt(-16, 17) + ",0", block))
                            .ok();
                case 1 ->
                    world.put(
                            x,
                            y,
                            z,
                            "{'block': 'workshop:step', 'rotation': " + number % 8 + ", 'userBits': " + number + "}");
                case 2 -> {
                    world.put(
                            x,
                            y,
                            z,
                            "{'block': 'workshop:meter', 'fields': {'level': " + number + ", 'label': 'мир'}}");
                    world.send(
                                    "PATCH",
                                    "/blocks/" + pos.replace(',', '/') + "/inventory",
                                    "{'slots': [{'slot': 1, 'item': 'base:stone.item', 'count': " + number
                                            + ", 'data': {'n': 1}}]}")
                            .ok();
                }
                case 3 ->
                    lua("file.write('world:note" + number % 3 + ".txt', '" + pos + "') rules.set('depth', " + number
                            + ")");
                case 4 ->
                    world.send("POST", "/entities", "{'type': 'workshop:marker', 'pos': [" + pos + "]}")
                            .ok();
                default ->
                    lua("local id = player.create('p" + number + "') player.set_pos(id, " + pos + ")"
                            + " inventory.set(player.get_inventory(id), 3, item.index('base:glass.item'), " + number
                            + ")"
                            + " world.set_day_time(" + number / 64.0 + ")");
            }
        }
    }

    Answer tryLua(String code) {
        return world.service()
                .call("POST", "worlds/" + world.name() + "/lua", Map.of("code", code))
                .asAdmin();
    }

    JsonNode lua(String code) {
        return tryLua(code).ok().get("result");
    }

    byte[] archive() {
        Answer answer = world.send("GET", "/archive", null);
        assertThat(answer.status()).isEqualTo(200);
        return answer.bytes();
    }

    String fork() {
        String name = TestService.uniqueName("fork");
        world.service().ok("POST", "worlds", Map.of("name", name, "copyOf", world.name()));
        return name;
    }

    static Answer upload(TestService service, String name, byte[] zip) {
        return service.call("POST", "world-archives?name=" + name, zip).asAdmin();
    }

    static Homestead imported(TestService service, byte[] zip) {
        String name = TestService.uniqueName("copy");
        assertThat(upload(service, name, zip).ok().get("name").asString()).isEqualTo(name);
        return of(service, name);
    }

    Map<String, Object> seen() {
        Map<String, Object> seen = new LinkedHashMap<>();
        seen.put("settings", world.get("").asObject().remove(List.of("name", "created", "ownPacks")));
        List<String> cells = world.box("-17,-16,-3", "17,16,3");
        seen.put("cells", cells);
        for (int at = 0; at < cells.size(); at++) {
            if (cells.get(at).equals(TestWorld.METER)) {
                seen.put("meter " + at, world.cell(at % 35 - 17, at / (35 * 7) - 16, at / 35 % 7 - 3));
            }
        }
        seen.put(
                "players",
                world.get("/players")
                        .get("items")
                        .valueStream()
                        .map(player -> player.asObject().retain("id", "name", "pos", "inventoryId", "inventory"))
                        .toList());
        seen.put("entities", world.get("/entities"));
        seen.put("scripts", lua("""
                local files = {}
                for _, path in ipairs(file.list('world:')) do files[path] = file.read(path) end
                return {files, rules.get('depth'), world.get_day_time()}"""));
        return seen;
    }

    /** Each revision, with the cells as they were after it. */
    List<JsonNode> history() {
        return world.get("/history")
                .get("items")
                .valueStream()
                .flatMap(item ->
                        Stream.of(item, world.get("/blocks?from=-17,-16,0&to=17,16,0&at=" + item.get("revision"))))
                .toList();
    }
}
