package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoredFields;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.json.JsonMapper;

/**
 * The fields of a cell: their layout, then their bytes. A layout is a count, and for each field its name, its type's
 * label, its length, and 1 if it clamps or 0 if it resets.
 */
public final class FieldsFormat {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    private FieldsFormat() {}

    public static byte[] encode(long world, StoredFields fields) {
        ByteWriter out = new ByteWriter();
        writeLayout(out, fields.values().layout());
        out.raw(fields.values().toBytes());
        return Envelope.ofFields(world, fields.pos(), fields.block()).seal(out.toBytes());
    }

    public static FieldValues decode(long world, Pos pos, int block, byte[] blob) {
        return Envelope.ofFields(world, pos, block).read(blob, in -> readValues(in, readLayout(in)));
    }

    /** Tells layouts apart in SQL. */
    public static long layoutHash(FieldLayout layout) {
        ByteWriter out = new ByteWriter();
        writeLayout(out, layout);
        return ByteBuffer.wrap(StoredText.sha256(out.toBytes())).getLong();
    }

    /**
     * Some of the values as a JSON object that {@code jsonb} takes whatever they hold. NaN and the infinities become
     * strings, a text ends at its first NUL, and broken UTF-8 becomes U+FFFD.
     */
    public static String project(FieldValues values, List<Field> fields) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (Field field : fields) {
            members.put(StoredText.escape(field.name()), values.get(field));
        }
        return JSON.writeValueAsString(members);
    }

    static void writeLayout(ByteWriter out, FieldLayout layout) {
        out.unsigned(layout.fields().size());
        for (Field field : layout.fields()) {
            out.text(field.name())
                    .text(field.type().label())
                    .unsigned(field.length())
                    .octet(field.narrowing() == Field.Narrowing.CLAMP ? 1 : 0);
        }
    }

    static FieldLayout readLayout(ByteReader in) {
        List<Field> fields = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            String name = in.text();
            FieldType type =
                    Objects.requireNonNull(FieldType.ofLabel(in.text()), "a field's type is of a later release");
            int length = in.below(FieldLayout.MAX_BYTES + 1);
            fields.add(new Field(name, type, length, in.below(2) == 1 ? Field.Narrowing.CLAMP : Field.Narrowing.RESET));
        }
        return new FieldLayout(fields);
    }

    static FieldValues readValues(ByteReader in, FieldLayout layout) {
        return FieldValues.of(layout, in.raw(layout.bytes()));
    }
}
