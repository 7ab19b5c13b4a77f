package dev.voxelyard.service.openapi;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.web.ApiArguments;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The steps that make the document, which springdoc takes when it is first asked for. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String BEARER = "bearer";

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
                .info(new Info().title("Voxelyard").version("1").description("""
                        Read and edit voxel worlds. A public world can be viewed without a token. A summary names the \
                        role that its route needs, if that is more than viewer. An error is an RFC 9457 problem with a \
                        stable `code`. An integer beyond ±2^53, NaN and the infinities travel as strings."""))
                .components(new Components().addSecuritySchemes(BEARER, bearer))
                .addSecurityItem(new SecurityRequirement().addList(BEARER))
                .addSecurityItem(new SecurityRequirement());
    }

    @Bean
    ModelConverter conventionSchemas() {
        return new ConventionSchemas();
    }

    @Bean
    OperationCustomizer conventionParameters() {
        return ConventionParameters::add;
    }

    @Bean
    OpenApiCustomizer completion() {
        return document -> {
            RecordSchemas.complete(document);
            Notes notes = Notes.read();
            ErrorResponses errors = new ErrorResponses(document.getComponents(), notes);
            document.getPaths()
                    .forEach((path, routes) -> routes.readOperationsMap().forEach((method, operation) -> {
                        Examples.add(operation, notes);
                        errors.add(method, path, operation);
                    }));
        };
    }
}
