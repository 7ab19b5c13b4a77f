package dev.voxelyard.content.spaceengineers;

import dev.voxelyard.content.pack.ConstructionTextures;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.Construction.MountPoint;
import dev.voxelyard.engine.block.Container;
import dev.voxelyard.engine.block.GridSize;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Machine;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.block.UseObject;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a block type of one definition. */
final class BlockReader {
    private static final int MAX_SIDE = 16;
    private static final double BUILD_SECONDS = 10;
    private static final double PLAIN_DOOR_RATIO = 3.3;
    private static final int CARGO_SLOTS = 20;

    private static final Hitbox WHOLE = Hitbox.UNIT;
    private static final Hitbox SCREEN = new Hitbox(5 / 16.0, 12 / 16.0, 0, 6 / 16.0, 3 / 16.0, 1);

    private final String pack;
    private final Set<String> names;
    private final Map<String, String> parents;
    private final Map<String, String> definitionParents;

    BlockReader(String pack, Set<String> names, Map<String, String> parents, Map<String, String> definitionParents) {
        this.pack = pack;
        this.names = names;
        this.parents = parents;
        this.definitionParents = definitionParents;
    }

    BlockDefinition read(Node definition) {
        DefinitionKey key = DefinitionKey.of(definition);
        GridSize grid = GridSize.ofLabel(definition.text("CubeSize").strip());
        if (grid == null) {
            throw definition.wrong("CubeSize", "Large or Small");
        }
        Node sides = definition.child("Size");
        Pos size = new Pos(sides.whole("X", 1, MAX_SIDE), sides.whole("Y", 1, MAX_SIDE), sides.whole("Z", 1, MAX_SIDE));
        List<String> classes = BlockClasses.of(key.kind(), parents);
        boolean cargo = classes.contains("CargoContainer");
        Machine machine = machine(definition, key, classes, cargo);
        boolean buildable = definition.flag("Public", true) && definition.flag("Enabled", true);
        Construction construction = new Construction(
                new Construction.Identity(
                        key.id(),
                        key.subtype(),
                        BlockClasses.reported(classes, definition),
                        classes,
                        BlockClasses.lineage(definition.text("Type", "MyCubeBlockDefinition"), definitionParents::get)),
                grid,
                grid,
                work(definition, key),
                machine,
                definition.children("MountPoints").stream()
                        .map(BlockReader::mountPoint)
                        .toList(),
                buildable,
                key.partner()
                        .map(partner -> partner.name(pack))
                        .filter(names::contains)
                        .orElse(null));
        String name = key.name(pack);
        BlockDefinition.Builder block = BlockDefinition.builder(name)
                .caption(key.caption())
                .hidden(!buildable)
                .appearance(Plating.of(key, machine))
                .shape(new Shape(
                        size,
                        List.of(new Hitbox(0, 0, 0, size.x(), size.y(), size.z())),
                        RotationProfile.FULL,
                        true,
                        true))
                .lighting(machine.isDoor() ? Lighting.CLEAR : Lighting.OPAQUE)
                .mining(new Mining(true, buildable ? name + ".item" : ItemDefinition.EMPTY, null, null))
                .container(new Container(cargo ? CARGO_SLOTS : 0, name, cargo))
                .tags(new LinkedHashSet<>(classes))
                .properties(definition.written())
                .construction(construction);
        BlockDefinition shut = block.build();
        if (!machine.isDoor()) {
            return shut;
        }
        List<BlockDefinition> states = new ArrayList<>(Collections.nCopies(Construction.Stage.OPEN.variant - 1, shut));
        states.add(shut.constructed(
                construction, new Shape(size, shut.shape().hitboxes(), RotationProfile.FULL, false, true), List.of()));
        return block.states(states).build();
    }

