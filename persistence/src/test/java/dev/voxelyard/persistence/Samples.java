package dev.voxelyard.persistence;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.InventoryChange;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemData;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.WorldSettings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded values of every stored kind. */
public final class Samples {
    public static final String AWKWARD = "a\0b \\0000 '\"{,} \uD800 🧱";

    private Samples() {}

    public static WorldSettings settings(String name) {
        return new WorldSettings(
                name, "flat", -5, new Height(-32, 31), "large", false, false, List.of("base"), List.of());
    }

    /** A section drawn from up to {@code kinds} cells. */
    public static Section section(Random random, int kinds) {
        int[] palette = random.ints(kinds).toArray();
        return Section.of(IntStream.range(0, Section.CELLS)
                .map(i -> palette[i < kinds ? i : random.nextInt(kinds)])
                .toArray());
    }

    public static int[] cells(Section section) {
        int[] cells = new int[Section.CELLS];
        section.unpack(cells);
        return cells;
    }

    /** Any bytes at all in a random layout, so NaN and broken UTF-8 too. */
    public static FieldValues values(Random random) {
        List<Field> fields = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            FieldType type = List.of(FieldType.values()).get(random.nextInt(FieldType.values().length));
            Field.Narrowing narrowing = random.nextBoolean() ? Field.Narrowing.CLAMP : Field.Narrowing.RESET;
            fields.add(new Field(text(random) + i, type, 1 + random.nextInt(6), narrowing));
        }
        FieldLayout layout = new FieldLayout(fields);
        byte[] bytes = new byte[layout.bytes()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2));
        }
        return FieldValues.of(layout, bytes);
    }

    public static String text(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(8); i > 0; i--) {
            text.append(
                    random.nextBoolean() ? AWKWARD.charAt(random.nextInt(AWKWARD.length())) : (char) random.nextInt());
        }
        return text.toString();
    }

    public static Blob blob(Random random, int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return new Blob(bytes);
    }

    public static Pos pos(Random random) {
        return new Pos(
                random.nextInt(-1_000_000, 1_000_001), random.nextInt(-32, 32), random.nextInt(-1_000_000, 1_000_001));
    }

    /** A change set that turns one cell from air into block 1. */
    public static ChangeSet set(long revision, int x, int y, int z) {
        SectionChange change = new SectionChange.Listed(
                x >> 4, y >> 4, z >> 4, new int[] {Section.index(x, y, z), Cell.AIR, Cell.of(1, 0)});
        return new ChangeSet(
                revision,
                Instant.ofEpochSecond(1_800_000_000L, 123_456_789),
                "ada",
                List.of(change),
                List.of(),
                List.of());
    }

    public static Commit commit(ChangeSet... changeSets) {
        return new Commit(List.of(), List.of(changeSets), List.of());
    }

    public static Checkpoint checkpoint(
            long revision, List<Checkpoint.DirtySection> sections, List<StoredFields> fields) {
        return new Checkpoint(revision, sections, fields, LongList.of(), Map.of(), List.of());
    }

    public static ChangeSet changeSet(Random random, long revision) {
        List<SectionChange> sections = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            Section before = section(random, 1 << random.nextInt(10));
            Section after = before.copy();
            for (int edits = 1 << random.nextInt(11); edits > 0; edits--) {
                after.set(random.nextInt(Section.CELLS), random.nextInt());
            }
            Pos pos = pos(random);
            sections.add(SectionChange.between(pos.x() >> 4, pos.y() >> 4, pos.z() >> 4, before, after));
        }
        List<FieldValues> values = Arrays.asList(null, values(random), values(random), values(random));
        List<FieldChange> fields = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            fields.add(new FieldChange(
                    pos(random),
                    random.nextInt(),
                    random.nextBoolean(),
                    values.get(random.nextInt(4)),
                    values.get(random.nextInt(4))));
        }
        List<Blob> blobs = Arrays.asList(null, blob(random, 0), blob(random, random.nextInt(300)));
        List<RecordChange> records = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            records.add(new RecordChange(
                    new RecordKey(text(random), text(random)),
                    blobs.get(random.nextInt(3)),
                    blobs.get(random.nextInt(3))));
        }
        Instant time = Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000));
        List<Inventory> held = Arrays.asList(null, Inventory.empty(0, 0), inventory(random), inventory(random));
        List<InventoryChange> inventories = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            inventories.add(new InventoryChange(
                    pos(random),
                    random.nextInt(),
                    random.nextBoolean(),
                    held.get(random.nextInt(4)),
                    held.get(random.nextInt(4))));
        }
        return new ChangeSet(revision, time, text(random), sections, fields, inventories, records);
    }

    public static Inventory inventory(Random random) {
        ItemStack stack = new ItemStack("a:b", 1 + random.nextInt(64), ItemData.NONE.with("note", text(random)));
        return Inventory.empty(random.nextInt(1000), 30).with(random.nextInt(30), stack);
    }

    /** All that a change set says, in a form that compares by value. */
    public static List<Object> meaning(ChangeSet changes) {
        IntList cells = new IntArrayList();
        for (SectionChange section : changes.sections()) {
            section.forEach((x, y, z, before, after) -> cells.addAll(IntList.of(x, y, z, before, after)));
        }
        return List.of(changes.revision(), changes.time(), changes.actor(), cells, changes.parts(), changes.records());
    }
}
