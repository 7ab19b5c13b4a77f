package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.entity.Body;
import dev.voxelyard.engine.entity.BodyType;
import dev.voxelyard.engine.entity.Bounds;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.EntityDefinition.Component;
import dev.voxelyard.engine.entity.EntityDefinition.Saving;
import dev.voxelyard.engine.entity.Sensor;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How the keys of an entity's file become its definition. */
final class EntityKind implements Definitions.Kind<EntityDefinition> {
    private static final Set<String> KEYS = Set.of(
            "blocking",
            "body-type",
            "components",
            "elasticity",
            "hitbox",
            "mass",
            "material",
            "parent",
            "save",
            "save-body-settings",
            "save-body-velocity",
            "save-skeleton-pose",
            "save-skeleton-textures",
            "selectable",
            "sensors",
            "skeleton-name",
            "solid",
            "step-height");

    private final ContentBuilder content;
    private final Map<String, Place> mentions = new HashMap<>();

    EntityKind(ContentBuilder content) {
        this.content = content;
    }

    /** Where a file first named a component or a skeleton for an entity. */
    Optional<Place> mention(String entity, String key, String name) {
        return Optional.ofNullable(mentions.get(entity + ' ' + key + ' ' + name));
    }

    @Override
    public String noun() {
        return "entity";
    }

    @Override
    public String plural() {
        return "entities";
    }

    @Override
    public Set<String> keys() {
        return KEYS;
    }

    @Override
    public EntityDefinition defaults(String name, String pack) {
        return EntityDefinition.of(name, Body.DEFAULT.size());
    }

    @Override
    public EntityDefinition inherit(Draft<EntityDefinition> child, Draft<EntityDefinition> parent) {
        EntityDefinition from = parent.settings;
        return new EntityDefinition(
                child.name,
                from.components(),
                from.body(),
                from.sensors(),
                from.skeleton(),
                from.stepHeight(),
                from.blocking(),
                from.selectable(),
                from.solid(),
                from.saving());
    }

    @Override
    public EntityDefinition apply(EntityDefinition before, DefinitionFile file) {
        Members json = file.json();
        Saving saving = before.saving();
        json.string("skeleton-name").ifPresent(name -> mention(before, json, "skeleton-name", name));
        try {
            return new EntityDefinition(
                    before.name(),
                    components(before, json),
                    body(before.body(), json),
                    sensors(before.sensors(), json),
                    json.string("skeleton-name", before.skeleton()),
                    json.number("step-height", before.stepHeight()),
                    json.flag("blocking", before.blocking()),
                    json.flag("selectable", before.selectable()),
                    json.flag("solid", before.solid()),
                    new Saving(
                            json.flag("save", saving.entity()),
                            json.flag("save-body-velocity", saving.velocity()),
                            json.flag("save-body-settings", saving.bodySettings()),
                            json.flag("save-skeleton-pose", saving.pose()),
                            json.flag("save-skeleton-textures", saving.textures())));
        } catch (IllegalArgumentException e) {
            throw new PackException(file.place(), String.valueOf(e.getMessage()));
        }
    }

    /** They add to a parent's. One that is named again keeps its place, and takes the new arguments. */
    private List<Component> components(EntityDefinition before, Members json) {
        Map<String, Component> components = new LinkedHashMap<>();
        before.components().forEach(component -> components.put(component.name(), component));
        for (Object element : json.list("components")) {
            Map<String, Object> arguments = new LinkedHashMap<>();
            if (element instanceof Map<?, ?> object && object.get("args") instanceof Map<?, ?> given) {
                given.forEach((key, value) -> arguments.compute(String.valueOf(key), (same, old) -> value));
            }
            String name =
                    json.asString("components", element instanceof Map<?, ?> object ? object.get("name") : element);
            if (name.length() > Bounds.MAX_NAME_LENGTH) {
                throw json.error("components", "has a name of more than " + Bounds.MAX_NAME_LENGTH + " characters");
            }
            mention(before, json, "components", name);
            components.put(name, new Component(name, Collections.unmodifiableMap(arguments)));
        }
        if (components.size() > EntityDefinition.MAX_COMPONENTS) {
            throw json.error("components", "makes more than " + EntityDefinition.MAX_COMPONENTS + " components");
        }
        return List.copyOf(components.values());
    }

    private Body body(Body before, Members json) {
        Vec3 size = before.size();
        if (json.has("hitbox")) {
            double[] sides = json.numbers("hitbox", json.list("hitbox"), 3);
            size = new Vec3(sides[0], sides[1], sides[2]);
            if (Arrays.stream(sides).anyMatch(side -> side < 0 || side > Bounds.MAX_BODY_SIZE)) {
                content.report(json.warning(
                        "hitbox", "has a side outside 0 to " + (int) Bounds.MAX_BODY_SIZE + "; the nearest is used"));
            }
        }
        String typeName = json.string("body-type", before.type().label());
        Optional<BodyType> type = BodyType.of(typeName);
        if (type.isEmpty()) {
            content.report(json.warning(
                    "body-type", "is '" + typeName + "', not dynamic, kinematic or static, and has no effect"));
        }
        Vec3 hitbox = size;
        return before.with(body -> {
            body.size(hitbox);
            body.type(type.orElse(before.type()));
            body.mass(json.number("mass", before.mass()));
            body.elasticity(json.number("elasticity", before.elasticity()));
            body.material(json.string("material", before.material()));
        });
    }

    /** A file's sensors take the places of its parent's, number by number. */
    private static List<Sensor> sensors(List<Sensor> before, Members json) {
        List<Sensor> sensors = new ArrayList<>();
        for (Object element : json.list("sensors")) {
            List<?> parts = json.asList("sensors", element);
            Object shape = parts.isEmpty() ? "" : parts.get(0);
            if ("radius".equals(shape)) {
                sensors.add(new Sensor.Radius(Math.abs(json.numbers("sensors", parts.subList(1, parts.size()), 1)[0])));
            } else if ("aabb".equals(shape)) {
                double[] at = json.numbers("sensors", parts.subList(1, parts.size()), 6);
                sensors.add(new Sensor.Area(Box.between(new Vec3(at[0], at[1], at[2]), new Vec3(at[3], at[4], at[5]))));
            } else {
                throw json.error("sensors", "has one of the type '" + shape + "'; the types are aabb and radius");
            }
        }
        if (sensors.size() > EntityDefinition.MAX_SENSORS) {
            throw json.error("sensors", "lists more than " + EntityDefinition.MAX_SENSORS + " sensors");
        }
        before.stream().skip(sensors.size()).forEach(sensors::add);
        return sensors;
    }

    private void mention(EntityDefinition entity, Members json, String key, String name) {
        mentions.putIfAbsent(entity.name() + ' ' + key + ' ' + name, json.place(key));
    }
}
