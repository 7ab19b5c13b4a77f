package dev.voxelyard.content.bake;

import java.util.List;

/** A world's baked models and atlas, ready to be served. It is immutable. */
public final class BakedAssets {
    private final String hash;
    private final byte[] modelsJson;
    private final byte[] atlasPng;
    private final MapColors mapColors;
    private final List<String> problems;

    BakedAssets(String hash, byte[] modelsJson, byte[] atlasPng, MapColors mapColors, List<String> problems) {
        this.hash = hash;
        this.modelsJson = modelsJson;
        this.atlasPng = atlasPng;
        this.mapColors = mapColors;
        this.problems = List.copyOf(problems);
    }

    /** Names the content: equal models and pixels give an equal hash, on any machine. */
    public String hash() {
        return hash;
    }

    public byte[] modelsJson() {
        return modelsJson.clone();
    }

    public byte[] atlasPng() {
        return atlasPng.clone();
    }

    public MapColors mapColors() {
        return mapColors;
    }

    /** The size of the two files. */
    public int bytes() {
        return modelsJson.length + atlasPng.length;
    }

    /** A line for each texture that is missing, unreadable or was made smaller. */
    public List<String> problems() {
        return problems;
    }
}
