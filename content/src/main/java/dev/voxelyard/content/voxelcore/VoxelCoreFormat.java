package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackFormat;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** VoxelCore's content packs. */
public final class VoxelCoreFormat implements PackFormat {
    public static final String NAME = "voxelcore";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean recognises(Folder folder) throws IOException {
        return PackageFile.isIn(folder);
    }

    @Override
    public Manifest manifest(String folderName, FileTree files) {
        return PackageFile.read(folderName, files);
    }

    @Override
    public Optional<String> blockTexturePath(Pack pack, String texture) {
        return Optional.of("textures/blocks/" + texture + ".png");
    }

    @Override
    public void read(List<Pack> packs, ContentBuilder content) {
        new VoxelCoreReader(content).read(packs);
    }
}
