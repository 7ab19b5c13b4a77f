package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.content.model.ModelFile;
import dev.voxelyard.content.model.ModelFormat;
import dev.voxelyard.content.pack.Assets;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.SyntaxException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the {@code models/} of all packs: for each name, the one file that counts. */
final class ModelFolders {
    private static final String FOLDER = "models";
    private static final String PRELOAD = "preload.json";
    private static final int MAX_TRIANGLES = 1 << 18;
    private static final int MAX_MEBIBYTES = 64;

    private final ContentBuilder content;
    private long bytesLeft = (long) MAX_MEBIBYTES << 20;
    private int trianglesLeft = MAX_TRIANGLES;

    private record Source(String name, ModelFormat format, PackReader pack, String path) {}

    ModelFolders(ContentBuilder content) {
        this.content = content;
    }

    void read(List<PackReader> packs) {
        Set<Object> squashed = new HashSet<>();
        packs.forEach(pack -> squashed.addAll(squashedNames(pack)));
        Map<String, ModelFile> files = new HashMap<>();
        for (Source source : sources(packs)) {
            try {
                ModelFile file = read(source);
                files.put(source.name(), squashed.contains(source.name()) ? file.squashed() : file);
                checkTextures(file, source.pack().place(source.path()));
            } catch (SyntaxException e) {
                content.report(
                        source.pack().place(source.path()).atLine(e.line()).error(String.valueOf(e.getMessage())));
            }
        }
        content.setModels(content.models().with(files));
    }

    /** The format decides first, and then the last pack wins. */
    private static Collection<Source> sources(List<PackReader> packs) {
        Map<String, Source> sources = new LinkedHashMap<>();
        for (PackReader pack : packs) {
            for (String path : pack.files().under(FOLDER)) {
                for (ModelFormat format : ModelFormat.values()) {
                    if (path.toLowerCase(Locale.ROOT).endsWith(format.extension)) {
                        String name = path.substring(FOLDER.length() + 1, path.length() - format.extension.length());
                        sources.merge(
                                name.toLowerCase(Locale.ROOT),
                                new Source(name, format, pack, path),
                                (earlier, later) -> earlier.format().compareTo(later.format()) < 0 ? earlier : later);
                    }
                }
            }
        }
        return sources.values();
    }

    private ModelFile read(Source source) {
        long size = source.pack().files().size(source.path());
        if (size > (long) source.format().maxMebibytes << 20) {
            throw new SyntaxException(0, "The file is larger than " + source.format().maxMebibytes + " MiB");
        }
        if (size > bytesLeft) {
            throw new SyntaxException(0, "The model files of these packs are larger than " + MAX_MEBIBYTES + " MiB");
        }
        bytesLeft -= size;
        ModelFile file = source.format()
                .read(source.name(), source.pack().files().read(source.path()).orElseThrow());
        if (file.triangles() > trianglesLeft) {
            throw new SyntaxException(0, "The models of these packs have more than " + MAX_TRIANGLES + " triangles");
        }
        trianglesLeft -= file.triangles();
        return file;
    }

    private void checkTextures(ModelFile file, Place place) {
        List<Mesh> meshes = file.parts().stream()
                .flatMap(part -> part.geometry().meshes().stream())
                .toList();
        for (Mesh mesh : meshes) {
            String path = Assets.texturePath(mesh.texture());
            if (mesh.texture().startsWith(Mesh.BLOCK_ATLAS)) {
                LookSettings.checkTextures(
                        List.of(mesh.texture().substring(Mesh.BLOCK_ATLAS.length())), place, content);
            } else if (!mesh.isSlot() && content.assets().holder(path).isEmpty()) {
                content.report(place.warning("No loaded pack has the texture " + path));
            }
        }
    }

    private List<Object> squashedNames(PackReader pack) {
        List<Object> names = new ArrayList<>();
        try {
            if (pack.files().contains(PRELOAD)) {
                for (Object entry : pack.json(PRELOAD).list(FOLDER)) {
                    if (entry instanceof Map<?, ?> settings && Objects.equals(settings.get("squash"), true)) {
                        names.add(String.valueOf(settings.get("name")));
                    }
                }
            }
        } catch (PackException e) {
            content.report(pack.place(PRELOAD)
                    .atLine(e.problem().line())
                    .warning(e.problem().cause()));
        }
        return names;
    }
}
