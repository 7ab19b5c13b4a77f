package dev.voxelyard.engine.construction;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.Construction.Stage;
import dev.voxelyard.engine.block.Machine;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.AreaSerials;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes instances. One is kept as the stored fields of its origin, so it is journalled, undone, copied and
 * dropped with its cell. Values are found by name, and one that is absent has its first value: a block that a fill
 * wrote stores nothing, and a changed property list loses nothing.
 */
public final class Instances {
    /** The UTF-8 bytes that all of an instance's texts may take together. */
    public static final int MAX_TEXT_BYTES = 120;

    private static final Field BUILT = new Field("$built", FieldType.FLOAT64, 1);
    private static final Field HEALTH = new Field("$health", FieldType.FLOAT64, 1);

    private Instances() {}

    /** The instance that a cell belongs to, or null. */
    public static @Nullable Instance at(World world, Pos pos) {
        Pos origin = world.origin(pos);
        int cell = world.get(origin);
        if (cell == Cell.NONE) {
            return null;
        }
        BlockDefinition block = world.blocks().of(cell);
        Construction construction = block.construction();
        if (construction == null || (block.shape().extended() && Cell.segment(cell) != 0)) {
            return null;
        }
        FieldValues stored = Objects.requireNonNullElseGet(
                world.grid().storedFields(origin.x(), origin.y(), origin.z()),
                () -> FieldValues.zeroed(FieldLayout.EMPTY));
        Stage stage = Stage.of(block, cell);
        Double share = construction.work().shareAt(stage);
        Map<String, Object> settings = new LinkedHashMap<>();
        construction
                .machine()
                .properties()
                .forEach((name, first) -> settings.put(
                        name,
                        name.equals(Machine.OPEN) ? Boolean.valueOf(stage == Stage.OPEN) : read(stored, name, first)));
        Field serial = stored.layout().find(Construction.SERIAL.name());
        return new Instance(
                new InstanceId(origin, serial == null ? AreaSerials.at(world, origin) : stored.getLong(serial, 0)),
                cell,
                block,
                construction,
                (Double) read(stored, BUILT.name(), share),
                (Double) read(stored, HEALTH.name(), share),
                Collections.unmodifiableMap(settings));
    }

    /** As {@link #at}, but it throws a {@link RuleViolation} if there is none. */
    public static Instance require(World world, Pos pos) {
        Instance instance = at(world, pos);
        if (instance == null) {
            int cell = world.get(pos);
            throw new RuleViolation(
                    (cell == Cell.NONE ? "The cell" : world.blocks().of(cell).name()) + " at " + pos
                            + " is not a constructed block, so it has no integrity and no use objects");
        }
        return instance;
    }

    /** Stores an instance that is in the world, and makes its cell show its stage. */
    public static Instance save(World world, Instance instance) {
        Pos origin = instance.origin();
        Stage stage = instance.isOpen() && instance.functional()
                ? Stage.OPEN
                : instance.construction().work().stageAt(instance.built());
        FieldValues values = encode(instance);
        world.grid()
                .put(
                        origin.x(),
                        origin.y(),
                        origin.z(),
                        instance.block().appearance().withVariant(instance.cell(), stage.variant));
        world.grid().putFields(origin.x(), origin.y(), origin.z(), values);
        return require(world, origin);
    }

