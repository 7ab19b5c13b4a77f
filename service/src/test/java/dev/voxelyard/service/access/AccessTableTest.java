package dev.voxelyard.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.access.AccessTable.Method;
import dev.voxelyard.service.access.AccessTable.Need;
import dev.voxelyard.service.access.AccessTable.Route;
import dev.voxelyard.service.access.AccessTable.Who;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import tools.jackson.databind.JsonNode;

/** Every route and socket method against every role, and no token. A new one fails here until it has its row. */
class AccessTableTest {
    private final TestService service = TestService.shared();
    private final String world = TestService.uniqueName("access");
    private final Map<Who, String> tokens = new EnumMap<>(Who.class);
    private String visibility;
    private String assets;
    private long player;
    private String entity = "0";

    @Test
    void everyRouteHasARow() {
        Set<String> served = service.context().getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .flatMap(AccessTableTest::mappings)
                .collect(Collectors.toSet());

        assertThat(AccessTable.ROUTES.stream().map(Route::mapping)).containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void everySocketMethodHasARow() {
        List<String> served = service.context().getBeansOfType(SocketMethods.class).values().stream()
                .flatMap(bean -> bean.methods().stream())
                .map(SocketMethod::name)
                .toList();

        assertThat(AccessTable.METHODS.stream().map(Method::name)).containsExactlyInAnyOrderElementsOf(served);
    }

    @ParameterizedTest
    @ValueSource(strings = {"public", "private"})
    void routesAnswerEachCallerAsTheTableSays(String visibility) {
        setUp(visibility);
        SoftAssertions softly = new SoftAssertions();
        for (Route route : AccessTable.ROUTES) {
            for (Who who : Who.values()) {
                int wanted = route.need().status(who, visibility, route.success());
                boolean isWorldWrite =
                        !route.method().equals("GET") && route.target().contains("{name}");
                if (route.target().contains("/players/{id}")) {
                    player = createPlayer(
                            Need.BUILDER.status(who, visibility, 201) == 201 ? tokens.get(who) : service.adminToken());
                }
                long before = isWorldWrite ? resetCells() : 0;
                Answer answer = call(route, world).as(tokens.get(who));

                softly.assertThat(answer.status()).as("%s by %s", answer, who).isEqualTo(wanted);
                if (route.line().equals("DELETE /api/v1/worlds/{name}") && answer.status() == 204) {
                    createWorld();
                } else if (isWorldWrite && wanted != route.success()) {
                    softly.assertThat(revision())
                            .as("the revision after %s by %s", answer, who)
                            .isEqualTo(before);
                }
                if (wanted == 404 && route.target().contains("{name}")) {
                    String missing = call(route, "missing").as(tokens.get(who)).text();
                    softly.assertThat(answer.text().replace(world, "missing")).isEqualTo(missing);
                }
            }
            softly.assertThat(call(route, world).as("wrong").status())
                    .as("%s with a wrong token", route.line())
                    .isEqualTo(
                            route.need() == Need.NOTHING && !route.target().startsWith("/api/")
                                    ? route.success()
                                    : 401);
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"public", "private"})
    void socketMethodsAnswerEachCallerAsTheTableSays(String visibility) {
        setUp(visibility);
        SoftAssertions softly = new SoftAssertions();
        for (Who who : Who.values()) {
            if (Need.VIEWER.status(who, visibility, 101) == 404) {
                softly.assertThatThrownBy(() -> service.socket(world, tokens.get(who)))
                        .hasMessageContaining("404");
                continue;
            }
            String speaker = createSpeaker();
            String hatch = createHatch();
            long before = resetCells();
            try (TestSocket socket = service.socket(world, tokens.get(who))) {
                for (Method method : AccessTable.METHODS) {
                    JsonNode reply = socket.reply(socket.send(
                            method.name(),
                            method.params()
                                    .replace("{entity}", entity)
                                    .replace("{speaker}", speaker)
                                    .replace("{hatch}", hatch)
                                    .replace("{x}", String.valueOf(5 * before))));
                    softly.assertThat(
                                    reply.has("result")
                                            ? 200
                                            : reply.at("/error/data/status").asInt())
                            .as("%s by %s: %s", method.name(), who, reply.path("error"))
                            .isEqualTo(method.need().status(who, visibility, 200));
                }
            }
            softly.assertThat(revision() > before)
                    .as("%s changed the world", who)
                    .isEqualTo(Need.BUILDER.status(who, visibility, 200) == 200);
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"public", "private"})
    void theListShowsAWorldToThoseWhoMayViewIt(String visibility) {
        setUp(visibility);
        for (Who who : Who.values()) {
            List<String> listed = service.call("GET", "worlds?limit=1000")
                    .as(tokens.get(who))
                    .ok()
                    .findValuesAsString("name");

            assertThat(listed.contains(world)).as("%s", who).isEqualTo(Need.VIEWER.status(who, visibility, 200) == 200);
        }
    }

    private void setUp(String visibility) {
        this.visibility = visibility;
        createWorld();
        tokens.putAll(Map.of(
                Who.VIEWER, service.token(Role.VIEWER),
                Who.BUILDER, service.token(Role.BUILDER),
                Who.ADMIN, service.token(Role.ADMIN),
                Who.WORLD_VIEWER, service.token(Role.VIEWER, world),
                Who.WORLD_BUILDER, service.token(Role.BUILDER, world),
                Who.WORLD_ADMIN, service.token(Role.ADMIN, world),
                Who.OTHER_WORLDS_ADMIN, service.token(Role.ADMIN, world + "-other")));
    }

    private void createWorld() {
        service.world(Map.of("name", world, "visibility", visibility, "packs", List.of("base", "workshop", "station")));
        player = createPlayer(service.adminToken());
        // The refusal of a wrong hash names the right one.
        assets = service.call("GET", "worlds/" + world + "/assets/0/atlas.png")
                .asAdmin()
                .json()
                .get("assets")
                .asString();
    }

    private Call call(Route route, String name) {
        String path = route.target()
                .replace("**", "readiness")
                .replace("{name}", name)
                .replace("{new}", TestService.uniqueName("new"))
                .replace("{layout}", "workshop:kiln")
                .replace("{pack}/{*path}", "base/sounds/steps/stone_0.wav")
                .replace("{hash}", assets)
                .replace("players/{id}", "players/" + player)
                .replace("{entity}", entity)
                .replace("{x}/{y}/{z}", route.target().endsWith("/place") ? "1/2/1" : "1/1/1");
        if (path.contains("speakers/{id}")) {
            path = path.replace("{id}", createSpeaker());
        }
        if (path.contains("{id}")) {
            Map<String, Object> token = Map.of("name", "doomed", "role", "viewer", "worlds", List.of(name));
            path = path.replace(
                    "{id}", service.ok("POST", "tokens", token).get("id").asString());
        }
        Object body = route.body() instanceof String text
                ? text.replace("{name}", name)
                        .replace("{new}", TestService.uniqueName("new"))
                        .replace("{secret}", service.adminToken())
                : route.body();
        return service.call(route.method(), path, body);
    }

    private String createHatch() {
        String cell = "worlds/" + world + "/blocks/8/1/8";
        service.ok("PUT", cell, Map.of("block", "station:Door.Hatch"));
        return service.ok("GET", cell).at("/instance/id").asString();
    }

    private String createSpeaker() {
        return service.ok("POST", "worlds/" + world + "/speakers", AccessTable.LOOP)
                .get("id")
                .asString();
    }

    private long createPlayer(String token) {
        return service.call("POST", "worlds/" + world + "/players", AccessTable.PLAYER)
                .as(token)
                .ok()
                .get("id")
                .asLong();
    }

    private long resetCells() {
        entity = service.ok("POST", "worlds/" + world + "/entities", AccessTable.MARKER)
                .get("id")
                .asString();
        String edits = """
                {"edits": [{"op": "set", "pos": [1, 1, 1], "block": "workshop:meter", "fields": {"level": 0}},
                           {"op": "set", "pos": [1, 2, 1], "block": "core:air"}]}""";
        return service.ok("POST", "worlds/" + world + "/edits", edits)
                .get("revision")
                .asLong();
    }

    private long revision() {
        return service.ok("GET", "worlds/" + world + "/blocks/1/1/1")
                .get("revision")
                .asLong();
    }

    private static Stream<String> mappings(RequestMappingInfo info) {
        Set<?> methods = info.getMethodsCondition().getMethods();
        Set<?> named = methods.isEmpty() ? Set.of("ANY") : methods;
        return named.stream().flatMap(method -> info.getPatternValues().stream().map(path -> method + " " + path));
    }
}
