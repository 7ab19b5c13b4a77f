package dev.voxelyard.service.web;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.Text;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Describes types as the API's JSON writes them, which is not how Swagger would guess. */
final class ConventionSchemas implements ModelConverter {
    static final String POSITION = "Position";

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
        if (raw == Pos.class) {
            return position();
        }
        if (raw == CellBox.class) {
            return new ObjectSchema()
                    .addProperty("from", position())
                    .addProperty("to", position())
                    .addRequiredItem("from")
                    .addRequiredItem("to");
        }
        if (JsonNode.class.isAssignableFrom(raw)) {
            return new JsonSchema();
        }
        if (raw.isEnum()) {
            return new StringSchema()._enum(Text.constants(raw));
        }
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (schema != null && raw.isRecord()) {
            String reference = schema.get$ref();
            Schema<?> definition = reference == null
                    ? schema
                    : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
            if (definition != null && definition.getProperties() != null) {
                definition.setRequired(requiredMembers(raw));
            }
        }
        return schema;
    }

    private static List<String> requiredMembers(Class<?> record) {
        return Arrays.stream(record.getRecordComponents())
                .filter(component -> !component.getAnnotatedType().isAnnotationPresent(Nullable.class))
                .map(RecordComponent::getName)
                .toList();
    }

    private static Schema<?> position() {
        return new ArraySchema()
                .items(new IntegerSchema())
                .minItems(3)
                .maxItems(3)
                .title(POSITION)
                .example(List.of(0, 64, 0));
    }
}
