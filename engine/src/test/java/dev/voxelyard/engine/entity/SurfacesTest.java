package dev.voxelyard.engine.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.block.Surface;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the surfaces of blocks do to bodies. */
class SurfacesTest {
    private final Yard yard = new Yard();

    @Test
    void aBodySlidesFartherOnIceAndStillComesToRest() {
        fill(new CellBox(0, -1, 4, 30, -1, 4), new Surface(0, 0, false, false), true);
        List<Entity> balls = List.of(yard.spawn(Yard.BALL, 0.5, 0.49, 0.5), yard.spawn(Yard.BALL, 0.5, 0.49, 4.5));
        balls.forEach(ball -> ball.setVelocity(new Vec3(4, 0, 0)));
        yard.step(400);

        assertThat(balls.get(0).pos().x()).isCloseTo(0.9, within(0.01));
        assertThat(balls.get(1).pos().x()).isCloseTo(6.9, within(0.01));
        assertThat(balls.get(1).motion().velocity().length()).isZero();
    }

    @Test
    void aBodyReboundsFromAnElasticFloorAndWall() {
        fill(new CellBox(0, 10, 0, 0, 10, 0), new Surface(0.5, 0.5, false, false), true);
        Entity falling = yard.spawn(Yard.BALL, 0.5, 11.6, 0.5);
        Entity thrown = yard.spawn(Yard.BALL, -0.6, 10.5, 0.5);
        List.of(falling, thrown)
                .forEach(ball -> ball.changeBody(body -> {
                    body.linearDamping(0);
                    body.gravityScale(0);
                    body.verticalDamping(0);
                }));
        falling.setVelocity(new Vec3(0, -10, 0));
        thrown.setVelocity(new Vec3(10, 0, 0));
        yard.step(1);

        assertThat(falling.motion().velocity().y()).isEqualTo(5);
        assertThat(thrown.motion().velocity().x()).isEqualTo(-5);
    }

    @Test
    void aBodySinksSlowlyThroughALiquid() {
        fill(new CellBox(0, 0, 0, 0, 20, 0), Surface.LIQUID, false);
        Entity ball = yard.spawn(Yard.BALL, 0.5, 20, 0.5);
        yard.step(40);

        assertThat(ball.pos().y()).isBetween(16.0, 17.0);
    }

    @Test
    void aBodyThatPushesAgainstAWallClimbsItsLadder() {
        fill(new CellBox(0, 0, 0, 0, 20, 0), new Surface(0.5, 0, true, false), false);
        new CellBox(1, 0, 0, 1, 20, 4).forEachCell((x, y, z) -> yard.pit.world.write(x, y, z, Sandpit.cell("stone")));
        List<Entity> balls = List.of(yard.spawn(Yard.BALL, 0.5, 0.49, 0.5), yard.spawn(Yard.BALL, 0.5, 0.49, 4.5));
        for (int tick = 0; tick < 40; tick++) {
            balls.forEach(ball ->
                    ball.setVelocity(new Vec3(2, ball.motion().velocity().y(), 0)));
            yard.step(1);
        }

        assertThat(balls.get(0).pos().y()).isGreaterThan(4);
        assertThat(balls.get(1).pos().y()).isLessThan(1);
    }

    private void fill(CellBox box, Surface surface, boolean obstacle) {
        World world = yard.pit.world;
        BlockDefinition block = BlockDefinition.builder("test:special")
                .shape(obstacle ? Shape.CUBE : BlockDefinition.AIR.shape())
                .surface(surface)
                .build();
        List<BlockDefinition> blocks = new ArrayList<>(Sandpit.BLOCKS.catalog().blocks());
        blocks.add(block);
        world.use(new BlockTable(new Catalog(blocks, List.of(), List.of())), BlockEvents.NONE);
        box.forEachCell((x, y, z) -> world.write(x, y, z, world.blocks().cellOf(block.name())));
    }
}
