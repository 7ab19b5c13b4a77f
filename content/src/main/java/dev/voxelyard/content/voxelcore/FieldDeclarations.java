package dev.voxelyard.content.voxelcore;

import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads a block's {@code fields}. */
final class FieldDeclarations {
    private static final int MAX_NAME = 128;

    private FieldDeclarations() {}

    /** The layout that a block's file declares; empty if it has no such key. */
    static Optional<FieldLayout> read(Members block) {
        return block.object("fields").map(declared -> {
            List<Field> fields =
                    declared.keys().stream().map(name -> field(name, declared)).toList();
            int bytes = fields.stream().mapToInt(Field::bytes).sum();
            if (bytes > FieldLayout.MAX_BYTES) {
                throw block.error("fields", "take " + bytes + " bytes; a block has " + FieldLayout.MAX_BYTES);
            }
            return new FieldLayout(fields);
        });
    }

    private static Field field(String name, Members declared) {
        if (name.isEmpty()
                || name.startsWith(".")
                || name.length() > MAX_NAME
                || name.chars().anyMatch(Character::isISOControl)) {
            throw declared.error(
                    name,
                    "cannot name a field: a name has 1 to " + MAX_NAME
                            + " printable characters, and does not start with '.'");
        }
        Members json = declared.object(name).orElseThrow(() -> declared.error(name, "needs an object with a 'type'"));
        String label = json.string("type", "");
        FieldType type = FieldType.ofLabel(label);
        if (type == null) {
            throw json.error(
                    "type",
                    "of the field '" + name + "' is '" + label + "', which is none of "
                            + Arrays.stream(FieldType.values())
                                    .map(FieldType::label)
                                    .toList());
        }
        Field.Narrowing narrowing = switch (json.string("convert-strategy", "reset")) {
            case "reset" -> Field.Narrowing.RESET;
            case "clamp" -> Field.Narrowing.CLAMP;
            default -> throw json.error("convert-strategy", "must be 'reset' or 'clamp'");
        };
        return new Field(name, type, json.integer("length", 1, 1, FieldLayout.MAX_BYTES), narrowing);
    }
}
