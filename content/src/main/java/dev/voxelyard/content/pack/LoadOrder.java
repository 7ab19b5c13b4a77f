package dev.voxelyard.content.pack;

import dev.voxelyard.content.pack.DependencyException.Reason;
import dev.voxelyard.content.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts packs in the order in which they load. */
public final class LoadOrder {
    private LoadOrder() {}

    public static List<Pack> of(List<String> wanted, Map<String, Pack> installed) {
        return of(wanted, Installed.of(installed));
    }

    /**
     * The wanted packs and those that they depend on. The list is passed over again and again, and each pass takes the
     * packs whose dependencies are taken; {@link Pack#BASE} is tried first.
     *
     * @throws DependencyException if a pack or a required version is missing, or packs need each other
     */
    public static List<Pack> of(List<String> wanted, Installed installed) {
        Map<String, Pack> waiting = withDependencies(wanted, installed);
        List<Pack> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Pack> pass = waiting.values().stream()
                    .sorted(Comparator.comparing(pack -> !pack.id().equals(Pack.BASE)))
                    .toList();
            for (Pack pack : pass) {
                if (pack.dependencies().stream().noneMatch(dependency -> waiting.containsKey(dependency.id()))) {
                    order.add(waiting.remove(pack.id()));
                }
            }
            if (waiting.size() == pass.size()) {
                // Weak dependencies are only wishes, so they give way where they close a circle.
                Pack free = pass.stream()
                        .filter(pack -> awaited(pack, waiting).isEmpty())
                        .findFirst()
                        .orElseThrow(() -> cycle(pass.get(0), waiting));
                order.add(waiting.remove(free.id()));
            }
        }
        return List.copyOf(order);
    }

    private static Map<String, Pack> withDependencies(List<String> wanted, Installed installed) {
        Map<String, Pack> all = new LinkedHashMap<>();
        for (String id : wanted) {
            Pack pack = installed.find(id).orElse(null);
            if (pack == null) {
                throw new DependencyException(
                        Reason.UNKNOWN_PACK, "There is no pack '" + id + "'" + Spelling.hint(id, installed.ids()));
            }
            all.put(id, pack);
        }
        Deque<Pack> unvisited = new ArrayDeque<>(all.values());
        while (!unvisited.isEmpty()) {
            Pack pack = unvisited.remove();
            for (Dependency dependency : pack.dependencies()) {
                Pack found = dependency.kind() == Dependency.Kind.WEAK ? null : find(pack, dependency, installed);
                if (found != null && all.putIfAbsent(found.id(), found) == null) {
                    unvisited.add(found);
                }
            }
        }
        return all;
    }

    private static @Nullable Pack find(Pack pack, Dependency dependency, Installed installed) {
        Pack found = installed
                .find(dependency.id())
                .or(() -> installed.ids().stream()
                        .filter(id -> pack.format().mayMean(dependency.id(), id))
                        .sorted()
                        .findFirst()
                        .flatMap(installed::find))
                .orElse(null);
        // Packs ask for VoxelCore's base by that engine's version numbers, which the bundled base does not share.
        if (found != null && (found.id().equals(Pack.BASE) || dependency.accepts(found.version()))) {
            return found;
        }
        if (dependency.kind() != Dependency.Kind.REQUIRED) {
            return null;
        }
        String need = "The pack '" + pack.id() + "' needs the pack '" + dependency.id() + "'";
        throw found == null
                ? new DependencyException(
                        Reason.MISSING_DEPENDENCY,
                        need + ", which is not installed" + Spelling.hint(dependency.id(), installed.ids()))
                : new DependencyException(
                        Reason.WRONG_VERSION,
                        need + " at version " + dependency.version() + ", but version " + found.version()
                                + " is installed");
    }

    private static Optional<Pack> awaited(Pack pack, Map<String, Pack> waiting) {
        return pack.dependencies().stream()
                .filter(dependency -> dependency.kind() != Dependency.Kind.WEAK)
                .flatMap(dependency -> Stream.ofNullable(waiting.get(dependency.id())))
                .findFirst();
    }

    /** Every waiting pack awaits another, so following them comes back to one. */
    private static DependencyException cycle(Pack start, Map<String, Pack> waiting) {
        List<String> path = new ArrayList<>();
        Pack pack = start;
        while (!path.contains(pack.id())) {
            path.add(pack.id());
            pack = awaited(pack, waiting).orElseThrow();
        }
        path.add(pack.id());
        return new DependencyException(
                Reason.CYCLE,
                "Packs depend on each other in a cycle: "
                        + String.join(" -> ", path.subList(path.indexOf(pack.id()), path.size())));
    }
}