    /**
     * An instance with one property changed, not yet saved.
     *
     * @throws RuleViolation if it has no such property, or the value is of another kind
     */
    public static Instance withProperty(Instance instance, String given, @Nullable Object value) {
        String name = given.equals("opened") ? Machine.OPEN : given;
        Object old = instance.settings().get(name);
        if (old == null) {
            throw new RuleViolation(instance.block().name() + " has no such property to set; it has "
                    + instance.settings().keySet());
        }
        if (name.equals(Machine.OPEN) && Objects.equals(value, true) && !instance.functional()) {
            throw new RuleViolation(instance.block().name() + " is not built far enough to open; weld it first");
        }
        if ((old instanceof Boolean && value instanceof Boolean)
                || (old instanceof String && value instanceof String text && text.indexOf(0) < 0)) {
            return instance.with(name, value);
        }
        if (old instanceof Double && value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return instance.with(name, number.doubleValue());
        }
        if (old instanceof List
                && value instanceof List<?> list
                && list.size() == 3
                && list.stream()
                        .allMatch(element -> element instanceof Number number && Float.isFinite(number.floatValue()))) {
            return instance.with(
                    name,
                    list.stream()
                            .map(element -> ((Number) element).doubleValue())
                            .toList());
        }
        throw new RuleViolation("The property '" + name + "' takes " + kindOf(old));
    }

    private static String kindOf(Object value) {
        if (value instanceof Boolean) {
            return "true or false";
        }
        if (value instanceof String) {
            return "a text without NUL";
        }
        return value instanceof Double ? "a finite number" : "three finite numbers";
    }

    private static Object read(FieldValues stored, String name, Object first) {
        Field field = stored.layout().find(name);
        if (field == null || field.type() != fieldFor(name, first).type()) {
            return first;
        }
        return switch (field.type()) {
            case INT8 -> stored.getLong(field, 0) != 0;
            case CHAR -> stored.get(field);
            case FLOAT32 ->
                IntStream.range(0, field.length())
                        .mapToObj(i -> stored.getDouble(field, i))
                        .toList();
            default -> stored.getDouble(field, 0);
        };
    }

    /** Only the settings that differ from their first values are stored. A door's cell says whether it is open. */
    private static FieldValues encode(Instance instance) {
        Map<Field, Object> values = new LinkedHashMap<>(Map.of(BUILT, instance.built(), HEALTH, instance.health()));
        instance.settings().forEach((name, value) -> {
            if (!name.equals(Machine.OPEN)
                    && !value.equals(
                            instance.construction().machine().properties().get(name))) {
                values.put(fieldFor(name, value), value);
            }
        });
        List<Field> fields = new ArrayList<>(values.keySet());
        if (fields.stream()
                        .filter(field -> field.type() == FieldType.CHAR)
                        .mapToInt(Field::length)
                        .sum()
                > MAX_TEXT_BYTES) {
            throw new RuleViolation("A block's texts may take " + MAX_TEXT_BYTES + " bytes together");
        }
        fields.add(Construction.SERIAL);
        FieldValues stored = FieldValues.zeroed(new FieldLayout(fields))
                .withLong(Construction.SERIAL, 0, instance.id().serial());
        for (Map.Entry<Field, Object> entry : values.entrySet()) {
            stored = write(stored, entry.getKey(), entry.getValue());
        }
        return stored;
    }

    private static FieldValues write(FieldValues stored, Field field, Object value) {
        if (value instanceof Boolean flag) {
            return stored.withLong(field, 0, flag ? 1 : 0);
        }
        if (value instanceof String text) {
            return stored.withText(field, text.getBytes(StandardCharsets.UTF_8));
        }
        List<?> numbers = value instanceof List<?> list ? list : List.of(value);
        FieldValues result = stored;
        for (int i = 0; i < numbers.size(); i++) {
            result = result.withDouble(field, i, (Double) numbers.get(i));
        }
        return result;
    }

    private static Field fieldFor(String name, Object value) {
        if (value instanceof Boolean) {
            return new Field(name, FieldType.INT8, 1);
        }
        if (value instanceof String text) {
            int bytes = text.getBytes(StandardCharsets.UTF_8).length;
            return new Field(name, FieldType.CHAR, Math.max(1, Math.min(bytes, MAX_TEXT_BYTES + 1)));
        }
        return value instanceof List<?> list
                ? new Field(name, FieldType.FLOAT32, list.size())
                : new Field(name, FieldType.FLOAT64, 1);
    }
}
