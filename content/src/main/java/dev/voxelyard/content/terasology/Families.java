package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.block.Joining;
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
    private static final RotationProfile EVERY_WAY =
            new RotationProfile("full", RotationProfile.FULL.orientations(), RotationProfile.Aim.BACK_FROM_FACE);
    private static final List<Direction> FLOOR_FIRST = List.of(
            Direction.POS_Y, Direction.NEG_Z, Direction.NEG_X, Direction.POS_Z, Direction.POS_X, Direction.NEG_Y);

    private final Shapes shapes;
    private final BlockWriter writer;
    private final ContentBuilder content;
    private final FreeForms freeForms;
    private long facesLeft = MAX_FACES;

    Families(Shapes shapes, BlockWriter writer, ContentBuilder content) {
        this.shapes = shapes;
        this.writer = writer;
        this.content = content;
        freeForms = new FreeForms(shapes, writer);
        content.add(freeForms);
    }

    void add(Definition block) {
        String family = block.base().get("family").map(Attributes.Value::text).orElse("freeform");
        Family made = switch (family.substring(family.indexOf(':') + 1).toLowerCase(Locale.ROOT)) {
            case "none", "symmetric" -> new Family(block, shaped(block, RotationProfile.NONE, List.of()));
            case "horizontal" -> new Family(block, shaped(block, RotationProfile.HORIZONTAL, List.of()));
            case "ceilingsupportinghorizontal" -> new Family(block, shaped(block, RotationProfile.HANGING, List.of()));
            case "fullrotation", "allsides", "all" -> new Family(block, shaped(block, EVERY_WAY, List.of()));
            case "freeform" -> new Family(block, shaped(block, null, block.automatic() ? List.of() : FREE_SHAPES));
            case "attachedtosurface" -> attached(block, false);
            case "aligntosurface" -> attached(block, true);
            default -> foreign(block, family);
        };
        long faces = made.faces();
        if (faces > facesLeft) {
            content.report(block.asset()
                    .place()
                    .error("With it, the modules' blocks would have more than " + MAX_FACES + " faces"));
            return;
        }
        facesLeft -= faces;
        if (family.equalsIgnoreCase("freeform")) {
            freeForms.allow(block);
        }
        made.forms().forEach(form -> writer.add(made, form));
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

            forms.add(new Form(
                    forms.isEmpty() ? "" : ":" + shape.uri(),
                    base,
                    shape,
                    Objects.requireNonNullElse(profile, shape.rotation()),
                    Direction.NEG_Y,
                    true));
        }
        return forms;
    }

    /**
     * A section of {@code attachedToSurface} is named for the face that was clicked, so {@code top} stands on the
     * floor. One of {@code alignToSurface} is named for the block's own side that touches, so there {@code bottom} does.
     */
    private Family attached(Definition block, boolean aligned) {
        Map<Direction, String> byFace = new EnumMap<>(Direction.class);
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
            byFace.put(face, form.suffix());
        }
        return new Family(
                block,
                forms.isEmpty() ? shaped(block, RotationProfile.NONE, List.of()) : List.copyOf(forms.values()),
                byFace,
                null);
    }

    /** A family of a module's Java code. Each section is also a block that a builder can choose, and that stays as it is. */
    private Family foreign(Definition block, String family) {
        List<Form> forms = new ArrayList<>();
        block.sections()
                .forEach((name, section) -> forms.add(new Form(
                        "." + name, section, shapes.of(section), RotationProfile.HORIZONTAL, Direction.NEG_Y, true)));
        Connections connections = Connections.of(block).orElse(null);
        if (connections != null) {
            String group = family.substring(family.indexOf(':') + 1).toLowerCase(Locale.ROOT);
            List<Form> variants = connections.variants(block, shapes);
            forms.add(0, variants.get(0));
            Joining joining = new Joining(group, connections.sides(), group.contains("fence"));
            return new Family(block, forms, Map.of(), new Family.Links(connections, joining, variants));
        }
        content.report(block.base()
                .get("family")
                .orElseThrow()
                .place()
                .warning("The family '" + family
                        + "' needs a module's Java code, so the block does not turn or connect by itself"));
        Attributes alone = block.base().get("shape").isEmpty() && !forms.isEmpty()
                ? forms.get(0).attributes()
                : block.base();
        forms.add(0, new Form("", alone, shapes.of(alone), RotationProfile.NONE, Direction.NEG_Y, true));
        return new Family(block, forms);
    }
}
