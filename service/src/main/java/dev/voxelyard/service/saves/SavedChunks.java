package dev.voxelyard.service.saves;

import dev.voxelyard.content.files.Folder;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.scripting.utility.BinaryJson;
import dev.voxelyard.service.archives.Intake;
import dev.voxelyard.service.archives.Notes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the region layers of a save into pieces, one region at a time. The cache of light is not needed. */
final class SavedChunks {
    static final Set<String> FOLDERS = Set.of("regions", "blocksdata", "inventories", "entities", "lights");

    private static final Pattern FILE = Pattern.compile("(-?[0-9]{1,6})_(-?[0-9]{1,6})\\.bin");

    private final Intake intake;
    private final Notes notes;
    private final Indices indices;
    private final SavedRecords records;
    private final Consumer<WorldPiece> pieces;
    private final Map<String, Folder.Entry> files = new TreeMap<>();

    SavedChunks(Intake intake, Notes notes, Indices indices, SavedRecords records, Consumer<WorldPiece> pieces) {
        this.intake = intake;
        this.notes = notes;
        this.indices = indices;
        this.records = records;
        this.pieces = pieces;
    }

    void read(Folder top) throws IOException {
        for (Folder layer : top.folders()) {
            layer.files().forEach(file -> files.put(layer.name() + "/" + file.name(), file));
        }
        for (Map.Entry<String, Folder.Entry> file : files.entrySet()) {
            Matcher name = FILE.matcher(file.getValue().name());
            if (file.getKey().startsWith("regions/") && name.matches()) {
                region(name.group(), Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)));
            }
        }
    }

    private void region(String name, int rx, int rz) throws IOException {
        Layer voxels = layer("regions/" + name);
        Layer fields = layer("blocksdata/" + name);
        Layer inventories = layer("inventories/" + name);
        Layer entities = layer("entities/" + name);
        for (int index = 0; index < Region.CHUNKS; index++) {
            Pos corner = new Pos(
                    16 * (Region.SIDE * rx + index % Region.SIDE), 0, 16 * (Region.SIDE * rz + index / Region.SIDE));
            int[] cells = voxels.read(index, Region::cells);
            if (cells != null) {
                intake.limits().checkPosition(corner);
                intake.take((long) Integer.BYTES * cells.length);
                Reading.of(voxels.path(), () -> sections(corner, cells)).forEach(pieces);
                pass(fields.read(index, (region, chunk) -> fields(corner, cells, chunk)));
                pass(inventories.read(index, (region, chunk) -> inventories(corner, chunk)));
                entities.read(index, (region, chunk) -> records.addEntities(document(chunk, chunk.remaining())));
            }
        }
    }

    private void pass(@Nullable List<WorldPiece> found) {
        if (found != null) {
            found.forEach(pieces);
        }
    }

    private List<WorldPiece> sections(Pos corner, int[] cells) {
        Arrays.setAll(cells, index -> indices.renumbered(cells[index]));
        int sx = corner.x() >> 4;
        int sz = corner.z() >> 4;
        List<WorldPiece> found = new ArrayList<>(List.of(new WorldPiece.OfColumn(sx, sz)));
        for (int sy = 0; sy < cells.length / Section.CELLS; sy++) {
            Section section = Section.of(Arrays.copyOfRange(cells, sy * Section.CELLS, (sy + 1) * Section.CELLS));
            if (section.mayHold(cell -> cell != Cell.AIR)) {
                found.add(new WorldPiece.OfSection(new Checkpoint.DirtySection(sx, sy, sz, section)));
            }
        }
        return found;
    }

    /** A 16-bit count, and for each cell its 16-bit index, a byte for the size, and the fields. */
    private List<WorldPiece> fields(Pos corner, int[] cells, ByteBuffer chunk) {
        List<WorldPiece> found = new ArrayList<>();
        for (int left = chunk.getShort() & 0xFFFF; left > 0; left--) {
            int index = chunk.getShort() & 0xFFFF;
            byte[] bytes = take(chunk, chunk.get() & 0xFF);
            int block = Cell.block(cells[index]);
            FieldLayout layout = indices.layout(block);
            Pos pos = pos(corner, index);
            if (layout == null || layout.bytes() != bytes.length) {
                notes.add("The fields at " + pos + " do not belong to the block there, and are left out.");
            } else {
                found.add(new WorldPiece.OfFields(new StoredFields(pos, block, FieldValues.of(layout, bytes))));
            }
        }
        return found;
    }

    /** A count, and for each cell its index, a size, and binary JSON. The numbers have 32 bits. */
    private List<WorldPiece> inventories(Pos corner, ByteBuffer chunk) {
        List<WorldPiece> found = new ArrayList<>();
        long held = 0;
        for (int left = chunk.getInt(); left > 0; left--) {
            Pos pos = pos(corner, Objects.checkIndex(chunk.getInt(), Region.CHUNK_CELLS));
            Inventory inventory = records.inventory(document(chunk, chunk.getInt()));
            held += inventory.heapBytes();
            intake.hold(held);
            found.add(new WorldPiece.OfInventory(new StoredInventory(pos, inventory)));
        }
        return found;
    }

    private Value document(ByteBuffer chunk, int size) {
        AtomicLong held = new AtomicLong();
        return new Value("the document", BinaryJson.decode(take(chunk, size), bytes -> {
            intake.take(bytes);
            intake.hold(held.addAndGet(bytes));
        }));
    }

    private static byte[] take(ByteBuffer chunk, int size) {
        byte[] bytes = new byte[Objects.checkIndex(size, chunk.remaining() + 1)];
        chunk.get(bytes);
        return bytes;
    }

    private static Pos pos(Pos corner, int index) {
        return new Pos(corner.x() + (index & 15), index >> 8, corner.z() + ((index >> 4) & 15));
    }

    private Layer layer(String path) throws IOException {
        Folder.Entry file = files.get(path);
        if (file == null) {
            return new Layer(path, null);
        }
        byte[] bytes = intake.read(file);
        return new Layer(path, Reading.of(path, () -> new Region(bytes)));
    }

    /** A region's file of one layer, which need not exist. */
    private record Layer(String path, @Nullable Region region) {
        <T> @Nullable T read(int index, BiFunction<Region, ByteBuffer, T> reader) throws IOException {
            Region file = region;
            if (file == null) {
                return null;
            }
            return Reading.of(
                            path, () -> Optional.ofNullable(file.chunk(index)).map(chunk -> reader.apply(file, chunk)))
                    .orElse(null);
        }
    }
}
