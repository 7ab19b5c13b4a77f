package dev.voxelyard.content.terasology;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackFormat;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Terasology's modules. */
public final class TerasologyFormat implements PackFormat {
    @Override
    public String name() {
        return "terasology";
    }

    @Override
    public boolean recognises(Folder folder) throws IOException {
        return folder.file(ModuleFile.NAME).isPresent();
    }

    @Override
    public Manifest manifest(String folderName, FileTree files) {
        return ModuleFile.read(folderName, files);
    }

    @Override
    public boolean mayMean(String written, String id) {
        return Modules.canonical(written).equals(Modules.canonical(id));
    }

    /** A texture is named by its module's id, a slash and its path. */
    @Override
    public Optional<String> blockTexturePath(Pack pack, String texture) {
        String prefix = pack.id() + "/";
        return texture.startsWith(prefix) ? Optional.of(texture.substring(prefix.length())) : Optional.empty();
    }

    @Override
    public void read(List<Pack> packs, ContentBuilder content) {
        Modules modules = new Modules(packs, content::report);
        Prefabs prefabs = new Prefabs(modules, content::report);
        Shapes shapes = new Shapes(modules, content::report);
        Definitions definitions = new Definitions(modules, shapes, content::report);
        Families families = new Families(shapes, new BlockWriter(modules, prefabs, content), content);
        Tools tools = new Tools(modules, prefabs);
        for (Pack pack : packs) {
            ModuleFile.checkDependencies(pack, modules, content::report);
            definitions.blocksOf(pack).forEach(families::add);
            tools.of(pack).forEach(content::add);
        }
    }
}
