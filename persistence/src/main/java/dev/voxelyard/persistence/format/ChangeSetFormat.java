package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.InventoryChange;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A change set: its time and actor, then parts, each a tag and sized bytes. Empty parts are left out. A new kind of
 * change takes a new tag. A tag that this release does not know is refused, since skipping it would lose the change.
 */
public final class ChangeSetFormat {
    private static final int SECTIONS = 1;
    private static final int FIELDS = 2;
    private static final int RECORDS = 3;
    private static final int INVENTORIES = 4;

    /** In place of the number of listed cells: the whole section follows, before and after. */
    private static final int WHOLE = 0;

    private @Nullable SectionFormat sectionFormat;

    /** An encoder, which reuses its buffers and so belongs to one thread. */
    public ChangeSetFormat() {}

    public byte[] encode(long world, ChangeSet changes) {
        Instant time = changes.time();
        LongContent out = new LongContent();
        out.next().signed(time.getEpochSecond()).unsigned(time.getNano()).text(changes.actor());
        writePart(out, SECTIONS, changes.sections(), this::writeSection);
        List<FieldLayout> layouts = new ArrayList<>();
        writePart(out, FIELDS, changes.fields(), (part, change) -> writeField(part, change, layouts));
        writePart(out, RECORDS, changes.records(), ChangeSetFormat::writeRecord);
        writePart(out, INVENTORIES, changes.inventories(), ChangeSetFormat::writeInventory);
        return out.sealIn(Envelope.ofChangeSet(world, changes.revision()));
    }

    public static ChangeSet decode(long world, long revision, byte[] blob) {
        return decode(world, revision, blob, null);
    }

    /** With a box, the sections that lie outside it are left out, which saves unpacking them. */
    public static ChangeSet decode(long world, long revision, byte[] blob, @Nullable CellBox needed) {
        return Envelope.ofChangeSet(world, revision).read(blob, in -> read(revision, in, needed, section -> true));
    }

    /** Shows each changed section and lets it go, and gives the change set without them. */
    public static ChangeSet scan(long world, long revision, byte[] blob, Consumer<SectionChange> visitor) {
        return Envelope.ofChangeSet(world, revision)
                .read(
                        blob,
                        in -> read(revision, in, null, section -> {
                            visitor.accept(section);
                            return false;
                        }));
    }

    private static ChangeSet read(
            long revision, ByteReader in, @Nullable CellBox needed, Predicate<SectionChange> keeps) {
        Instant time = Instant.ofEpochSecond(in.signed(), in.unsigned());
        String actor = in.text();
        List<SectionChange> sections = List.of();
        List<FieldChange> fields = List.of();
        List<RecordChange> records = List.of();
        List<InventoryChange> inventories = List.of();
        List<FieldLayout> layouts = new ArrayList<>();
        while (in.hasMore()) {
            int tag = in.octet();
            switch (tag) {
                case SECTIONS -> sections = readSections(in.part(), needed, keeps);
                case FIELDS -> fields = readPart(in, part -> readField(part, layouts));
                case RECORDS -> records = readPart(in, ChangeSetFormat::readRecord);
                case INVENTORIES -> inventories = readPart(in, ChangeSetFormat::readInventory);
                default -> throw new IllegalArgumentException("its part with tag " + tag + " is of a later release");
            }
        }
        return new ChangeSet(revision, time, actor, sections, fields, inventories, records);
    }

    private static <T> void writePart(LongContent out, int tag, List<T> items, BiConsumer<ByteWriter, T> writer) {
        if (!items.isEmpty()) {
            LongContent part = new LongContent();
            items.forEach(item -> writer.accept(part.next(), item));
            out.next().octet(tag);
            out.sized(part);
        }
    }

    private static <T> List<T> readPart(ByteReader in, Function<ByteReader, T> reader) {
        ByteReader part = in.part();
        List<T> items = new ArrayList<>();
        while (part.hasMore()) {
            items.add(reader.apply(part));
        }
        return List.copyOf(items);
    }

    private void writeSection(ByteWriter out, SectionChange change) {
        out.signed(change.sx()).signed(change.sy()).signed(change.sz());
        if (change instanceof SectionChange.Whole whole) {
            if (sectionFormat == null) {
                sectionFormat = new SectionFormat();
            }
            out.unsigned(WHOLE);
            sectionFormat.write(out, whole.before());
            sectionFormat.write(out, whole.after());
        } else {
            out.unsigned(change.count());
            change.forEach((x, y, z, before, after) ->
                    out.unsigned(Section.index(x, y, z)).cell(before).cell(after));
        }
    }

