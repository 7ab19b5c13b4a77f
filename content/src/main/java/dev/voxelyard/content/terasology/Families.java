package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the forms of a block: its shapes, the surfaces that it goes on, and the sections of other families. */
final class Families {
    /** Counted for each rotation, so that a small module cannot make a huge baked document. */
    private static final int MAX_FACES = 1 << 19;

    private static final List<String> FREE_SHAPES = List.of("engine:halfBlock", "engine:stair", "engine:slope");
    private static final List<String> UNCONNECTED = List.of("no_connections", "lone_block");
    private static final List<Direction> FLOOR_FIRST = List.of(
            Direction.POS_Y, Direction.NEG_Z, Direction.NEG_X, Direction.POS_Z, Direction.POS_X, Direction.NEG_Y);

    private final Shapes shapes;
    private final BlockWriter writer;
    private final ContentBuilder content;
    private long facesLeft = MAX_FACES;

    Families(Shapes shapes, BlockWriter writer, ContentBuilder content) {
        this.shapes = shapes;
        this.writer = writer;
        this.content = content;
    }

    void add(Definition block) {
        String family = block.base().get("family").map(Attributes.Value::text).orElse("freeform");
        Map<Direction, String> byFace = new EnumMap<>(Direction.class);
        List<Form> forms = switch (family.toLowerCase(Locale.ROOT)) {
            case "none", "symmetric" -> shaped(block, RotationProfile.NONE, List.of());
            case "horizontal" -> shaped(block, RotationProfile.HORIZONTAL, List.of());
            case "ceilingsupportinghorizontal" -> shaped(block, RotationProfile.HANGING, List.of());
            case "freeform" -> shaped(block, null, block.automatic() ? List.of() : FREE_SHAPES);
            case "attachedtosurface" -> attached(block, false, byFace);
            case "aligntosurface" -> attached(block, true, byFace);
            default -> foreign(block, family);
        };
        long faces = forms.stream()
                .mapToLong(form ->
                        (long) form.shape().faces().size() * form.rotation().count())
                .sum();
        if (faces > facesLeft) {
            content.report(block.asset()
                    .place()
                    .error("With it, the modules' blocks would have more than " + MAX_FACES + " faces"));
            return;
        }
        facesLeft -= faces;
        forms.forEach(form -> writer.add(block, form, form.suffix().isEmpty() ? byFace : Map.of()));
    }

    /** With no profile given, each shape turns if it is not symmetric. */
    private List<Form> shaped(Definition block, @Nullable RotationProfile profile, List<String> unlisted) {
        Attributes base = block.base();
        Place place = base.get("shapes")
                .map(Attributes.Value::place)
                .orElse(block.asset().place());
        Pack from = base.get("shapes")
                .map(Attributes.Value::module)
                .orElse(block.asset().holder());
        List<BlockShape> listed = base.texts("shapes").stream()
                .map(uri -> shapes.of(new Attributes.Value(uri, from, place)))
                .toList();
        Map<String, BlockShape> all = new LinkedHashMap<>();
        if (listed.isEmpty()
                || listed.contains(BuiltInShapes.CUBE)
                || base.get("shape").isPresent()) {
            all.put(shapes.of(base).uri(), shapes.of(base));
        }
        boolean free = base.get("shapes").isEmpty() && !base.flag("liquid", false) && !base.flag("invisible", false);
        (free
                        ? unlisted.stream()
                                .map(uri -> shapes.of(new Attributes.Value(uri, from, place)))
                                .toList()
                        : listed)
                .forEach(shape -> all.putIfAbsent(shape.uri(), shape));
        List<Form> forms = new ArrayList<>();
        for (BlockShape shape : all.values()) {
            RotationProfile own = shape.yawSymmetric() ? RotationProfile.NONE : RotationProfile.HORIZONTAL;
            forms.add(new Form(
                    forms.isEmpty() ? "" : ":" + shape.uri(),
                    base,
                    shape,
                    Objects.requireNonNullElse(profile, own),
                    Direction.NEG_Y,
                    true));
        }
        return forms;
    }

    /**
     * A section of {@code attachedToSurface} is named for the face that was clicked, so {@code top} stands on the
     * floor. One of {@code alignToSurface} is named for the block's own side that touches, so there {@code bottom} does.
     */
    private List<Form> attached(Definition block, boolean aligned, Map<Direction, String> byFace) {
        Map<String, Form> forms = new LinkedHashMap<>();
        for (Direction face : FLOOR_FIRST) {
            boolean wall = face.y == 0;
            String own = Part.facing(aligned && !wall ? face.opposite() : face).label();
            Optional<String> section = Stream.of(own, wall ? "sides" : "topbottom", "all")
                    .filter(block.sections()::containsKey)
                    .findFirst();
            if (section.isEmpty()
                    && Part.GROUPS.stream()
                            .anyMatch(group -> block.sections().containsKey(group.toLowerCase(Locale.ROOT)))) {
                continue;
            }
            Attributes attributes = section.map(block.sections()::get).orElse(block.base());
            BlockShape shape = shapes.of(attributes);
            String name = wall && !section.equals(Optional.of(own)) ? "sides" : own;
            String suffix = forms.isEmpty() ? "" : "." + name;
            RotationProfile rotation =
                    wall || (aligned && !shape.yawSymmetric()) ? RotationProfile.HORIZONTAL : RotationProfile.NONE;
            Form form = forms.computeIfAbsent(
                    name,
                    unused -> new Form(
                            suffix,
                            attributes,
                            shape,
                            rotation,
                            wall ? Direction.POS_Z : face.opposite(),
                            suffix.isEmpty()));
            byFace.put(face, block.asset().uri() + form.suffix());
        }
        return forms.isEmpty() ? shaped(block, RotationProfile.NONE, List.of()) : List.copyOf(forms.values());
    }

    /** The family's Java code would choose among the sections. Here each is a block that a builder can choose. */
    private List<Form> foreign(Definition block, String family) {
        content.report(block.base()
                .get("family")
                .orElseThrow()
                .place()
                .warning("The family '" + family
                        + "' needs a module's Java code, so the block does not turn or connect by itself"));
        List<Form> forms = new ArrayList<>();
        block.sections()
                .forEach((name, section) -> forms.add(new Form(
                        "." + name, section, shapes.of(section), RotationProfile.HORIZONTAL, Direction.NEG_Y, true)));
        boolean bare = block.base().get("shape").isEmpty();
        Attributes alone = UNCONNECTED.stream()
                .map(block.sections()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(bare && !forms.isEmpty() ? forms.get(0).attributes() : block.base());
        forms.add(0, new Form("", alone, shapes.of(alone), RotationProfile.NONE, Direction.NEG_Y, true));
        return forms;
    }
}
