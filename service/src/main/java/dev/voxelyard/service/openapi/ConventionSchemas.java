package dev.voxelyard.service.openapi;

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
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Describes types as the API's JSON writes them, which is not how Swagger would guess. */
final class ConventionSchemas implements ModelConverter {
    static final String POSITION = "Position";
    static final String BOX = "Box";
    static final String FIELD_VALUE = "FieldValue";

    /**
     * Names the class of a schema until {@link RecordSchemas} has read it. Swagger shares its converters within a
     * process, so this one can keep no state.
     */
    static final String JAVA_TYPE = "x-java-type";

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
        if (raw == Pos.class) {
            return position();
        }
        if (raw == CellBox.class) {
            return new ObjectSchema().title(BOX);
        }
        if (JsonNode.class.isAssignableFrom(raw)) {
            return new JsonSchema();
        }
        if (raw.isEnum()) {
            return new StringSchema()._enum(Text.constants(raw));
        }
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (schema != null && (raw.isRecord() || raw.isSealed())) {
            Schema<?> definition = schema.get$ref() == null
                    ? schema
                    : context.getDefinedModels().get(nameIn(schema.get$ref()));
            if (definition != null) {
                definition.addExtension(JAVA_TYPE, raw.getName());
            }
        }
        return schema;
    }

    static String nameIn(String reference) {
        return reference.substring(reference.lastIndexOf('/') + 1);
    }

    static Schema<?> reference(String name) {
        return new JsonSchema().$ref(name);
    }

    static Schema<?> position() {
        return new ArraySchema()
                .items(new IntegerSchema())
                .minItems(3)
                .maxItems(3)
                .title(POSITION);
    }

    static Schema<?> fieldValue() {
        Schema<?> single = new JsonSchema().typesItem("number").typesItem("string");
        return new JsonSchema()
                .description("A text, a number, or an array of numbers. A number that JSON cannot hold is a string")
                .addAnyOfItem(single)
                .addAnyOfItem(new ArraySchema().items(single));
    }

    static Schema<?> box() {
        return new ObjectSchema()
                .description("The cells between two corners, both included, in any order")
                .addProperty("from", reference(POSITION))
                .addProperty("to", reference(POSITION))
                .addRequiredItem("from")
                .addRequiredItem("to");
    }
}
