package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import java.util.List;

/** The room that a block takes: its size in cells, its hitboxes, and the ways it can turn. */
public final class Shape {
    public static final Shape CUBE =
            new Shape(new Pos(1, 1, 1), List.of(Hitbox.UNIT), RotationProfile.NONE, true, true);

    private final Pos size;
    private final List<Hitbox> hitboxes;
    private final RotationProfile rotation;
    private final boolean obstacle;
    private final boolean solid;
    private final List<List<Hitbox>> turned;

    /**
     * @param size cells along the block's own axes, each at least 1
     * @param obstacle whether bodies collide with it
     * @param solid whether it supports grounded blocks and stops rays at the faces of its cells
     */
    public Shape(Pos size, List<Hitbox> hitboxes, RotationProfile rotation, boolean obstacle, boolean solid) {
        if (size.x() < 1 || size.y() < 1 || size.z() < 1) {
            throw new IllegalArgumentException("A block's size must be at least 1 on each axis, not " + size);
        }
        this.size = size;
        this.hitboxes = List.copyOf(hitboxes);
        this.rotation = rotation;
        this.obstacle = obstacle;
        this.solid = solid;
        this.turned = rotation.orientations().stream()
                .map(orientation -> hitboxes.stream().map(orientation::turn).toList())
                .toList();
    }

    public Pos size() {
        return size;
    }

    /** The hitboxes as the author gave them. */
    public List<Hitbox> hitboxes() {
        return hitboxes;
    }

    /** The hitboxes as turned by a cell's (or a bare state's) rotation. */
    public List<Hitbox> hitboxes(int cell) {
        return turned.get(rotation.indexOf(cell));
    }

    public RotationProfile rotation() {
        return rotation;
    }

    public boolean obstacle() {
        return obstacle;
    }

    public boolean solid() {
        return solid;
    }

    public boolean extended() {
        return size.x() > 1 || size.y() > 1 || size.z() > 1;
    }

    /** The cells that the block covers with its origin at the given place. */
    public CellBox footprint(Pos origin, int cell) {
        Pos far = rotation.orientationOf(cell).offset(size.x() - 1, size.y() - 1, size.z() - 1);
        return CellBox.of(origin, origin.plus(far.x(), far.y(), far.z()));
    }
}
