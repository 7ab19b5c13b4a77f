package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Container;
import dev.voxelyard.engine.block.Debris;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Joining;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Mounting;
import dev.voxelyard.engine.block.Naming;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.block.Surface;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns each form of a block into the engine's definition, and its item. */
final class BlockWriter {
    /** Hardness is health, of which a bare hand takes four points a second. */
    private static final double SECONDS_A_POINT = 0.25;

    private static final int STACK_SIZE = 99;

    private final Modules modules;
    private final Prefabs prefabs;
    private final ContentBuilder content;
    private final Looks looks;
    private final BlockSounds sounds;

    BlockWriter(Modules modules, Prefabs prefabs, ContentBuilder content) {
        this.modules = modules;
        this.prefabs = prefabs;
        this.content = content;
        looks = new Looks(modules, content);
        sounds = new BlockSounds(modules, content);
    }

    void add(Family family, Form form) {
        BlockDefinition block = block(family, form);
        content.add(block, family.definition().asset().module().id());
        if (form.ownItem()) {
            content.add(item(block, form));
        }
    }

    BlockDefinition block(Family family, Form form) {
        Family.Links links = family.links();
        if (links == null || !form.suffix().isEmpty()) {
            return draft(family, form, looks.of(family.definition(), form))
                    .joining(links == null ? null : new Joining(links.joining().group(), List.of(), false))
                    .build();
        }
        List<Appearance> each = links.variants().stream()
                .map(variant -> looks.of(family.definition(), variant))
                .toList();
        Appearance all = new Appearance(
                each.stream().map(one -> one.look(0)).toList(),
                0,
                links.joining().sides().size(),
                each.stream().anyMatch(Appearance::translucent),
                false,
                true,
                each.get(0).foliage());
        List<BlockDefinition.Builder> states = links.variants().stream()
                .map(variant -> draft(family, variant, all).joining(links.joining()))
                .toList();
        return states.get(0)
                .states(states.stream()
                        .skip(1)
                        .map(BlockDefinition.Builder::build)
                        .toList())
                .build();
    }

    static ItemDefinition item(BlockDefinition block, Form form) {
        Lighting light = block.lighting();
        String item = block.name() + ".item";
        return new ItemDefinition(
                item,
                block.caption(),
                "",
                ItemDefinition.IconType.BLOCK,
                block.name(),
                block.name(),
                item + ".model",
                form.attributes().flag("inventory.stackable", true) ? STACK_SIZE : 1,
                -1,
                new Lighting(light.red(), light.green(), light.blue(), false, false),
                null,
                block.tags(),
                Map.of());
    }

    private BlockDefinition.Builder draft(Family family, Form form, Appearance appearance) {
        Definition definition = family.definition();
        Attributes attributes = form.attributes();
        boolean own = form.suffix().isEmpty();
        String name = family.name() + form.suffix();
        Map<String, Object> prefab = prefab(attributes);
        int slots = Math.min(
                Inventory.MAX_SLOTS,
                Json.list(Json.get(prefab, "Inventory"), "itemSlots").size());
        Map<Direction, String> byFace = new EnumMap<>(Direction.class);
        if (own) {
            family.byFace().forEach((face, suffix) -> byFace.put(face, name + suffix));
        }
        return BlockDefinition.builder(name)
                .naming(new Naming(true, own ? null : family.name(), family.suffixes(form)))
                .caption(caption(definition, form))
                .hidden(!form.ownItem())
                .material(sounds.materialOf(attributes))
                .appearance(appearance)
                .shape(shape(form))
                .surface(surface(attributes))
                .lighting(lighting(form, appearance))
                .placement(placement(attributes, prefab))
                .mounting(new Mounting(attributes.flag("attachmentAllowed", true), form.supportSide(), byFace))
                .mining(mining(attributes, (form.ownItem() ? name : family.name()) + ".item"))
                .debris(new Debris(attributes.flag("inventory.directPickup", false), attributes.number("mass", 10)))
                .container(new Container(slots, name, slots > 0))
                .tags(new LinkedHashSet<>(attributes.texts("categories").stream()
                        .map(category -> category.toLowerCase(Locale.ROOT))
                        .toList()))
                .properties(
                        prefab.isEmpty()
                                ? definition.written()
                                : Json.merged(definition.written(), Map.of("prefab", prefab)));
    }

    private static Surface surface(Attributes attributes) {
        return new Surface(
                attributes.number("friction", Surface.USUAL_FRICTION),
                Math.min(1, attributes.number("restitution", 0)),
                attributes.flag("climbable", false),
                attributes.flag("liquid", false));
    }

    private Map<String, Object> prefab(Attributes attributes) {
        Attributes.Value uri = attributes.get("entity.prefab").orElse(null);
        if (uri == null || uri.text().isEmpty()) {
            return Map.of();
        }
        if (modules.find(Asset.Kind.PREFAB, uri.text(), uri.module()) == null) {
            content.report(uri.place().warning("The block goes without the prefab " + modules.absence(uri.text())));
        }
        return prefabs.of(uri.text(), uri.module());
    }

    private static String caption(Definition definition, Form form) {
        String name = definition.asset().name();
        int first = Math.min(1, name.length());
        String caption = form.attributes()
                .get("displayName")
                .map(Attributes.Value::text)
                .orElse(name.substring(0, first).toUpperCase(Locale.ROOT)
                        + name.substring(first).toLowerCase(Locale.ROOT));
        String detail = form.suffix().replaceFirst(".*[:.]", "");
        return form.ownItem() && !detail.isEmpty() ? caption + " (" + detail + ")" : caption;
    }

    private static Shape shape(Form form) {
        boolean obstacle =
                !form.attributes().flag("penetrable", form.attributes().flag("liquid", false));
        List<Hitbox> hitboxes = form.shape().hitboxes();
        return new Shape(
                new Pos(1, 1, 1),
                hitboxes,
                form.rotation(),
                obstacle,
                obstacle && hitboxes.equals(List.of(Hitbox.UNIT)));
    }

    /** Light goes through all but closed, opaque cells. A closed top or bottom stops direct sky light. */
    private static Lighting lighting(Form form, Appearance appearance) {
        Attributes attributes = form.attributes();
        int level = (int) Math.min(15, attributes.number("luminance", 0));
        boolean shadowless =
                !attributes.flag("shadowCasting", true) || appearance.look(0).model() instanceof Model.None;
        boolean clear = attributes.flag("translucent", false) || appearance.translucent();
        Set<Part> full = form.shape().fullSides();
        boolean roof = full.contains(Part.TOP) || full.contains(Part.BOTTOM);
        return new Lighting(
                level,
                level,
                level,
                shadowless || clear || full.size() < Part.SIX.size(),
                shadowless || !roof,
                shadowless);
    }

    private static Placement placement(Attributes attributes, Map<String, Object> prefab) {
        boolean targetable = attributes.flag("targetable", true);
        boolean supported =
                attributes.flag("supportRequired", false) || Json.get(prefab, "AttachSupportRequired") != null;
        return new Placement(
                attributes.flag("replacementAllowed", false) && !targetable,
                targetable,
                supported ? Placement.Grounding.ANY : Placement.Grounding.NONE);
    }

    private static Mining mining(Attributes attributes, String item) {
        double hardness = attributes.number("hardness", 3);
        boolean yields = attributes.flag("debrisOnDestroy", true) || attributes.flag("inventory.directPickup", false);
        return new Mining(hardness > 0, item, hardness * SECONDS_A_POINT, yields ? null : List.of());
    }
}
