package dev.voxelyard.service.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class OpenApiDocumentTest {
    private static final Path COPY = Path.of("../docs/openapi.json");
    private static final String NOTES = "service/src/main/resources/openapi/";
    private static final Contract CONTRACT = new Contract(TestService.shared());

    @Test
    void theCommittedCopyIsCurrent() throws IOException {
        ObjectNode served = (ObjectNode) CONTRACT.document().deepCopy();
        served.putArray("servers").addObject().put("url", "http://localhost:8080");
        if (System.getenv("RENEW_OPENAPI") != null) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            DefaultPrettyPrinter layout =
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
            Files.writeString(COPY, JsonMapper.shared().writer().with(layout).writeValueAsString(served) + "\n");
        }

        assertThat(differences("", served, JsonMapper.shared().readTree(COPY)).limit(10))
                .as("Where docs/openapi.json is out of date. Run ./renew-openapi")
                .isEmpty();
    }

    @Test
    void everyRouteHasASummaryErrorCodesAndExamplesThatFitTheirSchemas() {
        SoftAssertions.assertSoftly(all -> CONTRACT.routes().forEach(route -> {
            all.assertThat(route.operation().path("summary").asString(""))
                    .as("The summary of %s", route)
                    .isNotBlank();
            all.assertThat(route.id())
                    .as("The method of %s needs a name of its own", route)
                    .doesNotContain("_");
            route.parameters()
                    .filter(parameter -> parameter.path("required").asBoolean(false) || parameter.has("example"))
                    .forEach(parameter ->
                            checkExample(all, route, parameter.get("name").asString(), parameter));
            checkExample(all, route, "request", route.request());
            checkExample(all, route, "reply", route.reply(200));
            checkExample(all, route, "reply", route.reply(201));
        }));
    }

    @Test
    void theNotesNameEachRouteWithItsErrorsAndNoOther() {
        var notes = Notes.read().all();

        assertThat(notes.properties().stream()
                        .filter(note -> note.getValue().has("errors"))
                        .map(Map.Entry::getKey))
                .as("The entries with 'errors' in " + NOTES)
                .containsExactlyInAnyOrderElementsOf(
                        CONTRACT.routes().stream().map(Contract.Route::id).toList());
    }

    @Test
    void everyErrorCodeOfARouteHasAnExampleThatIsAProblem() {
        JsonNode examples = CONTRACT.document().at("/components/examples");
        JsonNode problem = CONTRACT.document().at("/components/schemas/Problem");
        Set<ErrorCode> ofNoRoute = Set.of(
                ErrorCode.INTERNAL, ErrorCode.METHOD_NOT_ALLOWED, ErrorCode.NOT_ACCEPTABLE, ErrorCode.REQUEST_TIMEOUT);

        assertThat(examples.propertyNames())
                .as("The codes that routes list in " + NOTES)
                .containsExactlyInAnyOrderElementsOf(Stream.of(ErrorCode.values())
                        .filter(code -> !ofNoRoute.contains(code))
                        .map(ErrorCode::code)
                        .toList());
        examples.forEach(example ->
                assertThat(CONTRACT.misfits(example.get("value"), problem)).isEmpty());
    }

    @Test
    void schemasTellNullFromAbsentAndRefuseWhatTheServiceWould() {
        assertThat(misfits("RayResult", "{'hit': null, 'revision': 1}")).isEmpty();
        assertThat(misfits("RayResult", "{'revision': 1}")).isNotEmpty();
        assertThat(misfits("Written", "{'revision': 1, 'changed': 0}")).isEmpty();
        assertThat(misfits("Written", "{'revision': 1, 'changed': 0, 'handled': null}"))
                .isNotEmpty();
        assertThat(misfits("SpawnEntity", "{'type': 'base:drop', 'pos': [1, 2]}"))
                .isNotEmpty();
        assertThat(misfits("EditRequest", "{'op': 'expect', 'pos': [0, 0, 0], 'block': 'base:sand'}"))
                .isEmpty();
        assertThat(misfits("EditRequest", "{'op': 'fill', 'pos': [0, 0, 0], 'block': 'base:sand'}"))
                .isNotEmpty();
    }

    private static List<String> misfits(String schema, String value) {
        return CONTRACT.misfits(
                TestWorld.json(value), TestWorld.json("{'$ref': '#/components/schemas/" + schema + "'}"));
    }

    private static void checkExample(SoftAssertions all, Contract.Route route, String part, JsonNode described) {
        if (!described.isMissingNode()) {
            all.assertThat(
                            described.has("example")
                                    ? CONTRACT.misfits(described.get("example"), described.get("schema"))
                                    : List.of("no example"))
                    .as("'%s' of %s in %s", part, route.id(), NOTES)
                    .isEmpty();
        }
    }

    private static Stream<String> differences(String place, JsonNode served, JsonNode copy) {
        if (!served.isObject() || !copy.isObject()) {
            return served.equals(copy) ? Stream.empty() : Stream.of(place);
        }
        return Stream.concat(served.propertyNames().stream(), copy.propertyNames().stream())
                .distinct()
                .flatMap(name -> differences(place + " " + name, served.path(name), copy.path(name)));
    }
}
