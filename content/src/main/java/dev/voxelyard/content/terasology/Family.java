package dev.voxelyard.content.terasology;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Joining;
import dev.voxelyard.engine.block.Naming;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The block types that one definition gives.
 *
 * @param forms the family's own block first
 * @param byFace the suffix of the form that goes against each face; empty if the first goes against all
 * @param links null unless it connects to its neighbours
 */
record Family(
        Definition definition,
        List<Form> forms,
        Map<Direction, String> byFace,
        @Nullable Links links) {
    private static final Vec3 TOWARDS_THE_BACK = new Vec3(0, 0, 1);

    Family(Definition definition, List<Form> forms) {
        this(definition, forms, Map.of(), null);
    }

    String name() {
        return definition.asset().uri();
    }

    /** Counted for each rotation and variant. */
    long faces() {
        return Stream.concat(forms.stream(), links == null ? Stream.empty() : links.variants().stream())
                .mapToLong(form ->
                        (long) form.shape().faces().size() * form.rotation().count())
                .sum();
    }

    /** What may follow a form's name and a dot: the side that it faces or was put against, or its connections. */
    Map<String, Naming.Variant> suffixes(Form form) {
        boolean own = form.suffix().isEmpty();
        if (own && links != null) {
            return links.connections().suffixes();
        }
        Map<String, Naming.Variant> suffixes = new HashMap<>();
        for (Direction side : Direction.ALL) {
            String placed = own && !byFace.isEmpty() ? byFace.get(side) : side.y == 0 ? form.suffix() : null;
            if (placed != null) {
                RotationProfile rotation = forms.stream()
                        .filter(other -> other.suffix().equals(placed))
                        .findFirst()
                        .orElse(form)
                        .rotation();
                suffixes.put(
                        Part.facing(side).label(),
                        new Naming.Variant(
                                own ? placed : "", Cell.withRotation(0, rotation.placed(side, TOWARDS_THE_BACK))));
            }
        }
        return suffixes;
    }

    /** The family's own block in each variant of its joining. */
    record Links(Connections connections, Joining joining, List<Form> variants) {}
}
