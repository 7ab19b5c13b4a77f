package dev.voxelyard.engine.world;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.voxelyard.engine.Sandpit;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void getAndSetAllocateNothingOnceTheirSectionsAreInTheChangeSet() {
        World world = new Sandpit().world;
        int stone = Sandpit.cell("stone");
        int glass = Sandpit.cell("glass");
        sweep(world, stone);
        sweep(world, glass);

        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        int changed = sweep(world, stone) + sweep(world, glass);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(changed).isEqualTo(2 * 40 * 40 * 40);
        // The slack is for what the JVM itself allocates on this thread as it compiles.
        assertThat(allocated).isLessThan(4096);
    }

    private static int sweep(World world, int cell) {
        int changed = 0;
        for (int x = -20; x < 20; x++) {
            for (int y = 0; y < 40; y++) {
                for (int z = -20; z < 20; z++) {
                    changed += world.get(x, y, z) == cell ? 0 : 1;
                    world.set(x, y, z, cell);
                }
            }
        }
        return changed;
    }
}
