package dev.voxelyard.service.api;

import java.nio.charset.StandardCharsets;
import org.springframework.stereotype.Component;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.LogicalType;

/**
 * The API's JSON, the same over REST and WebSocket. Reading is strict: a record's member is required unless it is
 * {@code @Nullable}, and an unknown member is refused. A {@link Pos} is {@code [x, y, z]}, a {@link CellBox} is
 * {@code {from, to}}, and an enum constant is in kebab case. Numbers follow {@link NumberConventions}. What it throws,
 * {@link Problems} explains.
 */
@Component
public final class Json {
    private final JsonMapper mapper;

    public Json(Limits limits) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.getInt(Limit.JSON_DEPTH))
                        .maxStringLength(limits.getInt(Limit.JSON_BYTES))
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .addDecorator((ignored, generator) -> new NumberConventions.Writer(generator))
                .build();
        mapper = JsonMapper.builder(factory)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .withCoercionConfig(
                        LogicalType.Textual,
                        text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
                .withCoercionConfig(
                        LogicalType.Boolean,
                        flag -> flag.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.String, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail))
                .annotationIntrospector(new RequiredMembers())
                .addModule(NumberConventions.module())
                .addModule(SpaceConventions.module())
                .build();
    }

    public JsonMapper mapper() {
        return mapper;
    }

    public <T> Reply<T> reply(int status, T body) {
        // Through bytes, which escape half a surrogate pair where a string would carry it along.
        return new Reply<>(status, new String(mapper.writeValueAsBytes(body), StandardCharsets.UTF_8));
    }
}
