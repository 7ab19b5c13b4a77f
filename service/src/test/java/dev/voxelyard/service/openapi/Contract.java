package dev.voxelyard.service.openapi;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.voxelyard.service.testing.TestService;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPatternParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document of a running service, to hold examples and real traffic to. */
public final class Contract {
    private final SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private final JsonNode document;
    private final ObjectNode definitions;
    private final List<Route> routes = new ArrayList<>();

    public Contract(TestService service) {
        document = service.ok("GET", "/v3/api-docs");
        definitions = (ObjectNode) standalone(document.at("/components/schemas"));
        // A member that a schema does not name is a fault here, though a client must let it pass.
        for (JsonNode schema : definitions) {
            if (schema.has("properties") && !schema.has("additionalProperties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        }
        definitions.findParents("discriminator").forEach(union -> ((ObjectNode) union).remove("discriminator"));
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation))));
    }

    public JsonNode document() {
        return document;
    }

    public List<Route> routes() {
        return routes;
    }

    public Route route(String method, String path) {
        return routes.stream()
                .filter(route -> route.method().equals(method) && route.matches(path))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The document has no route for " + method + " " + path));
    }

    /** Follows a reference, if this is one. */
    public JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? document.requiredAt(node.get("$ref").asString().substring(1))
                : node;
    }

    /** The ways in which a value does not fit a schema. */
    public List<String> misfits(JsonNode value, JsonNode schema) {
        ObjectNode whole = ((ObjectNode) standalone(schema)).set("$defs", definitions);
        return registry.getSchema(whole).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    /** The error codes that a route lists for a status. */
    public Collection<String> codes(Route route, int status) {
        return resolve(route.operation().at("/responses/" + status))
                .at("/content/application~1problem+json/examples")
                .propertyNames();
    }

    private static JsonNode standalone(JsonNode schema) {
        return JsonMapper.shared().readTree(schema.toString().replace("#/components/schemas/", "#/$defs/"));
    }

    public record Route(String method, String path, JsonNode operation) {
        public String id() {
            return operation.get("operationId").asString();
        }

        public Stream<JsonNode> parameters() {
            return operation.path("parameters").valueStream();
        }

        /** The schema and example of its JSON body; a missing node if it takes none. */
        public JsonNode request() {
            return operation.at("/requestBody/content/application~1json");
        }

        public JsonNode reply(int status) {
            return operation.at("/responses/" + status + "/content/application~1json");
        }

        boolean matches(String actual) {
            return PathPatternParser.defaultInstance
                    .parse(path.replace("{path}", "{*path}"))
                    .matches(PathContainer.parsePath(actual));
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }
}
