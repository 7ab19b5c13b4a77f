package dev.voxelyard.content.model;

import dev.voxelyard.engine.entity.Skeleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The models of a list of packs by name, over the built-in ones. It is immutable. */
public final class ModelFiles {
    /** A centred cube, with the slots {@code $0} to {@code $5}. */
    public static final String CUBE = "block";

    /** The sprite in the slot {@code $0}, with some depth. */
    public static final String SPRITE = "drop-item";

    private static final ModelFiles BUILT_IN = new ModelFiles(
            Stream.of(CUBE, SPRITE, "stairs").collect(Collectors.toMap(name -> name, ModelFiles::resource)));

    private final Map<String, ModelFile> files;

    /** Joining a file's parts copies them, and many blocks may name one file. */
    private final Map<String, Geometry> joined = new ConcurrentHashMap<>();

    private ModelFiles(Map<String, ModelFile> files) {
        this.files = Map.copyOf(files);
    }

    public static ModelFiles builtIn() {
        return BUILT_IN;
    }

    /** These and more, by their paths below {@code models/} without the extension. */
    public ModelFiles with(Map<String, ModelFile> more) {
        Map<String, ModelFile> all = new HashMap<>(files);
        more.forEach((name, file) -> all.put(key(name), file));
        return new ModelFiles(all);
    }

    /** The model {@code file}, or {@code file.part}. As everywhere in packs, a file's name may be in any case. */
    public Optional<Geometry> find(String name) {
        ModelFile whole = files.get(key(name));
        if (whole != null) {
            return Optional.of(joined.computeIfAbsent(key(name), unused -> whole.main()));
        }
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            ModelFile file = files.get(key(name.substring(0, dot)));
            if (file != null) {
                return file.part(name.substring(dot + 1));
            }
        }
        return Optional.empty();
    }

    /** The skeleton of a file with named bones. */
    public Optional<Skeleton> skeleton(String name) {
        return Optional.ofNullable(files.get(key(name)))
                .filter(file -> !file.bones().isEmpty())
                .map(file -> new Skeleton(
                        name,
                        file.bones().stream()
                                .map(bone -> new Skeleton.Bone(
                                        bone.name(), bone.parent(), name + "." + bone.model(), bone.offset()))
                                .toList()));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static ModelFile resource(String name) {
        try (InputStream in = Objects.requireNonNull(ModelFiles.class.getResourceAsStream(name + ".vcm"), name)) {
            return ModelFormat.VCM.read(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
