package dev.voxelyard.client.assets;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The baked assets of a world, as of one hash. Any thread may use them. */
public record Assets(AssetSource source, ModelTable table, Image atlas) {
    /** Fetches the models and the atlas. */
    public static Assets load(AssetSource source) throws IOException {
        return new Assets(
                source, ModelTable.parse(source.fetch("models.json")), Image.decode(source.fetch("atlas.png")));
    }

    /** Draws a cell's block into a square of {@code size} pixels. */
    public Image icon(int cell, int size) {
        return new IconPainter(this, table.modelOf(cell), size).paint();
    }

    /** Fetches a texture such as {@code items:axe}. */
    public Image texture(String name) throws IOException {
        return Image.decode(fetch("texture", name));
    }

    /** Fetches the model of a bone or an item. */
    public NamedModel model(String name) throws IOException {
        return AssetJson.read(fetch("model", name), NamedModel.class);
    }

    private byte[] fetch(String route, String name) throws IOException {
        return source.fetch(route + "?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8));
    }
}
