package dev.voxelyard.content.spaceengineers;

import java.util.Optional;
import java.util.regex.Pattern;

/** What a definition is keyed by: its kind, which is its id less the prefix, and its subtype, which may be empty. */
record DefinitionKey(String kind, String subtype) {
    private static final String PREFIX = "MyObjectBuilder_";
    private static final Pattern KIND = Pattern.compile("\\w{1,100}");
    private static final Pattern SUBTYPE = Pattern.compile("[^\\p{C}:]{0,100}");

    static DefinitionKey of(Node definition) {
        Node id = definition.child("DefinitionId");
        String full = id.text("Id");
        String kind = full.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) ? full.substring(PREFIX.length()) : full;
        if (!KIND.matcher(kind).matches()) {
            throw id.wrong("Id", "a name of letters, digits and '_', such as " + PREFIX + "CubeBlock");
        }
        String subtype = id.text("Type", "");
        if (!SUBTYPE.matcher(subtype).matches()) {
            throw id.wrong("Type", "at most 100 printable characters, without ':'");
        }
        return new DefinitionKey(kind, subtype);
    }

    String id() {
        return PREFIX + kind;
    }

    String name(String pack) {
        return pack + ":" + kind + (subtype.isEmpty() ? "" : "." + subtype);
    }

    String caption() {
        return (subtype.isEmpty() ? kind : subtype).replaceAll("(?<=[a-z])(?=[A-Z])|_", " ");
    }

    /** The head or wheel that is built with this block. The catalogue lists no pairs, so they go by name. */
    Optional<DefinitionKey> partner() {
        return Optional.ofNullable(
                switch (kind) {
                    case "PistonBase", "ExtendedPistonBase" ->
                        new DefinitionKey("PistonTop", subtype.replace("PistonBase", "PistonTop"));
                    case "MotorStator" -> new DefinitionKey("MotorRotor", subtype.replace("Stator", "Rotor"));
                    case "MotorAdvancedStator" ->
                        new DefinitionKey(
                                "MotorAdvancedRotor",
                                subtype.replace("Stator", "Rotor").replace("Hinge", "HingeHead"));
                    case "MotorSuspension" ->
                        new DefinitionKey(
                                "Wheel",
                                subtype.replace("Suspension", "RealWheel").replace("3x3", ""));
                    default -> null;
                });
    }
}
