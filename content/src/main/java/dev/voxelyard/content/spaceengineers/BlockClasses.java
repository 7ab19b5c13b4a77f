package dev.voxelyard.content.spaceengineers;

import dev.voxelyard.engine.block.Machine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The classes that have properties of their own, and the class of a kind that a pack's hierarchy does not list. */
final class BlockClasses {
    static final int MAX_DEPTH = 32;
    static final String TERMINAL = "TerminalBlock";
    static final String DOOR = "DoorBase";
    static final String BUTTONS = "ButtonPanel";

    private static final String FUNCTIONAL = "FunctionalBlock";
    private static final String PRODUCER = "FueledPowerProducer";
    private static final String GRAVITY = "GravityGeneratorBase";

    private BlockClasses() {}

    /** A class and its ancestors. A list longer than {@link #MAX_DEPTH} was cut short. */
    static List<String> lineage(String start, Function<String, @Nullable String> parentOf) {
        List<String> classes = new ArrayList<>();
        for (String at = start; at != null && classes.size() <= MAX_DEPTH; at = parentOf.apply(at)) {
            classes.add(at);
        }
        return List.copyOf(classes);
    }

    /** A kind that the pack's hierarchy does not list takes the parent that its name tells. */
    static List<String> of(String kind, Map<String, String> parents) {
        return lineage(kind, name -> parents.containsKey(name) ? parents.get(name) : knownParent(name));
    }

    /** The nearest class that has properties of its own. */
    static String reported(List<String> classes, Node definition) {
        return classes.stream()
                .filter(name -> !ownProperties(name, definition, "").isEmpty())
                .findFirst()
                .orElse("Block");
    }

    /** The properties of all the classes with their first values, the most general class first. */
    static Map<String, Object> properties(List<String> classes, Node definition, String caption) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (int i = classes.size() - 1; i >= 0; i--) {
            properties.putAll(new TreeMap<>(ownProperties(classes.get(i), definition, caption)));
        }
        return properties;
    }

    private static @Nullable String knownParent(String name) {
        return switch (name) {
            case FUNCTIONAL, "Warhead", "CargoContainer", "Cockpit" -> TERMINAL;
            case DOOR,
                    PRODUCER,
                    GRAVITY,
                    BUTTONS,
                    "SensorBlock",
                    "TimerBlock",
                    "PistonBase",
                    "Thrust",
                    "MedicalRoom",
                    "BatteryBlock",
                    "SolarPanel",
                    "WindTurbine",
                    "InteriorLight",
                    "ReflectorLight" -> FUNCTIONAL;
            case "Reactor", "HydrogenEngine" -> PRODUCER;
            case "GravityGenerator", "GravityGeneratorSphere" -> GRAVITY;
            case "ExtendedPistonBase" -> "PistonBase";
            default -> name.endsWith("Door") ? DOOR : null;
        };
    }

    private static Map<String, Object> ownProperties(String name, Node definition, String caption) {
        return switch (name) {
            case TERMINAL ->
                Map.of(
                        "customName",
                        caption,
                        "customData",
                        "",
                        "showInInventory",
                        true,
                        "showInTerminal",
                        true,
                        "showOnHUD",
                        false);
            case FUNCTIONAL -> Map.of(Machine.ENABLED, true);
            case "Warhead" -> Map.of("isArmed", false, "isCountingDown", false);
            case DOOR -> Map.of(Machine.OPEN, false, "anyoneCanUse", true);
            case PRODUCER -> Map.of("capacity", definition.number("FuelCapacity", 0));
            case GRAVITY -> Map.of("gravityAcceleration", definition.number("MaxGravityAcceleration", 9.81));
            case "GravityGenerator" -> Map.of("fieldSize", List.of(150.0, 150.0, 150.0));
            case "GravityGeneratorSphere" -> Map.of("radius", definition.number("MinRadius", 1));
            case "SensorBlock" ->
                Map.of(
                        "isActive",
                        false,
                        "fieldMin",
                        List.of(-5.0, -5.0, -5.0),
                        "fieldMax",
                        List.of(5.0, 5.0, 5.0),
                        "maxRange",
                        definition.number("MaxRange", 50),
                        "filters",
                        0.0);
            case "TimerBlock" -> Map.of("silent", false, "triggerDelay", 10.0);
            case "PistonBase" ->
                Map.of(
                        "currentPosition",
                        0.0,
                        "status",
                        0.0,
                        "velocity",
                        0.0,
                        "minLimit",
                        definition.number("Minimum", 0),
                        "maxLimit",
                        definition.number("Maximum", 10),
                        "maxImpulseAxis",
                        definition.number("DefaultMaxImpulseAxis", 0),
                        "maxImpulseNonAxis",
                        definition.number("DefaultMaxImpulseNonAxis", 0));
            case "Thrust" -> Map.of("thrustOverride", 0.0);
            case "MedicalRoom" ->
                Map.of(
                        "spawnName",
                        "",
                        "respawnAllowed",
                        definition.flag("RespawnAllowed", true),
                        "healingAllowed",
                        definition.flag("HealingAllowed", true),
                        "refuelAllowed",
                        definition.flag("RefuelAllowed", true),
                        "suitChangeAllowed",
                        definition.flag("SuitChangeAllowed", true),
                        "forceSuitChangeOnRespawn",
                        definition.flag("ForceSuitChangeOnRespawn", false),
                        "spawnWithoutOxygenEnabled",
                        definition.flag("SpawnWithoutOxygenEnabled", true));
            default -> Map.of();
        };
    }
}
