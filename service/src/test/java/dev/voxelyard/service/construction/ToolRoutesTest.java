package dev.voxelyard.service.construction;

import static dev.voxelyard.service.construction.Dock.PLATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.construction.Toolwork;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Crashes;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.testing.TestWorld;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ToolRoutesTest {
    private final Dock dock = Dock.create("large");

    @ParameterizedTest
    @CsvSource({"'',0.5,1", "2,0.75,1.5", "3,1,2", "4,2.5,5"})
    void eachTierWorksByTheFormula(String tier, double weld, double grind) {
        dock.set("1/1/1", PLATE);
        JsonNode ground = dock.post("1/1/1", "grind", "{'tool': 'AngleGrinder" + tier + "'}")
                .ok();
        JsonNode welded =
                dock.post("1/1/1", "weld", "{'tool': 'Welder" + tier + "'}").ok();

        assertThat(ground.get("amount").asDouble()).isEqualTo(grind);
        assertThat(ground.get("integrity").asDouble()).isEqualTo(2500 - 250 * grind);
        assertThat(welded.get("amount").asDouble()).isEqualTo(weld);
        assertThat(welded.get("integrity").asDouble()).isEqualTo(2500 - 250 * grind + 250 * weld);
    }

    @Test
    void aFrameShowsEachStageAndGrindsAway() {
        dock.post("1/1/1", "place", "{'block': '" + PLATE + "'}").ok();
        String id = dock.instance("1/1/1").get("id").asString();
        List<Integer> variants = new ArrayList<>();
        for (int hits : List.of(1, 8, 8, 100)) {
            dock.post("1/1/1", "weld", "{'hits': " + hits + "}").ok();
            variants.add(dock.cell("1/1/1").get("variant").asInt());
        }

        assertThat(variants).containsExactly(1, 2, 3, 0);
        assertThat(dock.instance("1/1/1").get("id").asString()).isEqualTo(id);
        assertThat(dock.post("1/1/1", "weld", "{}").ok().get("hits").asInt()).isZero();
        assertThat(dock.post("1/1/1", "grind", "{'hits': 9}")
                        .ok()
                        .get("integrity")
                        .asDouble())
                .isEqualTo(250);
        assertThat(dock.post("1/1/1", "grind", "{}").ok().get("instance").isNull())
                .isTrue();
        assertThat(dock.cell("1/1/1").get("block").asString()).isEqualTo(TestWorld.AIR);
    }

    @Test
    void damageLeavesTheBuildAndWeldingMendsIt() {
        dock.set("1/1/1", PLATE);
        dock.patch("1/1/1", "{'integrity': 100}").ok();
        JsonNode instance = dock.post("1/1/1", "weld", "{}").ok().get("instance");

        assertThat(instance.get("integrity").asDouble()).isEqualTo(225);
        assertThat(instance.get("buildIntegrity").asDouble()).isEqualTo(2500);
    }

    @Test
    void theWorldsMultipliersApplyAndLast() {
        dock.set("1/1/1", PLATE);
        dock.world()
                .send("PATCH", "/construction", "{'welderSpeedMultiplier': 5, 'grinderSpeedMultiplier': 0.5}")
                .ok();
        dock.world()
                .send("PATCH", "/construction", "{'welderSpeedMultiplier': 5.1}")
                .refused(ErrorCode.INVALID_VALUE);
        Crashes.crash(dock.world());

        assertThat(dock.post("1/1/1", "grind", "{}").ok().get("amount").asDouble())
                .isEqualTo(0.25);
        assertThat(dock.post("1/1/1", "weld", "{}").ok().get("amount").asDouble())
                .isEqualTo(1.25);
    }

    @Test
    void aPlayerIsKeptToReachAndCooldown() {
        AtomicLong now = new AtomicLong();
        dock.world()
                .host()
                .submit(new Operation<>(Origin.internal("test"), LongSet.of(), world -> {
                    world.features().add(new Toolwork(world, now::get));
                    return true;
                }))
                .join();
        dock.set("1/1/1", PLATE);
        // Its body is 0.9 cells, or 2.25 m, from the block.
        String by = "'player': " + dock.player("1.5, 1.5, 3.2") + "}";

        assertThat(dock.post("1/1/1", "grind", "{" + by).refused(ErrorCode.NOT_POSSIBLE))
                .contains("2.25 m", "2.0 m");
        dock.post("1/1/1", "grind", "{'tool': 'AngleGrinder2', " + by).ok();
        now.set(249_000_000);
        dock.post("1/1/1", "weld", "{'tool': 'Welder2', " + by).refused(ErrorCode.RATE_LIMITED);
        now.set(250_000_000);
        dock.post("1/1/1", "weld", "{'tool': 'Welder2', 'hits': 2, " + by).ok();
        now.set(749_000_000);
        dock.post("1/1/1", "weld", "{'tool': 'Welder2', " + by).refused(ErrorCode.RATE_LIMITED);
    }

    @Test
    void onTheSmallGridTheSameReachIsMoreCells() {
        Dock small = Dock.create("small");
        small.set("1/1/1", "drydock:CubeBlock.Tile");
        // Its body is 4.5 cells, or 2.25 m, from the block.
        String by = "'player': " + small.player("1.5, 1.5, 6.8") + "}";
        assertThat(small.post("1/1/1", "grind", "{" + by).refused(ErrorCode.NOT_POSSIBLE))
                .contains("2.25 m", "2.0 m");
        small.post("1/1/1", "grind", "{'tool': 'AngleGrinder2', " + by).ok();
    }

    @Test
    void badRequestsNameTheirCause() {
        dock.set("1/1/1", PLATE);
        dock.set("2/1/1", TestWorld.STONE);

        assertThat(dock.post("1/1/1", "weld", "{'tool': 'AngleGrinder'}").refused(ErrorCode.INVALID_VALUE))
                .contains("Welder4");
        assertThat(dock.post("1/1/1", "grind", "{'hits': 0}").refused(ErrorCode.INVALID_VALUE))
                .contains("hits");
        assertThat(dock.post("2/1/1", "grind", "{}").refused(ErrorCode.NOT_POSSIBLE))
                .contains(TestWorld.STONE);
    }
}
