package dev.voxelyard.client.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.terrain.Climate;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One column with a floor whose top is at y = 1. The walker starts at its south end, and faces north. */
class WalkerTest {
    private static final Intent REST = new Intent(0, 0, 0, false);
    private static final Intent AHEAD = new Intent(0, 1, 0, false);
    private static final Intent UP = new Intent(0, 0, 1, false);
    private static final Intent SNEAK = new Intent(0, 0, -1, false);
    private static final int STONE = 1;
    private static final int SLAB = 2;
    private static final int WATER = 3;
    private static final int LADDER = 4;
    private static final int ICE = 5;
    private static final int RUBBER = 6;
    private static final List<String> BODIES = List.of(
            "'shapes': []",
            "'obstacle': true, 'shapes': []",
            "'obstacle': true, 'shapes': [{'axes': [], 'hitboxes': [[0, 0, 0, 1, 0.5, 1]]}]",
            "'liquid': true, 'shapes': []",
            "'surface': {'friction': 0.5, 'climbable': true}, 'shapes': []",
            "'obstacle': true, 'surface': {'friction': 0.05}, 'shapes': []",
            "'obstacle': true, 'surface': {'friction': 0.5, 'restitution': 0.8}, 'shapes': []");

    private final int[] cells = new int[Section.CELLS];
    private final Walker walker = new Walker();

    @BeforeEach
    void standOnTheFloor() {
        fill(0, 0, 0, 15, STONE);
        walker.standIn(new Pos(8, 1, 14));
    }

    @Test
    void stepsOntoASlabAndStopsAtAWall() {
        fill(1, 1, 5, 10, SLAB);
        fill(1, 3, 4, 4, STONE);

        run(4, AHEAD);

        assertThat(feet()).isCloseTo(1.5, within(1e-6));
        assertThat(walker.pos().z()).isCloseTo(5.3, within(1e-6));
    }

    @Test
    void jumpsOverOneBlockButNotTwo() {
        assertThat(highest(2, UP)).isBetween(2.2, 2.5);
    }

    @Test
    void walksWhereItFacesAndIsHeldByWhatIsNotLoaded() {
        walker.look(new Gaze(90, -45, 0));

        run(3, AHEAD);

        assertThat(walker.pos().x()).isCloseTo(0.3, within(1e-6));
        assertThat(walker.pos().z()).isCloseTo(14.5, within(1e-6));
    }

    @Test
    void swimsUpAndSinksSlowly() {
        fill(1, 8, 0, 15, WATER);

        run(2, UP);
        double risen = feet();
        run(2, REST);

        assertThat(risen).isBetween(5.5, 6.6);
        assertThat(walker.velocity().y()).isCloseTo(-1, within(0.01));
    }

    @Test
    void climbsALadderAndHoldsOnBySneaking() {
        fill(1, 10, 13, 13, LADDER);
        fill(1, 10, 12, 12, STONE);

        run(2, AHEAD);
        run(0.5, SNEAK);
        double held = feet();
        run(1, SNEAK);
        assertThat(feet()).isGreaterThan(5).isEqualTo(held);

        run(1, REST);
        assertThat(feet()).isCloseTo(held - 2, within(0.01));
    }

    @Test
    void slidesFartherOnIce() {
        double onStone = slide();
        fill(0, 0, 0, 15, ICE);

        assertThat(slide()).isGreaterThan(5 * onStone);
    }

    @Test
    void bouncesUnlessSneaking() {
        fill(0, 0, 0, 15, RUBBER);

        walker.standIn(new Pos(8, 6, 8));
        run(0.8, REST);
        assertThat(highest(1, REST)).isCloseTo(1 + 5 * 0.8 * 0.8, within(0.3));

        walker.push(new Vec3(0, -10, 0));
        run(0.8, SNEAK);
        assertThat(highest(1, SNEAK)).isCloseTo(1, within(1e-6));
    }

    @Test
    void flightCollidesAndNoclipDoesNot() {
        walker.setTraits(true, false);
        run(0.3, UP);
        run(1, REST);
        assertThat(feet()).isGreaterThan(4);
        run(1, SNEAK);
        assertThat(feet()).isCloseTo(1, within(1e-6));

        walker.setTraits(true, true);
        run(1, SNEAK);
        assertThat(feet()).isLessThan(-5);
    }

    @Test
    void neverEndsUpInsideABlock() {
        Random random = new Random(11);
        for (int index = Section.index(0, 1, 0); index < Section.index(0, 5, 0); index++) {
            cells[index] = random.nextInt(3) == 0 ? Cell.of(random.nextInt(BODIES.size()), 0) : Cell.AIR;
        }
        Shapes shapes = shapes();
        walker.standIn(new Pos(8, 6, 8));
        Set<Pos> visited = new HashSet<>();
        for (int step = 0; step < 1500; step++) {
            walker.look(new Gaze(random.nextInt(360), 0, 0));
            walker.advance(random.nextDouble() / 4, new Intent(0, 1, random.nextInt(3) - 1, true), shapes);
            assertThat(shapes.overlapping(Box.around(walker.pos(), new Vec3(0.6, 1.8, 0.6))))
                    .isEmpty();
            visited.add(new Pos((int) walker.pos().x(), 0, (int) walker.pos().z()));
        }
        assertThat(visited).hasSizeGreaterThan(20);
    }

    private double slide() {
        run(0.1, REST);
        double start = walker.pos().z();
        walker.push(new Vec3(0, 0, -4));
        run(3, REST);
        return start - walker.pos().z();
    }

    private double highest(double seconds, Intent intent) {
        Shapes shapes = shapes();
        double highest = feet();
        for (int step = 0; step < seconds * 60; step++) {
            walker.advance(1.0 / 60, intent, shapes);
            highest = Math.max(highest, feet());
        }
        return highest;
    }

    private void run(double seconds, Intent intent) {
        walker.advance(seconds, intent, shapes());
    }

    private double feet() {
        return walker.pos().y() - 0.9;
    }

    /** Across the whole width. */
    private void fill(int fromY, int toY, int fromZ, int toZ, int block) {
        for (int y = fromY; y <= toY; y++) {
            Arrays.fill(cells, Section.index(0, y, fromZ), Section.index(15, y, toZ) + 1, Cell.of(block, 0));
        }
    }

    private Shapes shapes() {
        ViewMirror mirror = new ViewMirror();
        mirror.apply(new ViewFrame.Header(true, new Height(0, 15), new Pos(0, 1, 0), ""));
        LitSection section = new LitSection(Section.of(cells.clone()), SectionLight.uniform(0));
        mirror.apply(new ViewFrame.FullColumn(0, 0, Climate.TEMPERATE, 0, List.of(section)));
        String blocks = BODIES.stream()
                .map(body -> "{'name': '', 'models': [[0]], 'bodies': [{" + body + "}]}")
                .collect(Collectors.joining(","));
        String models = "{'version': 1, 'tiles': [], 'models': [], 'blocks': [" + blocks + "]}";
        try {
            return new Shapes(mirror, ModelTable.parse(models.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