    private static List<SectionChange> readSections(
            ByteReader in, @Nullable CellBox needed, Predicate<SectionChange> keeps) {
        List<SectionChange> sections = new ArrayList<>();
        while (in.hasMore()) {
            int sx = in.signedInt();
            int sy = in.signedInt();
            int sz = in.signedInt();
            int count = in.below(Section.CELLS + 1);
            if (needed == null || needed.intersection(CellBox.ofSection(sx, sy, sz)) != null) {
                SectionChange section = readSection(in, sx, sy, sz, count);
                if (keeps.test(section)) {
                    sections.add(section);
                }
            } else if (count == WHOLE) {
                SectionFormat.skip(in);
                SectionFormat.skip(in);
            } else {
                readSection(in, sx, sy, sz, count);
            }
        }
        return List.copyOf(sections);
    }

    private static SectionChange readSection(ByteReader in, int sx, int sy, int sz, int count) {
        if (count == WHOLE) {
            SectionChange change = SectionChange.between(sx, sy, sz, SectionFormat.read(in), SectionFormat.read(in));
            return Objects.requireNonNull(change, "a changed section holds no change");
        }
        int[] entries = new int[3 * count];
        for (int at = 0; at < entries.length; at += 3) {
            entries[at] = in.below(Section.CELLS);
            entries[at + 1] = in.cell();
            entries[at + 2] = in.cell();
        }
        return new SectionChange.Listed(sx, sy, sz, entries);
    }

    private static void writeCellOf(ByteWriter out, PartChange change) {
        out.signed(change.pos().x())
                .signed(change.pos().y())
                .signed(change.pos().z());
        out.cell(change.cell()).octet(change.cellChanged() ? 1 : 0);
    }

    private static void writeInventory(ByteWriter out, InventoryChange change) {
        writeCellOf(out, change);
        InventoryFormat.write(out, change.before());
        InventoryFormat.write(out, change.after());
    }

    private static InventoryChange readInventory(ByteReader in) {
        Pos pos = new Pos(in.signedInt(), in.signedInt(), in.signedInt());
        return new InventoryChange(
                pos, in.cell(), in.below(2) == 1, InventoryFormat.read(in), InventoryFormat.read(in));
    }

    private static void writeField(ByteWriter out, FieldChange change, List<FieldLayout> layouts) {
        writeCellOf(out, change);
        writeValues(out, change.before(), layouts);
        writeValues(out, change.after(), layouts);
    }

    private static FieldChange readField(ByteReader in, List<FieldLayout> layouts) {
        Pos pos = new Pos(in.signedInt(), in.signedInt(), in.signedInt());
        return new FieldChange(pos, in.cell(), in.below(2) == 1, readValues(in, layouts), readValues(in, layouts));
    }

    /** 0 for no values. Else their layout's number, from 1, then the layout itself if this is its first use. */
    private static void writeValues(ByteWriter out, @Nullable FieldValues values, List<FieldLayout> layouts) {
        if (values == null) {
            out.unsigned(0);
            return;
        }
        int number = layouts.indexOf(values.layout()) + 1;
        if (number > 0) {
            out.unsigned(number);
        } else {
            layouts.add(values.layout());
            FieldsFormat.writeLayout(out.unsigned(layouts.size()), values.layout());
        }
        out.raw(values.toBytes());
    }

    private static @Nullable FieldValues readValues(ByteReader in, List<FieldLayout> layouts) {
        int number = in.below(layouts.size() + 2);
        if (number > layouts.size()) {
            layouts.add(FieldsFormat.readLayout(in));
        }
        return number == 0 ? null : FieldsFormat.readValues(in, layouts.get(number - 1));
    }

    private static void writeRecord(ByteWriter out, RecordChange change) {
        out.text(change.key().kind()).text(change.key().name());
        writeBlob(out, change.before());
        writeBlob(out, change.after());
    }

    private static RecordChange readRecord(ByteReader in) {
        return new RecordChange(new RecordKey(in.text(), in.text()), readBlob(in), readBlob(in));
    }

    private static void writeBlob(ByteWriter out, @Nullable Blob blob) {
        if (blob == null) {
            out.octet(0);
        } else {
            out.octet(1).sized(blob.toBytes());
        }
    }

    private static @Nullable Blob readBlob(ByteReader in) {
        return in.below(2) == 0 ? null : new Blob(in.sized());
    }
}
