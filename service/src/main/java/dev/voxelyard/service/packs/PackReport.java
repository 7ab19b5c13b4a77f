package dev.voxelyard.service.packs;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.DependencyException;
import dev.voxelyard.content.pack.Installed;
import dev.voxelyard.content.pack.LoadOrder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one pack gives when it is loaded after {@code base} and its dependencies.
 *
 * @param blocks the names of the blocks that it adds, sorted
 */
record PackReport(Pack pack, List<String> blocks, List<Problem> problems) {
    /** A pack whose dependencies are not met gets an error for that, and is read with those that are. */
    static PackReport of(Pack pack, Installed installed, List<PackCheck> checks) {
        List<Problem> problems = new ArrayList<>();
        try {
            LoadOrder.of(List.of(pack.id()), installed);
        } catch (DependencyException e) {
            problems.add(pack.manifest().place().error(String.valueOf(e.getMessage())));
        }
        LoadedContent content = LoadedContent.load(withCompanions(pack, installed));
        content.problems().stream()
                .filter(problem -> problem.pack().equals(pack.id()))
                .forEach(problems::add);
        checks.forEach(check -> problems.addAll(check.problems(pack, content)));
        return new PackReport(
                pack,
                content.blocksOf(pack.id()).stream().sorted().toList(),
                problems.stream().sorted(Problem.ORDER).toList());
    }

    List<String> dependencies(boolean required) {
        return pack.dependencies().stream()
                .filter(dependency -> (dependency.kind() == Dependency.Kind.REQUIRED) == required)
                .map(Dependency::id)
                .toList();
    }

    private static List<Pack> withCompanions(Pack pack, Installed installed) {
        List<Pack> order = new ArrayList<>();
        Stream.concat(Stream.of(Pack.BASE), pack.dependencies().stream().map(Dependency::id))
                .flatMap(id -> orderOrNothing(id, installed).stream())
                .filter(companion -> !companion.id().equals(pack.id()))
                .distinct()
                .forEach(order::add);
        order.add(pack);
        return order;
    }

    private static List<Pack> orderOrNothing(String id, Installed installed) {
        try {
            return LoadOrder.of(List.of(id), installed);
        } catch (DependencyException unusable) {
            return installed.find(id).stream().toList();
        }
    }
}
