package dev.voxelyard.service.api;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Words Jackson's errors for the caller: by the member and value in their JSON, never by a Java class. */
final class JsonFaults {
    private static final Pattern MISSING = Pattern.compile("Missing required creator property '([^']*)'");
    /** Jackson's asides about its own features and its view of the source. */
    private static final Pattern ASIDES = Pattern.compile(
            "(: enable | \\(enable | \\(not recognized| \\(start marker| \\(for \\w+ starting|, from `).*",
            Pattern.DOTALL);

    private JsonFaults() {}

    static ApiException explain(JacksonException fault, Limits limits) {
        String message = String.valueOf(fault.getOriginalMessage());
        if (fault instanceof StreamConstraintsException) {
            return message.contains("nesting depth")
                    ? limits.exceeded(Limit.JSON_DEPTH, "The JSON is nested too deeply")
                    : malformed("A name, number or string in the JSON is too long.");
        }
        String path = path(fault.getPath());
        String subject = path.isEmpty() ? "The JSON" : Text.quote(path);
        if (fault instanceof InputCoercionException range) {
            return mismatch(subject, range.getTargetType(), found(fault));
        }
        if (message.startsWith("Trailing token")) {
            return malformed("Text follows the JSON value" + place(fault) + ". Send one value.");
        }
        if (message.startsWith("No content")) {
            return malformed("The JSON is empty.");
        }
        if (fault instanceof StreamReadException) {
            String cause = Text.shorten(ASIDES.matcher(message).replaceFirst(""), 200);
            return malformed("The JSON is not valid" + place(fault) + ": " + cause + ".");
        }
        if (fault instanceof UnrecognizedPropertyException unknown) {
            Collection<Object> known = Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of());
            List<String> names = known.stream().map(String::valueOf).sorted().toList();
            return malformed("The member " + subject + " is unknown. Known here: " + String.join(", ", names) + ".");
        }
        if (fault instanceof InvalidTypeIdException kind) {
            return unknownKind(path, kind);
        }
        if (MISSING.matcher(message).find()) {
            return malformed("The member " + subject + " is missing.");
        }
        if (fault instanceof InvalidNullException) {
            return malformed(subject + " must not be null.");
        }
        if (fault instanceof MismatchedInputException wrong && wrong.getTargetType() != null) {
            return mismatch(subject, wrong.getTargetType(), found(fault));
        }
        if (fault.getCause() instanceof IllegalArgumentException refused) {
            return malformed(subject + " is not valid: " + Text.shorten(String.valueOf(refused.getMessage()), 200));
        }
        return malformed(subject + " does not have the form that this request takes.");
    }

    private static ApiException unknownKind(String path, InvalidTypeIdException fault) {
        Class<?> base = fault.getBaseType().getRawClass();
        JsonTypeInfo info = base.getAnnotation(JsonTypeInfo.class);
        JsonSubTypes kinds = base.getAnnotation(JsonSubTypes.class);
        if (info == null || kinds == null) {
            return malformed(Text.quote(path) + " is of no known kind.");
        }
        String member = Text.quote(path.isEmpty() ? info.property() : path + "." + info.property());
        String names = Arrays.stream(kinds.value()).map(JsonSubTypes.Type::name).collect(Collectors.joining(", "));
        String found = fault.getTypeId() == null ? "is missing" : "is " + Text.quote(fault.getTypeId());
        return malformed(member + " must be one of " + names + ", but " + found + ".");
    }

    private static ApiException mismatch(String subject, Class<?> wanted, String found) {
        return malformed(subject + " must be " + Text.describe(wanted) + found + ".");
    }

    private static String found(JacksonException fault) {
        if (fault instanceof InvalidFormatException format && format.getValue() != null) {
            Object value = format.getValue();
            return ", not " + (value instanceof String text ? Text.quote(text) : Text.shorten(value.toString(), 80));
        }
        if (fault instanceof InputCoercionException) {
            Matcher number = Pattern.compile("value \\(([^)]{1,80})\\)").matcher(fault.getOriginalMessage());
            return number.find() ? ", not " + number.group(1) : "";
        }
        JsonToken token = fault instanceof MismatchedInputException wrong ? wrong.getCurrentToken() : null;
        if (token == null && fault.processor() instanceof JsonParser parser) {
            token = parser.currentToken();
        }
        if (token == null) {
            return "";
        }
        return switch (token) {
            case START_OBJECT -> ", not an object";
            case END_ARRAY -> ", not an array of another length";
            case START_ARRAY -> ", not an array";
            case VALUE_STRING -> ", not a string";
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> ", not a number";
            case VALUE_TRUE, VALUE_FALSE, VALUE_NULL -> ", not " + token.asString();
            default -> "";
        };
    }

    private static String path(List<JacksonException.Reference> references) {
        StringBuilder path = new StringBuilder();
        for (JacksonException.Reference reference : references) {
            if (reference.getPropertyName() != null) {
                path.append(path.isEmpty() ? "" : ".").append(reference.getPropertyName());
            } else if (reference.getIndex() >= 0) {
                path.append('[').append(reference.getIndex()).append(']');
            }
        }
        return path.toString();
    }

    private static String place(JacksonException fault) {
        TokenStreamLocation at = fault.getLocation();
        return at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    }

    private static ApiException malformed(String detail) {
        return new ApiException(ErrorCode.MALFORMED, detail);
    }
}
