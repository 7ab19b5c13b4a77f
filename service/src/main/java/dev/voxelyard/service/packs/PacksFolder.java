package dev.voxelyard.service.packs;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.Clutter;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.service.api.ApiException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the stored packs in step with the packs folder. Each folder or zip in it is a source, read again when its
 * stamp has changed and then held still for one look, so that a save or a copy is not caught halfway. One thread at a
 * time may use it.
 */
final class PacksFolder {
    private static final Logger LOG = LoggerFactory.getLogger(PacksFolder.class);

    private final Path folder;
    private final PackLimits limits;
    private final PackShelf shelf;
    private final Consumer<Set<String>> holds;
    private final Map<Path, Source> sources = new TreeMap<>();
    private Map<Path, SourceStamp> lastLook;

    /** What an earlier run offered. Any of it may be in a source that is broken now, so it stays while one is. */
    private final Set<String> fromEarlierRun;

    private boolean unstored = true;

    /** {@code holds} is told the ids in this folder, so that other replicas leave them alone. */
    PacksFolder(Path folder, PackLimits limits, PackShelf shelf, Consumer<Set<String>> holds) {
        this.holds = holds;
        this.folder = folder;
        this.limits = limits;
        this.shelf = shelf;
        this.fromEarlierRun = new HashSet<>(shelf.offeredBy(PackSource.FOLDER));
        this.lastLook = stamps();
    }

    /** Looks at the folder once. If the database is away this throws, and the next look makes up for it. */
    void look() {
        Map<Path, SourceStamp> before = lastLook;
        lastLook = stamps();
        unstored |= sources.keySet().removeIf(path -> !before.containsKey(path) && !lastLook.containsKey(path));
        lastLook.forEach((path, stamp) -> {
            Source known = sources.get(path);
            if (stamp.equals(before.get(path))
                    && (known == null || !known.stamp().equals(stamp))) {
                read(path, stamp, known == null ? List.of() : known.packs());
            }
        });
        if (unstored) {
            store();
            unstored = false;
        }
    }

    /** Whether the last look saw a change that waits for the next. */
    boolean isSettling() {
        return !lastLook.keySet().equals(sources.keySet())
                || sources.entrySet().stream()
                        .anyMatch(source -> !source.getValue().stamp().equals(lastLook.get(source.getKey())));
    }

    private void read(Path path, SourceStamp stamp, List<Pack> before) {
        FoundPacks found = PackFinder.find(path, limits);
        if (!SourceStamp.of(path).equals(stamp)) {
            return;
        }
        for (Problem problem :
                found.expectedIn(String.valueOf(path.getFileName())).problems()) {
            LOG.warn("In the packs folder: {}", problem.describe());
        }
        boolean broken = !found.errors().isEmpty();
        Map<String, Pack> packs = new LinkedHashMap<>();
        if (broken) {
            before.forEach(pack -> packs.put(pack.id(), pack));
        }
        found.packs().forEach(pack -> packs.put(pack.id(), pack));
        found.packs().forEach(pack -> fromEarlierRun.remove(pack.id()));
        sources.put(path, new Source(stamp, List.copyOf(packs.values()), broken));
        unstored = true;
    }

    private void store() {
        Map<String, Pack> packs = new TreeMap<>();
        List<Source> oldestFirst = sources.values().stream()
                .sorted(Comparator.comparingLong(source -> source.stamp().newest()))
                .toList();
        for (Source source : oldestFirst) {
            for (Pack pack : source.packs()) {
                if (packs.put(pack.id(), pack) != null) {
                    LOG.warn(
                            "The packs folder holds the pack {} twice; the one that was written last counts",
                            pack.id());
                }
            }
        }
        // Told first, or another replica could withdraw a pack that has just been offered.
        holds.accept(packs.keySet());
        packs.values().forEach(this::offer);
        if (!isSettling() && sources.values().stream().noneMatch(Source::broken)) {
            fromEarlierRun.clear();
        }
        Set<String> kept = new HashSet<>(packs.keySet());
        kept.addAll(fromEarlierRun);
        shelf.keepOnly(kept, PackSource.FOLDER);
        shelf.announce();
    }

    private void offer(Pack pack) {
        try {
            shelf.offer(pack, PackSource.FOLDER);
        } catch (ApiException tooLarge) {
            LOG.warn("In the packs folder: {}", tooLarge.detail());
        }
    }

    private Map<Path, SourceStamp> stamps() {
        if (!Files.isDirectory(folder)) {
            return Map.of();
        }
        if (Files.exists(folder.resolve("package.json"))) {
            return Map.of(folder, SourceStamp.of(folder));
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(PacksFolder::isSource).collect(Collectors.toMap(path -> path, SourceStamp::of));
        } catch (IOException e) {
            throw new UncheckedIOException("The packs folder " + folder + " cannot be listed", e);
        }
    }

    private static boolean isSource(Path path) {
        String name = String.valueOf(path.getFileName());
        return !name.startsWith(".")
                && !Clutter.matches(name)
                && (Files.isDirectory(path)
                        || (Files.isRegularFile(path)
                                && name.toLowerCase(Locale.ROOT).endsWith(".zip")));
    }

    /** A broken source keeps the packs that it held when it last was whole. */
    private record Source(SourceStamp stamp, List<Pack> packs, boolean broken) {}
}
