package dev.voxelyard.service.openapi;

import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Paging;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** The parameters that no controller spells out, and the form that positions and lists take in a query. */
final class ConventionParameters {

    private ConventionParameters() {}

    static Operation add(Operation operation, HandlerMethod route) {
        of(operation).forEach(ConventionParameters::joinWithCommas);
        for (MethodParameter parameter : route.getMethodParameters()) {
            if (parameter.getParameterType() == Paging.class) {
                addPaging(operation);
            } else if (parameter.getParameterType() == IdempotencyKey.class) {
                operation.addParametersItem(new HeaderParameter()
                        .name(IdempotencyKey.HEADER)
                        .description("For 24 hours, a repeat with this key gets the first reply and changes nothing.")
                        .schema(new StringSchema()));
            }
        }
        return operation;
    }

    static List<Parameter> of(Operation operation) {
        return Objects.requireNonNullElse(operation.getParameters(), List.of());
    }

    private static void joinWithCommas(Parameter parameter) {
        Schema<?> schema = parameter.getSchema();
        if (ConventionSchemas.POSITION.equals(schema.getTitle())) {
            parameter.setSchema(new StringSchema().pattern("^-?\\d+,-?\\d+,-?\\d+$"));
        } else if (schema.getItems() != null) {
            parameter.setExplode(false);
        } else if (schema.getTypes() != null) {
            // A parameter is left out, never null.
            schema.getTypes().removeIf("null"::equals);
        }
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
