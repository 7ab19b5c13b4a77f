package dev.voxelyard.content.spaceengineers;

import dev.voxelyard.content.pack.ConstructionTextures;
import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.Construction.Stage;
import dev.voxelyard.engine.block.Foliage;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Machine;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.UseObject;
import java.util.ArrayList;
import java.util.List;

/**
 * The look of a block with no art: a plated box, coloured by what it does. All blocks share the looks of their
 * unfinished stages, which keeps the baked models few.
 */
final class Plating {
    private static final int LIGHT_ARMOUR = 0xDDE3EA;
    private static final int HEAVY_ARMOUR = 0x7C8794;
    private static final int DOOR = 0x8FC1F0;
    private static final int POWER = 0xF5D066;
    private static final int MACHINE = 0x9FD6C0;

    private Plating() {}

    static Appearance of(DefinitionKey key, Machine machine) {
        int tint = tint(key, machine);
        String front = front(machine);
        List<Look> looks = new ArrayList<>();
        for (Stage stage : Stage.values()) {
            if (stage != Stage.OPEN || machine.isDoor()) {
                looks.add(
                        switch (stage) {
                            case FINISHED ->
                                box(
                                                ConstructionTextures.PLATE,
                                                machine.isDoor() ? front : ConstructionTextures.PLATE,
                                                front)
                                        .tinted(tint);
                            case FRAME -> Look.of(new Model.Cube(), ConstructionTextures.FRAME);
                            case PLATED -> Look.of(new Model.Cube(), ConstructionTextures.PLATED);
                            case PRIMED -> Look.of(new Model.Cube(), ConstructionTextures.PRIMED);
                            case OPEN ->
                                box(
                                                ConstructionTextures.PLATE,
                                                ConstructionTextures.DOORWAY,
                                                ConstructionTextures.DOORWAY)
                                        .tinted(tint);
                        });
            }
        }
        return new Appearance(looks, 0, Stage.VARIANT_BITS, false, false, true, Foliage.NONE);
    }

    private static Look box(String sides, String back, String front) {
        return new Look(new Model.Cube(), List.of(sides, sides, sides, sides, back, front), Look.Culling.DEFAULT, 0);
    }

    private static String front(Machine machine) {
        long buttons = machine.useObjects().stream()
                .filter(object -> object.effect() == UseObject.Effect.BUTTON)
                .count();
        if (buttons > 0) {
            return ConstructionTextures.buttons((int) buttons);
        }
        if (machine.isDoor()) {
            return ConstructionTextures.DOOR;
        }
        if (machine.maxOutput() != null) {
            return ConstructionTextures.GENERATOR;
        }
        return machine.useObjects().isEmpty() ? ConstructionTextures.PLATE : ConstructionTextures.TERMINAL;
    }

    private static int tint(DefinitionKey key, Machine machine) {
        if (machine.isDoor()) {
            return DOOR;
        }
        if (machine.maxOutput() != null) {
            return POWER;
        }
        if (!machine.useObjects().isEmpty()) {
            return MACHINE;
        }
        return key.subtype().contains("Heavy") || key.kind().equals("Wheel") ? HEAVY_ARMOUR : LIGHT_ARMOUR;
    }
}
