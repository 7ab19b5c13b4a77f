package dev.voxelyard.service.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.voxelyard.service.api.ErrorCode;
import io.swagger.v3.core.util.Yaml31;
import io.swagger.v3.oas.models.Operation;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * The files of the resource folder {@code openapi}, as one object. {@code shared.yaml} lays out its keys. The nodes are
 * Jackson 2's, since Swagger writes the document with that.
 */
record Notes(JsonNode all) {
    static Notes read() {
        ObjectNode all = Yaml31.mapper().createObjectNode();
        try {
            for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:openapi/*.yaml")) {
                all.setAll((ObjectNode) Yaml31.mapper().readTree(file.getContentAsByteArray()));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return new Notes(all);
    }

    JsonNode of(Operation route) {
        return all.path(route.getOperationId());
    }

    /** A parameter's example: the route's own, or else the one for all parameters of that name and place. */
    JsonNode example(Operation route, String place, String parameter) {
        JsonNode own = of(route).path(place).path(parameter);
        return own.isMissingNode() ? all.path(place).path(parameter) : own;
    }

    JsonNode problem(ErrorCode code) {
        return all.path("problems").path(code.code());
    }
}
