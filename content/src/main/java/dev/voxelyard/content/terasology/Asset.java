package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.TextureName;
import dev.voxelyard.content.text.JsonObject;

/**
 * A file that a URI names.
 *
 * @param module the module in the URI
 * @param holder the module that has the file, which is another one if that overrides it
 */
record Asset(Pack module, String name, Pack holder, String path) {
    String uri() {
        return module.id() + ":" + name;
    }

    Place place() {
        return new Place(holder.id(), path, 0);
    }

    JsonObject json() {
        return Json.parse(holder.files(), place());
    }

    TextureName texture() {
        return TextureName.of(holder.id() + "/" + path);
    }

    /** The kinds of asset, each with its folder and the end of its files' names. */
    enum Kind {
        BLOCK("blocks", ".block"),
        TILE("blockTiles", ".png"),
        SHAPE("shapes", ".shape"),
        PREFAB("prefabs", ".prefab"),
        BLOCK_SOUNDS("blockSounds", ".blocksounds"),
        SOUND("sounds", ".ogg"),
        ATLAS("atlas", ".atlas"),
        TEXTURE("textures", ".png");

        final String folder;
        final String extension;

        Kind(String folder, String extension) {
            this.folder = folder;
            this.extension = extension;
        }
    }
}
