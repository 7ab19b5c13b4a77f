package dev.voxelyard.service.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import org.springframework.http.MediaType;

/** Puts a route's examples into its operation. */
final class Examples {
    private Examples() {}

    static void add(Operation operation, Notes notes) {
        for (Parameter parameter : ConventionParameters.of(operation)) {
            JsonNode example = notes.example(operation, parameter.getIn(), parameter.getName());
            if (!example.isMissingNode()) {
                parameter.setExample(example);
            }
        }
        if (operation.getRequestBody() != null) {
            add(operation.getRequestBody().getContent(), notes.of(operation).path("request"));
        }
        operation.getResponses().forEach((status, reply) -> {
            if (status.equals("204")) {
                reply.setContent(null);
            } else if (reply.getContent() != null) {
                add(reply.getContent(), notes.of(operation).path("reply"));
            }
        });
    }

    private static void add(Content content, JsonNode example) {
        content.forEach((type, body) -> {
            if (!type.equals(MediaType.APPLICATION_JSON_VALUE)) {
                body.setSchema(new StringSchema().format("binary"));
            } else if (!example.isMissingNode()) {
                body.setExample(example);
            }
        });
    }
}
