package dev.voxelyard.benchmarks.minestom;

import java.util.function.LongSupplier;
import net.minestom.server.MinecraftServer;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.block.Block;

/** Minestom's side of the Java lines. It opens no port. VoxelyardCells does the same work. */
public final class MinestomCells {
    private static final int SIDE = 100;
    private static final Block[] MIXED = {Block.STONE, Block.DIRT, Block.BRICKS, Block.OAK_PLANKS};

    private MinestomCells() {}

    /** Takes the number of rounds. */
    public static void main(String[] arguments) {
        MinecraftServer.init();
        InstanceContainer world = MinecraftServer.getInstanceManager().createInstanceContainer();
        for (int x = 0; x <= SIDE / 16; x++) {
            for (int z = 0; z <= SIDE / 16; z++) {
                world.loadChunk(x, z).join();
            }
        }
        for (int round = 0; round < Integer.parseInt(arguments[0]); round++) {
            mix(world);
            report("get", () -> count(world, Block.STONE), () -> 0);
            report("set", () -> set(world), () -> count(world, Block.IRON_BLOCK));
        }
        System.exit(0);
    }

    private static void report(String name, LongSupplier work, LongSupplier check) {
        long start = System.nanoTime();
        long result = work.getAsLong();
        long nanos = System.nanoTime() - start;
        System.out.println("ROUND " + name + " " + nanos + " " + (result + check.getAsLong()));
    }

    private static void mix(InstanceContainer world) {
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    world.setBlock(x, y, z, MIXED[(x * 7 + y * 13 + z * z) % 4]);
                }
            }
        }
    }

    /** TYPE is the quickest way to read: it leaves out handlers and tags. */
    private static long count(InstanceContainer world, Block wanted) {
        long sum = 0;
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    sum += wanted.compare(world.getBlock(x, y, z, Block.Getter.Condition.TYPE)) ? x + y + z : 0;
                }
            }
        }
        return sum;
    }

    private static long set(InstanceContainer world) {
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    world.setBlock(x, y, z, Block.IRON_BLOCK);
                }
            }
        }
        return 0;
    }
}
