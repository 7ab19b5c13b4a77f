package dev.voxelyard.artwork.texture;

import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.TreeMap;

/** Every picture of the {@code showcase} pack. All packs share one set of texture names, so these carry the pack's. */
public final class ShowcaseTextures {
    private ShowcaseTextures() {}

    /** The pictures by their path within the pack. */
    public static Map<String, BufferedImage> draw() {
        Map<String, BufferedImage> images = new TreeMap<>();
        blocks().forEach((name, canvas) -> images.put("textures/blocks/showcase_" + name + ".png", canvas.toImage()));
        Farm.creatures()
                .forEach((name, canvas) -> images.put("textures/entities/showcase/" + name + ".png", canvas.toImage()));
        images.put("textures/entities/showcase/sail.png", Farm.sail().toImage());
        images.put(
                "icon.png",
                Icons.cube(Building.tiles(), Building.halfTimber(true, true)).toImage());
        return images;
    }

    private static Map<String, Canvas> blocks() {
        Map<String, Canvas> blocks = new TreeMap<>();
        blocks.put("tiles", Building.tiles());
        blocks.put("slates", Building.slates());
        blocks.put("thatch", Building.thatch());
        blocks.put("beam", Building.beam());
        blocks.put("plaster", Building.plaster());
        blocks.put("plaster_frame", Building.halfTimber(false, false));
        blocks.put("plaster_rising", Building.halfTimber(true, false));
        blocks.put("plaster_falling", Building.halfTimber(false, true));
        blocks.put("plaster_cross", Building.halfTimber(true, true));
        blocks.put("cobbles", Building.cobbles());
        blocks.put("window", Building.window());
        blocks.put("path", Farm.path());
        blocks.put("soil", Farm.soil());
        blocks.put("wheat", Farm.wheat());
        blocks.put("chest", Furniture.chestSide());
        blocks.put("chest_front", Furniture.chestFront());
        blocks.put("chest_lid", Furniture.chestLid());
        blocks.put("books", Furniture.books());
        blocks.put("quilt", Furniture.quilt());
        blocks.put("sign", Furniture.sign());
        blocks.put("jukebox", Furniture.jukebox());
        blocks.put("jukebox_top", Furniture.turntable());
        blocks.put("lantern", Furniture.lantern());
        blocks.put("lamp_amber", Furniture.paperShade(Palette.WARM_GLOW));
        blocks.put("lamp_rose", Furniture.paperShade(Palette.RED_GLOW));
        blocks.put("lamp_green", Furniture.paperShade(Palette.GREEN_GLOW));
        blocks.put("lamp_blue", Furniture.paperShade(Palette.BLUE_GLOW));
        for (int digit = 0; digit < 10; digit++) {
            blocks.put("counter_" + digit, Furniture.counter(digit));
        }
        return blocks;
    }
}
