package dev.voxelyard.artwork.texture;

import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.TreeMap;

/** Every picture of the {@code base} pack. */
public final class BaseTextures {
    private BaseTextures() {}

    /** The pictures by their path within the pack. */
    public static Map<String, BufferedImage> draw() {
        Map<String, BufferedImage> images = new TreeMap<>();
        blocks().forEach((name, canvas) -> images.put("textures/blocks/" + name + ".png", canvas.toImage()));
        Clothes.all()
                .forEach((name, canvas) -> images.put("textures/entities/player/" + name + ".png", canvas.toImage()));
        images.put("textures/items/bazalt_breaker.png", Icons.pickaxe().toImage());
        images.put("icon.png", Icons.cube(Soil.grassTop(), Soil.grassSide()).toImage());
        return images;
    }

    private static Map<String, Canvas> blocks() {
        Map<String, Canvas> blocks = new TreeMap<>();
        blocks.put("stone", Rock.stone());
        blocks.put("stone_snowy", Rock.snowyStone());
        blocks.put("snow", Soil.snow());
        blocks.put("coal_ore", Rock.coalOre());
        blocks.put("bazalt", Rock.bazalt());
        blocks.put("brick", Rock.brick());
        blocks.put("dirt", Soil.dirt());
        blocks.put("grass_top", Soil.grassTop());
        blocks.put("grass_side", Soil.grassSide());
        blocks.put("sand", Soil.sand());
        blocks.put("wood", Timber.bark());
        blocks.put("wood_top", Timber.rings(Palette.BARK));
        blocks.put("wood_birch", Timber.birchBark());
        blocks.put("wood_birch_top", Timber.rings(Palette.BIRCH));
        blocks.put("planks", Timber.planks());
        blocks.put("pane", Joinery.shutter());
        blocks.put("pane_side", Joinery.edge(6, 32));
        blocks.put("pane_side_2", Joinery.edge(32, 6));
        blocks.put("wooden_door", Joinery.door());
        blocks.put("wooden_door_side", Joinery.edge(6, 64));
        blocks.put("wooden_door_top", Joinery.edge(32, 6));
        blocks.put("leaves", Foliage.leaves(Palette.LEAF));
        blocks.put("leaves_opaque", Foliage.leaves(Palette.LEAF).over(Palette.LEAF.tone(0)));
        blocks.put("leaves_pine", Foliage.needles());
        blocks.put("leaves_birch", Foliage.leaves(Palette.BIRCH_LEAF));
        blocks.put("leaves_autumn", Foliage.leaves(Palette.AUTUMN));
        blocks.put("leaves_blossom", Foliage.leaves(Palette.BLOSSOM));
        blocks.put("grass", Foliage.tallGrass());
        blocks.put("flower", Flowers.poppy());
        blocks.put("flower_buttercup", Flowers.buttercup());
        blocks.put("flower_daisy", Flowers.daisy());
        blocks.put("flower_lupin", Flowers.lupin());
        blocks.put("water", Translucent.water());
        blocks.put("ice", Translucent.ice());
        blocks.put("glass", Translucent.glass());
        blocks.put("metal", Metalwork.plate());
        blocks.put("rust", Metalwork.rust());
        blocks.put("pipe_side", Metalwork.pipeSide());
        blocks.put("pipe_hole", Metalwork.pipeHole());
        blocks.put("lamp", Lights.lamp(Palette.WARM_GLOW));
        blocks.put("red_lamp", Lights.lamp(Palette.RED_GLOW));
        blocks.put("green_lamp", Lights.lamp(Palette.GREEN_GLOW));
        blocks.put("blue_lamp", Lights.lamp(Palette.BLUE_GLOW));
        blocks.put("lightbulb", Lights.bulb());
        blocks.put("torch_side", Lights.torchSide());
        blocks.put("torch_top", Lights.torchTop());
        blocks.put("torch_bottom", Lights.torchBottom());
        return blocks;
    }
}
