package dev.voxelyard.content.pack;

import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.engine.block.Look;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The files of a list of packs, seen as one tree in which the last pack that holds a path wins. */
public final class Assets {
    private final List<Pack> lastFirst;
    private final PngCheck pngs = new PngCheck();
    private final Map<String, Optional<String>> textureFaults = new ConcurrentHashMap<>();

    public Assets(List<Pack> packs) {
        lastFirst = new ArrayList<>(packs);
        Collections.reverse(lastFirst);
    }

    /** The pack whose file counts for a path. */
    public Optional<Pack> holder(String path) {
        return lastFirst.stream().filter(pack -> pack.files().contains(path)).findFirst();
    }

    /** The PNG file for a {@link TextureName}; empty if there is none, or it cannot be decoded. */
    public Optional<byte[]> blockTexture(String name) {
        TextureName made = TextureName.parse(name);
        return blockTextureFile(made.file()).map(png -> made.applyTo(png, false));
    }

    /** The same, but only the first frame of an animation. */
    public Optional<byte[]> stillBlockTexture(String name) {
        TextureName made = TextureName.parse(name);
        return blockTextureFile(made.file()).map(png -> made.applyTo(png, true));
    }

    private Optional<byte[]> blockTextureFile(String name) {
        return textureFile(name)
                .map(file -> fault(file).isPresent()
                        ? Optional.<byte[]>empty()
                        : file.pack().files().read(file.path()))
                .orElseGet(() -> CoreTextures.png(name));
    }

    /**
     * The PNG file of a texture as models and icons name it: {@code atlas:name}, or a path below {@code textures/}. It
     * is empty if there is none, or it cannot be decoded.
     */
    public Optional<byte[]> texture(String name) {
        if (name.startsWith(Mesh.BLOCK_ATLAS)) {
            return stillBlockTexture(name.substring(Mesh.BLOCK_ATLAS.length()));
        }
        String path = texturePath(name);
        return holder(path)
                .flatMap(pack -> pack.files().find(path).map(spelt -> new PackFile(pack, spelt)))
                .filter(file -> fault(file).isEmpty())
                .flatMap(file -> file.pack().files().read(file.path()));
    }

    /** Where a pack keeps a texture. An atlas is a folder. */
    public static String texturePath(String name) {
        return "textures/" + name.replace(':', '/') + ".png";
    }

    /** Why a block texture cannot be drawn, as a sentence; empty if it can. */
    public Optional<String> blockTextureFault(String name) {
        Optional<PackFile> file = textureFile(name);
        if (file.isPresent()) {
            return fault(file.get()).map(cause -> "The texture " + file.get().describe() + " cannot be used: " + cause);
        }
        return name.equals(Look.MISSING_TEXTURE) || CoreTextures.has(name)
                ? Optional.empty()
                : Optional.of("No loaded pack has the block texture '" + name + "'");
    }

    private Optional<PackFile> textureFile(String name) {
        return lastFirst.stream()
                .flatMap(pack -> pack.format().blockTexturePath(pack, name).flatMap(pack.files()::find).stream()
                        .map(path -> new PackFile(pack, path)))
                .findFirst();
    }

    private Optional<String> fault(PackFile file) {
        return textureFaults.computeIfAbsent(
                file.describe(), key -> pngs.fault(file.pack().files(), file.path()));
    }

    private record PackFile(Pack pack, String path) {
        String describe() {
            return pack.id() + "/" + path;
        }
    }
}
