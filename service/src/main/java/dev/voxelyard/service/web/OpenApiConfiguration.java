package dev.voxelyard.service.web;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.web.method.HandlerMethod;

/** Puts the conventions that no controller spells out into the OpenAPI document. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String BEARER = "bearer";
    private static final String PROBLEM = "Problem";

    OpenApiConfiguration() {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(ApiArguments.TYPES.toArray(Class<?>[]::new))
                .addResponseWrapperToIgnore(Reply.class)
                .addSimpleTypesForParameterObject(Pos.class);
    }

    @Bean
    OpenAPI openApi() {
        SecurityScheme bearer =
                new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme(BEARER);
        return new OpenAPI()
                .info(new Info()
                        .title("Voxelyard")
                        .version("1")
                        .description("Read and edit voxel worlds. A public world can be viewed without a token."))
                .components(new Components().addSecuritySchemes(BEARER, bearer))
                .addSecurityItem(new SecurityRequirement().addList(BEARER))
                .addSecurityItem(new SecurityRequirement());
    }

    @Bean
    ModelConverter conventionSchemas() {
        return new ConventionSchemas();
    }

    @Bean
    OpenApiCustomizer problemSchema() {
        List<String> codes =
                Arrays.stream(ErrorCode.values()).map(ErrorCode::code).toList();
        return document -> document.schema(
                PROBLEM,
                new ObjectSchema()
                        .description("An error, as RFC 9457 lays it out. Some codes add members.")
                        .addProperty("type", new StringSchema())
                        .addProperty("title", new StringSchema())
                        .addProperty("status", new IntegerSchema())
                        .addProperty("code", new StringSchema()._enum(codes))
                        .addProperty("detail", new StringSchema())
                        .required(List.of("type", "title", "status", "code", "detail")));
    }

    @Bean
    OperationCustomizer conventions() {
        return OpenApiConfiguration::addConventions;
    }

    private static Operation addConventions(Operation operation, HandlerMethod route) {
        for (MethodParameter parameter : route.getMethodParameters()) {
            if (parameter.getParameterType() == Paging.class) {
                addPaging(operation);
            } else if (parameter.getParameterType() == IdempotencyKey.class) {
                operation.addParametersItem(new HeaderParameter()
                        .name(BodyRequest.KEY_HEADER)
                        .description("For 24 hours, a repeat with this key gets the first reply and changes nothing.")
                        .schema(new StringSchema()));
            } else if (parameter.getParameterType() == Pos.class && operation.getParameters() != null) {
                operation.getParameters().stream()
                        .filter(described -> described.getSchema() != null)
                        .filter(described -> ConventionSchemas.POSITION.equals(
                                described.getSchema().getTitle()))
                        .forEach(described -> described.setSchema(new StringSchema()
                                .pattern("^-?\\d+,-?\\d+,-?\\d+$")
                                .example("0,64,0")));
            }
        }
        Content problem = new Content()
                .addMediaType(
                        MediaType.APPLICATION_PROBLEM_JSON_VALUE,
                        new io.swagger.v3.oas.models.media.MediaType().schema(new Schema<>().$ref(PROBLEM)));
        operation
                .getResponses()
                .addApiResponse(
                        "default", new ApiResponse().description("An error").content(problem));
        return operation;
    }

    private static void addPaging(Operation operation) {
        operation.addParametersItem(new QueryParameter()
                .name("limit")
                .description("The most items to give.")
                .schema(new IntegerSchema()
                        ._default(Paging.DEFAULT_LIMIT)
                        .minimum(BigDecimal.ONE)
                        .maximum(BigDecimal.valueOf(Paging.MAX_LIMIT))));
        operation.addParametersItem(new QueryParameter()
                .name("cursor")
                .description("The 'next' of the part before.")
                .schema(new StringSchema()));
    }
}
