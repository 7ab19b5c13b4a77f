package dev.voxelyard.engine.block;

import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The two scales that blocks are built at. A world has one, which says how long its cells are. */
public enum GridSize {
    LARGE(2.5),
    SMALL(0.5);

    /** How many small cells lie along a large one. */
    public static final int RATIO = 5;

    public final double metres;

    GridSize(double metres) {
        this.metres = metres;
    }

    /** The size with the given {@link #label}, in any letter case, or null. */
    public static @Nullable GridSize ofLabel(String label) {
        return Arrays.stream(values())
                .filter(size -> size.label().equalsIgnoreCase(label))
                .findFirst()
                .orElse(null);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A catalog as a world of this grid has it: on the small grid, large blocks cover more cells. */
    public Catalog fit(Catalog catalog) {
        return new Catalog(catalog.blocks().stream().map(this::fit).toList(), catalog.items(), catalog.materials());
    }

    private BlockDefinition fit(BlockDefinition block) {
        Construction construction = block.construction();
        if (construction == null || construction.grid() == this) {
            return block;
        }
        Shape shape = block.shape();
        return block.constructed(
                construction.on(this),
                this == SMALL ? enlarged(shape) : shape,
                block.states().stream().map(this::fit).toList());
    }

    private static Shape enlarged(Shape shape) {
        Pos size = shape.size();
        return new Shape(
                new Pos(size.x() * RATIO, size.y() * RATIO, size.z() * RATIO),
                shape.hitboxes().stream()
                        .map(box -> new Hitbox(
                                box.x() * RATIO,
                                box.y() * RATIO,
                                box.z() * RATIO,
                                box.width() * RATIO,
                                box.height() * RATIO,
                                box.depth() * RATIO))
                        .toList(),
                shape.rotation(),
                shape.obstacle(),
                shape.solid());
    }
}
