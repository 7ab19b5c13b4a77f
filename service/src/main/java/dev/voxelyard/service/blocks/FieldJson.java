package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.NearestNames;
import dev.voxelyard.service.api.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Block fields to and from the plain values of JSON. A value that does not fit its field exactly is refused. */
public final class FieldJson {
    private static final Pattern DIGITS = Pattern.compile("-?[0-9]{1,19}");
    private static final Set<String> NON_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private FieldJson() {}

    public static @Nullable Map<String, Object> toJson(@Nullable FieldValues values) {
        if (values == null) {
            return null;
        }
        Map<String, Object> json = new TreeMap<>();
        values.layout().fields().forEach(field -> json.put(field.name(), values.get(field)));
        return json;
    }

    /** {@code current} with some fields set; still null if it was and none is given. */
    static @Nullable FieldValues merge(
            BlockDefinition block, @Nullable FieldValues current, @Nullable Map<String, Object> json) {
        if (json == null || json.isEmpty()) {
            return current;
        }
        FieldValues values = current != null ? current : FieldValues.zeroed(block.fields());
        for (Map.Entry<String, Object> entry : json.entrySet()) {
            values = with(values, field(block, entry.getKey()), entry.getValue());
        }
        return values;
    }

    /** Otherwise zeroed fields that hold a value given as query text; an array is a list with commas. */
    static FieldValues parse(BlockDefinition block, Field field, String text) {
        Object value = text;
        if (field.type() != FieldType.CHAR) {
            value = Arrays.stream(text.replaceAll("^\\[|]$", "").split(",", -1))
                    .map(FieldJson::number)
                    .toList();
        }
        return with(FieldValues.zeroed(block.fields()), field, value);
    }

    static Field field(BlockDefinition block, String name) {
        Field field = block.fields().find(name);
        if (field == null) {
            List<String> names =
                    block.fields().fields().stream().map(Field::name).toList();
            throw new ApiException(
                    ErrorCode.UNKNOWN_FIELD,
                    block.name() + " has no field " + Text.quote(name) + "."
                            + (names.isEmpty() ? " It has no fields at all." : NearestNames.hint(name, names)));
        }
        return field;
    }

    private static Object number(String text) {
        try {
            return DIGITS.matcher(text.strip()).matches() ? new BigInteger(text.strip()) : Double.valueOf(text);
        } catch (NumberFormatException e) {
            return text;
        }
    }

    private static FieldValues with(FieldValues values, Field field, @Nullable Object value) {
        if (field.type() == FieldType.CHAR) {
            return values.withText(field, text(field, value));
        }
        if (field.length() > 1 && !(value instanceof List)) {
            throw misfit(field, value, "an array of up to " + field.length() + " numbers");
        }
        List<?> elements = value instanceof List<?> list ? list : Collections.singletonList(value);
        if (elements.size() > field.length()) {
            throw misfit(field, value, field.length() == 1 ? "one number" : "at most " + field.length() + " numbers");
        }
        FieldValues result = values;
        for (int i = 0; i < field.length(); i++) {
            Object element = i < elements.size() ? elements.get(i) : (Object) 0;
            result = field.type().isFloat()
                    ? result.withDouble(field, i, real(field, element))
                    : result.withLong(field, i, whole(field, element));
        }
        return result;
    }

    private static byte[] text(Field field, @Nullable Object value) {
        if (!(value instanceof String text)
                || text.indexOf('\0') >= 0
                || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw misfit(field, value, "a string of valid Unicode with no NUL");
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > field.length()) {
            throw misfit(field, value, "at most " + field.length() + " bytes of UTF-8, and this is " + bytes.length);
        }
        return bytes;
    }

    private static long whole(Field field, @Nullable Object value) {
        BigDecimal number = null;
        if (value instanceof Number given && Double.isFinite(given.doubleValue())) {
            number = new BigDecimal(given.toString());
        } else if (value instanceof String text
                && field.type() == FieldType.INT64
                && DIGITS.matcher(text).matches()) {
            number = new BigDecimal(text);
        }
        if (number == null
                || number.stripTrailingZeros().scale() > 0
                || number.compareTo(BigDecimal.valueOf(field.type().min())) < 0
                || number.compareTo(BigDecimal.valueOf(field.type().max())) > 0) {
            throw misfit(
                    field,
                    value,
                    "a whole number from " + field.type().min() + " to "
                            + field.type().max());
        }
        return number.longValue();
    }

    private static double real(Field field, @Nullable Object value) {
        if (value instanceof String text
                && (NON_FINITE.contains(text) || DIGITS.matcher(text).matches())) {
            return Double.parseDouble(text);
        }
        if (!(value instanceof Number number)) {
            throw misfit(field, value, "a number");
        }
        if (field.type() == FieldType.FLOAT32
                && Double.isFinite(number.doubleValue())
                && Float.isInfinite(number.floatValue())) {
            throw misfit(field, value, "a number within ±" + Float.MAX_VALUE);
        }
        return number.doubleValue();
    }

    private static ApiException misfit(Field field, @Nullable Object value, String takes) {
        String shown = value instanceof String text ? Text.quote(text) : Text.shorten(String.valueOf(value), 80);
        return new ApiException(
                ErrorCode.FIELD_VALUE,
                shown + " does not fit the " + field.type().label() + " field " + Text.quote(field.name())
                        + ", which takes " + takes + ".");
    }
}
