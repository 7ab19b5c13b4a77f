package dev.voxelyard.artwork;

import dev.voxelyard.artwork.sound.PackSounds;
import dev.voxelyard.artwork.texture.BakeryTextures;
import dev.voxelyard.artwork.texture.BaseTextures;
import dev.voxelyard.artwork.texture.GardenTextures;
import dev.voxelyard.artwork.texture.ShowcaseTextures;
import dev.voxelyard.artwork.texture.TintedTextures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** Makes the bundled packs' textures, sounds and fragments, in the folder that its argument names. */
public final class Artwork {
    private Artwork() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isDirectory(Path.of(args[0]))) {
            System.err.println("Give one argument: the repository's packs folder");
            System.exit(2);
        }
        Map<String, BufferedImage> images = textures();
        for (Map.Entry<String, BufferedImage> image : images.entrySet()) {
            Path file = Path.of(args[0], image.getKey());
            Files.createDirectories(file.getParent());
            ImageIO.write(image.getValue(), "png", file.toFile());
        }
        Map<String, byte[]> others = new TreeMap<>(PackSounds.synthesise());
        others.putAll(TreeFragments.grow());
        for (Map.Entry<String, byte[]> other : others.entrySet()) {
            Path file = Path.of(args[0], other.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, other.getValue());
        }
        System.out.println("Made " + images.size() + " textures and " + others.size() + " other files");
    }

    /** Every picture, by its path within the packs folder. */
    static Map<String, BufferedImage> textures() {
        Map<String, BufferedImage> images = new TreeMap<>();
        BaseTextures.draw().forEach((path, image) -> images.put("base/" + path, image));
        ShowcaseTextures.draw().forEach((path, image) -> images.put("showcase/" + path, image));
        BakeryTextures.draw().forEach((path, image) -> images.put("bakery/" + path, image));
        GardenTextures.draw().forEach((path, image) -> images.put("garden/" + path, image));
        images.putAll(TintedTextures.draw());
        return images;
    }
}
