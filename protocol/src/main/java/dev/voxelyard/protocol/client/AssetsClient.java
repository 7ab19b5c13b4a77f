package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.ItemTypeInfo;
import dev.voxelyard.protocol.api.LayoutInfo;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What a world's packs give a client to draw. A {@code hash} is the one in the view stream's header. */
public final class AssetsClient {
    private final Routes routes;

    AssetsClient(Routes routes) {
        this.routes = routes;
    }

    /** The item types of one pack, or with null of all. */
    public Pages<ItemTypeInfo> itemTypes(@Nullable String pack) {
        return routes.list(routes.query("/item-types").query("pack", pack), ItemTypeInfo.class);
    }

    /** A layout by its name, {@code pack:file}. */
    public LayoutInfo layout(String name) {
        return routes.get("/layouts/" + RestRequest.escape(name), LayoutInfo.class);
    }

    /** The PNG of an item's icon or of a layout's image. */
    public byte[] image(String name) {
        return routes.send(routes.query("/images").query("name", name)).bytes();
    }

    /** The hash of the world's present assets, for a caller that has no view stream. */
    public String hash() {
        try {
            items("0");
        } catch (ProblemException.NotFound stale) {
            // The refusal of any other hash names the right one.
            return stale.problem().path("assets").stringValueOpt().orElseThrow(() -> stale);
        }
        return "0";
    }

    /** The baked models of all block states. */
    public JsonNode models(String hash) {
        return baked(hash, "models.json", null).json();
    }

    /** The PNG of the blocks' textures. */
    public byte[] atlas(String hash) {
        return baked(hash, "atlas.png", null).bytes();
    }

    /** The caption, icon and model of each item type. */
    public JsonNode items(String hash) {
        return baked(hash, "items.json", null).json();
    }

    /** The triangles of a model that a bone or an item names. */
    public JsonNode model(String hash, String name) {
        return baked(hash, "model", name).json();
    }

    /** The PNG of a texture that a model, a slot or an item names. */
    public byte[] texture(String hash, String name) {
        return baked(hash, "texture", name).bytes();
    }

    private RestResponse baked(String hash, String file, @Nullable String name) {
        return routes.send(
                routes.query("/assets/" + RestRequest.escape(hash) + "/" + file).query("name", name));
    }
}
