package dev.voxelyard.service.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Problem;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each route a response for each status that it may refuse with, which lists the codes with an example each. */
final class ErrorResponses {
    private static final String PROBLEM = "Problem";
    private static final String PROBLEM_JSON = "application/problem+json";

    private final Components components;
    private final Notes notes;

    ErrorResponses(Components components, Notes notes) {
        this.components = components;
        this.notes = notes;
        components.addSchemas(PROBLEM, problemSchema());
        components.addResponses(
                "other",
                new ApiResponse()
                        .description("Any other error, such as `internal` or `method-not-allowed`")
                        .content(new Content().addMediaType(PROBLEM_JSON, problemBody())));
    }

    void add(HttpMethod method, String path, Operation operation) {
        Set<ErrorCode> codes = common(method, path, operation);
        notes.of(operation).path("errors").forEach(code -> codes.add(named(code.asText())));
        codes.stream()
                .collect(Collectors.groupingBy(ErrorCode::status))
                .forEach(
                        (status, group) -> operation.getResponses().addApiResponse(status.toString(), response(group)));
        operation.getResponses().addApiResponse("default", new ApiResponse().$ref("other"));
    }

    /** The codes that follow from a route's form. */
    private static Set<ErrorCode> common(HttpMethod method, String path, Operation operation) {
        Set<ErrorCode> codes = EnumSet.of(
                ErrorCode.MALFORMED, ErrorCode.UNAUTHENTICATED, ErrorCode.RATE_LIMITED, ErrorCode.UNAVAILABLE);
        if (path.contains("/worlds/{name}")) {
            codes.addAll(List.of(ErrorCode.WORLD_NOT_FOUND, ErrorCode.OVERLOADED, ErrorCode.DAMAGED_DATA));
        }
        if (path.contains("{x}") || operation.getRequestBody() != null) {
            codes.add(ErrorCode.LIMIT_EXCEEDED);
        }
        if (path.contains("{x}")) {
            // The script is a pack's generator.
            codes.addAll(List.of(ErrorCode.OUT_OF_BOUNDS, ErrorCode.SCRIPT_ERROR));
        }
        if (method != HttpMethod.GET) {
            codes.add(ErrorCode.FOREIGN_ORIGIN);
        }
        if (operation.getRequestBody() != null
                && operation.getRequestBody().getContent().containsKey("application/json")) {
            codes.add(ErrorCode.UNSUPPORTED_MEDIA_TYPE);
        }
        if (ConventionParameters.of(operation).stream()
                .anyMatch(parameter -> parameter.getName().equals(IdempotencyKey.HEADER))) {
            codes.addAll(List.of(ErrorCode.FORBIDDEN, ErrorCode.IDEMPOTENCY_KEY_REUSED));
        }
        return codes;
    }

    private static ErrorCode named(String code) {
        return ErrorCode.valueOf(code.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Routes with the same codes for a status share its response. */
    private ApiResponse response(List<ErrorCode> codes) {
        MediaType body = problemBody();
        for (ErrorCode code : codes) {
            components.addExamples(code.code(), example(code));
            body.addExamples(code.code(), new Example().$ref(code.code()));
        }
        ApiResponse response = new ApiResponse()
                .description(codes.stream()
                        .map(code -> "- `" + code.code() + "`: " + code.title())
                        .collect(Collectors.joining("\n")))
                .content(new Content().addMediaType(PROBLEM_JSON, body));
        if (problem(codes.get(0)).members().containsKey(Problem.RETRY_AFTER)) {
            response.addHeaderObject(
                    "Retry-After",
                    new Header().description("The seconds to wait").schema(new IntegerSchema()));
        }
        String name = codes.stream().map(ErrorCode::code).collect(Collectors.joining("."));
        components.addResponses(name, response);
        return new ApiResponse().$ref("#/components/responses/" + name);
    }

    private Example example(ErrorCode code) {
        ObjectNode value = Json31.mapper().valueToTree(problem(code));
        JsonNode noted = notes.problem(code);
        if (noted instanceof ObjectNode members) {
            value.setAll(members);
        }
        return new Example().value(value);
    }

    private static Problem problem(ErrorCode code) {
        return Problem.of(new ApiException(code, code.title() + "."));
    }

    private static MediaType problemBody() {
        return new MediaType().schema(ConventionSchemas.reference(PROBLEM));
    }

    private static Schema<?> problemSchema() {
        return new ObjectSchema()
                .description("An error, as RFC 9457 lays it out. Some codes add further members.")
                .addProperty("type", new StringSchema())
                .addProperty("title", new StringSchema())
                .addProperty("status", new IntegerSchema())
                .addProperty(
                        "code",
                        new StringSchema()
                                ._enum(Arrays.stream(ErrorCode.values())
                                        .map(ErrorCode::code)
                                        .toList()))
                .addProperty("detail", new StringSchema().description("Names the value at fault, and the mend"))
                .addProperty(
                        Problem.RETRY_AFTER, new IntegerSchema().description("With 429 and 503: the seconds to wait"))
                .addProperty("output", new StringSchema().description("With script-error: what was printed before"))
                .addProperty("traceback", new StringSchema().description("With script-error: the calls that led to it"))
                .addProperty(
                        "oldestRevision",
                        new IntegerSchema().format("int64").description("With revision-gone: the oldest that is kept"))
                .additionalProperties(true)
                .required(List.of("type", "title", "status", "code", "detail"));
    }
}
