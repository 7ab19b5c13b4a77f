package dev.voxelyard.protocol.client;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * The API's JSON as a client sees it. Positions and vectors are arrays, a box is {@code {from, to}}, and a record's
 * null members are left out. Unknown members are skipped, so that a newer service can add some.
 */
public final class ClientJson {
    public static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .changeDefaultPropertyInclusion(
                    all -> JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .addModule(space())
            .build();

    private ClientJson() {}

    /** Reads a part of a reply, such as a notification's parameters, as a record. */
    public static <T> T read(JsonNode json, Class<T> type) {
        return reading(() -> MAPPER.treeToValue(json, type));
    }

    static <T> T reading(Supplier<T> read) {
        try {
            return read.get();
        } catch (JacksonException unreadable) {
            throw new VoxelyardException(
                    "The reply is not what a Voxelyard service sends. Check the address. "
                            + unreadable
                                    .getOriginalMessage()
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    unreadable);
        }
    }

    private static SimpleModule space() {
        return new SimpleModule("space")
                .addSerializer(Pos.class, new Writer<>(pos -> new int[] {pos.x(), pos.y(), pos.z()}))
                .addSerializer(Vec3.class, new Writer<>(point -> new double[] {point.x(), point.y(), point.z()}))
                .addSerializer(CellBox.class, new Writer<CellBox>(box -> new Corners(box.min(), box.max())))
                .addDeserializer(Pos.class, triple(xyz -> new Pos((int) xyz[0], (int) xyz[1], (int) xyz[2])))
                .addDeserializer(Vec3.class, triple(xyz -> new Vec3(xyz[0], xyz[1], xyz[2])))
                .addDeserializer(CellBox.class, new ValueDeserializer<CellBox>() {
                    @Override
                    public CellBox deserialize(JsonParser parser, DeserializationContext context) {
                        Corners corners = context.readValue(parser, Corners.class);
                        return CellBox.of(corners.from(), corners.to());
                    }
                });
    }

    private static <T> ValueDeserializer<T> triple(Function<double[], T> make) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
                double[] xyz = context.readValue(parser, double[].class);
                if (xyz.length != 3) {
                    return context.reportInputMismatch(this, "Expected [x, y, z], got %d numbers", xyz.length);
                }
                return make.apply(xyz);
            }
        };
    }

    record Corners(Pos from, Pos to) {}

    private static final class Writer<T> extends ValueSerializer<T> {
        private final Function<T, Object> wireForm;

        Writer(Function<T, Object> wireForm) {
            this.wireForm = wireForm;
        }

        @Override
        public void serialize(T value, JsonGenerator generator, SerializationContext context) {
            context.writeValue(generator, wireForm.apply(value));
        }
    }
}
