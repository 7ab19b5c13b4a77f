package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.openapi.Contract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;

/** Calls every route through the client's typed methods, and holds that traffic and the OpenAPI document to each other. */
class ClientCoverageTest {
    private static final Tour TOUR = new Tour();
    private static final Contract CONTRACT = new Contract(TOUR.service);

    @BeforeAll
    static void callEveryRoute(@TempDir Path folder) throws IOException {
        new ServiceTour(TOUR, folder).run();
        new WorldTour(TOUR).run();
        new HistoryTour(TOUR, folder).run();
    }

    @Test
    void everyRouteHasAMethod() {
        Set<String> called = TOUR.recorder.exchanges().stream()
                .filter(exchange -> exchange.status() < 300)
                .map(exchange -> route(exchange).id())
                .collect(Collectors.toSet());

        assertThat(CONTRACT.routes())
                .as("The routes that the client has no method for, or the tours do not call")
                .filteredOn(route -> !called.contains(route.id()))
                .map(Contract.Route::id)
                // A handshake passes the recorder by. ClientSocketTest makes them.
                .containsExactly("openSocket");
    }

    @Test
    void everyQueryParameterAndMemberOfABodyCanBeSent() {
        Set<String> unsent = new TreeSet<>();
        for (Contract.Route route : CONTRACT.routes()) {
            route.parameters()
                    .filter(parameter -> parameter.get("in").asString().equals("query"))
                    .forEach(parameter ->
                            unsent.add(route.id() + " " + parameter.get("name").asString()));
            CONTRACT.resolve(route.request().path("schema"))
                    .path("properties")
                    .propertyNames()
                    .forEach(member -> unsent.add(bodyName(route) + " " + member));
        }
        for (Recorder.Exchange exchange : TOUR.recorder.exchanges()) {
            UriComponentsBuilder.fromUri(exchange.uri())
                    .build()
                    .getQueryParams()
                    .keySet()
                    .forEach(name -> unsent.remove(route(exchange).id() + " " + name));
            exchange.request()
                    .propertyNames()
                    .forEach(member -> unsent.remove(bodyName(route(exchange)) + " " + member));
        }

        // All lists share their paging. The other two serve browsers: their cache, and the sign-in link.
        assertThat(unsent)
                .filteredOn(name -> !name.endsWith(" cursor"))
                .containsExactlyInAnyOrder("getSoundFile v", "SignIn code");
    }

    @Test
    void theTrafficFitsTheDocument() {
        SoftAssertions.assertSoftly(all -> TOUR.recorder.exchanges().forEach(exchange -> {
            Contract.Route route = route(exchange);
            JsonNode response = route.operation().at("/responses/" + exchange.status());
            all.assertThat(response.isObject())
                    .as("%s lists %d", route, exchange.status())
                    .isTrue();
            if (!exchange.request().isMissingNode()) {
                all.assertThat(CONTRACT.misfits(
                                exchange.request(), route.request().get("schema")))
                        .as("%s takes", route)
                        .isEmpty();
            }
            if (exchange.status() >= 400) {
                all.assertThat(CONTRACT.codes(route, exchange.status()))
                        .as("%s", route)
                        .contains(exchange.reply().get("code").asString());
            } else if (!exchange.reply().isMissingNode()) {
                all.assertThat(CONTRACT.misfits(
                                exchange.reply(), route.reply(exchange.status()).get("schema")))
                        .as("%s gives", route)
                        .isEmpty();
            } else if (exchange.status() != 204) {
                all.assertThat(response.path("content").propertyNames())
                        .as("%s gives", route)
                        .contains(exchange.type());
            }
        }));
    }

    private static String bodyName(Contract.Route route) {
        return route.request().at("/schema/$ref").asString("").replaceFirst(".*/", "");
    }

    private static Contract.Route route(Recorder.Exchange exchange) {
        return CONTRACT.route(exchange.method(), exchange.uri().getRawPath());
    }
}
