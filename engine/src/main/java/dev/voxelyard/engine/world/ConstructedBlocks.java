package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.Construction.Stage;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What writing and placing mean for a block with a {@link Construction}: a new instance, a frame, and its partner. */
final class ConstructedBlocks {
    private static final RecordKey LAST_SERIAL = new RecordKey("counter", "instance");
    private static final byte VERSION = 1;
    private static final FieldValues NEW = FieldValues.zeroed(new FieldLayout(List.of(Construction.SERIAL)));

    private ConstructedBlocks() {}

    /** Gives the block that was just written the world's next serial number. */
    static void number(World world, int x, int y, int z) {
        world.grid().putFields(x, y, z, NEW.withLong(Construction.SERIAL, 0, nextSerial(world)));
    }

    /** The fields of a copy of a block, which is an instance of its own if it is constructed. */
    static FieldValues renumbered(FieldValues fields, LongSupplier serial) {
        Field field = fields.layout().find(Construction.SERIAL.name());
        return field == null || field.type() != Construction.SERIAL.type()
                ? fields
                : fields.withLong(field, 0, serial.getAsLong());
    }

    static long nextSerial(World world) {
        Blob last = world.records().get(LAST_SERIAL);
        long serial = last == null ? 1 : ByteBuffer.wrap(last.toBytes()).getLong(1) + 1;
        world.records()
                .put(
                        LAST_SERIAL,
                        new Blob(ByteBuffer.allocate(1 + Long.BYTES)
                                .put(VERSION)
                                .putLong(serial)
                                .array()));
        return serial;
    }

    /** The cell that placing writes: a constructed block starts as a bare frame. */
    static int asPlaced(World world, int cell) {
        BlockDefinition block = world.blocks().of(cell);
        return block.construction() == null ? cell : block.appearance().withVariant(cell, Stage.FRAME.variant);
    }

    /** The block that is built with one, centred on its top and turned alike; null if there is none. */
    static @Nullable Partner partnerOf(World world, Pos origin, int cell) {
        BlockDefinition block = world.blocks().of(cell);
        Construction construction = block.construction();
        String name = construction == null ? null : construction.partner();
        int number = name == null ? -1 : world.blocks().numberOf(name);
        if (number < 0) {
            return null;
        }
        Pos size = block.shape().size();
        Pos other = world.blocks().get(number).shape().size();
        Pos offset = block.shape()
                .rotation()
                .orientationOf(cell)
                .offset((size.x() - other.x()) / 2, size.y(), (size.z() - other.z()) / 2);
        return new Partner(
                origin.plus(offset.x(), offset.y(), offset.z()),
                Cell.withRotation(Cell.of(number, 0), Cell.rotation(cell)));
    }

    static void requireBuildable(BlockDefinition block) {
        String misfit = Construction.misfit(block);
        if (misfit != null) {
            throw new RuleViolation(misfit);
        }
        Construction construction = block.construction();
        if (construction != null && !construction.buildable()) {
            throw new RuleViolation(block.name() + " is not public, so it cannot be placed by itself; set it instead");
        }
    }

    record Partner(Pos origin, int cell) {
        boolean hasRoom(World world) {
            return world.extended().cells(origin, cell).stream()
                    .map(world::get)
                    .allMatch(there -> there != Cell.NONE
                            && world.blocks().of(there).placement().replaceable());
        }
    }
}
