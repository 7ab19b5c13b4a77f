package dev.voxelyard.content.sound;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.audio.AudioFile;
import dev.voxelyard.engine.audio.SoundLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sound files of a list of packs, each read once. As for any file of a pack, letter case does not count. */
public final class Sounds implements SoundLibrary {
    private static final String FOLDER = "sounds/";

    /** In the order of preference. */
    private static final List<String> EXTENSIONS = List.of(".ogg", ".wav");

    private static final Pattern VARIANT = Pattern.compile("_\\d+$");
    private static final int LONGEST_NAME = 1024;
    private static final int VERSION_LENGTH = 16;

    /** By path, from the last pack that holds it. A file that cannot be played is empty, and so leaves no gap. */
    private final Map<String, Optional<AudioFile>> byPath = new HashMap<>();

    private final Map<String, SoundContent> byFullName = new HashMap<>();

    public Sounds(List<Pack> packs, Consumer<Problem> problems) {
        for (Pack pack : packs) {
            for (String path : pack.files().paths()) {
                if (EXTENSIONS.stream().anyMatch(folded(path)::endsWith)) {
                    byPath.put(folded(path), read(pack, path, problems));
                }
            }
        }
    }

    /** The first is {@code NAME} or {@code NAME_0}; then come {@code NAME_1} and on in its format, up to a gap. */
    @Override
    public List<AudioFile> variants(String sound) {
        if (sound.length() > LONGEST_NAME) {
            return List.of();
        }
        Optional<SoundContent> named = content(sound);
        if (named.isPresent()) {
            return List.of(named.get().file());
        }
        String stem = FOLDER + folded(sound);
        for (String extension : EXTENSIONS) {
            Optional<AudioFile> next = byPath.getOrDefault(stem + extension, byPath.get(stem + "_0" + extension));
            List<AudioFile> variants = new ArrayList<>();
            for (int number = 1; next != null; number++) {
                next.ifPresent(variants::add);
                next = byPath.get(stem + "_" + number + extension);
            }
            if (!variants.isEmpty()) {
                return variants;
            }
        }
        return List.of();
    }

    @Override
    public Optional<AudioFile> file(String name) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        return name.contains(":")
                ? content(name).map(SoundContent::file)
                : byPath.getOrDefault(folded(name), Optional.empty());
    }

    /** The bytes of a file, by {@code pack:path}. */
    public Optional<SoundContent> content(String fullName) {
        return Optional.ofNullable(byFullName.get(folded(fullName)));
    }

    /** The names of the sounds, sorted. A variant is not listed by itself. */
    public List<String> names() {
        return byPath.keySet().stream()
                .filter(path -> path.startsWith(FOLDER))
                .map(path -> path.substring(FOLDER.length(), path.lastIndexOf('.')))
                .collect(Collectors.groupingBy(stem -> VARIANT.matcher(stem).replaceFirst("")))
                .entrySet()
                .stream()
                .flatMap(group -> variants(group.getKey()).isEmpty()
                        ? group.getValue().stream()
                                .filter(stem -> file(FOLDER + stem + ".ogg").isPresent()
                                        || file(FOLDER + stem + ".wav").isPresent())
                        : Stream.of(group.getKey()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The paths of the files that can be played. */
    public List<String> paths() {
        return byPath.values().stream()
                .flatMap(Optional::stream)
                .map(AudioFile::path)
                .sorted()
                .toList();
    }

    private Optional<AudioFile> read(Pack pack, String path, Consumer<Problem> problems) {
        try {
            PcmSource source = PcmSource.read(pack.files().open(path).orElseThrow());
            String version = pack.files().hash(path).substring(0, VERSION_LENGTH);
            AudioFile file = new AudioFile(
                    pack.id(), path, version, source.channels() == 2, source.seconds(), source.statesLength());
            byFullName.put(folded(file.name()), new SoundContent(file, source.mediaType(), pack.files()));
            return Optional.of(file);
        } catch (BadSoundException e) {
            problems.accept(new Place(pack.id(), path, 0).warning("The sound cannot be played: " + e.getMessage()));
            return Optional.empty();
        }
    }

    private static String folded(String path) {
        return FileTree.folded(path);
    }
}
