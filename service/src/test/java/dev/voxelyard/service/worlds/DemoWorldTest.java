package dev.voxelyard.service.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.terrain.Generators;
import dev.voxelyard.persistence.ServerFacts;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.DefaultApplicationArguments;
import tools.jackson.databind.JsonNode;

class DemoWorldTest {
    private static final String UNFINISHED = "demo-world-unfinished";
    private static final int ENTITIES = 8;

    private static TestService service;
    private static TestWorld demo;

    @BeforeAll
    static void startForTheFirstTime() {
        service = TestService.create().set("voxelyard.demo-world", "true").start();
        demo = new TestWorld(service, "demo");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void theVillageUsesEveryBlockOfThePackAndLeavesTheSpawnOpen() {
        Set<String> used = Set.copyOf(
                demo.get("/blocks?from=-24,64,-24&to=24,90,24").get("palette").findValuesAsString("block"));
        List<String> offered = demo.get("/block-types?pack=showcase")
                .get("items")
                .valueStream()
                .map(type -> type.get("name").asString())
                .toList();
        assertThat(offered).hasSizeGreaterThan(15);
        assertThat(used).containsAll(offered);
        assertThat(used)
                .containsAll(demo.get("/block-types?pack=garden")
                        .get("items")
                        .valueStream()
                        .map(type -> type.get("name").asString())
                        .toList())
                .contains("garden:Lupin");
        assertThat(demo.box("-2,68,-2", "2,80,2")).containsOnly(TestWorld.AIR);
        assertThat(demo.cell(3, 68, 9).at("/fields/text").asString()).startsWith("Welcome");
        assertThat(demo.get("/log").get("items")).isEmpty();
    }

    @Test
    void theVillageShowsEveryBlockOfTheBakery() {
        assertThat(demo.get("/blocks?from=5,67,17&to=13,71,22").get("palette").findValuesAsString("block"))
                .filteredOn(name -> name.startsWith("bakery:"))
                .containsAll(demo.get("/block-types?pack=bakery")
                        .get("items")
                        .valueStream()
                        .map(type -> type.get("name").asString())
                        .toList())
                .hasSize(10);
        assertThat(demo.cell(6, 68, 21).get("inventory")).hasSize(3);
    }

    @Test
    void noUpdateOfAnyCellChangesTheVillage() {
        JsonNode reply = service.ok(
                "POST",
                "worlds/demo/lua",
                Map.of("area", TestWorld.json("{'from': [-26, 68, -26], 'to': [26, 68, 26]}"), "code", """
                local grass, visited = block.index('base:grass_block'), 0
                for y = 64, 84 do for z = -24, 24 do for x = -24, 24 do
                    if block.get(x, y, z) == grass then
                        events.emit('base:grass_block.randupdate', x, y, z)
                        visited = visited + 1
                    elseif block.get(x, y, z) == 0 then
                        block.set(x, y, z, 0)
                    end
                end end end
                return visited
                """));
        assertThat(reply.get("result").asInt()).isGreaterThan(1000);
        assertThat(reply.get("changed").asInt()).isZero();
    }

    @Test
    void aStartAfterAKillBuildsTheVillageOnlyIfItIsMissing() {
        ServerFacts facts = service.bean(ServerFacts.class);

        demo.set(3, 68, 9, TestWorld.GLASS);
        facts.put(UNFINISHED, Long.toString(demo.id()));
        startAgain();
        assertThat(demo.block(3, 68, 9)).isEqualTo(TestWorld.GLASS);
        assertThat(demo.get("/entities").get("items")).hasSize(ENTITIES);

        demo.send("DELETE", "", null).ok();
        service.ok(
                "POST", "worlds", Map.of("name", "demo", "packs", List.of("showcase"), "seed", Generators.DEMO_SEED));
        startAgain();
        assertThat(demo.get("/entities").get("items"))
                .as("someone else's world of that name")
                .isEmpty();

        facts.put(UNFINISHED, Long.toString(demo.id()));
        startAgain();
        assertThat(demo.get("/entities").get("items")).hasSize(ENTITIES);
        assertThat(demo.cell(3, 68, 9).get("revision").asInt()).isEqualTo(1);
        assertThat(facts.get(UNFINISHED)).contains("");
    }

    private static void startAgain() {
        service.bean(DemoWorld.class).run(new DefaultApplicationArguments());
    }
}