    private static Construction.Work work(Node definition, DefinitionKey key) {
        double points = 0;
        for (Node stack : definition.children("Components")) {
            points += stack.whole("Count", 0, 1_000_000) * points(stack.child("Definition"));
        }
        if (points == 0) {
            throw definition.wrong("Components", "a list with at least one component");
        }
        List<Double> stages = new ArrayList<>();
        for (Node model : definition.children("BuildProgressModels")) {
            double bound = model.number("BuildRatioUpperBound");
            if (bound > 0) {
                stages.add(Math.min(1, bound));
            }
        }
        return new Construction.Work(
                points,
                definition.positive("BuildTimeSeconds", BUILD_SECONDS),
                definition.positive(
                        "DisassembleRatio", key.equals(new DefinitionKey("Door", "")) ? PLAIN_DOOR_RATIO : 1),
                stages.stream().sorted().toList());
    }

    /** A component's {@code Health} is not what it adds to a block, so that serves only for unknown ones. */
    private static double points(Node component) {
        return switch (component.child("DefinitionId").text("Type")) {
            case "GravityGenerator" -> 500;
            case "SteelPlate" -> 100;
            case "Medical" -> 70;
            case "LargeTube", "BulletproofGlass" -> 60;
            case "PowerCell" -> 50;
            case "Motor" -> 40;
            case "Construction", "MetalGrid", "Thrust" -> 30;
            case "Reactor" -> 20;
            case "InteriorPlate", "SmallTube", "Girder", "RadioCommunication" -> 15;
            case "Display", "Superconductor", "Explosives" -> 5;
            case "Detector" -> 4;
            case "Computer", "SolarCell", "ZoneChip" -> 1;
            default -> Math.max(1, component.number("Health", 1));
        };
    }

    private static Machine machine(Node definition, DefinitionKey key, List<String> classes, boolean cargo) {
        Map<String, Object> properties = BlockClasses.properties(classes, definition, key.caption());
        List<UseObject> objects = new ArrayList<>();
        if (classes.contains(BlockClasses.DOOR)) {
            objects.add(manipulated("MyUseObjectAirtightDoors", UseObject.Effect.DOOR, WHOLE));
        } else if (classes.contains(BlockClasses.BUTTONS)) {
            int count = definition.has("ButtonCount")
                    ? definition.whole("ButtonCount", 1, ConstructionTextures.MAX_BUTTONS)
                    : 1;
            properties.put(Machine.PRESSES, 0.0);
            properties.put(Machine.LAST_BUTTON, -1.0);
            for (int i = 0; i < count; i++) {
                objects.add(manipulated(
                        "MyUseObjectPanelButton",
                        UseObject.Effect.BUTTON,
                        new Hitbox((double) i / count, 0.25, 0.99, 1.0 / count, 0.45, 0.01)));
                properties.put(Machine.buttonTarget(i), List.of(0.0, 0.0, 0.0));
            }
        } else if (cargo) {
            objects.add(new UseObject(
                    "MyUseObjectInventory",
                    UseObject.Effect.NONE,
                    UseObject.OPEN_INVENTORY | UseObject.OPEN_TERMINAL,
                    UseObject.OPEN_INVENTORY,
                    UseObject.OPEN_TERMINAL,
                    WHOLE));
        }
        if (classes.contains(BlockClasses.TERMINAL)) {
            objects.add(new UseObject(
                    "MyUseObjectTerminal",
                    UseObject.Effect.NONE,
                    UseObject.OPEN_TERMINAL,
                    UseObject.OPEN_TERMINAL,
                    0,
                    SCREEN));
        }
        return new Machine(
                properties, objects, definition.has("MaxPowerOutput") ? definition.number("MaxPowerOutput") : null);
    }

    private static UseObject manipulated(String name, UseObject.Effect effect, Hitbox box) {
        return new UseObject(
                name,
                effect,
                UseObject.MANIPULATE | UseObject.OPEN_TERMINAL,
                UseObject.MANIPULATE,
                UseObject.OPEN_TERMINAL,
                box);
    }

    private static MountPoint mountPoint(Node point) {
        Node normal = point.child("Normal");
        Direction face = Direction.of(normal.whole("X", -1, 1), normal.whole("Y", -1, 1), normal.whole("Z", -1, 1));
        if (face == null) {
            throw point.wrong("Normal", "a unit vector along an axis");
        }
        return new MountPoint(
                face,
                point.vector("Start"),
                point.vector("End"),
                point.flag("Enabled", true),
                point.flag("Default", false));
    }
}
