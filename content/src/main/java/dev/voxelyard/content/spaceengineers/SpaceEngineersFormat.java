package dev.voxelyard.content.spaceengineers;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.PackFormat;
import dev.voxelyard.content.pack.Place;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A folder with {@code BlockDefinitions.json} and, optionally, the two hierarchy files. Its name is the pack's id. */
public final class SpaceEngineersFormat implements PackFormat {
    static final String DEFINITIONS = "BlockDefinitions.json";

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}");

    @Override
    public String name() {
        return "space-engineers";
    }

    @Override
    public boolean recognises(Folder folder) throws IOException {
        return folder.file(DEFINITIONS).isPresent();
    }

    @Override
    public Manifest manifest(String folderName, FileTree files) {
        Place place = new Place(folderName, "", 0);
        if (!ID.matcher(folderName).matches() || folderName.equals("core")) {
            throw new PackException(
                    place,
                    "The folder's name is the pack's id, so it must be 1 to 64 letters, digits, '_', '.' or '-', and not 'core'");
        }
        return new Manifest(folderName, folderName, "", "", "", List.of(), place);
    }

    @Override
    public Optional<String> blockTexturePath(Pack pack, String texture) {
        return Optional.empty();
    }

    @Override
    public void read(List<Pack> packs, ContentBuilder content) {
        packs.forEach(pack -> new CatalogueReader(pack, content).read());
    }
}
