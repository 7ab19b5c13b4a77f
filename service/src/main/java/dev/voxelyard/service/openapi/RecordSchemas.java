package dev.voxelyard.service.openapi;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * Makes the schemas of records exact enough to generate types from. A nullable member may be left out of a request; in
 * a reply it is there as null, unless {@code @JsonInclude} leaves it out.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Swagger's model has raw types throughout.
final class RecordSchemas {
    /** A list of doubles has the same length wherever it has the same name. */
    private static final Map<Integer, Set<String>> VECTORS = Map.of(
            2, Set.of("look"),
            3,
                    Set.of(
                            "pos",
                            "velocity",
                            "size",
                            "point",
                            "start",
                            "end",
                            "eye",
                            "spawnPoint",
                            "lookAt",
                            "offset",
                            "color",
                            "hitbox"));

    private final Map<String, Schema> schemas;
    private final Map<Class<?>, String> names = new LinkedHashMap<>();
    private final Set<String> inRequests = new HashSet<>();
    private final Set<String> inReplies = new HashSet<>();

    private RecordSchemas(Map<String, Schema> schemas) {
        this.schemas = schemas;
    }

    static void complete(OpenAPI document) {
        RecordSchemas records = new RecordSchemas(document.getComponents().getSchemas());
        Map<String, Class<?>> types = records.takeTypes();
        document.getPaths().values().forEach(routes -> routes.readOperations().forEach(records::noteUses));
        types.values().stream()
                .filter(type -> type.isAnnotationPresent(JsonSubTypes.class))
                .forEach(records::describeUnion);
        types.forEach((name, type) -> {
            if (type.isRecord()) {
                records.describeMembers(name, type);
            }
        });
        document.schema(
                ConventionSchemas.POSITION, ConventionSchemas.position().description("A cell, as x, y and z. Y is up"));
        document.schema(ConventionSchemas.FIELD_VALUE, ConventionSchemas.fieldValue());
        document.schema(ConventionSchemas.BOX, ConventionSchemas.box());
    }

    private Map<String, Class<?>> takeTypes() {
        Map<String, Class<?>> types = new LinkedHashMap<>();
        schemas.forEach((name, schema) -> {
            if (schema.getExtensions() != null
                    && schema.getExtensions().remove(ConventionSchemas.JAVA_TYPE) instanceof String className) {
                Class<?> type = ClassUtils.resolveClassName(className, RecordSchemas.class.getClassLoader());
                types.put(name, type);
                names.put(type, name);
            }
        });
        return types;
    }

    private void noteUses(Operation operation) {
        if (operation.getRequestBody() != null) {
            reach(operation.getRequestBody().getContent(), inRequests);
        }
        operation.getResponses().values().forEach(reply -> reach(reply.getContent(), inReplies));
    }

    private void reach(@Nullable Content content, Set<String> reached) {
        if (content != null) {
            content.values().forEach(body -> reach(body.getSchema(), reached));
        }
    }

    private void reach(@Nullable Schema<?> schema, Set<String> reached) {
        if (schema == null) {
            return;
        }
        if (schema.get$ref() != null && reached.add(ConventionSchemas.nameIn(schema.get$ref()))) {
            reach(schemas.get(ConventionSchemas.nameIn(schema.get$ref())), reached);
        }
        reach(schema.getItems(), reached);
        if (schema.getAdditionalProperties() instanceof Schema<?> values) {
            reach(values, reached);
        }
        Stream.of(
                        schema.getOneOf(),
                        schema.getAllOf(),
                        schema.getProperties() == null
                                ? null
                                : schema.getProperties().values())
                .filter(Objects::nonNull)
                .forEach(parts -> parts.forEach(part -> reach(part, reached)));
    }

    /** Swagger has each kind extend the union, with nothing that says which name picks it. */
    private void describeUnion(Class<?> union) {
        String selector = union.getAnnotation(JsonTypeInfo.class).property();
        Discriminator discriminator = new Discriminator().propertyName(selector);
        Schema<?> choice = new JsonSchema().discriminator(discriminator);
        for (JsonSubTypes.Type kind : union.getAnnotation(JsonSubTypes.class).value()) {
            String name = Objects.requireNonNull(names.get(kind.value()));
            List<Schema> parts = Objects.requireNonNull(schemas.get(name)).getAllOf();
            schemas.put(
                    name,
                    new ObjectSchema()
                            .properties(parts.get(parts.size() - 1).getProperties())
                            .addProperty(selector, new StringSchema()._enum(List.of(kind.name()))));
            Schema<?> reference = ConventionSchemas.reference(name);
            choice.addOneOfItem(reference);
            discriminator.mapping(kind.name(), reference.get$ref());
        }
        schemas.put(Objects.requireNonNull(names.get(union)), choice);
    }

    private void describeMembers(String name, Class<?> record) {
        Schema<?> schema = Objects.requireNonNull(schemas.get(name));
        Map<String, Schema> properties = Objects.requireNonNullElse(schema.getProperties(), Map.of());
        Set<String> required = new TreeSet<>(properties.keySet());
        Member.of(record)
                .filter(member -> properties.containsKey(member.name()))
                .forEach(member -> {
                    Schema<?> property = shape(member, Objects.requireNonNull(properties.get(member.name())));
                    boolean isWrittenAsNull = member.isNullable() && !member.isOmitted() && inReplies.contains(name);
                    properties.put(member.name(), isWrittenAsNull ? orNull(property) : property);
                    if (member.isOmitted() || (member.isNullable() && inRequests.contains(name))) {
                        required.remove(member.name());
                    }
                });
        schema.setRequired(List.copyOf(required));
    }

    private Schema<?> shape(Member member, Schema<?> property) {
        Schema<?> items = property.getItems();
        if (items != null && "double".equals(items.getFormat())) {
            VECTORS.forEach((length, members) -> {
                if (members.contains(member.name())) {
                    property.minItems(length).maxItems(length);
                }
            });
        }
        if (items != null) {
            property.setItems(member.hasNullableItems() ? orNull(shared(items)) : shared(items));
        }
        if (member.name().equals("fields")
                && property.getAdditionalProperties() instanceof Schema<?> values
                && values.get$ref() == null) {
            property.setAdditionalProperties(ConventionSchemas.reference(ConventionSchemas.FIELD_VALUE));
        }
        if (member.name().equals("seed")) {
            // Most seeds are beyond 2^53, and so travel as strings.
            return orType(property, "string");
        }
        return shared(property);
    }

    /** A reference in place of what Swagger spelled out. */
    private Schema<?> shared(Schema<?> schema) {
        if (ConventionSchemas.POSITION.equals(schema.getTitle()) || ConventionSchemas.BOX.equals(schema.getTitle())) {
            return ConventionSchemas.reference(schema.getTitle()).description(schema.getDescription());
        }
        return schema;
    }

    private static Schema<?> orNull(Schema schema) {
        if (schema.get$ref() != null) {
            return new JsonSchema()
                    .description(schema.getDescription())
                    .addAnyOfItem(ConventionSchemas.reference(schema.get$ref()))
                    .addAnyOfItem(new JsonSchema().typesItem("null"));
        }
        if (schema.getEnum() != null) {
            List<@Nullable Object> values = new ArrayList<>(schema.getEnum());
            values.add(null);
            schema.setEnum(values);
        }
        return orType(schema, "null");
    }

    private static Schema<?> orType(Schema<?> schema, String type) {
        if (schema.getTypes() != null) {
            Set<String> types = new LinkedHashSet<>(schema.getTypes());
            types.add(type);
            schema.setTypes(types);
        }
        return schema;
    }
}
