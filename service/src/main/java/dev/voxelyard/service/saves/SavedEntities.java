package dev.voxelyard.service.saves;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.entity.Body;
import dev.voxelyard.engine.entity.BodyType;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.entity.Motion;
import dev.voxelyard.engine.entity.Owner;
import dev.voxelyard.engine.entity.Rig;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.entity.Transform;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.utility.Allowance;
import dev.voxelyard.scripting.voxelcore.entity.SavedData;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the entities of a save. */
final class SavedEntities {
    private static final Vec3 ZERO = new Vec3(0, 0, 0);
    private static final Vec3 ONE = new Vec3(1, 1, 1);

    private SavedEntities() {}

    /** One whose type no pack defines gets a stand-in, and takes on its type's body when that comes. */
    static EntityState read(Value saved, EntityCatalog catalog, Allowance allowance) {
        String type = saved.get("def").text("");
        Optional<EntityDefinition> defined = catalog.definition(type);
        EntityDefinition definition = defined.orElseGet(() -> EntityDefinition.of(type, ONE));
        Value body = saved.get("rigidbody");
        Value transform = saved.get("transform");
        return new EntityState(
                saved.get("uid").whole(0),
                definition,
                new Transform(
                        transform.get("pos").vector(ZERO),
                        transform.get("size").vector(ONE),
                        rotation(transform.get("rot"))),
                Motion.STILL.withVelocity(body.get("vel").vector(ZERO)),
                defined.isPresent() ? body(body, definition.body()) : definition.body(),
                rig(saved.get("skeleton-name").text(definition.skeleton()), saved.get("skeleton")),
                Owner.NONE,
                savedData(saved.get("comps"), allowance));
    }

    private static Matrix rotation(Value saved) {
        if (!saved.exists()) {
            return Matrix.IDENTITY;
        }
        double[] columns = Matrix.IDENTITY.toArray();
        double[] numbers = saved.numbers(9);
        for (int column = 0; column < 3; column++) {
            System.arraycopy(numbers, 3 * column, columns, 4 * column, 3);
        }
        return Matrix.of(columns);
    }

    private static Body body(Value saved, Body standard) {
        String type = saved.get("type").text("");
        return standard.with(body -> {
            Arrays.stream(BodyType.values())
                    .filter(known -> known.name().equalsIgnoreCase(type))
                    .forEach(body::type);
            body.enabled(saved.get("enabled").flag(true));
            body.crouching(saved.get("crouch").flag(false));
            body.linearDamping(saved.get("damping").number(standard.linearDamping()));
            body.mass(saved.get("mass").number(standard.mass()));
            body.elasticity(saved.get("elasticity").number(standard.elasticity()));
        });
    }

    /** Only the skeleton's name is stored, so its bones need not be known. */
    private static Rig rig(String skeleton, Value saved) {
        List<Rig.Pose> poses = saved.get("pose").list().stream()
                .map(matrix -> new Rig.Pose(Matrix.of(matrix.numbers(16)), null, true))
                .toList();
        Rig rig = new Rig(Skeleton.bare(skeleton), poses, Map.of(), ONE, true);
        for (Value texture : saved.get("textures").members().values()) {
            rig = rig.withTexture(texture.name(), texture.text(""));
        }
        return rig;
    }

    private static Map<String, Blob> savedData(Value components, Allowance allowance) {
        Map<String, Blob> all = new TreeMap<>();
        components.members().forEach((component, data) -> {
            Object plain = data.plain();
            if (plain != null) {
                all.put(component, SavedData.stored(plain, allowance));
            }
        });
        return all;
    }
}
