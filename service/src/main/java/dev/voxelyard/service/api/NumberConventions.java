package dev.voxelyard.service.api;

import java.math.BigInteger;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleModule;

/**
 * Numbers that survive a JavaScript client: a whole number has no fraction, and what a double cannot hold (an integer
 * beyond ±2^53, NaN, the infinities) travels as a string. No other string is taken for a number.
 */
final class NumberConventions {
    private static final long EXACT = 1L << 53;
    private static final Pattern DIGITS = Pattern.compile("-?[0-9]{1,19}");
    private static final Set<String> NON_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private NumberConventions() {}

    static JacksonModule module() {
        Reader<Integer> ints = new Reader<>(NumberConventions::readInt);
        Reader<Long> longs = new Reader<>(parser -> readWhole(parser, long.class));
        Reader<Double> doubles = new Reader<>(NumberConventions::readDouble);
        return new SimpleModule("numbers")
                .addDeserializer(int.class, ints)
                .addDeserializer(Integer.class, ints)
                .addDeserializer(long.class, longs)
                .addDeserializer(Long.class, longs)
                .addDeserializer(double.class, doubles)
                .addDeserializer(Double.class, doubles);
    }

    static int readInt(JsonParser parser) {
        long value = readWhole(parser, int.class);
        if (value != (int) value || parser.hasToken(JsonToken.VALUE_STRING)) {
            throw mismatch(parser, int.class);
        }
        return (int) value;
    }

    private static long readWhole(JsonParser parser, Class<?> type) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        }
        if (token == JsonToken.VALUE_NUMBER_FLOAT && isWhole(parser.getDoubleValue())) {
            return (long) parser.getDoubleValue();
        }
        if (token == JsonToken.VALUE_STRING
                && DIGITS.matcher(parser.getString()).matches()) {
            BigInteger value = new BigInteger(parser.getString());
            if (value.bitLength() < Long.SIZE) {
                return value.longValue();
            }
        }
        throw mismatch(parser, type);
    }

    private static double readDouble(JsonParser parser) {
        if (parser.currentToken().isNumeric()) {
            return parser.getDoubleValue();
        }
        if (parser.hasToken(JsonToken.VALUE_STRING)) {
            String text = parser.getString();
            if (NON_FINITE.contains(text) || (DIGITS.matcher(text).matches() && !isWhole(Double.parseDouble(text)))) {
                return Double.parseDouble(text);
            }
        }
        throw mismatch(parser, double.class);
    }

    /** The error for the value that the parser stands on. */
    static MismatchedInputException mismatch(JsonParser parser, Class<?> type) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_STRING || token.isNumeric()) {
            Object value = token.isNumeric() ? parser.getNumberValue() : parser.getString();
            return InvalidFormatException.from(parser, "Wrong value", value, type);
        }
        return MismatchedInputException.from(parser, type, "Wrong type");
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) <= (double) EXACT;
    }

    private static final class Reader<T> extends ValueDeserializer<T> {
        private final Function<JsonParser, T> read;

        Reader(Function<JsonParser, T> read) {
            this.read = read;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            return read.apply(parser);
        }
    }

    /** Applies the conventions beneath every serializer, so that they hold for trees, arrays and maps alike. */
    static final class Writer extends JsonGeneratorDelegate {
        Writer(JsonGenerator generator) {
            super(generator, false);
        }

        @Override
        public JsonGenerator writeNumber(long value) {
            return value > EXACT || value < -EXACT ? writeString(Long.toString(value)) : super.writeNumber(value);
        }

        @Override
        public JsonGenerator writeNumber(BigInteger value) {
            return value.bitLength() < Long.SIZE ? writeNumber(value.longValue()) : writeString(value.toString());
        }

        @Override
        public JsonGenerator writeNumber(double value) {
            return isWhole(value) ? super.writeNumber((long) value) : super.writeNumber(value);
        }

        @Override
        public JsonGenerator writeNumber(float value) {
            return isWhole(value) ? super.writeNumber((long) value) : super.writeNumber(value);
        }

        @Override
        public JsonGenerator writeArray(long[] values, int offset, int length) {
            writeStartArray(values, length);
            for (int index = offset; index < offset + length; index++) {
                writeNumber(values[index]);
            }
            return writeEndArray();
        }

        @Override
        public JsonGenerator writeArray(double[] values, int offset, int length) {
            writeStartArray(values, length);
            for (int index = offset; index < offset + length; index++) {
                writeNumber(values[index]);
            }
            return writeEndArray();
        }
    }
}
