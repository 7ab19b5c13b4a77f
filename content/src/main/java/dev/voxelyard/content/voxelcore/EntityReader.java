package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.engine.entity.Bounds;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the packs' skeletons and entity types, and checks what the types name once all packs are in. */
final class EntityReader {
    private static final String SKELETONS = "skeletons";
    private static final Set<String> CORE_COMPONENTS = Set.of("core:mob", "core:pathfinding", "core:player");

    private final ContentBuilder content;
    private final EntityKind kind;
    private final Definitions<EntityDefinition> entities;
    private final Map<String, PackReader> packs = new HashMap<>();

    EntityReader(ContentBuilder content) {
        this.content = content;
        this.kind = new EntityKind(content);
        this.entities = new Definitions<>(kind, content);
    }

    void read(PackReader pack) {
        packs.put(pack.id(), pack);
        for (String path : pack.files().under(SKELETONS)) {
            String file = path.substring(SKELETONS.length() + 1);
            if (DefinitionFile.isJson(file) && !file.contains("/")) {
                try {
                    content.add(skeleton(pack.id() + ":" + DefinitionFile.stem(file), pack.json(path)));
                } catch (PackException e) {
                    content.report(e.problem());
                }
            }
        }
        entities.load(pack, entity -> {});
    }

    void finish() {
        for (Draft<EntityDefinition> draft : entities.all()) {
            EntityDefinition entity = draft.settings;
            checkSkeleton(entity);
            for (EntityDefinition.Component component : entity.components()) {
                if (!hasScript(component.name())) {
                    warn(entity, "components", component.name(), "no loaded pack has its file in scripts/components");
                }
            }
            content.add(entity);
        }
    }

    /** A name without a pack is that of a model. If the model has no bones of its own, it is shown whole. */
    private void checkSkeleton(EntityDefinition entity) {
        String name = entity.skeleton();
        if (content.hasSkeleton(name)) {
            return;
        }
        if (name.contains(":")) {
            warn(entity, "skeleton-name", name, "no loaded pack has that skeleton, so the entity shows nothing");
        } else {
            Skeleton skeleton = content.models()
                    .skeleton(name)
                    .orElseGet(() -> new Skeleton(name, List.of(new Skeleton.Bone("", -1, name, new Vec3(0, 0, 0)))));
            if (skeleton.bones().stream().anyMatch(bone -> bone.name().length() > Bounds.MAX_NAME_LENGTH)) {
                warn(
                        entity,
                        "skeleton-name",
                        name,
                        "a bone's name there is longer than " + Bounds.MAX_NAME_LENGTH + " characters");
            } else {
                content.add(skeleton);
            }
        }
    }

    private boolean hasScript(String component) {
        int colon = component.indexOf(':');
        PackReader pack = packs.get(component.substring(0, Math.max(0, colon)));
        return CORE_COMPONENTS.contains(component)
                || (pack != null
                        && pack.files().contains("scripts/components/" + component.substring(colon + 1) + ".lua"));
    }

    private void warn(EntityDefinition entity, String key, String name, String cause) {
        kind.mention(entity.name(), key, name)
                .ifPresent(place -> content.report(place.warning("'" + key + "' names '" + name + "', but " + cause)));
    }

    private static Skeleton skeleton(String name, Members json) {
        List<Skeleton.Bone> bones = new ArrayList<>();
        addBone(json.object("root").orElseThrow(() -> json.error("root", "is missing")), -1, bones);
        return new Skeleton(name, bones);
    }

    private static void addBone(Members json, int parent, List<Skeleton.Bone> bones) {
        int index = bones.size();
        double[] offset = json.has("offset") ? json.numbers("offset", json.list("offset"), 3) : new double[3];
        if (Arrays.stream(offset).anyMatch(length -> Math.abs(length) > Bounds.MAX_FACTOR)) {
            throw json.error("offset", "is more than " + (int) Bounds.MAX_FACTOR + " cells long");
        }
        bones.add(new Skeleton.Bone(
                name(json, "name"), parent, name(json, "model"), new Vec3(offset[0], offset[1], offset[2])));
        for (Members child : json.objects("nodes")) {
            if (bones.size() == Skeleton.MAX_BONES) {
                throw json.error("nodes", "makes more than " + Skeleton.MAX_BONES + " bones");
            }
            addBone(child, index, bones);
        }
    }

    private static String name(Members json, String key) {
        String name = json.string(key, "");
        if (name.length() > Bounds.MAX_NAME_LENGTH) {
            throw json.error(key, "is longer than " + Bounds.MAX_NAME_LENGTH + " characters");
        }
        return name;
    }
}
