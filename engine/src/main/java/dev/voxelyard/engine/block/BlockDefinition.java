package dev.voxelyard.engine.block;

import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One block type, whatever format it came in.
 *
 * @param name {@code pack:name}
 * @param hidden whether it has no item and stays out of pickers
 * @param states what the block is in its variants from 1 on, where they differ in more than looks: whole definitions
 *     with the same name, size, rotations, appearance and fields
 * @param neighbourRules what must hold around a cell for the block to be placed there
 * @param joining null unless it follows its neighbours, or they follow it
 * @param construction null unless its blocks are instances that are welded and ground
 * @param properties what the author wrote, after inheritance: maps, lists, strings, longs, doubles and booleans
 */
public record BlockDefinition(
        String name,
        String caption,
        String material,
        boolean hidden,
        Appearance appearance,
        Shape shape,
        Lighting lighting,
        Placement placement,
        Mounting mounting,
        @Nullable Joining joining,
        Surface surface,
        Debris debris,
        Naming naming,
        Mining mining,
        FieldLayout fields,
        Container container,
        @Nullable Construction construction,
        @Nullable ScriptBinding script,
        List<BlockDefinition> states,
        List<NeighbourRule> neighbourRules,
        Set<String> tags,
        Map<String, Object> properties) {

    public static final BlockDefinition AIR = builder("core:air")
            .hidden(true)
            .appearance(Appearance.of(Look.of(new Model.None(), Look.MISSING_TEXTURE)))
            .shape(new Shape(new Pos(1, 1, 1), List.of(Hitbox.UNIT), RotationProfile.NONE, false, false))
            .lighting(Lighting.CLEAR)
            .placement(new Placement(true, false, Placement.Grounding.NONE))
            .mining(new Mining(true, ItemDefinition.EMPTY, null, null))
            .build();

    /** Starts from a plain, opaque, untextured cube. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** The block as it is in the variant that a cell selects. */
    public BlockDefinition inState(int cell) {
        int variant = states.isEmpty() ? 0 : appearance.variantOf(cell);
        return variant == 0 || variant > states.size() ? this : states.get(variant - 1);
    }

    /** The same block with another construction, shape and states. */
    public BlockDefinition constructed(Construction newConstruction, Shape newShape, List<BlockDefinition> newStates) {
        return new BlockDefinition(
                name,
                caption,
                material,
                hidden,
                appearance,
                newShape,
                lighting,
                placement,
                mounting,
                joining,
                surface,
                debris,
                naming,
                mining,
                fields,
                container,
                newConstruction,
                script,
                newStates,
                neighbourRules,
                tags,
                properties);
    }

    public String pack() {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    /** Collects the parts of a definition. */
    public static final class Builder {
        private final String name;
        private String caption;
        private String material = "";
        private boolean hidden;
        private Appearance appearance = Appearance.of(Look.of(new Model.Cube(), Look.MISSING_TEXTURE));
        private Shape shape = Shape.CUBE;
        private Lighting lighting = Lighting.OPAQUE;
        private Placement placement = Placement.DEFAULT;
        private Mounting mounting = Mounting.DEFAULT;
        private @Nullable Joining joining;
        private Surface surface = Surface.USUAL;
        private Debris debris = Debris.DEFAULT;
        private Naming naming = Naming.EXACT;
        private Mining mining;
        private FieldLayout fields = FieldLayout.EMPTY;
        private Container container;
        private @Nullable Construction construction;
        private @Nullable ScriptBinding script;
        private List<BlockDefinition> states = List.of();
        private List<NeighbourRule> neighbourRules = List.of();
        private Set<String> tags = Set.of();
        private Map<String, Object> properties = Map.of();

        private Builder(String name) {
            this.name = name;
            this.caption = name.substring(name.indexOf(':') + 1).replace('_', ' ');
            this.mining = new Mining(true, name + ".item", null, null);
            this.container = new Container(0, name);
        }

        public Builder caption(String value) {
            caption = value;
            return this;
        }

        public Builder material(String value) {
            material = value;
            return this;
        }

        public Builder hidden(boolean value) {
            hidden = value;
            return this;
        }

        public Builder appearance(Appearance value) {
            appearance = value;
            return this;
        }

        public Builder shape(Shape value) {
            shape = value;
            return this;
        }

        public Builder lighting(Lighting value) {
            lighting = value;
            return this;
        }

        public Builder placement(Placement value) {
            placement = value;
            return this;
        }

        public Builder mounting(Mounting value) {
            mounting = value;
            return this;
        }

        public Builder joining(@Nullable Joining value) {
            joining = value;
            return this;
        }

        public Builder surface(Surface value) {
            surface = value;
            return this;
        }

        public Builder debris(Debris value) {
            debris = value;
            return this;
        }

        public Builder naming(Naming value) {
            naming = value;
            return this;
        }

        public Builder mining(Mining value) {
            mining = value;
            return this;
        }

        public Builder fields(FieldLayout value) {
            fields = value;
            return this;
        }

        public Builder container(Container value) {
            container = value;
            return this;
        }

        public Builder construction(@Nullable Construction value) {
            construction = value;
            return this;
        }

        public Builder script(@Nullable ScriptBinding value) {
            script = value;
            return this;
        }

        public Builder states(List<BlockDefinition> value) {
            states = List.copyOf(value);
            return this;
        }

        public Builder neighbourRules(List<NeighbourRule> value) {
            neighbourRules = List.copyOf(value);
            return this;
        }

        public Builder tags(Set<String> value) {
            tags = Collections.unmodifiableSet(new LinkedHashSet<>(value));
            return this;
        }

        public Builder properties(Map<String, Object> value) {
            properties = Collections.unmodifiableMap(new LinkedHashMap<>(value));
            return this;
        }

        public BlockDefinition build() {
            return new BlockDefinition(
                    name,
                    caption,
                    material,
                    hidden,
                    appearance,
                    shape,
                    lighting,
                    placement,
                    mounting,
                    joining,
                    surface,
                    debris,
                    naming,
                    mining,
                    fields,
                    container,
                    construction,
                    script,
                    states,
                    neighbourRules,
                    tags,
                    properties);
        }
    }
}
