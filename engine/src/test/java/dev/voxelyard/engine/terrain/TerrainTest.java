package dev.voxelyard.engine.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TerrainTest {
    private static final int SEA = 63;
    private static final int VIEW = 144;

    private final Region demo = new Region("terrain", Generators.DEMO_SEED, Height.DEFAULT);

    @Test
    void aColumnIsTheSameInAnyOrderAndOnAnyThread() {
        List<Integer> order = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
        Map<Integer, Long> expected = order.stream()
                .collect(Collectors.toMap(
                        i -> i, i -> checksum(new Region("terrain", Generators.DEMO_SEED, Height.DEFAULT), i)));
        Collections.shuffle(order, new Random(1));
        assertThat(order.parallelStream().collect(Collectors.toMap(i -> i, i -> checksum(demo, i))))
                .isEqualTo(expected);
    }

    @Test
    void mostSketchesNameACellThatIsReallyThere() {
        Random random = new Random(3);
        int exact = 0;
        for (int place = 0; place < 300; place++) {
            int x = random.nextInt(-VIEW, VIEW);
            int z = random.nextInt(-VIEW, VIEW);
            Sketch sketch = Objects.requireNonNull(demo.generator.sketch(x, z));
            exact += demo.cell(new Pos(x, sketch.y(), z)) == sketch.cell() ? 1 : 0;
        }
        assertThat(exact).isGreaterThan(240);
    }

    @Test
    void everyBlockIsInSightOfTheDemoSpawnAndInItsPlace() {
        Map<String, IntSummaryStatistics> layers = new HashMap<>();
        demo.forEachBlock(
                VIEW,
                (pos, block) -> layers.computeIfAbsent(block, name -> new IntSummaryStatistics())
                        .accept(pos.y()));
        assertThat(layers.keySet()).containsExactlyInAnyOrderElementsOf(Generators.requiredBlocks("terrain"));
        assertThat(layers.get("base:water").getMax()).isEqualTo(SEA);
        assertThat(layers.get("base:sand").getMax()).isBetween(SEA + 1, SEA + 3);
        assertThat(layers.get("base:ice").getMin()).isGreaterThan(SEA + 60);
        assertThat(layers.get("base:bazalt").getMax()).isLessThan(3);
        layers.remove("base:bazalt");
        assertThat(layers.values()).allMatch(block -> block.getMin() > 0);
    }

    @Test
    void waterIsHeldPlantsStandOnTurfAndLogsAreUpright() {
        List<Pos> held =
                List.of(new Pos(0, -1, 0), new Pos(1, 0, 0), new Pos(-1, 0, 0), new Pos(0, 0, 1), new Pos(0, 0, -1));
        List<Region> regions =
                List.of(demo, new Region("terrain", 2, Height.DEFAULT), new Region("terrain", 24, new Height(-21, 50)));
        for (Region region : regions) {
            List<String> faults = new ArrayList<>();
            region.forEachBlock(VIEW, (pos, block) -> {
                boolean sound = switch (block) {
                    case "base:water" ->
                        held.stream().allMatch(side -> region.cell(pos.plus(side.x(), side.y(), side.z())) != Cell.AIR);
                    case "base:grass", "base:flower" ->
                        region.block(pos.plus(0, -1, 0)).equals("base:grass_block");
                    case "base:wood" -> Cell.rotation(region.cell(pos)) == 4;
                    default -> true;
                };
                if (!sound) {
                    faults.add(block + " at " + pos);
                }
            });
            assertThat(faults).isEmpty();
        }
    }

    @Test
    void crownsContinueAcrossColumnBordersAsTheyDoWithinColumns() {
        double[] leaves = new double[16];
        double[] continued = new double[16];
        demo.forEachBlock(VIEW, (pos, block) -> {
            if (block.equals("base:leaves")) {
                leaves[pos.x() & 15]++;
                leaves[pos.z() & 15]++;
                continued[pos.x() & 15] += demo.cell(pos.plus(1, 0, 0)) == Cell.AIR ? 0 : 1;
                continued[pos.z() & 15] += demo.cell(pos.plus(0, 0, 1)) == Cell.AIR ? 0 : 1;
            }
        });
        double within = Arrays.stream(continued, 0, 15).sum()
                / Arrays.stream(leaves, 0, 15).sum();
        assertThat(continued[15] / leaves[15]).isBetween(within - 0.05, within + 0.05);
    }

    @Test
    void noTreeOutgrowsTheRoomThatItsNeighboursAllowFor() {
        Height height = new Height(0, 31);
        for (Tree.Form form : Tree.Form.values()) {
            for (int seed = 0; seed < 100; seed++) {
                Draft draft = new Draft(0, 0, height);
                new Tree(form, Cell.of(1, 0), Cell.of(2, 0), 8, 0, 8, new Dice(seed)).grow(draft);
                assertThat(IntStream.range(0, 2 * Section.CELLS)
                                .filter(i -> draft.get(i & 15, i >> 8, (i >> 4) & 15) != Cell.AIR))
                        .as("%s", form)
                        .isNotEmpty()
                        .allMatch(i -> Math.abs((i & 15) - 8) <= Tree.REACH
                                && Math.abs(((i >> 4) & 15) - 8) <= Tree.REACH
                                && (i >> 8) <= form.headroom);
            }
        }
    }

    @Test
    void cavesLeadFromTheOpenAirToFarBelowTheSea() {
        Set<Pos> reached = new HashSet<>();
        PriorityQueue<Pos> lowestFirst = new PriorityQueue<>(Comparator.comparingInt(Pos::y));
        lowestFirst.add(demo.generator.spawn());
        while (!lowestFirst.isEmpty() && lowestFirst.peek().y() > 20) {
            Pos pos = lowestFirst.remove();
            for (int step : new int[] {-1, 1}) {
                for (Pos next : List.of(pos.plus(step, 0, 0), pos.plus(0, step, 0), pos.plus(0, 0, step))) {
                    boolean near = Math.abs(next.x()) < VIEW && Math.abs(next.z()) < VIEW && next.y() < 110;
                    if (near && demo.cell(next) == Cell.AIR && reached.add(next)) {
                        lowestFirst.add(next);
                    }
                }
            }
        }
        assertThat(lowestFirst)
                .as("cells at y = 20 that air joins to the spawn")
                .isNotEmpty();
    }

    @Test
    void theLandIsAsVariedAndContinuousAMillionCellsOut() {
        Relief relief = new Relief(new Dice(7));
        for (int corner : new int[] {-1_000_000, 998_000}) {
            DoubleSummaryStatistics elevations = new DoubleSummaryStatistics();
            DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
            for (int x = corner; x < corner + 2000; x += 16) {
                for (int z = corner; z < corner + 2000; z += 16) {
                    elevations.accept(relief.elevation(x, z));
                    steps.accept(Math.abs(relief.elevation(x, z) - relief.elevation(x - 1, z)));
                }
            }
            assertThat(elevations.getMin()).isLessThan(-15);
            assertThat(elevations.getMax()).isGreaterThan(70);
            assertThat(steps.getAverage()).isBetween(0.1, 0.6);
        }
    }

    @Test
    void theClimateVariesSmoothly() {
        List<Climate> line = IntStream.range(-5000, 5000)
                .mapToObj(x -> demo.generator.climate(x, 40))
                .toList();
        for (int i = 1; i < line.size(); i++) {
            assertThat(line.get(i).temperature() - line.get(i - 1).temperature())
                    .isBetween(-2, 2);
            assertThat(line.get(i).humidity() - line.get(i - 1).humidity()).isBetween(-2, 2);
        }
        assertThat(line)
                .anyMatch(climate -> climate.temperature() < 80)
                .anyMatch(climate -> climate.temperature() > 176);
        assertThat(line).anyMatch(climate -> climate.humidity() < 80).anyMatch(climate -> climate.humidity() > 176);
    }

    @Test
    void columnsAreCompactAndShareTheirAir() {
        for (int cz = -10; cz < 10; cz++) {
            assertThat(demo.column(-3, cz).heapBytes()).isLessThan(24 * 1024);
            assertThat(demo.column(-3, cz).section(12)).isSameAs(Section.AIR);
        }
    }

    private static long checksum(Region region, int index) {
        return region.checksum(region.generator.generate(index % 10 - 5, index / 10 - 10));
    }
}
