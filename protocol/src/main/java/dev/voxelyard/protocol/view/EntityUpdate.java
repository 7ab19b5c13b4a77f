package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an entities frame. The parts that did not change are null.
 *
 * @param type given if the entity is new to the client, and then so are all the other parts
 * @param matrices by the index of the bone
 */
public record EntityUpdate(
        long id,
        boolean vanished,
        @Nullable String type,
        @Nullable Vec3 pos,
        @Nullable List<Float> basis,
        @Nullable Vec3 hitbox,
        SeenEntity.@Nullable Label label,
        SeenEntity.@Nullable Finish finish,
        @Nullable List<SeenEntity.Bone> bones,
        Map<Integer, List<Float>> matrices) {

    /**
     * The entity after this entry; null if it vanished.
     *
     * @throws ViewFormatException if the entry does not follow from what the client held
     */
    public @Nullable SeenEntity applyTo(@Nullable SeenEntity held) {
        if (vanished) {
            return null;
        }
        SeenEntity old = type == null ? held : null;
        List<SeenEntity.Bone> allBones = part(bones, old, SeenEntity::bones);
        List<List<Float>> allMatrices = new ArrayList<>();
        for (int bone = 0; bone < allBones.size(); bone++) {
            int index = bone;
            allMatrices.add(part(
                    matrices.get(bone),
                    bones == null ? old : null,
                    entity -> entity.matrices().get(index)));
        }
        if (matrices.keySet().stream().anyMatch(bone -> bone >= allBones.size())) {
            throw new ViewFormatException("An entry poses a bone that entity " + id + " lacks");
        }
        return new SeenEntity(
                id,
                part(type, old, SeenEntity::type),
                part(pos, old, SeenEntity::pos),
                part(basis, old, SeenEntity::basis),
                part(hitbox, old, SeenEntity::hitbox),
                part(label, old, SeenEntity::label),
                part(finish, old, SeenEntity::finish),
                allBones,
                List.copyOf(allMatrices));
    }

    private <T> T part(@Nullable T sent, @Nullable SeenEntity old, Function<SeenEntity, T> held) {
        if (sent != null) {
            return sent;
        }
        if (old == null) {
            throw new ViewFormatException("An entry lacks a part of entity " + id + " that the client does not hold");
        }
        return held.apply(old);
    }
}
